"""Functions on their way to workers: a temporary plug-in file holds them as the caller has them in memory."""

import functools
import importlib
import io
import linecache
import marshal
import os
import pickle
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import CodeType
from typing import Any

from rookery import _seeding
from rookery._core import InputError
from rookery._definition import Definition, innermost
from rookery._fingerprint import Entry, examine
from rookery._ownership import is_users_module, users_modules

MARK = b"# Functions for the workers of one sweep of Rookery.\n"
CACHED_FUNCTION = type(functools.cache(abs))  # It pickles as a name, which a worker may not know.

# By path. The caller takes the originals, because unpickling a class here would replace the original's methods.
_sent: dict[Path, list[Entry]] = {}


@contextmanager
def packed(definitions: Sequence[Definition]) -> Iterator[Path]:
    """A plug-in with these definitions, which lasts for the block."""
    entries = [examine(definition) for definition in definitions]
    parcels = [_pickled(entry) for entry in entries]
    with tempfile.TemporaryDirectory(prefix="rookery-") as folder:
        path = Path(folder).resolve() / "functions.py"
        path.write_bytes(MARK + pickle.dumps(parcels))
        _sent[path] = entries
        try:
            yield path
        finally:
            del _sent[path]


def sent_as(path: Path) -> list[Entry] | None:
    return _sent.get(path)


def unpack(content: bytes) -> list[Entry]:
    parcels = [_loads(parcel) for parcel in pickle.loads(content.removeprefix(MARK))]
    # What was imported again may differ from what the caller has, and then its fingerprint says so.
    return [parcel if isinstance(parcel, Entry) else examine(parcel) for parcel in parcels]


def _pickled(entry: Entry) -> bytes:
    import cloudpickle

    added = [
        module for name, module in users_modules().items() if name not in cloudpickle.list_registry_pickle_by_value()
    ]
    try:
        for module in added:
            cloudpickle.register_pickle_by_value(module)
        return _dumps(entry)
    except Exception:  # A module holds a lock, an open file or a compiled library, so workers import it.
        pass
    finally:
        for module in added:
            cloudpickle.unregister_pickle_by_value(module)
    try:
        return _dumps(entry.definition, imports_definitions=True)
    except Exception as error:
        raise InputError(
            f"{entry.definition.name} uses something that cannot be sent to a worker ({error}). "
            "Create that within the function, or move both into a module and import them"
        ) from None


def _dumps(content: object, imports_definitions: bool = False) -> bytes:
    import cloudpickle

    sources: dict[str, list[str]] = {}

    class Pickler(cloudpickle.Pickler):  # type: ignore[misc]
        def reducer_override(self, value: Any) -> Any:
            if isinstance(value, CodeType):  # Tracebacks need its file's name, and the lines of a notebook's cell.
                if not os.path.exists(value.co_filename):
                    sources[value.co_filename] = linecache.getlines(value.co_filename)
                return marshal.loads, (marshal.dumps(value),)
            # A copy of a global generator, as behind `from random import gauss`, would miss its seed.
            for index, generator in enumerate(_seeding.global_generators()):
                if value is generator:
                    return _global_generator, (index,)
            if type(value) is CACHED_FUNCTION and is_users_module(value.__module__):
                return _cached, (value.__wrapped__, value.cache_parameters())
            if imports_definitions and isinstance(value, Definition) and (place := _place_of(value)):
                return _imported, place
            return super().reducer_override(value)

    file = io.BytesIO()
    Pickler(file).dump(content)
    pickle.dump(sources, file)
    return file.getvalue()


def _loads(parcel: bytes) -> Any:
    file = io.BytesIO(parcel)
    content = pickle.load(file)
    for name, lines in pickle.load(file).items():
        linecache.cache[name] = len(lines), None, lines, name
    return content


def _cached(function: Any, parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)


def _place_of(definition: Definition) -> tuple[str, str] | None:
    module = getattr(innermost(definition.function), "__module__", "__main__")
    members = vars(sys.modules[module]) if module != "__main__" and module in sys.modules else {}
    return next(((module, name) for name, member in members.items() if member is definition), None)


def _imported(module: str, name: str) -> Any:
    return getattr(importlib.import_module(module), name)


def _global_generator(index: int) -> Any:
    return _seeding.global_generators()[index]
