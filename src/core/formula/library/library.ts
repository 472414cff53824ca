/** Pairs each name in vocabulary.ts with the code that runs it. */

import type { Feedback } from '../../registers/feedback.ts';
import { quote } from '../../text/input-error.ts';
import { countOnes } from '../../words/bits.ts';
import { adviceOnName } from '../advice.ts';
import { Fault } from '../fault.ts';
import { allocate } from '../values/budget.ts';
import { absolute, bitLength, digitsOf } from '../values/integers.ts';
import { readSignature } from '../values/signature.ts';
import {
  asInteger,
  Callable,
  kindOf,
  Module,
  SET_ORDER,
  typeOf,
  wrongKind,
  type Run,
  type Value,
} from '../values/values.ts';
import { FUNCTIONS, isNameIn, METHODS, MODULES, STATIC_METHODS } from '../vocabulary.ts';
import { cycleFunction } from './cycle.ts';
import { FUNCTOOLS } from './functools.ts';
import { ON_ITEMS } from './item-functions.ts';
import { chain, ITERTOOLS } from './itertools.ts';
import {
  deque,
  DEQUE_METHODS,
  LIST_METHODS,
  RANGE_METHODS,
  TUPLE_METHODS,
  UNORDERED_LIST_METHODS,
} from './list-methods.ts';
import { MATH } from './math.ts';
import { ON_NUMBERS } from './number-functions.ts';
import { maketrans, STRING_METHODS } from './string-methods.ts';
import { DICT_METHODS, fromkeys, FROZENSET_METHODS, SET_METHODS } from './table-methods.ts';
import type { Functions, Methods } from './table.ts';
import { ON_WORDS } from './word-functions.ts';

const GIVEN_CODE = { ...ON_WORDS, ...MATH, ...ON_NUMBERS, ...ON_ITEMS };

const MODULE_CODE = {
  math: MATH,
  itertools: ITERTOOLS,
  functools: FUNCTOOLS,
  collections: { deque },
};

const METHOD_CODE: { [Type in keyof typeof METHODS]: Methods<never, (typeof METHODS)[Type]> } = {
  str: STRING_METHODS,
  int: {
    bit_count: (self: Value) => countOnes(digitsOf(absolute(asInteger(self, '')), 2)),
    bit_length: (self: Value) => bitLength(asInteger(self, '')),
  },
  tuple: TUPLE_METHODS,
  range: RANGE_METHODS,
  list: LIST_METHODS,
  deque: DEQUE_METHODS,
  frozenset: FROZENSET_METHODS,
  set: SET_METHODS,
  dict: DICT_METHODS,
};

const STATIC_CODE: Functions<typeof STATIC_METHODS> = {
  'chain.from_iterable': chain,
  'dict.fromkeys': fromkeys,
  'str.maketrans': maketrans,
};

const made = new WeakMap<object, Map<string, Callable>>();

/** Signatures are read on first use, so that a short formula starts quickly. */
function find(calls: Record<string, string>, code: object, name: string): Callable | undefined {
  if (!isNameIn(calls, name)) return undefined;
  if (!made.has(calls)) made.set(calls, new Map());
  const callables = made.get(calls)!;
  if (!callables.has(name)) {
    const run = (code as Record<string, Run>)[name];
    callables.set(name, new Callable(readSignature(name, calls[name]), run));
  }
  return callables.get(name);
}

/** A function that needs no import. */
export function findFunction(name: string, feedback: Feedback): Callable | undefined {
  if (name !== 'cycle') return find(FUNCTIONS, GIVEN_CODE, name);
  return new Callable(readSignature(name, FUNCTIONS.cycle), cycleFunction(feedback));
}

export function findInModule(module: string, name: string): Callable {
  const [calls, code] = [MODULES[module as 'math'], MODULE_CODE[module as 'math']];
  const found = find(calls, code, name);
  if (found) return found;
  throw new Fault(
    `A formula cannot use ${module}.${name}. ${adviceOnName(name) ?? `From ${module} it has ${Object.keys(calls).join(', ')}.`}`,
  );
}

function findOnType(type: string, name: string): Callable | undefined {
  return isNameIn(METHODS, type) ? find(METHODS[type], METHOD_CODE[type], name) : undefined;
}

/** Its `run` takes the object first, and then the arguments of its signature. */
export function findMethod(self: Value, name: string): Callable {
  const type = typeOf(self).replace('unordered ', '');
  const method = findOnType(type, name);
  if (method && typeOf(self) !== type && !UNORDERED_LIST_METHODS.includes(name))
    throw new Fault(SET_ORDER);
  if (method) return method;
  if (!isNameIn(METHODS, type))
    throw wrongKind(`The method ${quote(name)}`, 'a string, a list, a set or a dict', self);
  throw new Fault(
    `A formula has no method ${quote(name)} on ${kindOf(self)}. It has ${Object.keys(METHODS[type]).join(', ')}.`,
  );
}

/** `str.count` and its like: a method as a function whose first argument is the object. */
function findUnbound(type: string, name: string): Callable | undefined {
  const method = findOnType(type, name);
  if (!method) return undefined;
  const signature = readSignature(
    `${type}.${name}`,
    method.signature.call.replace('(', '(x, ').replace(', )', ')'),
  );
  return new Callable(signature, (self, ...args) => {
    if (typeOf(self) !== type) throw wrongKind(signature.name, `a value of the type ${type}`, self);
    return method.run(self, ...args);
  });
}

/** The function that `value.name` stands for. */
export function attributeOf(value: Value, name: string): Callable {
  if (value instanceof Module) return findInModule(value.name, name);
  allocate(128);
  if (value instanceof Callable) {
    const owner = value.signature.name;
    const found = find(STATIC_METHODS, STATIC_CODE, `${owner}.${name}`) ?? findUnbound(owner, name);
    if (found) return found;
    throw new Fault(
      `A formula cannot use ${owner}.${name}. Leave it out, or write it another way.`,
    );
  }
  const { signature, run } = findMethod(value, name);
  return new Callable(signature, (...args) => run(value, ...args));
}
