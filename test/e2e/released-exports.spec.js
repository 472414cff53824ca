// The page gives the released bytes, file names and commands. test/cli has the same table.
import { sha256 } from '../support/fixtures.js';
import { argumentsOfRow, RELEASED_EXPORTS, saveOnPage } from '../support/released-exports.js';
import { expect, test } from './lab.js';

for (const row of RELEASED_EXPORTS) {
  test(`#${row.link} saves ${argumentsOfRow(row).join(' ')}`, async ({ page, lab }) => {
    const { name, command, bytes } = await saveOnPage(page, lab, row);
    expect([name, command, sha256(bytes)]).toEqual([row.name, row.command, row.sha256]);
  });
}
