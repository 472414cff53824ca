import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, run, scratchFolder } from './command.js';

// A Windows console reads what is written to its descriptor in a code page, not as UTF-8.
const REFUSE_RAW_WRITES = `
const fs = require('node:fs');
const { isatty } = require('node:tty');
for (const name of ['write', 'writeSync', 'writev', 'writevSync', 'writeFileSync']) {
  const original = fs[name];
  fs[name] = (descriptor, ...rest) => {
    if (isatty(descriptor)) throw new Error('a raw write to a terminal');
    return original(descriptor, ...rest);
  };
}`;

/** What a pseudo-terminal shows when the command runs in it. */
function inTerminal(line) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'refuse.cjs'), REFUSE_RAW_WRITES);
  const { status, stdout } = spawnSync(
    'script',
    ['-qec', `"$NODE" -r ./refuse.cjs "$LAB" ${line}`, '/dev/null'],
    {
      cwd,
      env: { ...process.env, SHELL: '/bin/sh', NODE: process.execPath, LAB: COMMAND },
      encoding: 'utf8',
      maxBuffer: 1e8,
    },
  );
  return { status, out: stdout.replaceAll('\r\n', '\n') };
}

describe.skipIf(process.platform !== 'linux')('a terminal is written to as a terminal', () => {
  test.each(['rules', 'check 00010111', 'family -n 4', 'locate -n 6 110000', 'generate -n 22'])(
    'by %s',
    (line) => expect(inTerminal(line)).toEqual({ status: 0, out: run(line).out }),
  );

  test('by the remark on an alphabet that looks like a range', () => {
    expect(inTerminal('generate -n 1 --alphabet a-z').out).toBe(
      'a-z\nThe alphabet has 3 symbols: “a” “-” “z”. “a-z” is not read as a range: write every symbol out.\n',
    );
  });

  test('by the progress of a search', () => {
    expect(inTerminal('search -n 12 --minimize autocorrelation --seconds 3').out).toMatch(
      /steps?: peak autocorrelation \d+\. Ctrl\+C stops and writes/,
    );
  });

  test('by the help', () => {
    expect(inTerminal('help generate')).toEqual({ status: 0, out: expect.stringContaining('n−1') });
  });

  test.each(['/dev/stdout', '/dev/stderr', '/dev/tty', '/dev/fd/3 3>&1'])('by -o %s', (path) => {
    expect(inTerminal(`generate -n 3 --rule granddaddy -o ${path}`)).toEqual({
      status: 0,
      out: '00010111\n',
    });
  });
});
