// One table of sequences, each as the command, the library and the page ask for it.
import { fixture } from './fixtures.js';

export const RELEASED_EXPORTS = fixture('released-exports').rows;

export function argumentsOfRow({ verb = 'generate', flags }) {
  const words = Object.entries(flags).flatMap(([name, value]) => [
    name.length === 1 ? `-${name}` : `--${name}`,
    ...(value === true ? [] : [value]),
  ]);
  return [verb, ...words];
}

/** Opens a row's link and fills in its form. Gives the file that is saved, and the command shown. */
export async function saveOnPage(page, lab, { link, press = [], form = {}, button = 'Export' }) {
  await lab.open(link);
  await lab.press(...press);
  for (const [label, value] of Object.entries(form)) {
    const field = page.getByLabel(label);
    if (label === 'Format') await field.selectOption(value);
    else await (value === true ? field.check() : field.fill(value));
  }
  const hasCommand = !['Download sequence', 'Download table'].includes(button);
  const command = hasCommand ? await (await lab.command()).textContent() : undefined;
  return { command, ...(await lab.download(button)) };
}
