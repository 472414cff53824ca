// Seeded random formulas. Most are well typed, and brackets are often left out, to try Python's precedence.

const NUMBERS = ['0', '1', '2', '3', '7', '-1', '-2', '-5', '25', '-25', 'n', 'k', 'True', 'False'];
const STRINGS = ['u', 'u', 'u[:5]', "'0'", "'1'", "''", '"01"', "'110'", "'0101'"];

/** By the type of its value. Each $x in a form stands for a smaller expression of that type. */
const FORMS = {
  n: `$n + $n;$n - $n;$n * $n;$n // $n;$n % $n;-$n;+$n;len($s);len($l);ones($s);zeros($s);abs($n);int($n)
    int($s[:9], 2);int($s[:3]);int($s[-4:], base=3);int($s, 2) % $n;sum($i);sum($i, $n);min($i);max($i);max($n, $n);min($i, default=$n);$l[$n]
    $s.count($s);$s.count($s, $n);$s.find($s);$s.find($s, $n, $n);$s.count($s, $n, $n);$l.count($n);$b;$n or $n;$n and $n
    $n if $b else $n;range($n, $n, $n)[$n];sum(1 for x in $s if x == '1')`,
  s: `$s + $s;$s * $n;$n * $s;$s[$n];$s[$n:];$s[:$n];$s[$n:$n];$s[$n:$n:$n];$s[::$n];$s[$n::$n];$s[:$n:$n];complement($s)
    rotate($s, $n);Lambda($s);Lambda($s, $n % 9);Theta($s);Theta($s, r=$n % 9);$s.lstrip($s);$s.rstrip($s);$s.lstrip()
    min($w);max($w);max($s);$w[$n];$s or $s;$s and $s;$s if $a else $s;min($s, $s, $s)`,
  b: `$n < $n;$n == $n;$n <= $n < $n;$n != $n >= $n;$s < $s;$s >= $s > $s;$s == $s;$l < $l;$l >= $l;$i == $i;$a == $a;$a != $a
    $s in $s;$s not in $w;$n in $i;$n not in $i == $b;not $a;not $a and $a;not $a or $b;$b and not $b or $b;not $n == $n;$b or $b and $b
    necklace($s);necklace($l);conecklace($s);any($i);all($i);$s.startswith($s);$s.endswith($s);$s.startswith($s, $n)
    $s.endswith($s, $n, $n);any(x < $s for x in $w);all(x or $b for x in $i)`,
  l: `[];[$n];[$n, $n, $n,];runs($s);$l + $l;$l * $n;$l[$n:$n];$l[::$n];sorted($i);sorted($i, reverse=$b);rotate($l, $n)
    [x + $n for x in $i];[x for x in $i if x % 2 if $b];[x * y for x in $i for y in range(x % 4) if y != $n];[int(x) for x in $s]
    [n for n in range(n % 5)];max(rotations($l));[sum(y for y in range(x % 9)) for x in $i]`,
  i: `$l;$l;range($n);range($n, $n);range($n, $n, $n);range($n)[::$n];(x - $n for x in $l);(ones(x) for x in $w)`,
  w: `rotations($s);[$s, $s];cycle(u + '1');cycle('0' + u)[$n:];sorted($s);[x for x in rotations($s) if x[0] == '1']`,
};

const LEAVES = { n: NUMBERS, s: STRINGS, b: ['True', 'False'], l: ['[2, 0, 1]', 'runs(u)'] };

const BODIES = [
  'return $a',
  'return $a',
  'v = $s\nif $a:\n    v = v + $s\nelif $b:\n    return $n\nelse:\n    u = $s  # a comment\nreturn [v, u]',
  'if $b: j = $n; k = j * 2\n\nreturn [k, j]',
  'g = (x + k for x in $i)\nk = $n\nreturn [any(g), $n in g, [x for x in g], sum(g)]',
  'gs = [(x + y for y in $l) for x in $l]\nreturn [sum(g) for g in gs]',
  'if $a:\n\tif $a:\n\t\treturn $a\nelse:\n\treturn ($n +\n  $n)',
];

const SPARE_TOKENS = [
  ...'()[],:=-*. \n',
  '  ',
  ' not ',
  ' if ',
  ' in ',
  ' for ',
  ' else ',
  '0',
  "'",
];

export function randomFormulas(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const fill = (form, depth) => form.replace(/\$(\w)/g, (_, type) => expression(type, depth));

  function expression(type, depth) {
    if (type === 'a' || random() < 0.02) type = pick([...'nsbliw']);
    if (LEAVES[type] && (depth <= 0 || random() < 0.25)) return pick(LEAVES[type]);
    const text = fill(pick(FORMS[type].split(/[;\n]/)).trim(), depth - 1);
    return random() < 0.7 ? `(${text})` : text;
  }

  return {
    formula: () => fill(pick(BODIES), 1 + Math.floor(3 * random())),
    label: (length) => Array.from({ length }, () => pick('01')).join(''),
    /** One slip of the keyboard. */
    garble(text) {
      const at = Math.floor(random() * text.length);
      return text.slice(0, at) + pick(['', pick(SPARE_TOKENS)]) + text.slice(at + pick([0, 1]));
    },
  };
}
