export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export async function repeat(times, measure) {
  const values = [];
  for (let i = 0; i < times; i++) values.push(await measure(i));
  return values;
}

const show = (value) => (typeof value === 'number' ? String(Number(value.toPrecision(3))) : value);

/** Prints a Markdown table a row at a time, as the figures come in. */
export function table(title, ...columns) {
  const row = (...cells) => console.log(`| ${cells.map(show).join(' | ')} |`);
  console.log(`\n${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}

/** A figure, marked if it misses its target. */
export const judged = (value, meets) => `${show(value)}${meets(value) ? '' : ' (MISSED)'}`;
