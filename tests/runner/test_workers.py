import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from program import BUILD, SOURCE, command, content, draft, has_the_same_bits, rookery, runs_of, table, wait_until_gone

SWEEP = f"run {draft()} -p classic/f1 -d 3 --runs 12 --budget 300"
JAYA = f"--plugin {BUILD}/lib/libjaya.so"


@pytest.mark.parametrize(
    ("fault", "ending", "reason"),
    [
        ("abort", "crash", "signal 6"),
        ("segfault", "crash", "signal 11"),
        ("exit", "crash", "exited with status 0"),
        ("error", "error", "not written yet"),
        ("hang", "timeout", "past the timeout of 0.5 s"),
    ],
)
def test_a_fault_fails_its_run_alone(fault, ending, reason):
    line = f"{SWEEP} -a draft:fault={fault}:label=mine,de -o a.h5" + (" --timeout 0.5" if fault == "hang" else "")
    message = rookery(line, status=1).stderr
    runs = runs_of("a.h5")
    failed = runs.query("status == 'failed'")
    assert len(runs) == 24 and 0 < len(failed) < 12 and set(failed.algorithm) == {"mine"}
    assert set(failed.ending) == {ending} and failed.failure.str.contains(reason).all()
    assert set(runs.query("status == 'ok'").ending) == {"budget"}
    assert f"mine on classic/f1, D = 3, seed {failed.seed.iloc[0]}: " in message and reason in message
    assert f"{len(failed)} runs to do" in rookery(line, status=1).stderr


def test_a_problem_that_crashes_fails_its_run_alone():
    rookery(f"run {draft()} -a random -p slope --runs 20 --budget 7 -o a.h5", env={"DRAFT_CLIFF": "0.9"}, status=1)
    assert set(runs_of("a.h5").ending) == {"crash", "budget"}


def test_a_program_that_runs_past_the_timeout():
    Path("s.toml").write_text(
        "timeout = 0.2\n[[problem]]\nname = 'p'\ncommand = ['sleep', '99']\nlower = [0]\nupper = [1]"
    )
    rookery(f"run s.toml {draft()} -a de,draft --runs 1 -o a.h5", status=1)
    assert list(runs_of("a.h5").ending) == ["timeout", "timeout"]


@pytest.mark.parametrize("signal_number", [signal.SIGKILL, signal.SIGTERM])
def test_no_process_outlives_the_sweep(signal_number):
    line = f"{SWEEP} -a draft:fault=hang_with_child:rate=1 -j 2 -o a.h5"
    with subprocess.Popen(command(line), stdout=subprocess.PIPE) as sweep:
        workers_and_children = [int(sweep.stdout.readline()) for _ in range(4)]
        sweep.send_signal(signal_number)
    for process in workers_and_children:
        wait_until_gone(process)


def test_the_progress_and_an_interruption_name_a_run_that_lags():
    line = f"{SWEEP} -a draft:fault=hang:rate=0.3 -j 12 -o a.h5"
    with subprocess.Popen(command(line), stderr=subprocess.PIPE, text=True) as sweep:
        progress = next(line for line in sweep.stderr if "has run for" in line)
        sweep.terminate()
        interruption = sweep.stderr.read()
    hanging = set(range(1, 13)) - set(runs_of("a.h5").seed)
    for text in (progress, interruption):
        assert any(f"on classic/f1, D = 3, seed {seed} has run for" in text for seed in hanging)
    assert sweep.returncode == 130


def test_a_plugin_gives_the_bits_that_it_gave_in_process():
    before = SOURCE / "tests/data/format-1/plugin.h5"
    for threads in (1, 2, 8):
        rookery(f"run {JAYA} -a jaya,de -p can,classic/f1 -d 3 --runs 3 --budget 600 -j {threads} -o {threads}.h5")
    assert content("1.h5") == content("2.h5") == content("8.h5")
    rookery("regress", before, "1.h5", *(["--exact"] if has_the_same_bits() else []))


def test_a_plugin_that_is_rebuilt_during_a_sweep_stops_it():
    shutil.copy(BUILD / "lib/libdraft_1.so", "mine.so")
    line = "run --plugin mine.so -a draft:fault=hang_with_child:rate=1 -p classic/f1 -j 1 --runs 3 -o a.h5"
    with subprocess.Popen(command(line), stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as sweep:
        worker = os.getpgid(int(sweep.stdout.readline()))
        Path(shutil.copy(BUILD / "lib/libdraft_2.so", "new.so")).rename("mine.so")
        os.killpg(worker, signal.SIGKILL)
        assert "has changed since the sweep began" in sweep.stderr.read()
    assert sweep.returncode == 1 and list(runs_of("a.h5").ending) == ["crash"]


def test_a_dry_run_survives_a_plugin_that_crashes():
    assert "12 to do" in rookery(f"{SWEEP} -a draft:fault=abort:rate=1 --dry-run").stdout


def test_runs_that_return_early_are_shown_in_every_table():
    note = "mine returned early in 12 of 12 runs, which spent 20% of their budget"
    assert note in rookery(f"{SWEEP} -a draft:share=0.2:label=mine,de -o a.h5").stderr
    tables = [f"stats --table {name}" for name in ["cells", "tests", "means", "control", "friedman", "ranking"]]
    for line in [*tables, "inspect", "inspect --runs", "inspect --best"]:
        assert note in rookery(line, "a.h5").stdout, line
    assert "mine returned early" in rookery("regress a.h5 a.h5").stdout
    assert list(table("stats a.h5").ended_early) == list(table("inspect a.h5").ended_early) == [0, 12]
    assert "Early" in rookery("stats a.h5 --table means").stdout
    rookery("report a.h5 -o r.html")
    assert note in Path("r.html").read_text() and "your own" in Path("r.html").read_text()


def test_a_users_algorithm_is_labelled_as_theirs():
    assert table(f"list algorithms {draft()}").set_index("id").definition["draft"] == "your own"
