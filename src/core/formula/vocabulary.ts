/**
 * Every name that a formula may use, with how it is called. The interpreter matches arguments to these signatures,
 * and the editor offers them. To add a function, give it a line here, and one in its table in library/.
 */

export const GIVEN = {
  u: 'The label: the last n − 1 bits of a state, as a string such as "01101".',
  n: 'The order: the number of bits in a state.',
  k: 'The parameter k, a whole number that you choose.',
};

export const WORD_FUNCTIONS = {
  necklace: '(x)',
  conecklace: '(x)',
  complement: '(x)',
  ones: '(x)',
  zeros: '(x)',
  runs: '(x)',
  rotate: '(x, i)',
  rotations: '(x)',
  Lambda: '(x, r=1)',
  Theta: '(x, r=1)',
  cycle: '(state)',
};

export const MEANINGS: Record<keyof typeof WORD_FUNCTIONS, string> = {
  necklace: 'True if no rotation of x is less than x.',
  conecklace: 'True if x followed by its complement is a necklace.',
  complement: 'x with 0 for each 1, and 1 for each 0.',
  ones: 'How many ones x has.',
  zeros: 'How many zeros x has.',
  runs: 'The lengths of the runs of equal bits: "00010" gives [3, 1, 1].',
  rotate: 'x rotated left by i places. A negative i rotates right.',
  rotations: 'A list of all len(x) rotations of x, starting with x.',
  Lambda: 'Λ: rotates x left until its first 1 has moved to the end, r times.',
  Theta: 'Θ: rotates x left until its next 0 is at the front, r times.',
  cycle: 'A list of the states in the register’s cycle, starting with this one.',
};

/** Functions of `math` that need no import. */
export const COUNTING_FUNCTIONS = {
  factorial: '(m)',
  comb: '(m, r)',
  gcd: '(*numbers)',
  lcm: '(*numbers)',
};

export const NUMBER_FUNCTIONS = {
  abs: '(number)',
  bin: '(number)',
  bool: '(x=False)',
  chr: '(code)',
  divmod: '(a, b)',
  format: "(value, format_spec='')",
  hex: '(number)',
  int: '(x=0, base=10)',
  isinstance: '(value, types)',
  oct: '(number)',
  ord: '(character)',
  pow: '(base, exp, mod=None)',
  repr: '(value)',
  str: "(object='')",
};

export const ITEM_FUNCTIONS = {
  all: '(iterable)',
  any: '(iterable)',
  dict: '(iterable=(), **named)',
  enumerate: '(iterable, start=0)',
  filter: '(function, iterable)',
  frozenset: '(iterable=())',
  iter: '(iterable)',
  len: '(x)',
  list: '(iterable=())',
  map: '(function, iterable, *more)',
  max: '(items, *more, key=None, default=…)',
  min: '(items, *more, key=None, default=…)',
  next: '(iterator, default=…)',
  range: '(start, stop=…, step=1)',
  reversed: '(sequence)',
  set: '(iterable=())',
  sorted: '(iterable, *, key=None, reverse=False)',
  sum: '(iterable, start=0)',
  tuple: '(iterable=())',
  zip: '(*iterables, strict=False)',
};

export const PYTHON_FUNCTIONS = { ...NUMBER_FUNCTIONS, ...ITEM_FUNCTIONS };

/** Those that need no import. */
export const FUNCTIONS = { ...WORD_FUNCTIONS, ...COUNTING_FUNCTIONS, ...PYTHON_FUNCTIONS };

export const MODULES = {
  math: {
    ...COUNTING_FUNCTIONS,
    ceil: '(number)',
    floor: '(number)',
    isqrt: '(m)',
    perm: '(m, r=None)',
    prod: '(iterable, *, start=1)',
  },
  itertools: {
    accumulate: '(iterable, func=None, *, initial=None)',
    batched: '(iterable, n)',
    chain: '(*iterables)',
    combinations: '(iterable, r)',
    combinations_with_replacement: '(iterable, r)',
    compress: '(data, selectors)',
    count: '(start=0, step=1)',
    cycle: '(iterable)',
    dropwhile: '(predicate, iterable)',
    filterfalse: '(predicate, iterable)',
    groupby: '(iterable, key=None)',
    islice: '(iterable, start, stop=…, step=1)',
    pairwise: '(iterable)',
    permutations: '(iterable, r=None)',
    product: '(*iterables, repeat=1)',
    repeat: '(object, times=…)',
    starmap: '(function, iterable)',
    takewhile: '(predicate, iterable)',
    tee: '(iterable, n=2)',
    zip_longest: '(*iterables, fillvalue=None)',
  },
  functools: {
    cache: '(function)',
    lru_cache: '(maxsize=128, typed=False)',
    partial: '(function, *args, **named)',
    reduce: '(function, iterable, initial=…)',
  },
  collections: { deque: '(iterable=(), maxlen=None)' },
};

const SEARCH = '(part, start=None, end=None)';

const TUPLE_METHODS = { count: '(item)', index: '(item, start=0, end=…)' };

const LIST_AND_DEQUE_METHODS = {
  ...TUPLE_METHODS,
  append: '(item)',
  clear: '()',
  copy: '()',
  extend: '(iterable)',
  insert: '(index, item)',
  pop: '(index=-1)',
  remove: '(item)',
  reverse: '()',
};

const FROZENSET_METHODS = {
  copy: '()',
  difference: '(*others)',
  intersection: '(*others)',
  isdisjoint: '(other)',
  issubset: '(other)',
  issuperset: '(other)',
  symmetric_difference: '(other)',
  union: '(*others)',
};

/** By the type of the value before the dot. */
export const METHODS = {
  str: {
    count: SEARCH,
    endswith: SEARCH,
    find: SEARCH,
    format: '(*args, **named)',
    index: SEARCH,
    isdigit: '()',
    join: '(iterable)',
    ljust: "(width, fill=' ')",
    lower: '()',
    lstrip: '(characters=None)',
    partition: '(sep)',
    removeprefix: '(prefix)',
    removesuffix: '(suffix)',
    replace: '(old, new, count=-1)',
    rfind: SEARCH,
    rindex: SEARCH,
    rjust: "(width, fill=' ')",
    rpartition: '(sep)',
    rsplit: '(sep=None, maxsplit=-1)',
    rstrip: '(characters=None)',
    split: '(sep=None, maxsplit=-1)',
    startswith: SEARCH,
    strip: '(characters=None)',
    translate: '(table)',
    upper: '()',
    zfill: '(width)',
  },
  int: { bit_count: '()', bit_length: '()' },
  tuple: TUPLE_METHODS,
  range: { count: '(item)', index: '(item)' },
  list: { ...LIST_AND_DEQUE_METHODS, sort: '(*, key=None, reverse=False)' },
  deque: {
    ...LIST_AND_DEQUE_METHODS,
    appendleft: '(item)',
    extendleft: '(iterable)',
    popleft: '()',
    rotate: '(places=1)',
  },
  frozenset: FROZENSET_METHODS,
  set: {
    ...FROZENSET_METHODS,
    add: '(item)',
    clear: '()',
    difference_update: '(*others)',
    discard: '(item)',
    intersection_update: '(*others)',
    pop: '()',
    remove: '(item)',
    symmetric_difference_update: '(other)',
    update: '(*others)',
  },
  dict: {
    clear: '()',
    copy: '()',
    get: '(key, default=None)',
    items: '()',
    keys: '()',
    pop: '(key, default=…)',
    popitem: '()',
    setdefault: '(key, default=None)',
    update: '(other=(), **named)',
    values: '()',
  },
};

/** Called on a function's name, as in `str.maketrans('01', '10')`. */
export const STATIC_METHODS = {
  'chain.from_iterable': '(iterables)',
  'dict.fromkeys': '(keys, value=None)',
  'str.maketrans': '(old, new=…, deleted=…)',
};

/** Own keys only, so that `constructor` and `__proto__` name nothing. */
export function isNameIn<Table extends object>(
  table: Table,
  name: string,
): name is keyof Table & string {
  return Object.hasOwn(table, name);
}
