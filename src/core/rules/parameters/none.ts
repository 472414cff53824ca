import { InputError, quote } from '../../text/input-error.ts';
import type { Parameter } from './parameter.ts';

export const NO_PARAMETER: Parameter = {
  form: 'none',
  noun: '',
  symbol: '',
  first: 0n,
  count: () => 1n,
  summary: 'none',
  parse(text) {
    if (text.trim() === '') return 0n;
    throw new InputError(`This rule has no parameter, but k is ${quote(text)}. Leave k out.`);
  },
  format: () => '',
};
