import { InputError } from '../text/input-error.ts';

/** A part of the formula's text, as offsets. */
export interface TextSpan {
  from: number;
  to: number;
}

/** A corrected text, which the editor offers as a button with this label. */
export interface Fix {
  label: string;
  text: string;
}

/** Thrown inside the parser and the interpreter. `compileFormula` turns it into a `FormulaError`. */
export class Fault extends Error {
  span?: TextSpan;

  constructor(
    message: string,
    span?: TextSpan,
    readonly fixes: Fix[] = [],
  ) {
    super(message);
    this.span = span && { from: span.from, to: span.to };
  }
}

/** Lines and columns count from 1. */
export function lineAndColumn(text: string, offset: number): [line: number, column: number] {
  const lines = text.slice(0, offset).split('\n');
  return [lines.length, [...lines.at(-1)!].length + 1];
}

/** A formula that cannot be read, or that failed on a label. */
export class FormulaError extends InputError {
  readonly span: TextSpan;
  readonly fixes: Fix[];
  /** The message without its line and column. */
  readonly reason: string;

  /** `when` names the label, if the formula was running. */
  constructor(text: string, { message, span = { from: 0, to: 0 }, fixes }: Fault, when?: string) {
    const [line, column] = lineAndColumn(text, span.from);
    super(`Formula, line ${line}, column ${column}${when ? `, ${when}` : ''}: ${message}`);
    this.span = span;
    this.fixes = fixes;
    this.reason = message;
  }
}

/** A `FormulaError` as plain data, which a worker can send to the editor. */
export interface FormulaFault extends TextSpan {
  message: string;
  fixes: Fix[];
}

export const marked = ({ span, message, fixes }: FormulaError): FormulaFault => ({
  ...span,
  message,
  fixes,
});
