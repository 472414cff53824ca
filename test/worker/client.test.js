import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { serving } from '../../src/worker/serve.ts';
import { TASKS as REAL_TASKS } from '../../src/worker/tasks.ts';
import { fakeWorkerClass } from '../support/fake-worker.js';

const TASKS = {
  double: (value) => ({ value: 2 * value }),
  hang: () => new Promise(() => {}),
  fail: () => JSON.parse(''),
  async count(last, report) {
    for (let i = 1; i <= last; i++) await report(i);
    return { value: 'done' };
  },
};
const serve = (name, ...rest) => (TASKS[name] ? TASKS[name](...rest) : serveTask(name, ...rest));
const never = new AbortController().signal;
const serveTask = serving(REAL_TASKS);
let runTask, started;
const run = (name, input, signal = never, options) => runTask(name, input, { signal, ...options });
const running = () => started.map((worker) => worker.isOpen);

beforeEach(async () => {
  vi.stubGlobal('Worker', fakeWorkerClass(serve));
  ({ started } = Worker);
  vi.resetModules();
  ({ runTask } = await import('../../src/worker/client.ts'));
  // A cancelled task fetches the full worker's script, and starts no worker.
  const controller = new AbortController();
  const loading = run('double', 0, controller.signal);
  controller.abort();
  await loading.catch(() => {});
});
afterEach(() => vi.unstubAllGlobals());

test('a worker that finishes takes the next task', async () => {
  expect(await run('double', 2)).toBe(4);
  expect(await run('double', 3)).toBe(6);
  expect(running()).toEqual([true]);
});

test('cancelling ends that worker alone, and the next task starts another', async () => {
  const controller = new AbortController();
  const cancelled = run('hang', 0, controller.signal);
  void run('hang', 0);
  controller.abort();
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect(await run('double', 2)).toBe(4);
  expect(running()).toEqual([false, true, true]);
});

test('an answer that is cancelled as it arrives is not given', async () => {
  const controller = new AbortController();
  const answer = run('double', 2, controller.signal);
  started[0].addEventListener('message', () => controller.abort());
  await expect(answer).rejects.toMatchObject({ name: 'AbortError' });
});

test('a task that awaits its reports goes at the page’s pace', async () => {
  const log = [];
  async function onProgress(step) {
    log.push(`start ${step}`);
    await new Promise((done) => setTimeout(done, 5));
    log.push(`end ${step}`);
  }
  expect(await run('count', 2, never, { onProgress })).toBe('done');
  expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2']);
});

test('every refusal arrives alike, with any choices, and its worker is kept', async () => {
  const { Refusal } = await import('../../src/worker/protocol.ts');
  const settings = { n: 40, rule: 'huang', k: 0n, picks: [] };
  for (const [name, input, message, choices] of [
    ['code', { spec: { kind: 'binary', settings }, language: 'c' }, /up to n = 16/],
    ['lookUp', { settings, field: 'position', text: '5' }, /up to n = 32/],
    ['check', { input: 'hash = x * 0x9E3779B9;\nslot = v * 0x077CB531 >> 27;' }, /not clear/, 2],
  ]) {
    const refusal = await run(name, input).catch((error) => error);
    expect(refusal).toBeInstanceOf(Refusal);
    expect([refusal.message, refusal.choices?.length]).toEqual([
      expect.stringMatching(message),
      choices,
    ]);
  }
  expect(running()).toEqual([true]);
});

test('cancelling before the start or after the end touches no worker', async () => {
  await expect(run('double', 1, AbortSignal.abort())).rejects.toThrow();
  expect(running()).toEqual([]);
  const controller = new AbortController();
  await run('double', 1, controller.signal);
  controller.abort();
  expect(running()).toEqual([true]);
});

test('a worker that throws or does not start is replaced', async () => {
  await expect(run('fail', 0)).rejects.toThrow('JSON');
  const unstarted = run('hang', 0);
  started[1].dispatchEvent(new Event('error'));
  await expect(unstarted).rejects.toThrow('could not be started');
  expect(await run('double', 2)).toBe(4);
  expect(running()).toEqual([false, false, true]);
});

test('two idle workers are kept, and those that find positions are kept apart', async () => {
  await Promise.all([1, 2, 3].map((value) => run('double', value)));
  expect(running()).toEqual([true, true, false]);
  await run('double', 1, never, { pool: 'positions' });
  expect(running()).toEqual([true, true, false, true]);
});
