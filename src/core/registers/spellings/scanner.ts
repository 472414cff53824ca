import { InputError, quote } from '../../text/input-error.ts';

const DEEPEST = 40;

/** A register's text, and how far the parsers have read it. */
export class Scanner {
  private at = 0;
  private depth = 0;
  /** Set once a parser has met a power or a cell that depends on n. */
  usesN = false;

  /** `text` has been through `tidy`. `example` ends the sentence "Write it like …" in messages. */
  constructor(
    private readonly text: string,
    private readonly example: string,
  ) {}

  get rest(): string {
    return this.text.slice(this.at);
  }

  /** Moves past the pattern, which must start with ^, if it comes next. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  refuse(wanted: string): never {
    const place = this.rest ? `at ${quote(this.rest)}` : 'at its end';
    throw new InputError(`The register needs ${wanted} ${place}. Write it like ${this.example}.`);
  }

  /** Runs a parser one level deeper, so that no text can overflow the stack. */
  nested<T>(parse: () => T): T {
    if (++this.depth > DEEPEST) this.refuse('fewer brackets');
    const result = parse();
    this.depth--;
    return result;
  }

  /** If a bracket opens here, parses what is inside it. */
  bracketed<T>(parse: () => T): T | undefined {
    if (!this.take(/^[([{]/)) return undefined;
    const inner = this.nested(parse);
    return this.take(/^[)\]}]/) ? inner : this.refuse('a closing bracket');
  }
}
