import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError, quote } from '../core/input-error.ts';
import { readWholeNumber } from '../core/parameters/whole-number.ts';
import { causeOf, codeOf } from './failure.ts';

const HOST = '127.0.0.1';

/** The built page, seen from the built command in lib/. */
const SITE = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));

export async function serve(options: { port: string }): Promise<void> {
  const port = Number(readWholeNumber(options.port));
  if (!(port <= 65535)) {
    throw new InputError(
      `The port must be a whole number from 0 to 65535, not ${quote(options.port)}.`,
    );
  }
  const server = createServer(sirv(SITE, { etag: true })).listen(port, HOST);
  try {
    await once(server, 'listening');
  } catch (error) {
    const cause =
      codeOf(error) === 'EADDRINUSE' ? 'is already in use' : `cannot be used: ${causeOf(error)}`;
    throw new Error(
      `Port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`,
      { cause: error },
    );
  }
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`de Bruijn Lab is at ${address}\nPress Ctrl+C to stop.`);
}
