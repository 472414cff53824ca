// Saves each kind of LaTeX file from the built page, compiles it with pdflatex, and checks that it fits the page:
//   npm run latex -- FOLDER [WORD]
// FOLDER gets the sources and a PDF of each, to look at. WORD picks the samples whose name contains it.
// On Debian it needs texlive-pictures and texlive-latex-recommended.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withBuiltPage } from '../test/support/built-page.js';

const PINS = 'pin=psi2:3&pin2=sala&pin3=granddaddy&pin4=psi1:1,3,6&pin5=jansen:::(1+x)^n';
const AWKWARD_RANK = encodeURIComponent('states[0][:3] + "#$%&_{}~^\\\\<"');

/** A name, an address, and the button that saves the file. */
const SAMPLES = [
  ['tree', 'step=5&cycle=P3', 'TikZ'],
  ['tree-10', 'n=10&rule=sala&step=40', 'TikZ'],
  ['tree-16', 'n=16&step=3000', 'TikZ'],
  ['nodes', '', 'TikZ nodes'],
  ['nodes-10', 'n=10&rule=sala', 'TikZ nodes'],
  ['proof', 'rule=sala&layout=order&step=4', 'TikZ'],
  ['proof-typed', `n=4&layout=order&rank=${AWKWARD_RANK}`, 'TikZ'],
  ['rings', 'view=rings&step=7', 'TikZ'],
  ['rings-10', 'n=10&view=rings&step=89', 'TikZ'],
  ['rings-12', 'n=12&view=rings&step=281', 'TikZ'],
  ['graph', 'view=graph&mode=walk&step=20', 'TikZ'],
  ['graph-7', 'n=7&view=graph&step=9', 'TikZ'],
  ['plain', 'n=4&view=graph&plain=1', 'TikZ'],
  ['circle', 'view=circle&step=6', 'TikZ'],
  ['hand', 'n=5&view=hand&swaps=0000,0101', 'TikZ'],
  ['no-tree', 'rule=formula&formula=return%20ones(u)>1', 'TikZ'],
  ['surroundings', 'n=32&rule=psi2&step=300', 'TikZ'],
  ['compare', 'k=1&view=compare&pin=upsilon2:0&step=11', 'TikZ'],
  ['slides-tree', '', 'Slides'],
  ['slides-walk', 'view=rings&mode=walk', 'Slides'],
  ['slides-graph', 'n=7&view=graph&mode=walk', 'Slides'],
  ['plot-balance', 'view=measures&pin=sala', 'Running balance as TikZ'],
  ['plot-bands', 'n=12&view=measures&pin=sala', 'Autocorrelation as TikZ'],
  ['plot-across', `view=measures&across=1&${PINS}`, 'Discrepancy as TikZ'],
  ['plot-members', 'n=8&view=family', 'Linear complexity L as TikZ'],
  ['plot-counts', 'view=family&scope=across', 'Distinct sequences as TikZ'],
  ['table-measures', `view=measures&${PINS}`, 'LaTeX table'],
  ['table-across', `view=measures&across=1&${PINS}`, 'LaTeX table'],
  ['table-members', 'n=9&rule=psi1&view=family', 'LaTeX table'],
  ['table-rules', 'n=9&view=family&scope=all', 'LaTeX table'],
  ['table-counts', 'view=family&scope=across', 'LaTeX table'],
  ['table-pairs', 'n=12', 'LaTeX table'],
];

const article = (name) => `\\documentclass{article}
\\usepackage{tikz,pgfplots,booktabs,longtable}
\\pgfplotsset{compat=1.16}
\\begin{document}
\\input{${name}-saved}
\\end{document}
`;

/** Returns the lines of the log that say what is wrong. */
function compile(folder, name, text) {
  const isWhole = text.includes('\\documentclass');
  if (!isWhole) writeFileSync(join(folder, `${name}-saved.tex`), text);
  writeFileSync(join(folder, `${name}.tex`), isWhole ? text : article(name));
  const flags = ['-interaction=batchmode', '-halt-on-error'];
  const { error } = spawnSync('pdflatex', [...flags, name], { cwd: folder });
  if (text.includes('longtable')) spawnSync('pdflatex', [...flags, name], { cwd: folder });
  if (error) throw new Error('pdflatex could not be started. Install TeX Live.', { cause: error });
  const log = readFileSync(join(folder, `${name}.log`), 'latin1');
  return log.match(/^(!|Overfull|Missing character|.*Float too large).*/gm) ?? [];
}

const [folder, word = ''] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder for the files: npm run latex -- FOLDER');
mkdirSync(folder, { recursive: true });
await withBuiltPage(async (browser, address) => {
  for (const [name, hash, label] of SAMPLES.filter(([each]) => each.includes(word))) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 650 } });
    const button = (text) => page.getByRole('button', { name: text, exact: true });
    await page.goto(`${address}#${hash}`, { waitUntil: 'networkidle' });
    await button('Save').click();
    await button(label).waitFor();
    await page.getByText('the values so far').waitFor({ state: 'detached', timeout: 120_000 });
    const [file] = await Promise.all([page.waitForEvent('download'), button(label).click()]);
    const text = readFileSync(await file.path(), 'utf8');
    await page.close();
    const faults = compile(folder, name, text);
    console.log(
      `${name}, ${Math.ceil(text.length / 1000)} kB: ${faults.slice(0, 3).join(' ') || 'fits'}`,
    );
    if (faults.length > 0) process.exitCode = 1;
  }
});
