"""Readers and writers on a simulated network file system."""

import os
import resource
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM, SOURCE, command, content, rookery, runs_of
from storage import SMALL, finish, leftovers, preloading, sweep_under_way


@pytest.fixture(scope="module")
def node(tmp_path_factory):
    preloaded = preloading(SOURCE / "tests/support/network_fs.c", tmp_path_factory.mktemp("shim") / "network_fs.so")
    return lambda name="one", **settings: preloaded | {"NODE": name} | {k: str(v) for k, v in settings.items()}


def test_a_reader_outlives_a_publish_at_any_of_its_reads(node):
    """The fixture has runs in its journal too, and the publish takes both files away."""
    publish = f"touch published; {PROGRAM} merge archive.h5 -o archive.h5"
    for call in range(1, 1000, 3):
        shutil.copytree(SOURCE / "tests/data/format-2", ".", dirs_exist_ok=True)
        Path("published").unlink(missing_ok=True)
        rookery("export archive.h5 --to csv -o now", env=node(AT="pread", AT_CALL=call, MEANWHILE=publish))
        for expected in Path("expected").iterdir():
            assert Path("now", expected.name).read_text() == expected.read_text()
        if not Path("published").exists():
            break
    assert 10 < call < 900


def test_a_stale_name_is_opened_again_and_never_called_damaged(node):
    rookery(f"{SMALL} --runs 2 -o a.h5")
    for opens in [1, 2, 5]:
        assert rookery("inspect a.h5", env=node(STALE_OPENS=opens)).stdout == rookery("inspect a.h5").stdout
    rookery(f"{SMALL} --seeds 3 -o a.h5", env=node(STALE_OPENS=5))
    assert len(runs_of("a.h5")) == 3
    message = rookery("inspect a.h5", env=node(STALE_OPENS=1000), status=2).stderr
    assert "Stale file handle" in message and "damaged" not in message


@pytest.mark.parametrize(("other", "flag"), [("one", ""), ("two", ""), ("one", "--no-lock")])
def test_a_second_writer_is_refused_though_it_gets_the_lock(node, other, flag):
    with sweep_under_way(flag, node()) as first:
        assert "another process is writing" in rookery(f"{SMALL} -o a.h5 {flag}", env=node(other), status=2).stderr
        finish(first)
    assert len(runs_of("a.h5")) == 3 and not leftovers()


def test_a_writer_that_was_taken_for_dead_stops_and_harms_nothing(node):
    with sweep_under_way(env=node()) as first:
        first.send_signal(signal.SIGSTOP)
        killed = node("two", AT="rename", AT_CALL=1, MEANWHILE="kill -KILL $PPID")
        rookery(f"{SMALL} --runs 5 -o a.h5", env=killed, status=-signal.SIGKILL)
        first.send_signal(signal.SIGCONT)
        assert "taken over" in finish(first, status=1)
    assert list(runs_of("a.h5").algorithm) == ["de"] * 5
    rookery(f"{SMALL} --runs 5 -o a.h5", env=node("two"))
    assert len(runs_of("a.h5")) == 5 and not leftovers()


def test_a_writer_that_stalls_before_its_rename_replaces_nothing(node):
    second = f"kill -STOP $PPID; NODE=two {PROGRAM} {SMALL} --seeds 4-5 -o a.h5; kill -CONT $PPID"
    done = rookery(f"{SMALL} --runs 3 -o a.h5", env=node(AT="rename", AT_CALL=1, MEANWHILE=second), status=None)
    assert list(runs_of("a.h5").seed) == [1, 2, 3, 4, 5] and not leftovers()
    assert done.returncode == 1 and "taken over" in done.stderr


def test_writers_that_start_together_keep_every_run_that_they_report(node):
    for turn in range(3):
        lines = {seed: command(f"{SMALL} --seeds {seed} -o {turn}.h5") for seed in range(1, 7)}
        writers = {seed: subprocess.Popen(line, env=os.environ | node(f"n{seed % 3}")) for seed, line in lines.items()}
        statuses = {seed: writer.wait() for seed, writer in writers.items()}
        assert set(statuses.values()) <= {0, 2}
        assert list(runs_of(f"{turn}.h5").seed) == [seed for seed, status in statuses.items() if status == 0]


def test_a_failed_write_is_no_crash_however_early_the_library_starts():
    """A compiler may evaluate any HDF5 constant first, and each starts the library. This starts it at the lock."""
    Path("early.c").write_text("int H5open(void);\nint flock(int f, int o) { return H5open(); }")
    early = preloading("early.c", Path("early.so").resolve())
    sweep = "run -q -a de,cs -p classic/f1-f13 -d 10 --budget 200 -o a.h5 --runs"
    rookery(sweep, 9)
    before, limit = content("a.h5"), Path("a.h5").stat().st_size // 2
    done = rookery(
        sweep, 10, env=early, status=1, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
    )
    assert "a.h5: File too large" in done.stderr and content("a.h5") == before
