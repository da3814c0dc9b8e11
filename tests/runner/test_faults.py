import csv
import os
import random
import resource
import shutil
import signal
import subprocess
import time
from pathlib import Path

import h5py
import pytest
from program import BUILD, SOURCE, command, content, rookery, runs_of, table, wait_for_journal

SWEEP = "run -q -a de,cs -p classic/f1-f13 -d 10 --budget 2000"
KILLS = int(os.environ.get("ROOKERY_KILLS", "15"))


def limited(kind, amount):
    if kind == resource.RLIMIT_AS and "sanitize" in BUILD.name:
        pytest.skip("ASan reserves more address space than the limit")
    return {"preexec_fn": lambda: resource.setrlimit(kind, (amount, amount))}


def test_kills_at_random_moments_lose_nothing():
    """Each round extends an archive, so that kills also hit a resume and the replacement of a published file."""
    rookery(f"{SWEEP} --runs 3 -o start.h5")
    shutil.copy("start.h5", "whole.h5")
    began = time.monotonic()
    rookery(f"{SWEEP} --runs 12 -o whole.h5")
    duration, expected = time.monotonic() - began, content("whole.h5")
    moments, kills = random.Random(1), 0
    while kills < KILLS:
        shutil.copy("start.h5", "a.h5")
        saved = 3 * 26
        for _ in range(2):
            with subprocess.Popen(command(f"{SWEEP} --runs 12 -o a.h5")) as process:
                time.sleep(moments.uniform(0, duration))
                process.kill()
            kills += process.returncode == -signal.SIGKILL
            with h5py.File("a.h5") as file:
                assert len(file["runs"]) in (3 * 26, 12 * 26)
            saved, before = len(runs_of("a.h5")), saved
            assert saved >= before
        rookery(f"{SWEEP} --runs 12 -o a.h5")
        assert content("a.h5") == expected
        assert {path.name for path in Path().iterdir()} == {"start.h5", "whole.h5", "a.h5"}


@pytest.mark.parametrize("signal_number", [signal.SIGINT, signal.SIGTERM])
def test_interrupt_and_resume_twice(signal_number):
    line = f"{SWEEP} --runs 80 -o"
    for _ in range(2):
        with subprocess.Popen(command(line, "a.h5"), stderr=subprocess.PIPE, text=True) as process:
            wait_for_journal("a.h5.journal", 100_000)
            process.send_signal(signal_number)
            assert "To resume, run the same command again" in process.stderr.read()
        assert process.returncode == 130 and not Path("a.h5.journal").exists()
    rookery(line, "a.h5")
    rookery(line, "whole.h5")
    assert content("a.h5") == content("whole.h5")


@pytest.mark.parametrize("sweep", ["-a de -p classic/f1", "-a aco:population=10000:samples=1 -p classic/f1 -d 3000"])
def test_a_signal_ends_a_run_that_would_take_years(sweep):
    with subprocess.Popen(command(f"run -q {sweep} --runs 1 --budget 1e15 -o a.h5")) as process:
        wait_for_journal("a.h5.journal", 1)
        time.sleep(1)
        process.terminate()
        assert process.wait(timeout=60) == 130
    assert runs_of("a.h5").empty


def test_a_changed_budget_or_parameter_is_refused_by_name():
    def sweep(settings, budget, status):
        Path("s.toml").write_text(f"algorithms = [{{name = 'de{settings}', label = 'mine'}}]")
        return rookery(f"run s.toml -p classic/f1 --runs 1 --budget {budget} -o a.h5", status=status).stderr

    sweep("", 100, 0)
    assert "the budget 100, not 200" in sweep("", 200, 2)
    assert "de, not de:crossover=0.9" in sweep(":CR=0.9", 100, 2)


@pytest.mark.parametrize("phase", ["journal", "publish"])
def test_a_failed_write_stops_the_sweep_and_a_rerun_completes_it(phase):
    rookery(f"{SWEEP} --runs 10 -o whole.h5")
    rookery(f"{SWEEP} --runs {1 if phase == 'journal' else 9} -o a.h5")
    before = Path("a.h5").read_bytes()
    done = rookery(f"{SWEEP} --runs 10 -o a.h5", status=1, **limited(resource.RLIMIT_FSIZE, 150_000))
    assert "File too large" in done.stderr and "HDF5-DIAG" not in done.stderr
    assert ("a.h5.journal:" in done.stderr) == (phase == "journal")
    assert Path("a.h5").read_bytes() == before
    rookery(f"{SWEEP} --runs 10 -o a.h5")
    assert content("a.h5") == content("whole.h5")


def test_readers_work_during_a_sweep_and_a_second_writer_is_refused():
    rookery(f"{SWEEP} --runs 2 -o a.h5")
    with h5py.File("a.h5") as held, subprocess.Popen(command(f"{SWEEP} --runs 20000 -j 1 -o a.h5")) as process:
        wait_for_journal("a.h5.journal", 50_000)
        assert len(runs_of("a.h5")) > 52
        rookery("stats a.h5 --at 50%")
        rookery("report a.h5 -p classic/f1 -o r.html")
        Path("link.h5").symlink_to("a.h5")
        assert "another process is writing" in rookery(f"{SWEEP} -o link.h5", status=2).stderr
        process.terminate()
        assert process.wait() == 130 and len(held["runs"][:]) == 52
    with h5py.File("a.h5") as file:
        assert len(file["runs"]) > 52


def test_a_file_system_without_locks():
    Path("no_locks.c").write_text("#include <errno.h>\nint flock(int f, int o) { errno = ENOLCK; return -1; }")
    subprocess.run(["cc", "-shared", "-fPIC", "no_locks.c", "-o", "no_locks.so"], check=True)
    broken = {"LD_PRELOAD": "./no_locks.so", "ASAN_OPTIONS": "verify_asan_link_order=0"}
    message = rookery(f"{SWEEP} --runs 1 -o a.h5", env=broken, status=2).stderr
    assert "No locks available" in message and "--no-lock" in message
    rookery(f"{SWEEP} --runs 1 -o a.h5 --no-lock", env=broken)
    rookery("inspect a.h5", env=broken)


@pytest.mark.parametrize("kind", ["truncated", "empty", "not an HDF5", "not a Rookery archive", "format 3"])
def test_a_bad_file_gets_one_message_and_is_left_alone(kind):
    rookery(f"{SWEEP} --runs 1 -o a.h5")
    whole = Path("a.h5").read_bytes()
    Path("a.h5").write_bytes({"truncated": whole[:-999], "empty": b"", "not an HDF5": b"a,b\n"}.get(kind, whole))
    if kind in ("not a Rookery archive", "format 3"):
        with h5py.File("a.h5", "w" if kind != "format 3" else "r+") as file:
            file.attrs["format_version"] = 3 if kind == "format 3" else 1
    before = Path("a.h5").read_bytes()
    for line in [f"{SWEEP} -o", "inspect", "stats", "regress", "merge -o a.h5"]:
        (message,) = rookery(line, "a.h5", status=2).stderr.splitlines()
        assert "a.h5" in message and kind in message
    assert Path("a.h5").read_bytes() == before and len(list(Path().iterdir())) == 1


@pytest.mark.parametrize(
    ("text", "message"), [("my diary\n", "not a Rookery journal"), ("rookery journal 3\n", "newer")]
)
def test_a_foreign_or_newer_journal_is_left_alone(text, message):
    Path("a.h5.journal").write_text(text)
    assert message in rookery(f"{SWEEP} -o a.h5", status=2).stderr
    assert Path("a.h5.journal").read_text() == text


@pytest.mark.parametrize("version", [1, 2])
def test_each_format_opens_whole_and_can_be_extended(version):
    shutil.copytree(SOURCE / f"tests/data/format-{version}", ".", dirs_exist_ok=True)
    rookery("export archive.h5 --to csv -o now")
    for name in ["runs.csv", "curves.csv", "targets.csv", "points.csv"]:
        now, expected = (
            list(csv.reader(Path(folder, name).read_text().splitlines())) for folder in ["now", "expected"]
        )
        assert [row[: len(expected[0])] for row in now] == expected  # A later format adds columns at the end.
    before = runs_of("archive.h5")
    rookery("run -a de -p engineering/spring,classic/f1 -d 2 --runs 3 --budget 20 -o archive.h5")
    assert len(runs_of("archive.h5").merge(before)) == len(before)
    assert list(table("inspect archive.h5").runs) == [3, 3]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("run -a de -p classic --seeds 1-99999999999", "limit of 1000000 seeds"),
        ("run -a de -p classic -d 1000000000", "integers 1 to 100000"),
        ("run -a de -p classic --seeds 1-1000000", "the limits are 10000000 runs"),
        ("run -a de:population=1e12 -p classic", "integers 4 to 1000000"),
        ("run -a de:population=1000000 -p classic/f1 -d 100000", "of memory"),
        ("run -a lshade -p classic/f1 -d 100000", "of memory"),
        ("run -a de -p classic -d 99001-100000", "of memory"),
        ("run -a de -p bbob:instance=1-99999", "limit of 10000 values"),
        ("run huge", "larger than the limit"),
        ("run nested.toml", "nested"),
        ("run dotted.toml", "limit of 2000 dots"),
        ("run grid.toml", "limit of 10000 points"),
        ("import huge", "larger than the limit"),
    ],
)
def test_absurd_input_is_refused_within_a_gigabyte(line, message):
    with open("huge", "wb") as file:
        file.truncate(2 << 30)
    Path("nested.toml").write_text("seeds = " + "[" * 100_000)
    Path("dotted.toml").write_text("a" + ".a" * 100_000 + " = 1")
    values = list(range(4, 200))
    Path("grid.toml").write_text(f"algorithms = [{{name = 'ba', N = {values}, Qmin = {values}, Qmax = {values}}}]")
    assert message in rookery(f"{line} -o a.h5", status=2, **limited(resource.RLIMIT_AS, 1 << 30)).stderr


def test_an_endless_line_is_refused_within_a_gigabyte():
    with subprocess.Popen("tr '\\0' 1 < /dev/zero", shell=True, stdout=subprocess.PIPE) as ones:
        done = rookery("eval -p classic/f1", stdin=ones.stdout, status=2, **limited(resource.RLIMIT_AS, 1 << 30))
    assert "line 1: the line is longer than the limit" in done.stderr
