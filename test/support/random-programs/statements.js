// The forms of random statements, and the definitions that they use. A line with only $S stands for a block.

export const SIMPLE =
  `x = $n;y = $n;x = y = $n;x: int = $n;x $o= $n;y <<= $c;y >>= $c;x **= 2;big = $N;big $o= $N;s = $s;s += $s;s *= $c;w = $s
  x, y = y, $n;(x, y), s = ($n, $n), $s;[x, *ys] = $l + [1];*ys, x, y = $n, $n, *$i;x, xs[x % 1] = $n, $n;pair = $n, $n;pair += $p;x, y = islice(chain($i, [1, 2]), 2)
  xs = $l;ys = xs;ys = xs = $l;ys = xs[:];xs += $i;ys += ys;xs = xs + $l;xs *= $c;xs[$c] = $n;xs[-1] $o= $n;xs[0], xs[-1] = xs[-1], xs[0];xs[next(items, 0) % 2] += 1
  xs[$n:$n] = $i;xs[:] = $i;xs[::2] = [$n] * len(xs[::2]);xs[::-1] = xs;xs[$n:] += $l;del xs[$c];del xs[$n:$n];del ys[::$n or 2], xs[:1]
  xs.append($n);ys.append($n);xs.extend($i);xs.extend(xs[-1] + x for x in range($c));ys += (len(ys) for _ in range($c));xs.insert($n, $n);x = xs.pop();y = ys.pop($c % 2)
  xs.remove(xs[-1]);xs.reverse();xs.sort();ys.sort(key=$f, reverse=$b);ys.clear();grow(xs, $n);log.append(grow(xs[:]))
  rows = [xs] * 2\\ rows[0] += $l;rows = [xs[:] for _ in 'ab']\\ rows[1][0] = $n\\ log.append(rows);log += [xs]
  seen = set($e);seen.add($n + 0);seen.discard($n);seen.remove(max(seen));seen $O= $e;seen.update($i, $i);seen.update(len(seen) + 5 for _ in range($c));seen.clear()
  seen.difference_update($i);seen.intersection_update($i);seen.symmetric_difference_update($i);x = seen.pop();other = seen\\ other $O= $e
  table = $d;table[$n] = $n;table[x] = table.get(x, 0) + 1;table[1] $o= $n;del table[min(table)];table |= $d;table.update($d);table.update(zip($i, $i));table.clear()
  table.update((x, len(table)) for x in $l);x, y = table.popitem();view = table.keys()\\ table[$n] = 0\\ log.append(list(view));log.append(dict(a=$n, b=$s))
  queue = $q;queue.append($n);queue.appendleft($n);queue.extend($i);queue.extendleft($i);queue.rotate($n);queue.rotate();x = queue.popleft();y = queue.pop();queue[0] = $n
  queue.reverse();queue.insert($n, $n);queue.remove(queue[-1]);queue += $i;del queue[0];queue.clear();x = queue.index(queue[-1])
  items = iter($i);items = (x + y for x in $i);items = map($f, $e)\\ log.append([any(items), sorted(items)]);log.append([$n in items, list(items)]);step = $f
  log.append(sorted($e, key=lambda v: grow(xs, v) and v));log.append(sorted($l, reverse=next(items, 0), key=adder(next(items, 0))))
  assert $b or x != 3, 'no';pass;'A note.';x = ($n +\\  $n)  # a comment`
    .split(/[;\n]/)
    .map((form) => form.trim().replaceAll('\\ ', '\n'));

export const COMPOUND = [
  'if $a:\n  $S',
  'if $b:\n  $S\nelif $b:\n  $S\nelse:\n  $S',
  'if $b: x = $n; y = x * 2',
  'for x in list($i)[:5]:\n  $S',
  'for x in islice($i, 5):\n  if $b:\n    continue\n  $S\n  if $b: break\nelse:\n  $S',
  'for x, (y, w) in enumerate(zip($i, u[:4])):\n  $S',
  'for x in xs:\n  if len(xs) > 8:\n    break\n  xs.insert($n, $n)',
  'for x in $e:\n  y = y * 2 + x',
  'for y in $n, $n:\n  for x in range($c):\n    if $b:\n      break\n  else:\n    continue\n  $S\n  break',
  'turns = [0] * $c\nwhile turns:\n  turns = turns[1:]\n  if $b:\n    continue\n  log.append($a)\n  if $b:\n    break\nelse:\n  $S',
  'def step(v, y=$n, *, z=$n):\n  """A closure."""\n  if $b:\n    return v + z\n  return $n',
  'def pick(v, kept=[]):\n  kept.append(v)\n  for x in kept:\n    if $b:\n      return kept[:]\nlog.append([pick($n), pick($n)])',
  '@lru_cache\ndef walk(m):\n  log.append(m)\n  return m if m < 2 else walk(m - 1) $O walk(m - 2)\nx = walk($c)',
];

/** The first value of each variable, and an expression that shows its last. */
export const VARIABLES = {
  x: ['2', 'x'],
  y: ['-3', 'y'],
  big: ['2**53 - 2', 'big'],
  s: ['u[3:9]', 's'],
  w: ["'10'", 'w'],
  xs: ['[3, 1, 4, 1, 5]', 'xs'],
  ys: ['[0, 2]', 'ys'],
  pair: ['4, -1', 'pair'],
  seen: ['{8, 0, 3}', 'sorted(seen)'],
  table: ['{1: 2, 3: 0}', 'table'],
  queue: ['deque([5, 6, 7], 4)', 'list(queue)'],
  items: ['iter([1, 0, 2, 6, 0, 3])', 'list(items)'],
  step: ['lambda v: v + 1', 'step(1)'],
};

const importsFrom = (module, names) =>
  names.split(' ').map((name) => [name, `from ${module} import ${name}`]);

/** A program has those that it mentions. Each may mention later ones. */
export const DEFINITIONS = Object.entries({
  scale: 'def scale(v: int, by=2, *, plus: int = 0) -> int:\n  return v * by + plus',
  total: 'def total(*values, start=0):\n  return start + sum(values)',
  fib: '@lru_cache(maxsize=None)\ndef fib(m):\n  return m if m < 2 else fib(m - 1) + fib(m - 2)',
  depth: 'def depth(a):\n  return 1 + depth(a[2:]) if a else 0',
  adder: 'def adder(m):\n  def add(v):\n    return v + m\n  m += 1\n  return add',
  grow: 'def grow(a, item=9):\n  a += [item]\n  return a',
  math: 'import math',
  itertools: 'import itertools',
}).concat(
  importsFrom('collections', 'deque'),
  importsFrom('functools', 'cache lru_cache partial reduce'),
  importsFrom(
    'itertools',
    'accumulate batched chain combinations combinations_with_replacement compress count dropwhile filterfalse groupby islice pairwise permutations product repeat starmap takewhile tee zip_longest',
  ),
);
