"""What changes the fingerprint of Python code, and what does not."""

import importlib
import os
import random
import sys
from pathlib import Path

import pytest
from scripts import HEAD, python, write

from rookery._fingerprint import examine
from rookery._plugins import load

MINE = '''
import dataclasses
import enum
import functools
import logging
import threading

import helpers
from helpers import shrink

SCALE = 0.5
TABLE = np.array([1.0, 2.0])
NAMES = {"left", "right", "up"}
LOCK = threading.Lock()
LOG = logging.getLogger("log")
UNUSED = 10


class Mode(enum.Enum):
    FAST = 11


@dataclasses.dataclass
class Swarm:
    """A class."""

    size: int = 12

    @property
    def half(self):
        return self.size // 13


SWARM = Swarm(14)


@functools.cache
def cached(n):
    return cached(n - 1) + 15 if n else 0


def adder(amount):
    return lambda x: x + amount


add = adder(16)
power = functools.partial(pow, exp=17)
each = np.vectorize(lambda x: x + 25)


@rk.algorithm
def mine(search, rate=18, pair=(19, 0)):
    """A docstring."""
    import late

    with LOCK:  # A comment.
        LOG.debug(NAMES, Mode.FAST)
    x = np.clip([shrink(SCALE * v) for v in TABLE], 0, 20)
    search.evaluate(helpers.spread(x) + SWARM.half + cached(1) + add(1) + power(1) + late.SIZE + each(x))


@rk.algorithm
def other(search):
    search.evaluate([21])
'''
FILES = {
    "mine.py": MINE,
    "helpers.py": "def shrink(x): return x / 22\ndef spread(x): return x * 23\ndef spare(): return 24\n",
    "late/__init__.py": "from .deep.sizes import SIZE\n",
    "late/deep/sizes.py": "SIZE = 26\n",
}


@pytest.fixture(autouse=True)
def forget_the_files(monkeypatch):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    yield
    for name in ("mine", "helpers", "late"):
        sys.modules.pop(name, None)


def fingerprint(old="", new=""):
    assert not old or sum(text.count(old) for text in FILES.values()) == 1
    for name, text in FILES.items():
        write(name, text.replace(old, new))
    return load(os.fsencode(Path("mine.py").resolve()))[0].fingerprint


@pytest.mark.parametrize(
    ("old", "new"),
    [(str(number), "99") for number in (*range(11, 21), 22, 23, 25, 26)]
    + [("0.5", "0.6"), ("2.0]", "2.5]"), ('"up"', '"down"'), ("SCALE * v", "SCALE / v"), ("np.clip", "np.interp")],
)
def test_an_edit_to_anything_that_it_uses_counts(old, new):
    assert fingerprint(old, new) != fingerprint()


@pytest.mark.parametrize(
    ("old", "new"),
    [("10", "99"), ("21", "99"), ("24", "99"), ("A comment", "Other words"), ("A docstring", "More"), ("A class", "B")],
)
def test_other_edits_do_not(old, new):
    assert fingerprint(old, new) == fingerprint()


def test_blank_lines_and_comments_anywhere_do_not_count():
    expected, rng = fingerprint(), random.Random(1)
    for _ in range(10):
        write(
            "mine.py", "".join(line + rng.choice(["", "\n", "# A remark.\n" * 300]) for line in MINE.splitlines(True))
        )
        assert load(os.fsencode(Path("mine.py").resolve()))[0].fingerprint == expected


def test_it_is_the_same_in_a_plugin_a_module_a_script_and_cells():
    expected = fingerprint()
    del sys.modules["mine"], sys.modules["helpers"]
    assert examine(importlib.import_module("mine").mine).fingerprint == expected

    cells = {"__name__": "__main__"}
    for cell in [HEAD, *MINE.split("\n\n\n")]:
        exec(cell, cells)
    cells["cached"](5)
    assert examine(cells["mine"]).fingerprint == expected

    write("script.py", MINE + "print(rk._fingerprint.examine(mine).fingerprint)")
    for seed in "12":
        assert python("script.py", env=os.environ | {"PYTHONHASHSEED": seed}).stdout.strip() == expected
