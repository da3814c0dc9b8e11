"""The CPU time of the build in `make demo`, against that of release 0.1.0. Both build at once, a job each."""

import os
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
RELEASE = "8507a9d"


def cpu_seconds(source, build):
    configure = ["cmake", "--preset", "default", "-B", build, "-DROOKERY_TESTS=OFF", "-DROOKERY_FETCH_DATA=OFF"]
    subprocess.run(configure, cwd=source, check=True, stdout=subprocess.DEVNULL)
    command = ["cmake", "--build", build, "-j", "1", "--target", "rookery_program"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, env=os.environ | {"CCACHE_DISABLE": "1"}) as process:
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, f"the build of {source} failed"
    return usage.ru_utime + usage.ru_stime


def against_the_release(_build):
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(2) as pool:
        release = subprocess.run(["git", "archive", RELEASE], cwd=SOURCE, check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "x"], input=release, cwd=folder, check=True)
        now, then = pool.map(cpu_seconds, [SOURCE, folder], [f"{folder}/now", f"{folder}/then"])
    return [(f"{now:.0f} s against {then:.0f} s", now / then)]
