"""Uses an installed package, with an empty cache and in an empty folder. tools/check-wheel.sh runs this."""

import os
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).parent
PYTHON, PROGRAM = sys.executable, Path(sys.executable).with_name("rookery")
CACHE = Path(os.environ["XDG_CACHE_HOME"], "rookery")
OFFLINE = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": ""}
BESIDE_H5PY = """
import {}
for seeds in [1, 2], [1, 2, 3]:
    results = rookery.run("de", "classic/f1", dimensions=2, seeds=seeds, budget=100, output="{}.h5")
    with h5py.File("{}.h5") as file, h5py.File("own.h5", "w") as own:
        own["values"] = file["runs"]["best_value"]
        assert list(own["values"]) == list(results.runs.best_value) and len(own["values"]) == len(seeds)
"""


def run(*words, status=0, **variables):
    done = subprocess.run(words, input="", capture_output=True, text=True, env=os.environ | variables)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def check_contents():
    names = {file.name for file in metadata.files("rookery-opt")}
    assert {"py.typed", "_core.pyi", "LICENSE"} <= names
    assert not any(name.startswith(("shift_data", "M_", "libcurl", "libmpi")) for name in names)


def check_without_data():
    run(PROGRAM, "list", "problems", **OFFLINE)
    run(PROGRAM, "regress", "--exact", HERE / "baseline.h5", **OFFLINE)
    assert not CACHE.exists()
    assert "offline" in run(PROGRAM, "eval", "-p", "cec2017/f1", status=2, **OFFLINE)
    assert "InputError" in run(PYTHON, "-c", "import rookery; rookery.problem('cec2017/f1', 10)", status=1, **OFFLINE)
    assert "Fetching" not in run(PROGRAM, "eval", "-p", "cec2017/f1", status=2, ROOKERY_DATA=".")


def check_tutorial():
    assert run(PYTHON, HERE / "tutorial.py").count("Fetching the CEC data") == 1
    reports = [page.read_text() for page in Path().rglob("*.html")]
    assert reports and all("cec20" in page and page.count("data:image/svg+xml") >= 3 for page in reports)


def check_program():
    run(
        PROGRAM,
        *["run", "-a", "de,cs", "-p", "cec2013/f1-f2", "--runs", "3", "--budget", "99", "-o", "a.h5"],
        **OFFLINE,
    )
    run(PROGRAM, "report", "a.h5", "-o", "a.html", "--figures", "a")
    assert Path("a/critical-difference.pdf").read_bytes().startswith(b"%PDF")
    (folder,) = CACHE.glob("cec-*")
    shutil.rmtree(folder / "cec2013")
    assert f"Remove {folder}" in run(PROGRAM, "eval", "-p", "cec2013/f1", status=2)


def check_beside_h5py():
    for first, second in ("h5py", "rookery"), ("rookery", "h5py"):
        run(PYTHON, "-c", BESIDE_H5PY.format(f"{first}, {second}", first, first))


if __name__ == "__main__":
    for check in check_contents, check_without_data, check_tutorial, check_program, check_beside_h5py:
        check()
        print(check.__name__, "passes", flush=True)
