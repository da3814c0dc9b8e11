"""Seeds for Python's generators, so that a run's bits depend on nothing but the run."""

import random
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np


def global_generators() -> tuple[Any, Any]:
    """The objects behind the functions of `random` and of `numpy.random`."""
    return random.random.__self__, np.random.rand.__self__  # type: ignore[attr-defined]


def is_generator(value: object) -> bool:
    return isinstance(value, random.Random | np.random.Generator | np.random.RandomState)


def seed_globals(key: int) -> None:
    _seed(global_generators(), key, purpose=0)


def seed_own(key: int, generators: Sequence[Any]) -> None:
    """For those that the user's code keeps from run to run."""
    if generators:
        _seed(generators, key, purpose=1)


def _seed(generators: Sequence[Any], key: int, purpose: int) -> None:
    seeds = np.random.SeedSequence(key, spawn_key=[purpose]).generate_state(4 * len(generators)).reshape(-1, 4)
    for generator, words in zip(generators, seeds, strict=True):
        if isinstance(generator, random.Random):
            generator.seed(words.tobytes())
        elif isinstance(generator, np.random.RandomState):
            generator.seed(words)
        else:
            generator.bit_generator.state = type(generator.bit_generator)(words).state


@contextmanager
def globals_kept() -> Iterator[None]:
    """For a run in the caller's process, whose own draws are not to be disturbed."""
    states = random.getstate(), np.random.get_state(legacy=False)
    try:
        yield
    finally:
        random.setstate(states[0])
        np.random.set_state(states[1])
