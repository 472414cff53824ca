// WebKitGTK, which shares Safari's engine, driven over WebDriver on a virtual screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { programOf } from './programs.js';
import { until } from './until.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function openWebKit() {
  const screen = spawn(programOf('xvfb'), ['-displayfd', '1', '-screen', '0', '2000x1300x24']);
  const DISPLAY = `:${String((await once(screen.stdout, 'data'))[0]).trim()}`;
  const port = await freePort();
  const driver = spawn(programOf('webkit2gtk-driver'), [`--port=${port}`], {
    stdio: 'ignore',
    env: { ...process.env, DISPLAY },
  });
  const stop = () => [driver, screen].forEach((child) => child.kill());
  process.once('exit', stop);

  let base = `http://127.0.0.1:${port}`;
  async function call(method, path, body) {
    const { value } = await (
      await fetch(base + path, { method, body: body && JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await until('the driver answers', () => call('GET', '/status').catch(() => false));
  base += `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;

  const evaluate = (script, ...args) =>
    call('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args });
  return {
    async resize(width, height) {
      // The window has a toolbar, so the page's size is corrected for it.
      await call('POST', '/window/rect', { width, height });
      await pause(500);
      const inner = await evaluate(() => innerHeight);
      await call('POST', '/window/rect', { width, height: 2 * height - inner });
      await pause(500);
    },
    goto: (url) => call('POST', '/url', { url }),
    evaluate,
    clickAt(x, y) {
      const actions = [
        { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return call('POST', '/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    screenshot: async () => Buffer.from(await call('GET', '/screenshot'), 'base64'),
    close: () => call('DELETE', '').finally(stop),
  };
}
