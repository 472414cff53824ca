import { expect, test, vi } from 'vitest';
import { withProgress } from '../../src/cli/progress.ts';

test('a long run keeps one line up to date and clears it; a short one is silent', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const chunks = Array(2).fill(new Uint8Array(500));
  expect([...withProgress(chunks, 1000)]).toEqual(chunks);
  expect(write).not.toHaveBeenCalled();

  Array.from(withProgress(chunks, 1000), () => vi.advanceTimersByTime(3000));
  expect(write.mock.calls[0]).toEqual(['\r\x1b[K50% of 1 kB, about 3 s left']);
  expect(write.mock.lastCall).toEqual(['\r\x1b[K']);
  vi.useRealTimers();
  write.mockRestore();
});
