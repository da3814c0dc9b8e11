"""A hash of all that a function of the user's can reach: code, helpers, and the values that they read."""

import copyreg
import functools
import hashlib
import importlib.machinery
import importlib.util
import io
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from types import BuiltinFunctionType, CodeType, FunctionType, MappingProxyType, MethodType, ModuleType
from typing import Any, NamedTuple

import numpy as np

from rookery import _bytecode, _seeding
from rookery._core import InputError
from rookery._definition import Definition, innermost
from rookery._ownership import is_users_file, is_users_module

SCALARS = (type(None), bool, int, float, complex, str, bytes, type(...))


class Entry(NamedTuple):
    """A definition, as a plug-in holds it."""

    definition: Definition
    fingerprint: str
    generators: list[Any]  # The random generators that it keeps from run to run.


def examine(definition: Definition) -> Entry:
    walk = _Walk(getattr(innermost(definition.function), "__module__", None) or "")
    try:
        digest = walk.digest(definition._content())
    except RecursionError:
        raise InputError(
            f"{definition.name} reads a value that is nested too deeply; build it within the run"
        ) from None
    return Entry(definition, digest[:8].hex(), walk.generators)


class _Walk:
    def __init__(self, home: str) -> None:
        self.generators: list[Any] = []
        self._package = home.partition(".")[0]  # It counts as the user's, also if it is installed.
        self._seen: dict[int, tuple[Any, bytes]] = {}  # Holding an object keeps its id from being used again.
        self._files: set[str] = set()

    def digest(self, value: Any) -> bytes:
        if type(value) in SCALARS:
            return (hex(value) if type(value) is int else ascii(value)).encode() + b";"
        if id(value) not in self._seen:
            self._seen[id(value)] = value, b"itself;"
            parts = hashlib.sha256(type(value).__name__.encode())
            for part in self._parts(value):
                parts.update(self.digest(part))
            self._seen[id(value)] = value, parts.digest()
        return self._seen[id(value)][1]

    def _is_own(self, module: ModuleType | str | None) -> bool:
        name = module.__name__ if isinstance(module, ModuleType) else module or ""
        return name.partition(".")[0] == self._package not in ("rookery", "builtins") or is_users_module(module)

    def _parts(self, value: Any) -> Iterator[Any]:
        if type(value) in (list, tuple):
            yield from value
        elif type(value) in (dict, MappingProxyType):
            yield from value.items()
        elif isinstance(value, set | frozenset):
            yield from sorted(self.digest(item) for item in value)
        elif type(value) is np.ndarray:
            yield str(value.dtype), value.shape
            yield value.tolist() if value.dtype.hasobject else hashlib.sha256(value.tobytes()).digest()
        elif _seeding.is_generator(value):  # Its state does not count, because each run seeds it.
            self.generators += [value] * (value not in _seeding.global_generators())
        elif isinstance(value, CodeType):
            yield from _bytecode.steps_of(value)
        elif isinstance(value, FunctionType):
            yield from self._function(value)
        elif isinstance(value, type):
            yield from self._class(value)
        elif isinstance(value, ModuleType):
            yield from self._module(value)
        elif value is not os.environ and not isinstance(value, io.IOBase):
            yield from self._object(value)

    def _function(self, function: FunctionType) -> Iterator[Any]:
        code, module = function.__code__, function.__globals__.get("__name__")
        captured = {}
        for name, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
            try:
                captured[name] = cell.cell_contents
            except ValueError:  # It has no value yet.
                continue
        if not self._is_own(module):
            yield function.__name__
            # A library may have made it around a function or a value of the user's.
            is_made = "<locals>" in function.__qualname__ or self._is_own(function.__module__)
            yield captured if is_made else function.__module__.partition(".")[0]
            return
        yield code, function.__defaults__, function.__kwdefaults__, vars(function)
        for name, attributes in _bytecode.outer_names(code):
            scope = captured if name in captured else function.__globals__
            if name in scope and name not in ("__name__", "__file__"):
                yield name, self._follow(scope[name], attributes)
        yield from self._imported_files(code, function.__globals__.get("__package__"))

    def _follow(self, value: Any, attributes: list[str]) -> Any:
        """Of a module of the user's, only the part that is named counts."""
        for attribute in attributes:
            if not (isinstance(value, ModuleType) and self._is_own(value) and attribute in vars(value)):
                break
            if _compiled_file(value):
                break
            value = vars(value)[attribute]
        return value

    def _class(self, kind: type) -> Iterator[Any]:
        yield kind.__name__
        if not self._is_own(kind.__module__):
            yield kind.__module__.partition(".")[0]
            return
        yield kind.__bases__, _compiled_file(sys.modules.get(kind.__module__))
        for name, member in vars(kind).items():
            is_bookkeeping = name.startswith("__") and name.endswith("__") or name == "_abc_impl"
            if not is_bookkeeping or isinstance(member, FunctionType | staticmethod | classmethod):
                yield name, member

    def _module(self, module: ModuleType) -> Iterator[Any]:
        if not self._is_own(module):
            yield module.__name__
        else:
            yield _compiled_file(module) or {key: item for key, item in vars(module).items() if key[:2] != "__"}

    def _object(self, value: Any) -> Iterator[Any]:
        yield type(value)
        if isinstance(value, Definition):
            yield value._content(), getattr(value, "_bounds", None)
        elif isinstance(value, MethodType):
            yield value.__func__, value.__self__
        elif isinstance(value, BuiltinFunctionType):
            yield value.__name__, value.__self__
        elif isinstance(value, property):
            yield value.fget, value.fset
        elif isinstance(value, functools.cached_property):
            yield value.func
        elif isinstance(value, staticmethod | classmethod):
            yield value.__func__
        elif "__wrapped__" in getattr(value, "__dict__", ()) and not self._is_own(type(value).__module__):
            yield value.__wrapped__  # A cache or a compiler, whose state changes as it is used.
        else:
            yield from self._state(value)

    def _state(self, value: Any) -> Iterator[Any]:
        """What pickle would store, and failing that the attributes of an object of the user's."""
        try:
            reduce = copyreg.dispatch_table.get(type(value))
            state = reduce(value) if reduce else value.__reduce_ex__(4)
        except Exception:
            is_own = self._is_own(type(value).__module__)
            yield getattr(value, "__dict__" if is_own else "__name__", None)
            return
        yield state if isinstance(state, str) else [list(p) if isinstance(p, Iterator) else p for p in state]

    def _imported_files(self, code: CodeType, package: str | None) -> Iterator[Any]:
        """An import within a function reads its file during the run, so the file counts and is not run here."""
        for name, taken in _bytecode.imports_in(code):
            if name.startswith(".") and not package:
                continue
            whole = importlib.util.resolve_name(name, package)
            for file, parent in (found for last in ("", *taken) for found in _users_files(f"{whole}.{last}")):
                if file in self._files:
                    continue
                self._files.add(file)
                if file.endswith(".py"):
                    inner = compile(Path(file).read_bytes(), file, "exec", dont_inherit=True)
                    yield inner
                    yield from self._imported_files(inner, parent)
                else:
                    yield hashlib.sha256(Path(file).read_bytes()).digest()


def _users_files(module: str) -> Iterator[tuple[str, str]]:
    """The files of a, a.b and a.b.c, each with its package, as far as they exist and are the user's."""
    parts = module.rstrip(".").split(".")
    finders = (finder for finder in sys.meta_path if hasattr(finder, "find_spec") and parts[0] != "rookery")
    spec = next(filter(None, (finder.find_spec(parts[0], None) for finder in finders)), None)
    for count in range(1, len(parts) + 1):
        if spec is None:
            return
        folders = list(spec.submodule_search_locations or ())
        if spec.origin and spec.has_location:
            if not is_users_file(spec.origin, parts[0]):
                return
            yield spec.origin, ".".join(parts[: count if folders else count - 1])
        spec = importlib.machinery.PathFinder.find_spec(parts[count], folders) if count < len(parts) else None


def _compiled_file(module: ModuleType | None) -> bytes:
    """The hash of an extension module, and nothing for any other."""
    file = getattr(module, "__file__", None) or ""
    return hashlib.sha256(Path(file).read_bytes()).digest() if file.endswith(".so") else b""
