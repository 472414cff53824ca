import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fakeWorkerClass } from '../support/fake-worker.js';

const api = {
  double: (value) => 2 * value,
  hang: () => new Promise(() => {}),
  fail: () => JSON.parse(''),
};
const never = new AbortController().signal;
let inWorker, started;
const running = () => started.map((worker) => worker.isOpen);

beforeEach(async () => {
  vi.stubGlobal('Worker', fakeWorkerClass(api));
  ({ started } = Worker);
  vi.resetModules();
  ({ inWorker } = await import('../../src/worker/client.ts'));
});
afterEach(() => vi.unstubAllGlobals());

test('a worker that finishes takes the next task', async () => {
  expect(await inWorker((it) => it.double(2), never)).toBe(4);
  expect(await inWorker((it) => it.double(3), never)).toBe(6);
  expect(running()).toEqual([true]);
});

test('cancelling ends that worker alone, and the next task starts another', async () => {
  const controller = new AbortController();
  const cancelled = inWorker((it) => it.hang(), controller.signal);
  void inWorker((it) => it.hang(), never);
  controller.abort();
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect(await inWorker((it) => it.double(2), never)).toBe(4);
  expect(running()).toEqual([false, true, true]);
});

test('an answer that is cancelled as it arrives is not given', async () => {
  const controller = new AbortController();
  const task = (it) => it.double(2).finally(() => controller.abort());
  await expect(inWorker(task, controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
});

test('cancelling before the start or after the end touches no worker', async () => {
  await expect(inWorker((it) => it.double(1), AbortSignal.abort())).rejects.toThrow();
  expect(running()).toEqual([]);
  const controller = new AbortController();
  await inWorker((it) => it.double(1), controller.signal);
  controller.abort();
  expect(running()).toEqual([true]);
});

test('a worker that throws or does not start is replaced', async () => {
  await expect(inWorker((it) => it.fail(), never)).rejects.toThrow('JSON');
  const unstarted = inWorker((it) => it.hang(), never);
  started[1].dispatchEvent(new Event('error'));
  await expect(unstarted).rejects.toThrow('could not be started');
  expect(await inWorker((it) => it.double(2), never)).toBe(4);
  expect(running()).toEqual([false, false, true]);
});

test('two idle workers are kept, and those that find positions are kept apart', async () => {
  await Promise.all([1, 2, 3].map((value) => inWorker((it) => it.double(value), never)));
  expect(running()).toEqual([true, true, false]);
  await inWorker((it) => it.double(1), never, 'positions');
  expect(running()).toEqual([true, true, false, true]);
});
