const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB', 'PB'];

export function formatBytes(bytes: number): string {
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, rounded)) / 3));
  return bytes === 1
    ? '1 byte'
    : `${Number((rounded / 1000 ** power).toPrecision(3))} ${UNITS[power]}`;
}

function formatSeconds(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

/** "37% of 4.29 GB, about 8 s left" */
export function describeProgress(done: number, total: number, seconds: number): string {
  const part = `${Math.floor((100 * done) / total)}% of ${formatBytes(total)}`;
  return done === 0
    ? part
    : `${part}, about ${formatSeconds((seconds * (total - done)) / done)} left`;
}

/**
 * Progress of a search for a position. It gives no time left, since the search may stop as soon as it
 * finds the window.
 */
export function describePass(share: number): string {
  return `Searching: ${Math.floor(100 * share)}% of the period`;
}
