"""Calls into the library's commands: one at a time, with their messages shown and Ctrl-C heeded."""

import os
import re
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeAlias

from rookery import _core, _workers
from rookery._algorithm import Variant, plain
from rookery._core import InputError
from rookery._definition import Definition, innermost, name_from
from rookery._display import Display
from rookery._plugins import refuse_while_loading

PathLike: TypeAlias = str | os.PathLike[str]

SWITCHES = {
    "accept_changes",
    "dry_run",
    "errors",
    "exact",
    "holm",
    "is_problem",
    "no_lock",
    "quiet",
    "strict_ties",
    "values",
}
# How the library's messages, which name flags and commands, read in Python.
PYTHON_FORMS = {
    "--redo": "redo=[...]",
    "--accept-changes": "accept_changes=True",
    ":label=": "rk.variant(algorithm, label=...)",
    "--plugin": "plugins=[...]",
    "--sweep": "sweep=...",
    "--no-lock": "lock=False",
    "--record": "record=...",
    "--rows": "rows=[...]",
    "--series": "series=...",
    "--name": "names={...}",
    "--budget": "budget=...",
    "--decimal": "decimal=...",
    "--errors": "errors=True",
    "--layout": "layout=...",
    "--suite": "suite=...",
    "--numbering": "numbering=...",
    "--map": "names={old: new}",
    "--column ": "headings={ours: theirs}",
    "--columns problems": "columns=...",
    "as in -a csa": "algorithms=[...]",
    "as in -p ": "problems=[...]",
    "-a, -p or -d": "algorithms=..., problems=... or dimensions=...",
    "-o ": "output=...",
    "rookery remove": "results.remove(...)",
    "rookery rename": "results.rename(...)",
    "already; choose another name": "rk.algorithm(function, name=...) or rk.problem(..., name=...)",
}

_turn = threading.Lock()  # HDF5 is not thread-safe.


def spell(value: Any) -> str:
    """One value in the notation of flags."""
    value = plain(value)
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**63:
        return str(int(value))
    if isinstance(value, Variant):
        return str(value.settings.get("label", value))
    if isinstance(value, os.PathLike | bytes):
        return os.fsdecode(value)
    if isinstance(value, Definition) or callable(value) and hasattr(value, "name"):
        return str(value.name)
    return name_from(getattr(innermost(value), "__name__", "")) if callable(value) else str(value)


def encode(options: Mapping[str, Any]) -> dict[str, list[bytes]]:
    """Keyword arguments as flags. None leaves a flag out, and a list repeats it."""
    return {
        name.replace("_", "-"): [b""] if name in SWITCHES else _words(name, value)
        for name, value in options.items()
        if (value if name in SWITCHES else value is not None)
    }


def _words(name: str, value: Any) -> list[bytes]:
    if isinstance(value, range) and value.step == 1 and len(value) > 1 and value.start >= 0:
        value = f"{value.start}-{value.stop - 1}"
    values = list(value) if isinstance(value, Iterable) and not isinstance(value, str | bytes) else [value]
    words = [os.fsencode(spell(each)) for each in values]
    if not words:
        raise InputError(f"{name} is empty; give at least one, or leave it out")
    if any(b"\0" in word for word in words):
        raise InputError(f"{name} holds a null character; remove it")
    return words


@contextmanager
def library() -> Iterator[None]:
    """This thread's turn at the archives."""
    refuse_while_loading()
    with _turn:
        yield


def call(command: str, *operands: PathLike, **options: Any) -> _core.Output:
    """Do a command on another thread, so that this one can show its news and take Ctrl-C."""
    refuse_while_loading()
    arguments = [word for operand in operands for word in _words("the path", operand)], encode(options)
    display = Display(quiet=bool(options.get("quiet")))
    mailbox = _core.Mailbox(display.is_plain_stderr, not display.quiet)
    answers: list[_core.Output | BaseException] = []
    finished, abandoned = threading.Event(), threading.Event()

    def work() -> None:
        try:
            with _turn:
                if not abandoned.is_set():
                    _workers.configure()
                    answers.append(_core.command(command, *arguments, mailbox))
        except BaseException as error:
            answers.append(error)
        finally:
            finished.set()

    def wait() -> None:
        while not finished.wait(0.05):
            display.show(mailbox)

    try:
        threading.Thread(target=work, name="rookery", daemon=True).start()
        wait()
    except BaseException as interruption:
        abandoned.set()
        mailbox.stop()
        wait()  # For the finished runs to be saved. A second Ctrl-C ends this too.
        if isinstance(interruption, KeyboardInterrupt) and answers and isinstance(answers[0], KeyboardInterrupt):
            raise answers[0].with_traceback(None) from None
        raise
    finally:
        display.show(mailbox)
        display.close()
    if isinstance(answers[0], BaseException):
        raise _with_python_forms(answers.pop())  # type: ignore[arg-type]
    return answers[0]


def _with_python_forms(error: BaseException) -> BaseException:
    forms = [form for flag, form in PYTHON_FORMS.items() if re.search(rf"(?<!-){re.escape(flag)}", str(error))]
    if isinstance(error, InputError) and forms:
        error.args = (f"{error}. In Python: {', '.join(forms)}",)
    return error.with_traceback(None)
