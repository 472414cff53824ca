import { useMemo } from 'react';
import { needsLength, parseRequest, type ExportRequest } from '../../../core/export/request.ts';
import { checkReach } from '../../../core/generate/positions/input.ts';
import { findRule } from '../../../core/rules/catalogue.ts';
import type { BinarySpec } from '../../../core/sequence/spec.ts';
import { isBinary, parseAlphabet, spellWord, type Alphabet } from '../../../core/text/alphabet.ts';
import { InputError, orRefusal } from '../../../core/text/input-error.ts';
import { readWord } from '../../../core/text/word-input.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { useView } from '../../../state/view.ts';
import { useKept } from '../../ui/use-kept.ts';
import { isUsed, type BitsForm } from './BitsFields.tsx';

const BLANK = { position: '', linear: false, format: 'bits', wrap: '', alphabet: '' } as const;

/** What the user has changed, and the walk's start state at the time. */
interface Typed {
  fields: Partial<BitsForm>;
  walkStart?: Bits;
}

function parseTwoSymbols(text: string): Alphabet {
  const alphabet = parseAlphabet(text);
  if (isBinary(alphabet)) return alphabet;
  throw new InputError(
    'Give two symbols, for 0 and for 1. For three or more, open the More menu, then Other alphabets.',
  );
}

/**
 * Returns the start state as bits if it should be read as bits rather than as the alphabet's symbols.
 * That is so if the page filled it in, or if the typed text is valid only as bits.
 */
function bitsOfStart(
  start: string,
  n: number,
  alphabet: Alphabet,
  isTyped: boolean,
): Bits | undefined {
  const [bits, symbols] = [undefined, alphabet].map((each) =>
    orRefusal(() => readWord(start, n, '', each)),
  );
  if (bits instanceof InputError) return undefined;
  return !isTyped || symbols instanceof InputError ? bits.word : undefined;
}

interface ParsedForm {
  request: ExportRequest;
  isStartInBits: boolean;
}

function parseForm(spec: BinarySpec, form: BitsForm, isStartTyped: boolean): ParsedForm {
  const [state, position, length, wrap, symbols] = (
    ['start', 'position', 'length', 'wrap', 'alphabet'] as const
  ).map((name) => (isUsed(name, form) && form[name].trim()) || undefined);
  if (position !== undefined) checkReach(findRule(spec.settings.rule), spec.settings.n);
  const linear = form.linear && isUsed('linear', form);
  const alphabet = symbols === undefined ? symbols : parseTwoSymbols(symbols);
  const bits = alphabet && state && bitsOfStart(state, spec.settings.n, alphabet, isStartTyped);
  const start = bits ? spellWord(bits, alphabet) : state;
  const written = { format: form.format, start, position, length, linear, wrap };
  return { request: parseRequest({ ...spec, alphabet }, written), isStartInBits: Boolean(bits) };
}

interface BitsFormState {
  form: BitsForm;
  parsed: ParsedForm | InputError;
  isLengthTyped: boolean;
  /** Setting `start` or `length` to undefined restores its default. */
  change: (changes: Partial<BitsForm>) => void;
}

/** The form's state and the export request parsed from it. Typed values survive exporting, closing the dialog and changing n. */
export function useBitsForm(spec: BinarySpec): BitsFormState {
  const walkStart = useView((view) => view.start);
  const [typed, setTyped] = useKept<Typed>('export form', { fields: {} });
  // Ignore a typed start if the user has since started the walk from another state.
  const start = walkStart && walkStart !== typed.walkStart ? undefined : typed.fields.start;
  const form = useMemo(
    (): BitsForm => ({
      ...BLANK,
      ...typed.fields,
      start: start ?? walkStart ?? '',
      length: typed.fields.length ?? (needsLength(spec) ? '1,000,000' : ''),
    }),
    [spec, typed, start, walkStart],
  );
  return {
    form,
    parsed: useMemo(
      () => orRefusal(() => parseForm(spec, form, start !== undefined)),
      [spec, form, start],
    ),
    isLengthTyped: Boolean(typed.fields.length),
    change: (changes) => setTyped({ fields: { ...typed.fields, start, ...changes }, walkStart }),
  };
}
