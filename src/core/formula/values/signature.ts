/** A function's parameters, and how a call's arguments are matched to them. */

import { Fault } from '../fault.ts';

export interface Parameter {
  /** Empty for the bare `*` that makes the later parameters keyword-only. */
  name: string;
  stars: '' | '*' | '**';
  isOptional: boolean;
}

export interface Signature {
  name: string;
  /** How a call is written after the name: "(x, r=1)". */
  call: string;
  parameters: Parameter[];
  /** How many parameters can be given by position. */
  positional: number;
  /** A call with no keywords and from `fewest` to `positional` arguments can pass them on as they are. */
  fewest: number;
}

export function signatureOf(name: string, call: string, written: Parameter[]): Signature {
  const firstStar = written.findIndex(({ stars }) => stars !== '');
  const parameters = written.filter((parameter) => parameter.name !== '');
  const fewest = parameters.some(({ stars }) => stars !== '')
    ? Infinity
    : parameters.findLastIndex(({ isOptional }) => !isOptional) + 1;
  return { name, call, parameters, positional: firstStar < 0 ? written.length : firstStar, fewest };
}

/** Reads a signature as the vocabulary writes it, such as "(*items, key=None)". */
export function readSignature(name: string, call: string): Signature {
  const written = call.slice(1, -1).split(', ').filter(Boolean);
  return signatureOf(
    name,
    call,
    written.map((text) => {
      const [, stars, parameter, sign] = /^(\**)(\w*)(=?)/.exec(text)!;
      return { name: parameter, stars: stars as Parameter['stars'], isOptional: sign !== '' };
    }),
  );
}

export type Keyword<Argument> = [name: string, value: Argument];

/** Makes one argument of all those that go to a `*` parameter, or to a `**` parameter. */
export interface Packer<Argument> {
  '*': (extra: Argument[]) => Argument;
  '**': (extra: Keyword<Argument>[]) => Argument;
}

/** One argument for each parameter. It serves for values and for code, so that a call can be checked before it runs. */
export function bindArguments<Argument>(
  { name, call, parameters, positional }: Signature,
  args: Argument[],
  keywords: Keyword<Argument>[],
  pack: Packer<Argument>,
): Argument[] {
  const refuse = (what: string): Fault => new Fault(`${name} ${what}. Call it as ${name}${call}.`);
  const has = (wanted: string): boolean => parameters.some(({ stars }) => stars === wanted);
  if (args.length > positional && !has('*')) throw refuse('was given too many arguments');
  const bound = args.slice(0, positional);
  const unknown = keywords.filter(([keyword, value]) => {
    const place = parameters.findIndex((it) => it.name === keyword && it.stars === '');
    if (place < 0) return true;
    if (bound[place] !== undefined) throw refuse(`was given ${keyword} twice`);
    bound[place] = value;
    return false;
  });
  if (unknown.length > 0 && !has('**')) throw refuse(`has no argument named ${unknown[0][0]}`);
  for (let place = 0; place < parameters.length; place++) {
    const { stars, isOptional } = parameters[place];
    if (stars === '*') bound[place] = pack['*'](args.slice(positional));
    else if (stars === '**') bound[place] = pack['**'](unknown);
    else if (bound[place] === undefined && !isOptional) throw refuse('was given too few arguments');
  }
  return bound;
}
