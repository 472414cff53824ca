import { MAX_PERIOD_ORDER } from '../limits.ts';
import { writeSettings, type Settings } from '../settings.ts';
import { exportName } from './file-name.ts';
import type { ExportRequest } from './request.ts';

/** The command line that writes the same file. */
export function commandFor(settings: Settings, request: ExportRequest): string {
  const { n, rule, k, picks } = writeSettings(settings);
  const { start, length, linear, format, wrap } = request;
  return [
    `debruijn-lab generate -n ${n} --rule ${rule}`,
    k !== undefined && `-k ${k}`,
    picks !== undefined && `--picks ${picks}`,
    start.includes('1') && `--start ${start}`,
    (length !== 2 ** settings.n || settings.n > MAX_PERIOD_ORDER) && `--length ${length}`,
    linear && '--linear',
    format !== 'bits' && `--format ${format}`,
    wrap !== undefined && `--wrap ${wrap}`,
    `-o ${exportName(settings, request)}`,
  ]
    .filter(Boolean)
    .join(' ');
}
