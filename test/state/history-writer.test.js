import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createHistoryWriter } from '../../src/state/history-writer.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a minute of writes stays within 100 in any 30 s, and ends on the last', () => {
  const writes = [];
  const writer = createHistoryWriter({ write: (hash) => writes.push([Date.now(), hash]) > 0 });
  for (let i = 0; i < 2000; i++) {
    writer.write(`#${i}`, false);
    vi.advanceTimersByTime(30);
  }
  vi.runAllTimers();
  expect(writes.at(-1)[1]).toBe('#1999');
  writes.slice(100).forEach(([time], i) => expect(time - writes[i][0]).toBeGreaterThan(30_000));
});

test.each([
  ['throws', () => JSON.parse('')],
  ['ignores it', () => false],
])('a write is tried again if the browser %s, and stays a new entry', (_, refuse) => {
  const write = vi.fn(refuse);
  const writer = createHistoryWriter({ write });
  writer.write('#1', true);
  writer.write('#2', false);
  vi.advanceTimersByTime(9000);
  write.mockClear().mockImplementation(() => true);
  vi.runAllTimers();
  expect(write.mock.calls).toEqual([['#2', true]]);
});
