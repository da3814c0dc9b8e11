"""Run clang-tidy on every source file: python3 tidy.py BUILD_FOLDER JOBS.

Nearly all of clang-tidy's time goes into library headers, so the files of a folder are checked as one unit. Their
file-local names must therefore differ, except among algorithms, where each file gets a namespace of its own.
"""

import json
import platform
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent
# Kernel files include themselves again for each SIMD target, unless there is only one.
ONE_TARGET = ["-DHWY_COMPILE_ONLY_STATIC", *(["-march=skylake"] if platform.machine() == "x86_64" else [])]


def unit_of(file: Path) -> str:
    parts = file.relative_to(SOURCE).parts
    if parts[0] == "examples" or parts[1] == "fuzz" or file.stem in ("pagmo_peer", "draft_plugin"):
        return "-".join(parts)  # Programs of their own.
    if parts[1] in ("benchmarks", "cli", "commands", "execute", "plan", "report"):
        return "-".join(parts[:2])
    return parts[0]


def sources_in(file: Path) -> list[Path]:
    """A file of CMake's unity build stands for those that it includes."""
    if file.parent.name != "Unity":
        return [file]
    return [Path(name) for name in re.findall(r'#include "(.*)"', file.read_text())]


def check(unit: Path, flags: list[str]) -> bool:
    command = ["clang-tidy-19", "--quiet", f"--config-file={SOURCE}/.clang-tidy", str(unit), "--", *flags]
    return subprocess.run([*command, *ONE_TARGET, "-fno-caret-diagnostics"]).returncode == 0


def main(build: Path, jobs: int) -> bool:
    files: dict[str, set[Path]] = defaultdict(set)
    flags: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if "cmake_pch" in entry["file"]:
            continue
        sources = sources_in(Path(entry["file"]))
        unit = unit_of(sources[0])
        files[unit].update(sources)
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags[unit] |= dict.fromkeys(word for word in words if word.startswith(("-I", "-isystem", "-D", "-std")))

    (build / "tidy").mkdir(exist_ok=True)
    units = []
    for unit in sorted(files, key=lambda name: -len(files[name])):
        lines = []
        for number, file in enumerate(sorted(files[unit])):
            is_algorithm = unit == "algorithms" and file.parent.name != "algorithms"
            lines += [f"#define algorithms algorithms_{number}"] * is_algorithm
            lines += [f'#include "{file}"', "#undef algorithms"]
        path = build / "tidy" / f"{unit}.cpp"
        first = ['#include "algorithms/former.hpp"', '#include "algorithms/registry.hpp"'] * (unit == "algorithms")
        path.write_text("\n".join([*first, *lines, ""]))
        units.append((path, list(flags[unit])))
    with ThreadPoolExecutor(jobs) as pool:
        return all(list(pool.map(lambda unit: check(*unit), units)))


if __name__ == "__main__":
    sys.exit(0 if main(Path(sys.argv[1]), int(sys.argv[2])) else 1)
