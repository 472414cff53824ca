import { commandFor } from '../core/export/command.ts';
import { exportName } from '../core/export/file-name.ts';
import { countBytes, parseRequest, type ExportRequest } from '../core/export/request.ts';
import { specOf } from '../core/sequence/spec.ts';
import type { Settings } from '../core/settings/settings.ts';
import { messageOf } from '../core/text/input-error.ts';
import { QUIET_MS } from '../core/words/progress.ts';
import { runTask } from '../worker/client.ts';
import { canSave, NOTHING_SAVED, openSink, type Sink } from './export-sinks.ts';
import { isExporting, useExport, type ExportStatus } from './export.ts';

const report = (status: ExportStatus): void => useExport.setState({ status });
const warnBeforeLeaving = (event: Event): void => event.preventDefault();

export async function startExport(request: ExportRequest): Promise<void> {
  if (isExporting(useExport.getState())) return;
  const total = countBytes(request);
  const about = {
    name: exportName(request),
    total,
    command: commandFor(request),
  };
  if (!canSave(total)) return report({ ...about, phase: 'too large' });

  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => controller.abort();

  async function pour(sink: Sink): Promise<void> {
    let [done, started] = [0, performance.now()];
    const shownFrom = started + QUIET_MS;
    // A formula's check, or the search for the start. Neither counts towards the time left.
    function onShare(share: number): void {
      started = performance.now();
      if (done === 0 && started > shownFrom)
        report({ ...about, phase: 'preparing', share, cancel });
    }
    async function onProgress(batch: Uint8Array<ArrayBuffer>): Promise<void> {
      done += batch.length;
      await sink.write(batch);
      const seconds = (performance.now() - started) / 1000;
      if (!signal.aborted)
        report({ ...about, phase: 'running', done: Math.min(done, total), seconds, cancel });
    }
    const pool = request.position ? 'positions' : 'general';
    await runTask('writeFile', request, { signal, onProgress, onShare, pool });
    // With an alphabet the total was an estimate.
    if (request.spec.alphabet) about.total = done;
    else if (done < total) throw new Error('The generator stopped early.');
  }

  let sink: Sink | undefined;
  try {
    report({ ...about, phase: 'running', done: 0, seconds: 0, cancel });
    window.addEventListener('beforeunload', warnBeforeLeaving);
    sink = await openSink(about.name, total);
    await pour(sink);
    report({ ...about, phase: 'finishing' });
    await sink.finish();
    report({ ...about, phase: 'saved' });
  } catch (error) {
    const isCancelled = signal.aborted || (!sink && (error as Error).name === 'AbortError');
    const fate = (await sink?.discard()) ?? NOTHING_SAVED;
    report(
      isCancelled
        ? { ...about, phase: 'cancelled', fate }
        : { ...about, phase: 'failed', cause: messageOf(error), fate },
    );
  } finally {
    window.removeEventListener('beforeunload', warnBeforeLeaving);
  }
}

export function exportPeriod(settings: Settings): Promise<void> {
  return startExport(parseRequest(specOf(settings)));
}
