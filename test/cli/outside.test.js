import { expect, test } from 'vitest';
import { fixture } from '../support/helpers.js';
import { run } from './command.js';

test.each(fixture('outside').cases)(
  '$kind',
  ({ args, stdin, exit, stdout, says = '', n, notLength }) => {
    const { status, out, error } = run(args, { input: stdin });
    expect([exit].flat()).toContain(status);
    expect(error).toContain(says);
    if (stdout) expect(out).toBe(`${stdout}\n`);
    if (n) expect(JSON.parse(out).n).toBe(n);
    if (notLength) expect(JSON.parse(out).length).not.toBe(notLength);
  },
);
