"""Runs formulas in CPython, on the PRR. Each input line is a JSON case, and each output line its outcome."""

import ast
import itertools
import json
import resource
import signal
import sys
import warnings

from formula_words import given, prr_bit

NOT_PYTHON, FAILS = "!", "-"

warnings.simplefilter("ignore")
# A random formula may ask for a huge value, or never end. That must fail, and soon.
resource.setrlimit(resource.RLIMIT_AS, (2**28, 2**28))
signal.signal(signal.SIGVTALRM, signal.default_int_handler)
sys.set_int_max_str_digits(0)


def batched(iterable, n):
    assert n > 0
    items = iter(iterable)
    return iter(lambda: tuple(itertools.islice(items, n)), ())


# It came with Python 3.12.
vars(itertools).setdefault("batched", batched)


def parsed(text):
    """A formula may be indented as a whole."""
    try:
        return ast.parse(text)
    except IndentationError:
        block, *others = ast.parse("if 1:\n" + text).body
        if others or block.orelse:
            raise
        return ast.Module(block.body, [])


def compiled(text):
    """A text with a return outside any function is the body of swaps."""
    tree = parsed(text)
    try:
        return compile(tree, "formula", "exec")
    except SyntaxError as error:
        if "'return' outside" not in error.msg:
            raise
    around = ast.parse("def swaps(u, n, k): pass")
    around.body[0].body = tree.body
    return compile(around, "formula", "exec")


def ask(names, rule, word):
    code = getattr(rule, "__wrapped__", rule).__code__
    needed = code.co_varnames[1 : code.co_argcount - len(getattr(rule, "__defaults__", 0) or ())]
    return rule(word, **{name: names[name] for name in needed})


def answer(names, inputs, u):
    try:
        if "swaps" in names:
            return int(bool(ask(inputs, names["swaps"], u)))
        other, bit = (ask(inputs, names["next_bit"], [first, *map(int, u)]) for first in (1, 0))
        assert {bit, other} == {0, 1}
        return int(bit != prr_bit("0" + u))
    except ValueError as error:
        # A program shows a value by raising it. Python's own messages start with a letter.
        if str(error).startswith("["):
            return " ".join(str(error).split())
        raise


def outcome(text, labels, n, k):
    try:
        code = compiled(text)
    except SyntaxError:
        return NOT_PYTHON
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.5)
    try:
        names = {"__name__": "formula", **given(n, k)}
        exec(code, names)
        return "\n".join(str(answer(names, {"n": n, "k": k}, u)) for u in labels)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


for line in sys.stdin:
    try:
        print(json.dumps(outcome(**json.loads(line))))
    except (Exception, KeyboardInterrupt):
        print(json.dumps(FAILS))
