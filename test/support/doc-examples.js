import { readFileSync } from 'node:fs';

/** The examples of docs/library.md, each with the output that its comments promise. */
export function libraryExamples() {
  const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
  return [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => ({
    code,
    output: [...code.matchAll(/\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join(''),
  }));
}

/** Without colour, which would change what console.log prints. */
export const PLAIN_ENVIRONMENT = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1' };
