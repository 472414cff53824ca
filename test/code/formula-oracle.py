"""Runs formulas in CPython. Each input line is a JSON case, and each output line its value or null."""

import json
import math
import resource
import sys
import textwrap
import types
import warnings

warnings.simplefilter("ignore")
# A random formula may ask for a huge string or range. That must fail, and soon.
resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28))


def word(x):
    assert isinstance(x, str) and set(x) <= {"0", "1"}
    return x


def rotate(x, i):
    x = x if isinstance(x, list) else word(x)
    i = range(i, i + 1)[0] % (len(x) or 1)
    return x[i:] + x[:i]


def rotations(x):
    return [rotate(x, i) for i in range(len(rotate(x, 0)))]


def necklace(x):
    return all(x <= y for y in rotations(x))


def complement(x):
    return word(x).translate(str.maketrans("01", "10"))


def runs(x):
    return [len(run) for run in word(x).replace("01", "0 1").replace("10", "1 0").split()]


def repeated(step):
    def apply(x, r=1):
        assert word(x) == x and r >= 0
        # The steps come round after a multiple of the count of ones, or of zeros.
        period = math.lcm(x.count("1") or 1, x.count("0") or 1)
        for _ in range(r and (r - 1) % period + 1):
            x = step(x)
        return x

    return apply


def cycle(state):
    """On the PRR."""
    assert len(word(state)) == GIVEN["n"]
    states = [state]
    while True:
        state = state[1:] + str((int(state[0]) + int(state[1]) + int(state[-1])) % 2)
        if state == states[0]:
            return states
        states.append(state)


def short_range(*bounds):
    assert len(range(*bounds)) <= 100_000
    return range(*bounds)


FUNCTIONS = {
    "range": short_range,
    "necklace": necklace,
    "conecklace": lambda x: necklace(x + complement(x)),
    "complement": complement,
    "ones": lambda x: word(x).count("1"),
    "zeros": lambda x: word(x).count("0"),
    "runs": runs,
    "rotate": rotate,
    "rotations": rotations,
    "Lambda": repeated(lambda x: rotate(x, x.find("1") + 1)),
    "Theta": repeated(lambda x: rotate(x, max(0, x.find("0", 1)))),
    "cycle": cycle,
}

for line in sys.stdin:
    GIVEN = json.loads(line)
    try:
        names = dict(FUNCTIONS)
        exec("def swaps(u, n, k):\n" + textwrap.indent(GIVEN["formula"], " "), names)
        value = names["swaps"](GIVEN["u"], GIVEN["n"], GIVEN["k"])
        result = {"isTrue": bool(value), "isLazy": isinstance(value, types.GeneratorType)}
        result["literal"] = repr(list(value) if result["isLazy"] else value)[:5000]
    except Exception:
        result = None
    print(json.dumps(result))
