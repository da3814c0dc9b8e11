"""What compiled code does, apart from where it stands.

Bytecode is what runs, also when the file has been edited since or there never was one. It has no comments.
"""

import bisect
import dis
import itertools
from collections.abc import Iterator
from types import CodeType
from typing import Any

# These come and go with the line breaks, or with whether an import stands in the same file or notebook cell.
IGNORED = {"NOP", "EXTENDED_ARG", "PUSH_NULL", "NOT_TAKEN"}
JUMPS = {*dis.hasjrel, *dis.hasjabs}


def steps_of(code: CodeType) -> list[tuple[str, Any]]:
    """Each instruction with what its argument stands for, and then the signature and the handlers."""
    kept = [step for step in dis.get_instructions(code) if step.opname not in IGNORED]
    offsets = [step.offset for step in kept]
    steps: list[tuple[str, Any]] = []
    for step in kept:
        if step.opname == "STORE_NAME" and step.argval in ("__firstlineno__", "__doc__"):
            steps.pop()
        elif step.opcode in JUMPS:
            steps.append((step.opname, bisect.bisect_left(offsets, step.argval)))
        else:
            value = code.co_consts[step.arg or 0] if step.opcode in dis.hasconst else step.argval
            steps.append(("LOAD_ATTR" if step.opname == "LOAD_METHOD" else step.opname, value))
    handlers = [
        [bisect.bisect_left(offsets, offset) for offset in (entry.start, entry.end, entry.target)]
        for entry in dis.Bytecode(code).exception_entries  # type: ignore[attr-defined]
    ]
    arguments = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
    return [*steps, ("arguments", arguments), ("handlers", handlers)]


def outer_names(code: CodeType) -> Iterator[tuple[str, list[str]]]:
    """Each global or captured name that is read, with the attributes that follow it, as in a.b.c."""
    for steps in _nested_steps(code):
        for position, (operation, name) in enumerate(steps):
            if operation in ("LOAD_GLOBAL", "LOAD_NAME") or operation == "LOAD_DEREF" and name in code.co_freevars:
                following = (steps[later] for later in range(position + 1, len(steps)))
                yield name, [step[1] for step in itertools.takewhile(lambda step: step[0] == "LOAD_ATTR", following)]


def imports_in(code: CodeType) -> Iterator[tuple[str, tuple[str, ...]]]:
    """The module of each import statement, with a dot for each level, and the names that are taken from it."""
    for steps in _nested_steps(code):
        for position, (operation, name) in enumerate(steps):
            if operation == "IMPORT_NAME":
                yield "." * steps[position - 2][1] + name, steps[position - 1][1] or ()


def _nested_steps(code: CodeType) -> Iterator[list[tuple[str, Any]]]:
    yield steps_of(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested_steps(constant)
