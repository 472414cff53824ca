/**
 * The interpreter is large, so it is loaded only where a formula runs. The page's main thread never
 * loads it, which keeps a formula from a link inside the worker.
 */

import type * as Interpreter from './interpreter.ts';

let loaded: typeof Interpreter | undefined;

export function installInterpreter(module: typeof Interpreter): void {
  loaded = module;
}

export function interpreter(): typeof Interpreter {
  if (!loaded) throw new Error('A formula cannot run before installInterpreter is called.');
  return loaded;
}
