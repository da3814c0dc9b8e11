"""Check that each folder includes only itself and the folders below it: python3 check_layers.py [SOURCE_FOLDER]."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

RUNNER = ["support", "archive", "external", "plan", "execute", "analysis", "report", "exchange", "studies", "commands"]
# From the bottom up. Folders on one level do not include each other.
LEVELS = [["core"], ["problems", "algorithms"], *([f"runner/{name}"] for name in RUNNER), ["runner/cli", "api"]]
LEVELS += [["python"]]  # Above the program, which the package also is.
LEVEL_OF = {folder: level for level, folders in enumerate(LEVELS) for folder in folders}


def folder_of(path: str) -> str:
    parts = path.split("/")
    return "/".join(parts[:2]) if parts[0] == "runner" else parts[0]


def faults(source: Path) -> Iterator[str]:
    tops = {folder.split("/")[0] for folder in LEVEL_OF}
    for file in sorted(file for top in tops for file in (source / top).rglob("*.[ch]pp")):
        path = file.relative_to(source).as_posix()
        own = "runner/cli" if path == "runner/main.cpp" else folder_of(path)
        if own not in LEVEL_OF:
            yield f"{path}: {own} has no place in the order of folders"
            continue
        for header in re.findall(r'^#include "([^"]+)"', file.read_text(), re.MULTILINE):
            other = folder_of(header)
            if other not in (own, "generated") and LEVEL_OF.get(other, len(LEVELS)) >= LEVEL_OF[own]:
                yield f"{path}: {own} must not include {header}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1] if len(sys.argv) > 1 else "."))) or None)
