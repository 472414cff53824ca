/**
 * The interpreter is large, so it is loaded only where a formula runs. The page's main thread never loads it, so a
 * formula that comes from a link can run only in the worker.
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
