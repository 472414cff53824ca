import { lazyScript, SCRIPT_MISSING, withAdvice } from '../../loading/lazy-script.ts';
import { showNotice } from '../notice.ts';
import { currentSettings } from '../settings.ts';

const EXPORTER = lazyScript(() => import('../run-export.ts'));

/** Saves one period. */
export function downloadSequence(): void {
  const settings = currentSettings();
  EXPORTER.load().then(
    ({ exportPeriod }) => exportPeriod(settings),
    () => showNotice(withAdvice(SCRIPT_MISSING)),
  );
}
