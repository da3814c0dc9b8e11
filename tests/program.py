"""The built program, as the Python tests use it."""

import io
import os
import platform
import signal
import subprocess
import time
from pathlib import Path

import h5py
import pandas as pd
import pytest

SOURCE = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("ROOKERY_BUILD", SOURCE / "build"))
PROGRAM = str(BUILD / "bin" / "rookery")


def command(line, *more):
    return [PROGRAM, *line.split(), *map(str, more)]


def rookery(line, *more, status=0, env=None, **options):
    """Runs the program on the words of `line` and then `more`, and checks its exit status."""
    options.setdefault("text", not isinstance(options.get("input"), bytes))
    done = subprocess.run(command(line, *more), capture_output=True, env=os.environ | (env or {}), **options)
    assert status is None or done.returncode == status, done.stderr
    return done


def table(line, *more, **options):
    text = rookery(line, *more, "--format", "csv", **options).stdout
    return pd.read_csv(io.StringIO(text), converters={"best_value": float})


def runs_of(archive):
    return table("inspect --runs", archive)


def content(archive):
    """Every stored bit of the runs, apart from times and launches, as read by h5py."""
    with h5py.File(archive) as file:
        runs = file["runs"][:]
        found = {name: runs[name].tobytes() for name in runs.dtype.names if name not in ("seconds", "launch")}

        def keep(name, item):
            found[name] = item[:].tobytes() if isinstance(item, h5py.Dataset) else repr(sorted(item.attrs.items()))

        file["curves"].visititems(keep)
    return found


def require(is_there, reason):
    """Skips a test that lacks something, except in CI, where every test must run."""
    if not is_there:
        (pytest.fail if "CI" in os.environ else pytest.skip)(reason)


def require_cec_data():
    done = rookery("eval -p cec2013/f1", input="", status=None)
    require(done.returncode == 0, done.stderr)


def wait_for_journal(path, size):
    while not Path(path).exists() or Path(path).stat().st_size < size:
        time.sleep(0.002)


def draft(edition=1):
    """The flag for tests/support/draft_plugin.cpp."""
    return f"--plugin {BUILD}/lib/libdraft_{edition}.so"


def wait_until_gone(process_id):
    """A zombie counts as gone: nothing may be there to reap it."""
    for _ in range(3000):
        try:
            if Path(f"/proc/{process_id}/stat").read_text().rpartition(") ")[2].startswith("Z"):
                return
        except (FileNotFoundError, ProcessLookupError):
            return
        time.sleep(0.01)
    os.kill(process_id, signal.SIGKILL)
    pytest.fail(f"process {process_id} was left behind")


def has_the_same_bits():
    """Bits are promised among machines with FMA and the same C library."""
    return platform.libc_ver() == ("glibc", "2.36") and "target: portable" not in rookery("--version").stdout
