import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, quote } from '../core/text/input-error.ts';
import { readWholeNumber } from '../core/text/whole-number.ts';
import { causeOf, codeOf } from './failure.ts';

const HOST = '127.0.0.1';

/** The folder of the built page. The path is relative to lib/, where the built command runs. */
const SITE = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Each file is read whole on request, so the site can be rebuilt while the server runs. */
function answer({ url = '/' }: IncomingMessage, response: ServerResponse): void {
  // The site's file names need no percent-decoding. Normalising from the root stops `..` from leaving the site.
  const path = posix
    .normalize(`/${url.replace(/[?#].*/, '').replaceAll('\\', '/')}`)
    .replace(/\/$/, '/index.html');
  const type = TYPES[posix.extname(path)] ?? 'text/plain; charset=utf-8';
  // A file in assets has a hash of its content in its name, so it never changes.
  const caching = path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache';
  readFile(join(SITE, path)).then(
    (content) =>
      response.writeHead(200, { 'content-type': type, 'cache-control': caching }).end(content),
    () => response.writeHead(404).end('Not found'),
  );
}

export async function serve(options: { port: string }): Promise<void> {
  const port = Number(readWholeNumber(options.port));
  if (!(port <= 65535)) {
    throw new InputError(
      `The port must be a whole number from 0 to 65535, not ${quote(options.port)}.`,
    );
  }
  const server = createServer(answer).listen(port, HOST);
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
