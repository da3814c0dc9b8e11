"""What the tests of archives on disk share."""

import contextlib
import os
import subprocess
import time
from pathlib import Path

from program import command

SMALL = "run -q -a de -p classic/f1 -d 2 --budget 100"
# Its runs wait for the file `go`, so a test decides what happens during the sweep.
GATED = """
algorithms = ["random"]
budget = 2

[[problem]]
name = "gated"
command = ["sh", "gated.sh"]
lower = [0]
upper = [1]
"""
GATE = """
touch began
until [ -e go ]; do sleep 0.01; done
while read count rest; do for i in $(seq $count); do read point; echo 1; done; done
"""


def preloading(source, library):
    """The environment that puts the functions of a C file in front of the system's."""
    subprocess.run(["cc", "-shared", "-fPIC", source, "-o", library], check=True)
    return {"LD_PRELOAD": str(library), "ASAN_OPTIONS": "verify_asan_link_order=0"}


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@contextlib.contextmanager
def sweep_under_way(more="", env=None, **options):
    """A sweep of three runs into a.h5. It is in its first until `finish` is called."""
    Path("gated.toml").write_text(GATED)
    Path("gated.sh").write_text(GATE)
    line = command(f"run -q gated.toml --runs 3 -j 1 -o a.h5 {more}")
    with subprocess.Popen(line, stderr=subprocess.PIPE, text=True, env=os.environ | (env or {}), **options) as process:
        try:
            wait_until(lambda: Path("began").exists() or process.poll() is not None)
            assert process.poll() is None, process.stderr.read()
            yield process
        finally:
            Path("go").touch()
            process.kill()


def finish(process, status=0):
    Path("go").touch()
    message = process.stderr.read()
    assert process.wait() == status, message
    return message


def leftovers():
    return [path.name for path in Path().iterdir() if "a.h5." in path.name or path.suffix == ".tmp"]
