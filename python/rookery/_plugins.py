"""Python files as plug-ins. The library calls `load`."""

import contextlib
import importlib
import inspect
import os
import sys
import threading
from collections.abc import Iterator
from pathlib import Path
from types import FunctionType, ModuleType

from rookery import _parcel
from rookery._algorithm import Algorithm
from rookery._core import InputError
from rookery._definition import Definition, decorated
from rookery._fingerprint import Entry, examine
from rookery._ownership import users_modules

_loading = threading.local()


def load(file: bytes) -> list[Entry]:
    """The algorithms and problems of a file."""
    path = Path(os.fsdecode(file))
    if (sent := _parcel.sent_as(path)) is not None:
        return sent
    content = path.read_bytes()
    with _as_loader():
        entries = _parcel.unpack(content) if content.startswith(_parcel.MARK) else _run_file(path, content)
    for entry in entries:
        entry.definition._generators = entry.generators
    return entries


def refuse_while_loading() -> None:
    """Every worker would start a sweep of its own."""
    if getattr(_loading, "is_on", False):
        raise InputError('this file is being loaded for its functions; put this call under if __name__ == "__main__":')


@contextlib.contextmanager
def _as_loader() -> Iterator[None]:
    # Python trusts cached bytecode whose source has the same size and second, which a quick edit may have.
    before = sys.dont_write_bytecode, dict(decorated)
    sys.dont_write_bytecode = _loading.is_on = True
    try:
        with contextlib.redirect_stdout(sys.stderr):  # A command's stdout may be a table.
            yield
    finally:
        sys.dont_write_bytecode, _loading.is_on = before[0], False
        decorated.clear()
        decorated.update(before[1])


def _run_file(path: Path, content: bytes) -> list[Entry]:
    _search_in(path.parent)
    # Workers read the files as they are now, so what this process imported earlier must not stand in for them.
    # Compiled code cannot be loaded twice.
    modules = users_modules()
    compiled = {name.partition(".")[0] for name in modules if str(vars(modules[name]).get("__file__")).endswith(".so")}
    earlier = {name: sys.modules.pop(name) for name in modules if name.partition(".")[0] not in compiled}
    try:
        is_free = path.stem.isidentifier() and path.stem not in {*sys.modules, *sys.stdlib_module_names}
        module = ModuleType(path.stem if is_free else "rookery_plugin_" + path.stem.replace(".", "_"))
        module.__file__ = str(path)
        sys.modules[module.__name__] = module
        exec(compile(content, path, "exec", dont_inherit=True), vars(module))
        return [examine(definition) for definition in _definitions_in(module)]
    finally:
        sys.modules.update(earlier)


def _search_in(folder: Path) -> None:
    """Its neighbours come before installed packages, as a script's do, but cannot hide the standard library."""
    if str(folder) not in sys.path:
        installed = (i for i, entry in enumerate(sys.path) if Path(entry).name in ("site-packages", "dist-packages"))
        standard = max((i for i, entry in enumerate(sys.path) if Path(entry).name == "lib-dynload"), default=-1)
        sys.path.insert(next((i for i in installed if i > standard), len(sys.path)), str(folder))
    importlib.invalidate_caches()


def _definitions_in(module: ModuleType) -> list[Definition]:
    members = vars(module)
    found = list({id(member): member for member in members.values() if isinstance(member, Definition)}.values())
    # Without decorators, the name of the first argument tells.
    found = found or [
        Algorithm(member)
        for name, member in members.items()
        if isinstance(member, FunctionType) and member.__globals__ is members and not name.startswith("_")
        if _takes_only_a_search(member)
    ]
    if not found:
        raise InputError("it defines no algorithm and no problem; put @rk.algorithm above your function")
    return found


def _takes_only_a_search(function: FunctionType) -> bool:
    arguments = inspect.signature(function).parameters.values()
    named = [each for each in arguments if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
    return [each.name for each in named if each.default is each.empty] == ["search"]
