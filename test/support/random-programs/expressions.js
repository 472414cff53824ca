// The forms of random expressions, by the type of their value. Each $x in a form stands for a smaller one of that type.

const forms = (text) => text.split(/[;\n]/).map((form) => form.trim());

/** Expressions with no smaller ones. The variables are those of `VARIABLES` in statements.js. */
export const LEAVES = {
  n: forms('0;1;2;3;7;-1;-2;-5;25;-25;n;k;True;False;x;x;y;0b101;0x1F;1_0'),
  c: forms('0;1;2;2;3;4'),
  N: forms(`big;2**31;-2**31;2147483647;2**32;4294967295;-2**32;2**53;9007199254740991;-9007199254740991
    9007199254740993;-2**53;2**52;2**63;2**64;18446744073709551615;-2**64;10**30;94906267;3;-1;1`),
  s: forms(`u;u;s;w;u[:5];'0';'1';'';"01";'110';'0101'`),
  t: forms(
    String.raw`' a  b ';'Ab,c,,d';'-12';'aaa';"it's";'a\tb\n';r'\d';'0' '1';'''"''';',';'aa';' ';s`,
  ),
  b: forms('True;False'),
  l: forms('xs;xs;ys;[2, 0, 1];runs(u)'),
  B: forms('[0, 1, 1];(1, 0, 0, 1);[0, 0];[int(b) for b in u]'),
  p: forms('pair;(1, 2, 3);();(0,)'),
  e: forms('seen;seen;{9, 1, 17};{2};set();frozenset([3, 0])'),
  z: forms(`{'1', '01', '0'};set(u);{u}`),
  d: forms('table;table;{2: 1, 0: 5};{}'),
  q: forms('queue;deque([1, 2, 3]);deque()'),
  i: forms('xs;items;range(4);pair'),
  w: forms(`rotations(u[:4]);['10', '0', '11']`),
  f: forms('abs;bool;step;int.bit_length;(lambda x: -x);(lambda v: v % 3)'),
  F: forms('b;08b;#b;#012_b;_b;d;5;05;+d; d;,;09,;x;#X;o;#o;>7;<7b;^8;*^9x;_=+8;0>6b;<05;_;010_x'),
  o: forms('+;-;*;//;%;&;|;^'),
  r: forms('<;<=;==;!=;>;>='),
  O: forms('|;&;-;^'),
};

export const FORMS = {
  // A small number
  n: forms(`$n $o $n;$n $o $n;$n $o $n $o $n;$n + $n;$n - $n;-$n;+$n;~$n;$n << $c;$n >> $c;$n ** $c;-$c ** $c ** 2
    $n $o $n << $c $o $n;~$n ** 2 * -$n;len($s);len($l);len($e);len($d);len($q);ones($s);zeros($s);ones($B);abs($n);int($n);int()
    int($s[:9] or '0', 2);int('1' + $s[-4:], base=3);sum($i);sum($i, $n);sum($e);min($i, default=$n);max($i, default=$n);max($n, $n)
    min($l + [1], key=$f);max($e, default=0);max($i, key=$f, default=0);min($n, $n, $n, key=$f);max($e | {0}, key=$f);$l[$n];($l + [4])[-1];($p + (1,))[0]
    $s.count($s);$s.count($s, $n);$s.count($s, $n, $n);$s.find($s);$s.find($s, $n, $n);$s.rfind($s);$s.rfind($s, $n, $n)
    ($s + '1').index('1');($s + '01').rindex('0', -$c - 2);$l.count($n);$p.count($n);$q.count($n);range($n).count($n);range(-1, 9).index($c);($l + [2]).index(2);($p + (2, 2)).index(2, $c)
    $b;$n or $n;$n and $n;$n if $b else $n;$n if $b else $n if $b else $n;range($n, 30, $c + 1)[$c];$N % 7;($N).bit_length();($N).bit_count()
    sum(1 for w in $s if w == '1');sum(x * y for x, y in zip($i, $i));sum($n for x in $e);sum(len(w) for w in $z);ord(($t + 'a')[0]);ord(chr(48 + $c))
    $d.get($n, $n);table.setdefault($n, $n);table.pop($n, $n);xs.pop() if xs else 0;next(items, $n);next(iter($i), $n);next((x for x in $i if $b), -1)
    $f($n);$f($n);scale($n);scale($n, $n);scale(by=$n, v=$n);scale($n, plus=$n);total(*$l);total($n, *$p, start=$n);fib($c + 5);depth($l)
    gcd($n, $n);math.gcd(*$l);lcm($n, $n);lcm(*$e) % 99;comb($c + 3, $c);factorial($c);math.perm($c + 1, $c);math.perm($c);math.floor($n);math.ceil($n)
    reduce(lambda x, y: $n, $i, $n) % 99;reduce(max, $l + [0]);pow($n, $c);pow($N, $c, $n or 5);pow($n, -1, 101);(lambda x, y=$n: $n)($n)
    max(((b, 0) for b in $s), key=lambda item: next(items, 0), default='1')[0] == '1';len(list($e))`),
  // A number near a limit of JavaScript's
  N: forms(`$N $o $N;$N $o $N;$N $o $N;$N $o $n;$n $o $N;$N + $c;$N - $c;-$N;~$N;abs($N);$N << $c;$N >> $c;$n << 29 + $c;$n << 50 + $c;$N << 31 + $c
    $N >> 30 + $c;$N >> 51 + $c;$N >> 62 + $c;($N) ** $c;($n) ** (30 + $c);int($s * 3 or '1', 2);int(str($N));int(hex($N), 16);int(bin($N), 2)
    int(f' {$N:_} ');gcd($N, $N);lcm($N, $N);math.isqrt(abs($N));math.prod($i);math.prod([$N, $n], start=$N);factorial(17 + $c);comb(55 + $c, 28)
    pow($N, abs($N), $N);divmod($N, $N)[$c % 2];sum([$N, $N, $n]);max($N, $N);min([$N, $n]);next(count($N, $N));len(range($N, $N, $N))
    range($N, $N, $n)[-1];range($N)[::$n][$n];int($s[:12] + 'z', 36)`),
  // A word of bits
  s: forms(`$s + $s;$s * $c;$n % 3 * $s;u[$n];$s[$n:];$s[:$n];$s[$n:$n];$s[$n:$n:$n or 1];$s[::$n or -1];$s[$n::-1];$s[:$n:-2];$s[$N:$N:$N];$s[None:$n]
    complement($s);rotate($s, $n);rotate($s, $N);Lambda($s);Lambda($s, $n % 9);Theta($s);Theta($s, r=abs($N));$s.lstrip($s);$s.rstrip($s);$s.strip('0')
    min($w, default='');max($w, key=ones, default='1');min($z, default='');$s or $s;$s and $s;$s if $a else $s;min($s, $s, $s);bin(abs($N))[2:];format(abs($n), '08b')
    f'{$n % 64:0{$c + 3}b}';$s.zfill($n);$s.ljust($n, '0');$s.rjust($n, '1');''.join($w);$s.join($w);''.join(map(str, $B));''.join(reversed($s))
    ''.join(sorted($z));$s.replace($s, $s);$s.replace($s, $s, $n);$s.removeprefix($s);$s.removesuffix($s);$s.translate(str.maketrans('01', '10'))
    max(groupby($s + '0'), key=lambda run: len(list(run[1])))[0];''.join(b for b, _ in groupby($s))`),
  // Any text
  t: forms(`$s;$t + $t;$t[$n:];$t[::-1];str($a);repr($a);str();bin($N);hex($N);oct($n);chr(48 + $n % 70);format($N, '$F');format($n, '$F');format($a);format($t, '^7')
    f'{$N:$F}';f'<{$n:$F}|{y}>{{}}';f'{x=} {s!r:>9} {y = :3}';f'{s:*<{$c}}{xs}';'{} {:$F}'.format($a, $N);'{1}{0!r}{v:{w}b}'.format($t, $n, v=$n, w=$c + 1)
    '{:0{}b}'.format($n, $c);'%d %s %%' % ($N, $a);'%05d|%-4s|%3r' % ($n, $t, $t);'%x' % ($N);'%0*d' % ($n, $n);'%s' % $l;'%X%o%i' % ($N, $n, $b)
    $t.upper();$t.lower();str.upper($t);$t.strip();$t.lstrip();$t.rstrip();$t.strip($t);$t.zfill($n);$t.ljust($n);$t.rjust($n);$t.replace($t, $t);'|'.join($t.split())
    '|'.join($t.split($t or None, $n));'|'.join($t.rsplit($t or None, $n));'|'.join($t.rsplit(maxsplit=$c));'|'.join($t.partition($t or ','));'|'.join($t.rpartition($t or ','))
    $t.translate(str.maketrans('ab', 'ba', ','));$t.translate(str.maketrans({'a': 'xy', '0': None}));$t.translate({97: 48})`),
  b: forms(`$n $r $n;$n $r $n $r $n;$N $r $N;$N $r $n;$s $r $s;$t $r $t;$l $r $l;$p $r $p;$e $r $e;$z $r $z;$q $r $q;$d == $d;$i == $i;$a == $a;$a != $a;$n & 1 == $n | 1
    $s in $s;$s not in $w;$n in $i;$n not in $i == $b;$n in $e;$s in $z;$n in $d;$N in {$N, $N};$p in {$p: 1};($n, $n) in $d.items();$n in $q;$N in range($n, $N, $N)
    not $a;not $a and $a;not $a or $b;$b and not $b or $b;not $n == $n;$b or $b and $b;($b) $O ($b);$d.get($n) is None;($n) is not True;bool($a);bool()
    necklace($s);necklace($l);conecklace($s);conecklace($B);any($i);all($i);any($b for x in $e);all(w < $s for w in $w);all(x or $b for x in $i)
    $s.startswith($s);$s.endswith(($s, $s));$s.startswith($s, $n);$s.endswith($s, $n, $n);$t.isdigit();isinstance($a, int);isinstance($a, (str, list, bool))
    isinstance($a, tuple);$e.issubset($i);$e.issuperset($i);$e.isdisjoint($i);$d.keys() $r $e;list($e) == $l`),
  // A list of numbers
  l: forms(`[];[$n];[$n, $n, $n,];[*$i, $n];runs($s);$l + $l;$l * $c;$l[$n:$n];$l[::$n or 1];$l[$n:$n:$n or -1];$l[:];$l.copy();list($i);list($i);list($i);list($B);list()
    sorted($i);sorted($e);sorted($i, reverse=$b);sorted($i, key=$f, reverse=$b);sorted($e, key=$f);rotate($l, $n);max(rotations($l), default=[]);list($e);[$n for x in $e]
    [$n for x in $i];[x for x in $i if x % 2 if $b];[x * y for x in $i for y in range(x % 4) if y != $n];[n for n in range(n % 5)];[$n if $b else y for x, y in enumerate($i)]
    [sum(y for y in range(x % 9)) for x in $i];[f() for f in [lambda: x for x in $i]];[f() for f in [lambda x=x: $n for x in $i]];sum([$l, $l], []);[len(list(g)) for _, g in groupby($i, $f)]
    [len(w) for w in $s.split('0')];sorted(f() for f in [lambda: x for x in $e])`),
  // A word as a list or a tuple
  B: forms(
    `[int(b) for b in $s];tuple(map(int, $s));complement($B);Lambda($B, $c);Theta($B);rotate($B, $n);$B[$n:];min(rotations($B), default=[]);cycle([1, *map(int, u)])[$c % 2]`,
  ),
  p: forms(
    `($n, $n);($n,);(*$i, $n);tuple($i);tuple();$p + $p;$p * $c;$p[$n:];$p[::-1];divmod($n, $n or 3);max($P, default=());tuple($e)`,
  ),
  // A set of numbers
  e: forms(`{$n, $n};{*$i, $n};set($i);frozenset($i);{$n + 0 for x in $i};{x // 2 for x in $e};$e $O $e;$e $O $e;$e.union($i, $i);$e.intersection($i);$e.difference($i, $i)
    $e.symmetric_difference($i);$e.copy();{x + 0 for x in $d.keys() $O $e};set($d.values())`),
  // A set of words
  z: forms('set($w);{$s, $s};{w[:2] for w in $z};$z $O $z;frozenset($s)'),
  d: forms(`{$n: $n, $n: $n};{x: $n for x in $i};{x % 3: x for x in $e};{x: 1 for x in $e};dict(zip($i, $i));dict(enumerate($i));dict($d);dict();$d.copy();$d | $d
    dict.fromkeys($i, $n);dict.fromkeys($e, 0);{y: x for x, y in $d.items()}`),
  q: forms('deque($i);deque($i, $c);deque($i, maxlen=3);$q.copy();$q + $q;$q * $c'),
  // Numbers, one by one
  i: forms(`$l;$l;$p;$q;$d;$e;$d.keys();$d.values();range($n);range($n, $n);range($n, $n, $n or 2);range($n)[$n::$n or -1];($n for x in $i);(ones(w) for w in $w);map(ones, $z)
    map($f, $i);map(scale, $i, $i);filter($f, $i);filter(None, $i);reversed($l);reversed(range($n));reversed($d);reversed($q);iter($i);map(sum, $P);map(len, $P)
    accumulate($i);accumulate($i, max, initial=$n);chain($i, $i);chain.from_iterable($P);itertools.chain(*$P);compress($i, $i);islice(count($n, $n), $c);islice(itertools.cycle($i), 7)
    dropwhile($f, $i);takewhile($f, $i);filterfalse($f, $i);islice($i, $c, None);islice($i, $c, $c + 2, $c + 1);repeat($n, $n);starmap(total, $P);chain(*tee($i));tee($i, 3)[1]`),
  // Tuples of numbers, one by one
  P: forms(`zip($i, $i);zip(*[iter($i)] * 2);zip($p, $p, strict=$b);enumerate($i, $n);$d.items();pairwise($i);batched($i, $c + 1);zip_longest($i, $i, fillvalue=$n);product($l[:3], $p[:2])
    product(range(2), repeat=$c);product($e, [1]);permutations($l[:3]);permutations($l[:4], $c);combinations($l[:5], $c);combinations_with_replacement($l[:3], $c)`),
  // A list of words
  w: forms(`rotations($s[:6]);[$s, $s];cycle(u + '1')[:3];cycle('0' + u)[$n:][:2];sorted($s);sorted($z);sorted($w, key=len);list($s);$s.split('1');[w for w in $w if $b]
    [''.join(p) for p in product('01', repeat=$c)]`),
  // A function of one number
  f: forms(
    `(lambda x: $n);(lambda v, y=$n: v $o y);adder($n);partial(scale, $n);partial(scale, by=$n);$l.count;cache(lambda v: v * 2);(lambda v: $f($f(v)))`,
  ),
};

/** The types that $a stands for. `repr` can write each of them. */
export const ANY = forms(
  '$n;$n;$N;$N;$s;$t;$t;$t;$b;$l;$p;$B;$d;$w;None;sorted($e);sorted($z);list($i);list($P);list($q)',
);
