"""Algorithms as programs that speak the ask-and-tell protocol."""

import json
import resource
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from program import SOURCE, command, content, require, rookery, runs_of, wait_for_journal, wait_until_gone

SMALL = "-p classic/f1 -d 2 --budget 5 -j 1 -o a.h5"
# The first run of all does FAULT. `say` and `hear` open the pipes anew each time, as a shell script would.
SCRIPT = """
say() { echo "$*" >"$ROOKERY_OUTPUT"; }
hear() { read -r line <&3; }
echo $$ >>processes
while say ready 1; hear; do
  until [ "$line" = run ]; do echo "$line" >>heard; hear; done
  if mkdir first 2>/dev/null; then FAULT; fi
  until [ "$line" = stop ]; do say ask 1 2 3 4; hear; echo "$line" >>heard; done
  say done
done
echo ended >>heard
"""


def define(fault=":", keys=""):
    Path("mine.sh").write_text(SCRIPT.replace("FAULT", fault))
    Path("s.toml").write_text(f"[[algorithm]]\nname = 'mine'\ncommand = ['sh', 'mine.sh']\n{keys}\n")


def processes():
    return [int(word) for word in Path("processes").read_text().split()]


def test_the_example_in_r():
    require(shutil.which("Rscript"), "R is not installed")
    line = f"run {SOURCE}/examples/r/strategy.toml -a strategy:shrink=0.8,random -p classic/f1 -d 3 --budget 610"
    rookery(f"{line} -j 1 -o one.h5")
    rookery(f"{line} -j 2 -o two.h5")
    assert content("one.h5") == content("two.h5")
    runs = runs_of("one.h5")
    medians = runs.groupby("algorithm").best_value.median()
    assert set(runs.evaluations) == {610} and runs.best_value.is_unique
    assert medians["strategy:shrink=0.8"] < medians["random"] / 10


def test_the_words_of_the_protocol():
    define("echo mine; say note hello", "parameters = {word = \"a 'b'; c\", on = true, F = 1}")
    done = rookery(f"run s.toml -a mine:F=0.5 --runs 2 {SMALL}")
    heard = Path("heard").read_text().splitlines()
    assert heard[:2] == ["dimension 2", "budget 5"] and heard[2].startswith("seed ") and heard[2] != heard[14]
    assert heard[3:8] == [
        "lower -100 -100",
        "upper 100 100",
        "parameter F 0.5",
        "parameter on on",
        "parameter word a 'b'; c",
    ]
    assert heard[8:12] == ["tell 5 25", "tell 5 25", "tell 5 Infinity", "stop"] and heard[-1] == "ended"
    assert done.stdout == "mine\n" and "hello" in done.stderr and len(processes()) == 1
    Path("mine.sh").write_text(Path("mine.sh").read_text() + "true\n")
    assert "--redo" in rookery(f"run s.toml -a mine:F=0.5 --runs 2 {SMALL}", status=2).stderr


@pytest.mark.parametrize(
    ("fault", "reason"),
    [
        ("say hello", "sent 'hello' in place of"),
        ("say ask 1 x", "'x' in place of a number"),
        ("say ask 1 2 3", "not whole points"),
        ("say ready 2", "version '2'"),
        ("say fail no luck; continue", "no luck"),
        ("echo oh dear >&2; exit 3", "exited with status 3 before the end of the run; on stderr: oh dear"),
        ("kill -SEGV $$", "signal 11"),
        ("wait", "sent nothing for 1 s"),
        ("exec 4>&-; wait", "sent nothing for 1 s"),
        ("yes", "flood of output"),
        ("yes >&2", "flood of output"),
        ("yes '' >&4", "flood of empty lines"),
        ("yes note >&4", "flood of output"),
        ("yes ask 1 2 >&4", "before it had read"),
        ("cat /dev/zero >&4", "in place of"),
        ("tr '\\0' x </dev/zero >&4", "endless line"),
        ("printf ask >&4; tr '\\0' ' ' </dev/zero >&4", "too many points"),
    ],
)
def test_a_fault_fails_one_run_and_leaves_no_process(fault, reason):
    define(f"sleep 999 & echo $! >>processes; {fault}", "timeout = 1" if "nothing" in reason else "")
    done = rookery(
        f"run s.toml --runs 3 {SMALL}",
        status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (400 << 20, 400 << 20)),
    )
    runs = runs_of("a.h5")
    assert sorted(runs.status) == ["failed", "ok", "ok"] and reason in runs.failure.dropna().iloc[0]
    assert len(done.stdout + done.stderr) < 2e6
    for process in processes():
        wait_until_gone(process)


def test_the_timeout_of_the_sweep():
    define("sleep 999")
    rookery(f"run s.toml --runs 2 --timeout 1 {SMALL}", status=1)
    assert sorted(runs_of("a.h5").ending) == ["budget", "timeout"]


def test_a_program_may_leave_after_each_run():
    define()
    Path("mine.sh").write_text(Path("mine.sh").read_text().replace("say done", "say done; exit"))
    rookery(f"run s.toml --runs 3 {SMALL}")
    assert len(processes()) == 3


@pytest.mark.parametrize("signal_number", [signal.SIGKILL, signal.SIGINT])
def test_no_program_outlives_the_sweep(signal_number):
    define("sleep 999 & echo $! >>processes; echo >asleep; wait")
    with subprocess.Popen(command(f"run s.toml --runs 3 {SMALL}")) as sweep:
        wait_for_journal("asleep", 1)
        sweep.send_signal(signal_number)
    for process in processes():
        wait_until_gone(process)


@pytest.mark.parametrize(
    ("words", "status", "reason"), [(["no-such-program"], 2, "no executable"), (["sleep", "99"], 1, "sent nothing")]
)
def test_a_program_that_does_not_start(words, status, reason):
    Path("s.toml").write_text(f"[[algorithm]]\nname = 'mine'\ncommand = {json.dumps(words)}\ntimeout = 0.2")
    assert reason in rookery(f"run s.toml --runs 1 {SMALL}", status=status).stderr
