// Two generated files, used together.
import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { lab } from './expected.js';
import { run } from './tools.js';

async function folderWith(context, language, files) {
  const cwd = await mkdtemp(join(tmpdir(), 'debruijn-'));
  context.after(() => rm(cwd, { recursive: true }));
  for (const [file, flags] of Object.entries(files))
    await lab(`code ${flags} --language ${language} -o ${file}`, { cwd });
  return cwd;
}

function compile(cwd, headers, main = 'return 0;') {
  const includes = headers.map((header) => `#include "${header}"\n`).join('');
  const input = `${includes}int main(void) { ${main} }\n`;
  return run('gcc -std=c99 -Wall -Werror -I. -x c - -o both'.split(' '), { cwd, input });
}

test('two headers need two names, but one may be included twice', async (context) => {
  const cwd = await folderWith(context, 'c', {
    'a.h': '-n 6',
    'b.h': '-n 12',
    'Fine.h': '-n 12 --name Fine',
  });
  await compile(cwd, ['a.h', 'a.h']);
  await assert.rejects(compile(cwd, ['a.h', 'b.h']), /Another header has the name debruijn/);
  const main = 'return DEBRUIJN_ORDER != 6 || FINE_ORDER != 12 || Fine_position(1) != 1;';
  await compile(cwd, ['a.h', 'Fine.h'], main);
  await run(['./both'], { cwd });
});

test('two Verilog modules with different names make one design', async (context) => {
  const cwd = await folderWith(context, 'verilog', {
    'a.v': '-n 6',
    'b.v': '--register pn9 --name pn9',
  });
  const top = `module top(input wire clk, input wire rst, output wire x, output wire y);
    debruijn one(clk, rst, x); pn9 two(clk, rst, y); endmodule`;
  await writeFile(join(cwd, 'top.v'), top);
  assert.equal(await run('iverilog -g2001 -Wall -o design a.v b.v top.v'.split(' '), { cwd }), '');
});

test('a named Python module has named functions', async (context) => {
  const cwd = await folderWith(context, 'python', { 'track.py': '-n 6 --name track' });
  const program = 'from track import track_position; print(track_position(1))';
  assert.equal(await run(['python3', '-c', program], { cwd }), '1\n');
});
