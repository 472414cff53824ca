# Rules in the styles in which people write them. A line with ## starts each one, and gives its name.
# formula-cpython.test.js runs each as a formula of its own, and compares it with CPython's recorded result.

## sala
def is_necklace(bits):
    """Duval's test, in one pass."""
    p = 1
    for i in range(1, len(bits)):
        if bits[i - p] > bits[i]:
            return False
        elif bits[i - p] < bits[i]:
            p = i + 1
    return len(bits) % p == 0

def is_conecklace(bits):
    return is_necklace(bits + [1 - b for b in bits])

def next_bit(c):
    u = c[1:]
    bit = (c[0] + c[1] + c[-1]) % 2
    return 1 - bit if is_necklace(u) or is_conecklace(u) else bit

## psi1
from typing import List, Sequence

def shift(v: List[int]) -> List[int]:
    i = v.index(1) + 1
    return v[i:] + v[:i]

def next_bit(c: List[int], ks: Sequence[int] = (1, 3, n)) -> int:
    u, bit = c[1:], c[0] ^ c[1] ^ c[-1]
    if u[0] == 0:
        return bit ^ conecklace(u)
    for _ in range(max(b for b in ks if b <= sum(u))):
        u = shift(u)
    return bit ^ necklace(u)

## psi2
from collections import deque

def next_bit(c):
    u = deque(c[1:])
    if u[0]:
        left = k
        while left > 0:
            left -= u[0]
            u.rotate(-1)
    flip = necklace(list(u)) if c[1] else conecklace(c[1:])
    return (c[0] + c[1] + c[n - 1] + flip) & 1

## upsilon1
K = sorted({1, 3, n})

def theta(w):
    for q, bit in enumerate(w[1:], start=1):
        if not bit:
            return [*w[q:], *w[:q]]
    return w

def next_bit(c):
    first, *u = c
    feedback = first ^ u[0] ^ u[-1]
    if u[-1] == 1:
        return feedback ^ conecklace([b ^ 1 for b in u])
    w = [0] + u[:-1]
    for low, high in zip(K, K[1:]):
        if low <= w.count(0) < high:
            break
    for _ in range(low - 1):
        w = theta(w)
    return feedback ^ necklace(w)

## upsilon2
def next_bit(c, k):
    m = len(c) - 1
    if c[m]:
        is_special = conecklace(tuple(int(not b) for b in c[1:]))
    else:
        w = c[-1:] + c[1:-1]
        places = [i for i in range(m) if w[i] == 0]
        at = places[k % len(places)]
        is_special = all((w * 2)[at:at + m] <= (w * 2)[i:i + m] for i in range(m))
    return int(sum((c[0], c[1], c[m])) % 2 != is_special)

## a script with a shebang and a test of its own
#!/usr/bin/env python3
# -*- coding: utf-8 -*-
"""Joins the cycles of the pure cycling register.

Usage: python rule.py 6
"""
from __future__ import annotations

__all__ = ["next_bit"]

def next_bit(state: list[int] | tuple[int, ...]) -> int:
    r"""Flip :math:`\alpha_1` where the rest and a 1 are a necklace."""
    word = list(state[1:]) + [1]
    return state[0] ^ (word == min(word[i:] + word[:i] for i in range(len(word))))

def main():
    import sys
    print(next_bit([0] * int(sys.argv[1])), 1 / 2)

if __name__ == "__main__":
    main()

## from C, with arrays that start at 1
def Zeros(a, n):
    for i in range(1, n+1):
        if (a[i] == 1): return 0;
    return 1;

def next_bit(c):
    a = [None] + c; b = [0]*(n+1)
    j = 2
    while (j <= n and a[j] == 0): j += 1
    for i in range(j, n+1): b[i-j+1] = a[i]
    b[n-j+2] = 1
    if (Zeros(b, n) or necklace(b[n-j+3:] + b[1:n-j+3])): return 1-a[1]
    else: return a[1]

## whole numbers and masks
MASK = (1 << n) - 1

def rotl(x, r=1):
    return ((x << r) | (x >> (n - r))) & MASK

def next_bit(c):
    x = 0
    for b in c:
        x = x << 1 | b
    y = (x << 1 & MASK) | 1
    return (x >> n - 1) ^ all(y <= rotl(y, r) for r in range(1, n))

## a table of necklaces
from itertools import product

NECKLACES = {min(w[i:] + w[:i] for i in range(n)) for w in product((0, 1), repeat=n)}

def next_bit(c):
    return c[0] ^ ((*c[1:], 1) in NECKLACES)

## prefer one, walked at the top level
state = '0' * n
seen, follows = {state}, {}
while True:
    for bit in '10':
        if state[1:] + bit not in seen:
            follows[state] = int(bit)
            state = state[1:] + bit
            seen.add(state)
            break
    else:
        follows[state] = 0
        break

def next_bit(c):
    return follows["".join(str(b) for b in c)]

## Lyndon words, by recursion
a = [0] * (2 * n)
sequence = []

def extend(t, p):
    if t > n:
        if n % p == 0:
            sequence.extend(a[1 : p + 1])
        return
    a[t] = a[t - p]
    extend(t + 1, p)
    for j in range(a[t - p] + 1, 2):
        a[t] = j
        extend(t + 1, t)

extend(1, 1)
ring = sequence + sequence[:n]
AFTER = {tuple(ring[i:i + n]): ring[i + n] for i in range(2 ** n)}
next_bit = lambda c: AFTER[tuple(c)]

## Booth's least rotation
def least_rotation(s):
    s += s
    f = [-1] * len(s)
    k = 0
    for j in range(1, len(s)):
        i = f[j - k - 1]
        while i != -1 and s[j] != s[k + i + 1]:
            if s[j] < s[k + i + 1]:
                k = j - i - 1
            i = f[i]
        if s[j] != s[k + i + 1]:
            if s[j] < s[k]:
                k = j
            f[j - k] = -1
        else:
            f[j - k] = i + 1
    return k

def swaps(u):
    return least_rotation(u + '1') == 0

## run lengths with groupby
import itertools as it

def swaps(u):
    lengths = [sum(1 for _ in run) for _, run in it.groupby(u)]
    bit, _ = max(it.groupby(u), key=lambda pair: len(list(pair[1])))
    return bit == u[0] and lengths[0] == max(lengths)

## a cached representative
import functools

@functools.lru_cache(maxsize=None)
def representative(x: int) -> str:
    word = bin(x)[2:].zfill(n)
    return min(word[i:] + word[:i] for i in range(n))

def swaps(u):
    return representative(int(u, 2) * 2 + 1) == f"{u}1"

## taps and reduce
from functools import reduce

TAPS = (0, 1)

def next_bit(c):
    return reduce(lambda a, b: a ^ b, (c[t] for t in TAPS)) ^ (not any(c[1:]))

## a register that extends its own list
def next_bit(c):
    run = c[:]
    run.extend(run[-n] ^ run[1 - n] for _ in range(n))
    return c[0] ^ c[1] ^ (not any(c[1:])) ^ (run[n + 1] != c[1] ^ c[2])

## union and find
parent = list(range(1 << n))

def find(x):
    while parent[x] != x:
        parent[x] = x = parent[parent[x]]
    return x

for x in range(1 << n):
    parent[find(x)] = find((x << 1) % (1 << n) + (x >> (n - 1)))
chosen = set()
for x in range(1 << (n - 1)):
    a, b = find(x), find(x | 1 << (n - 1))
    if a != b:
        parent[a] = b
        chosen.add('{0:0{1}b}'.format(x, n - 1))

def swaps(u): return u in chosen

## a search through the cycles
from collections import deque

name = lambda s: min(cycle(s))
reached, tree, todo = {'0' * n: None}, set(), deque(['0' * n])
while todo:
    for s in sorted(cycle(todo.popleft())):
        other = name('10'[int(s[0])] + s[1:])
        if other not in reached:
            reached[other] = s
            tree |= {s[1:]}
            todo.append(other)

def swaps(u):
    return u in tree

## a rule made by a function
FLIP = str.maketrans("01", "10")

def make_rule(test, *, tail="1"):
    def rule(label):
        return test(label + tail)
    return rule

swaps = make_rule(lambda w: w.translate(FLIP)[::-1] <= w, tail="0")

## checks of its input, and long lines
def next_bit(c, alphabet=2):
    if not isinstance(c, (list, tuple)):
        raise TypeError("expected a list, got %r" % (c,))
    if len(c) < 2 or set(c) - {0, 1}:
        raise ValueError(f"{c!r} is not a state")
    weight = sum(c[1:])
    is_low = weight <= n // 2 and \
        necklace(c[1:] + [1])
    return (
        (c[0] + 1) % alphabet  # join
        if is_low
        else c[0]
    )

## a period by doubling
def period(s): return (s + s).find(s, 1)

def swaps(u):
    w = u + '1'
    head, _, tail = w.partition('1')
    return period(w) == n and head + '0' not in tail and not w.startswith(('11', '10'))

## a shift chosen by the digits of k
def digits(k):
    out = {}
    for radix in range(1, n):
        k, out[radix] = divmod(k, radix)
    return out

SHIFT = digits(k * 10**20 + 12345)

def swaps(u):
    if u.startswith('0'):
        return conecklace(u)
    return necklace(Lambda(u, SHIFT.get(u.count('1'), 0) + 1))
