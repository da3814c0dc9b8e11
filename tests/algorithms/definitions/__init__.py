"""Every algorithm's equations in NumPy, with its published constants. See replay.py."""

from . import adaptive, bees, brainstorm, caledonian, clonal, cma, constrained, crow, cuckoo, evolution, swarm

__all__ = [
    "adaptive",
    "bees",
    "brainstorm",
    "caledonian",
    "clonal",
    "cma",
    "constrained",
    "crow",
    "cuckoo",
    "evolution",
    "swarm",
]
