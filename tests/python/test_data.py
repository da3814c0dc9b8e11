"""The fetch of the CEC data, from a small wheel in a local folder or on a local server."""

import hashlib
import os
import shutil
import subprocess
import sys
import threading
import venv
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path

import pytest
from program import SOURCE

WHEEL = Path("index/opfunu/opfunu-1.0.4-py3-none-any.whl")
KEPT = {"cec2013/shift_data.txt": "1 2", "cec2022/M_1_D2.txt": "3 4"}
FETCH = """
import fcntl, runpy, sys
data = runpy.run_path(sys.argv[1])["cached_folder"].__globals__
data["SHA256"] = sys.argv[2]
exec(sys.argv[3])
try:
    print(data["cached_folder"]())
except data["FetchError"] as error:
    sys.exit(str(error))
"""


@pytest.fixture
def pin():
    WHEEL.parent.mkdir(parents=True)
    with zipfile.ZipFile(WHEEL, "w") as wheel:
        wheel.writestr("opfunu-1.0.4.dist-info/METADATA", "Metadata-Version: 2.1\nName: opfunu\nVersion: 1.0.4\n")
        wheel.writestr("opfunu-1.0.4.dist-info/WHEEL", "Wheel-Version: 1.0\nTag: py3-none-any\n")
        for name, text in KEPT.items():
            wheel.writestr("opfunu/cec_based/" + name.replace("cec", "data_"), text)
        for name in ["data_2005/other.txt", "data_2013/code.py", "cec2013.py"]:
            wheel.writestr("opfunu/cec_based/" + name, "")
    return hashlib.sha256(WHEEL.read_bytes()).hexdigest()


def start(pin, python=sys.executable, prelude="", **variables):
    here = Path.cwd()
    usual = {
        "HOME": str(here / "home"),
        "PIP_CONFIG_FILE": os.devnull,
        "PIP_NO_INDEX": "1",
        "PIP_FIND_LINKS": str(here / WHEEL.parent),
    }
    line = [python, "-I", "-c", FETCH, SOURCE / "python/rookery/_data.py", pin, prelude]
    return subprocess.Popen(line, env=usual | variables, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def fetch(pin, **options):
    folder, messages = start(pin, **options).communicate()
    return folder.strip(), messages


def files_in(folder):
    return {str(file.relative_to(folder)): file.read_text() for file in Path(folder).rglob("*") if file.is_file()}


def test_the_data_alone_are_fetched_once_into_the_cache(pin):
    Path("pip.py").write_text("raise SystemExit('a file of the user')")
    folder, messages = fetch(pin, XDG_CACHE_HOME="relative, so ignored", PIP_REQUIRE_VIRTUALENV="1")
    assert Path(folder).parent == Path.cwd() / "home/.cache/rookery" and "Fetching" in messages
    assert files_in(folder) == KEPT
    WHEEL.unlink()
    assert fetch(pin) == (folder, "")


def test_processes_that_start_together_download_once_from_pips_index(pin):
    requests = []

    class Index(SimpleHTTPRequestHandler):
        def log_request(self, *_):
            requests.append(self.path)

    with HTTPServer(("127.0.0.1", 0), partial(Index, directory="index")) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        Path("pip.conf").write_text(f"[global]\nindex-url = http://127.0.0.1:{server.server_port}\n")
        settings = {"PIP_CONFIG_FILE": "pip.conf", "PIP_NO_INDEX": "0", "PIP_FIND_LINKS": ""}
        processes = [start(pin, XDG_CACHE_HOME=str(Path.cwd() / "cache"), **settings) for _ in range(4)]
        (folder,) = {process.communicate()[0].strip() for process in processes}
        server.shutdown()
    assert Path(folder).parent == Path.cwd() / "cache/rookery" and files_in(folder) == KEPT
    assert sum(path.endswith(".whl") for path in requests) == 1


def test_without_locks_each_process_still_gets_the_whole_folder(pin):
    no_locks = "def refuse(*_): raise OSError(38, 'no locks')\nfcntl.flock = refuse"
    processes = [start(pin, prelude=no_locks) for _ in range(2)]
    (folder,) = {process.communicate()[0].strip() for process in processes}
    assert files_in(folder) == KEPT and not list(Path(folder).parent.glob(".fetching*"))


def test_an_environment_without_pip_uses_pythons_own_copy(pin):
    venv.create("bare")
    folder, messages = fetch(pin, python="bare/bin/python", PATH="")
    assert folder and files_in(folder) == KEPT, messages


def test_offline_the_message_names_the_remedies_and_a_later_try_works(pin):
    shutil.move(WHEEL, "away")
    folder, messages = fetch(pin)
    assert not folder and "offline" in messages and "ROOKERY_DATA" in messages and "Traceback" not in messages
    shutil.move("away", WHEEL)
    assert files_in(fetch(pin)[0]) == KEPT


def test_a_wheel_with_another_hash_leaves_nothing(pin):
    folder, messages = fetch("0" * 64)
    assert not folder and f"has the SHA-256 {pin}" in messages
    assert all(path.suffix == ".lock" for path in Path("home/.cache/rookery").iterdir())


def test_a_cache_that_cannot_be_written_is_named(pin):
    Path("home").touch()
    assert "set XDG_CACHE_HOME" in fetch(pin)[1]
