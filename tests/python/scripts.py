"""Python files, as users write them."""

import subprocess
import sys
from pathlib import Path
from textwrap import dedent

HEAD = "import numpy as np\nimport rookery as rk\n"
# It draws from every generator that old code uses.
WALK = """
import functools
import random
from random import gauss
from numpy.random import rand

own = np.random.default_rng()


@functools.cache
def halved(times):
    return halved(times - 1) / 2 if times else 1


@rk.algorithm
def walk(search, step=0.1):
    x = search.rng.uniform(search.lower, search.upper)
    cost = search.evaluate(x)
    while True:
        jump = np.random.randn(search.dimension) * random.random() + gauss(0, 1) * rand() + own.normal(halved(3))
        trial = np.clip(x + step * jump * len(list({"a", "bb", "ccc"})[0]), search.lower, search.upper)
        if (new := search.evaluate(trial)) < cost:
            x, cost = trial, new
"""


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(HEAD + dedent(text))
    return name


def python(*words, status=0, **options):
    done = subprocess.run([sys.executable, *words], capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == status, done.stderr
    return done
