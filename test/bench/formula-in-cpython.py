"""Prints the milliseconds that CPython takes to run a formula on every label. Its own start is not counted.

The word functions are written as one would for speed, with no checks of their arguments.
"""

import json
import math
import re
import sys
import textwrap
import time

FLIP = str.maketrans("01", "10")


def rotations(x):
    return [x[i:] + x[:i] for i in range(len(x))]


def necklace(x):
    period = 1
    for i in range(1, len(x)):
        if x[i] < x[i - period]:
            return False
        if x[i] > x[i - period]:
            period = i + 1
    return len(x) % period == 0


def conecklace(x):
    return necklace(x + (x.translate(FLIP) if isinstance(x, str) else [1 - b for b in x]))


def ones(x):
    return x.count("1")


def Lambda(x, r=1):
    for _ in range(r):
        cut = x.find("1") + 1
        x = x[cut:] + x[:cut]
    return x


job = json.loads(sys.argv[1])
n, text = job["n"], job["formula"]
names = {**globals(), "k": job["k"], "factorial": math.factorial}
if not re.search(r"^def (swaps|next_bit)", text, re.M):
    text = "def swaps(u):\n" + textwrap.indent(text, " ")


def run(form=f"0{n - 1}b"):
    exec(text, names)
    labels = (format(label, form) for label in range(2 ** (n - 1)))
    if "swaps" in names:
        return sum(map(bool, map(names["swaps"], labels)))
    next_bit, tails = names["next_bit"], (list(map(int, u)) for u in labels)
    return sum(next_bit([0] + tail) != next_bit([1] + tail) for tail in tails)


began = time.perf_counter()
run()
print(1000 * (time.perf_counter() - began))
