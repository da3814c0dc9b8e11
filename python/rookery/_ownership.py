"""Which code is the user's own, and which is installed."""

import functools
import os
import sys
import sysconfig
from pathlib import Path
from types import ModuleType

STANDARD_LIBRARY = sysconfig.get_path("stdlib") + os.sep


def is_users_module(module: ModuleType | str | None) -> bool:
    """A name that no module has is the user's too, since `exec` and notebooks make those."""
    name = module.__name__ if isinstance(module, ModuleType) else module or "__main__"
    loaded = module if isinstance(module, ModuleType) else sys.modules.get(name)
    if name.partition(".")[0] == "rookery":
        return False
    if name == "__main__" or loaded is None:
        return name.partition(".")[0] not in sys.stdlib_module_names
    # Not by getattr, which would wake a module that loads lazily.
    facts = object.__getattribute__(loaded, "__dict__")
    file = facts.get("__file__") or next(iter(facts.get("__path__") or ()), None)
    if not isinstance(file, str):
        parent = name.rpartition(".")[0]
        return is_users_module(parent) if parent else facts.get("__spec__") is None and name not in sys.modules
    return is_users_file(file, name.partition(".")[0])


@functools.cache
def is_users_file(file: str, package: str) -> bool:
    path = Path(file)
    if file.startswith(STANDARD_LIBRARY) or not {"site-packages", "dist-packages"}.isdisjoint(path.parts):
        return False
    # pip also installs into plain folders.
    homes = [folder.parent for folder in (path, *path.parents) if folder.name.partition(".")[0] == package]
    return not any(any(home.glob(f"{package}-*.dist-info")) for home in homes)


def users_modules() -> dict[str, ModuleType]:
    """Those that are imported now, apart from the main script."""
    return {
        name: module
        for name, module in sys.modules.copy().items()
        if type(module) is ModuleType and module.__name__ == name != "__main__" and is_users_module(module)
    }
