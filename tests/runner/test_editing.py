"""remove, rename and labels."""

import os
import random
import shutil
import signal
import subprocess
import time
from pathlib import Path

import h5py
import pytest
from program import command, content, rookery, runs_of, table, wait_for_journal

SMALL = "run -q -d 2,3 --runs 2 --budget 100"
LARGE = "run -q -p classic/f1-f13 -d 10"
KILLS = int(os.environ.get("ROOKERY_KILLS", "8"))


def test_remove_gives_the_archive_that_never_had_those_runs():
    rookery(f"{SMALL} -a de,cs:N=9,cs:N=8 -p classic/f1-f3 -o a.h5")
    rookery(f"{SMALL} -a de -p classic/f1 -o b.h5")
    before = Path("a.h5").read_bytes()
    assert len(table("remove a.h5 -a cs --dry-run")) == 12
    for mistake in ["", "-a pso", "-d 7"]:
        rookery(f"remove a.h5 {mistake}", status=2)
    assert "no archive" in rookery("remove none.h5 -a de", status=2).stderr
    assert Path("a.h5").read_bytes() == before
    assert "Removed 24 runs of cs:population=8, cs:population=9" in rookery("remove a.h5 -a cs").stderr
    rookery("remove a.h5 -p classic/f2-f3")
    assert content("a.h5") == content("b.h5") and set(os.listdir()) == {"a.h5", "b.h5"}


def test_rename_gives_the_archive_that_had_that_label_from_the_start():
    rookery(f"{SMALL} -a de:F=0.7,cs -p classic/f1 -o a.h5")
    rookery(f"{SMALL} -p classic/f1 -o b.h5 -a", "cs,de:F=0.7:label=my DE/1%2C new")
    assert "already" in rookery("rename a.h5 -a de:scale=0.7 cs", status=2).stderr
    assert "not built in" in rookery("rename a.h5 -p classic/f1 classic/f2", status=2).stderr
    rookery("rename a.h5 -a de mine")
    rookery("rename a.h5 -a mine:scale=0.7", "my DE/1, new")
    assert content("a.h5") == content("b.h5")
    rookery("regress a.h5 --exact")


def test_imported_results_can_take_a_built_in_problems_name():
    Path("r.csv").write_text("algorithm,problem,dimension,seed,best_value\nA,F1,2,1,5\n")
    rookery("import r.csv -o a.h5")
    rookery("rename a.h5 -p F1 classic/f1")
    assert list(runs_of("a.h5").problem) == ["classic/f1"]


def test_an_interrupted_redo_keeps_the_old_runs_and_resumes():
    rookery(f"{LARGE} -a de --runs 2 --budget 1000 -o a.h5")
    old, line = content("a.h5"), f"{LARGE} -a de --runs 100 --budget 2000 --redo de -o"
    with subprocess.Popen(command(line, "a.h5")) as sweep:
        wait_for_journal("a.h5.journal", 100_000)
        sweep.terminate()
    assert sweep.returncode == 130 and content("a.h5") == old
    rookery(f"{LARGE} -a cs --runs 1 --budget 100 -o a.h5")
    rookery("remove a.h5 -a cs")
    assert "An unfinished --redo has" in rookery("inspect a.h5").stdout
    assert "1300 to do" not in rookery(line, "a.h5", "--dry-run").stdout
    rookery(line, "a.h5")
    rookery(line, "whole.h5")
    assert content("a.h5") == content("whole.h5") and not Path("a.h5.journal").exists()


@pytest.mark.parametrize(
    "line", [f"{LARGE} -a de --runs 6 --budget 2000 --redo de -o", "remove -a de", "rename -a de"], ids=lambda x: x[:3]
)
def test_kills_leave_the_old_runs_or_the_new(line):
    """The archive starts with runs that are only in its journal, which must not come back."""
    words = command(line, "a.h5", *(["other"] if line.startswith("rename") else []))
    rookery(f"{LARGE} -a de,cs --runs 3 --budget 1000 -o start.h5")
    with subprocess.Popen(command(f"{LARGE} -a de --seeds 4-9999 --budget 1000 -o start.h5")) as sweep:
        wait_for_journal("start.h5.journal", 50_000)
        sweep.kill()

    def restore():
        for ending in ["h5", "h5.journal"]:
            shutil.copy(f"start.{ending}", f"a.{ending}")

    def runs():
        return runs_of("a.h5").drop(columns=["seconds", "launch"]).to_csv()

    restore()
    old, began = runs(), time.monotonic()
    subprocess.run(words, check=True, capture_output=True)
    duration, new, expected = time.monotonic() - began, runs(), content("a.h5")
    moments, kills = random.Random(1), 0
    while kills < KILLS:
        restore()
        with subprocess.Popen(words, stdout=subprocess.DEVNULL) as process:
            time.sleep(moments.uniform(0, duration))
            process.kill()
        kills += process.returncode == -signal.SIGKILL
        with h5py.File("a.h5") as file:
            assert len(file["runs"]) > 0
        now = runs()
        assert now in (old, new)
        if now == old:
            subprocess.run(words, check=True, capture_output=True)
        assert content("a.h5") == expected
