"""The functions that a formula is given, written from the manual."""

import math


def text(x):
    """A word as a string."""
    word = x if isinstance(x, str) else "".join(str(bit + 0) for bit in x[:])
    assert set(word) <= {"0", "1"}
    return word


def like(model, word):
    return word if isinstance(model, str) else type(model)(map(int, word))


def rotate(x, i):
    x = x if isinstance(x, (list, tuple)) else text(x)
    i %= len(x) or 1
    return x[i:] + x[:i]


def rotations(x):
    return [rotate(x, i) for i in range(len(rotate(x, 0)))]


def necklace(x):
    return all(x <= y for y in rotations(x))


def complement(x):
    return like(x, text(x).translate(str.maketrans("01", "10")))


def runs(x):
    return [len(run) for run in text(x).replace("01", "0 1").replace("10", "1 0").split()]


def repeated(step):
    def apply(x, r=1):
        assert r >= 0
        word = text(x)
        # The steps come round after a multiple of the count of ones, or of zeros.
        period = math.lcm(word.count("1") or 1, word.count("0") or 1)
        for _ in range(r and (r - 1) % period + 1):
            word = step(word)
        return like(x, word)

    return apply


def prr_bit(state):
    return (int(state[0]) + int(state[1]) + int(state[-1])) % 2


def cycle(state, n):
    states = [text(state)]
    assert len(state) == n
    while (following := states[-1][1:] + str(prr_bit(states[-1]))) != states[0]:
        states.append(following)
    return [like(state, word) for word in states]


def given(n, k):
    return {
        "n": n,
        "k": k,
        "necklace": necklace,
        "conecklace": lambda x: necklace(x + complement(x)),
        "complement": complement,
        "ones": lambda x: text(x).count("1"),
        "zeros": lambda x: text(x).count("0"),
        "runs": runs,
        "rotate": rotate,
        "rotations": rotations,
        "Lambda": repeated(lambda x: rotate(x, x.find("1") + 1)),
        "Theta": repeated(lambda x: rotate(x, max(0, x.find("0", 1)))),
        "cycle": lambda state: cycle(state, n),
        **{name: getattr(math, name) for name in ("factorial", "comb", "gcd", "lcm")},
    }
