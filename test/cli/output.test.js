import { execFileSync } from 'node:child_process';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { drain } from '../../src/cli/output.ts';
import { scratchFolder } from './command.js';

const MEGABYTE = 2 ** 20;

test.skipIf(process.platform === 'win32')('a slow reader holds the generator back', async () => {
  const pipe = join(scratchFolder(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  const [reader, writer] = await Promise.all([open(pipe, 'r'), open(pipe, 'w')]);
  let made = 0;
  function* chunks() {
    for (; made < 64 * MEGABYTE; made += 4096) yield new Uint8Array(4096);
  }
  const ending = drain(chunks(), writer.fd, 'the pipe').catch((error) => error.code);

  for (let read = 0; read < 8 * MEGABYTE;) {
    read += (await reader.read()).bytesRead;
    expect(made - read).toBeLessThan(3 * MEGABYTE);
  }
  await reader.close();
  expect(await ending).toBe('EPIPE');
  await writer.close();
});
