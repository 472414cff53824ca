#!/usr/bin/env node
import { CommanderError } from 'commander';
import { AbsentWindow } from '../core/generate/positions/locate.ts';
import { InputError, messageOf } from '../core/text/input-error.ts';
import { codeOf } from './failure.ts';
import { printLine } from './output.ts';
import { createProgram } from './program.ts';

const FAILED = 1;
const BAD_ARGUMENTS = 2;

function report(message: string, exitCode: number): void {
  console.error(`debruijn-lab: ${message}`);
  process.exitCode = exitCode;
}

function onError(error: unknown): void {
  // A closed pipe is not an error: the program that reads our output, such as `head`, has had enough.
  if (codeOf(error) === 'EPIPE') return;
  if (!(error instanceof CommanderError)) {
    const isBadInput = error instanceof InputError && !(error instanceof AbsentWindow);
    report(messageOf(error), isBadInput ? BAD_ARGUMENTS : FAILED);
  } else if (error.exitCode !== 0) {
    const message = error.message
      .replace(/^error: /, '')
      .replace(/\s+/g, ' ')
      .replace(/\.?$/, '.');
    report(`${message} See --help.`, BAD_ARGUMENTS);
  }
}

let help = '';
createProgram((text) => (help += text))
  .parseAsync()
  .catch(onError)
  .then(() => (help ? printLine(help.trimEnd()) : undefined))
  .catch(onError);
