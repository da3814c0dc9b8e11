"""Python code in sweeps: the same bits everywhere, faults, parameters, edits and interruptions."""

import functools
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from program import BUILD, command, content, require, rookery, table, wait_for_journal
from scripts import WALK, python, write

import rookery as rk

FLAGS = "-a walk,walk:step=0.5 -p classic/f1,classic/f9 -d 3 --runs 4 --budget 100"
CALL = "rk.run([walk, 'walk:step=0.5'], ['classic/f1', 'classic/f9'], dimensions=3, runs=4, budget=100, "
SMALL = {"dimensions": 2, "runs": 1, "budget": 20, "threads": 1, "output": "out.h5", "quiet": True}


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("walk")
    rookery(f"run {FLAGS} -j 1 --plugin", write(folder / "mine.py", WALK), "-o", folder / "one.h5")
    assert rk.open(folder / "one.h5").runs.best_value.nunique() == 16
    return content(folder / "one.h5")


def test_a_script_without_a_main_guard_gives_the_same_bits_on_eight_workers(expected):
    python(write("script.py", WALK + CALL + "threads=8, output='out.h5')"))
    assert content("out.h5") == expected


def test_a_module_gives_them_on_two_workers_among_files_with_the_names_of_libraries(expected):
    write("code/mine.py", WALK)
    for name in ("rookery", "numpy", "random", "json", "cloudpickle"):
        Path(f"{name}.py").write_text("raise SystemExit('shadowed')")
    # The file is gone before the sweep starts: what runs is what the caller has in memory.
    python(
        write("code/main.py", f"from mine import walk\nopen('code/mine.py', 'w')\n{CALL}threads=2, output='out.h5')")
    )
    assert content("out.h5") == expected


def test_mpi_gives_them(expected):
    require(shutil.which("mpirun") and (BUILD / "lib/librookery_mpi.so").exists(), "the build has no MPI")
    launcher = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--mca", "btl", "self,vader", "-n", "2"]
    subprocess.run([*launcher, *command(f"run {FLAGS} -j 1 -o out.h5 --plugin", write("mine.py", WALK))], check=True)
    assert content("out.h5") == expected


def test_a_jupyter_kernel_gives_them(expected):
    from nbclient import NotebookClient
    from nbformat import v4

    cells = ["import numpy as np, rookery as rk", *WALK.split("\n\n\n"), CALL + "threads=2, output='out.h5');"]
    cells += ["def bad(search):\n    {}['absent']", "rk.run(bad, 'classic/f1', runs=1, output='bad.h5');"]
    NotebookClient(v4.new_notebook(cells=[v4.new_code_cell(cell) for cell in cells]), startup_timeout=300).execute()
    assert "{}['absent']" in rk.open("bad.h5").runs.note[0]
    assert content("out.h5") == expected


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
def test_a_stopped_sweep_keeps_its_runs_and_resumes_to_the_same_bits(expected, stop):
    # A second plug-in makes the worker hang at the start of its sixth run.
    hang = """
    import itertools, pathlib, sys, time
    count, make = itertools.count(), np.random.default_rng
    def default_rng(key):
        if next(count) == 5:
            pathlib.Path("hangs").write_text("now")
            time.sleep(600)
        return make(key)
    np.random.default_rng = default_rng
    spare = rk.algorithm(lambda search: None)
    """
    write("script.py", f"{WALK}{CALL}threads=1, output='out.h5')")
    write("hanging.py", f"{WALK}{CALL}threads=1, output='out.h5', plugins='{write('hang.py', hang)}')")
    process = subprocess.Popen([sys.executable, "hanging.py"], stderr=subprocess.PIPE, text=True)
    wait_for_journal("hangs", 1)
    while len(rk.open("out.h5").runs) < 5:
        assert process.poll() is None
    process.send_signal(stop)
    errors = process.communicate()[1]
    assert stop == signal.SIGKILL or "KeyboardInterrupt: Interrupted after 5 of 16 runs" in errors
    assert "11 runs to do" in python("script.py").stderr
    assert content("out.h5") == expected


def test_built_in_algorithms_give_the_programs_bits():
    rookery("run -a lshade,cmaes,de:F=0.7 -p classic/f7,engineering/spring -d 4 --runs 2 --budget 500 -o program.h5")
    algorithms, problems = ["lshade", "cmaes", rk.variant("de", F=0.7)], ["classic/f7", "engineering/spring"]
    runs = rk.run(algorithms, problems, dimensions=4, runs=2, budget=500, output="out.h5").runs
    assert content("out.h5") == content("program.h5")
    for run in runs.itertuples():
        problem = rk.problem(run.problem, run.dimension)
        assert rk.minimize(problem, algorithm=run.algorithm, budget=500, seed=run.seed).fun == run.best_value


def test_each_fault_costs_one_run_and_says_why():
    def deep(n):
        return deeper(n)

    def deeper(n):
        return deep(n - 1) if n else 1 / 0

    def faulty(search, fault="none"):
        search.evaluate(search.lower)
        search.note = "mine"
        eval(fault, {"os": os, "sys": sys, "deep": deep, "search": search, "none": 0, "np": np})
        search.evaluate(np.tile(search.upper * 2, (19, 1)))

    reasons = {
        "os._exit(3)": "exited with status 3",
        "os.kill(os.getpid(), 11)": "signal 11",
        "sys.exit(0)": "SystemExit: 0",
        "deep(200)": "ZeroDivisionError: division by zero",
        "search.evaluate([1])": "ValueError: x has the shape (1,)",
        "getattr(os, 'é' * 9000)": "AttributeError",
        "none": "",
    }
    with pytest.warns(rk.FailedRunsWarning, match="6 of the runs failed"):
        results = rk.run({fault: rk.variant(faulty, fault=fault) for fault in reasons}, "classic/f1", **SMALL)
    runs = results.runs.set_index("algorithm")
    assert all(reason in runs.failure[fault] for fault, reason in reasons.items())
    assert (runs.status["none"], runs.outside_evaluations["none"], runs.note["none"]) == ("ok", 19, "mine")
    assert "outside" in " ".join(results.cells.attrs["notes"])
    for fault in "deep(200)", "getattr(os, 'é' * 9000)":
        assert len(runs.note[fault].encode()) < 4000 and "rookery/_" not in runs.note[fault]
    assert "1 / 0" in runs.note["deep(200)"] and "in faulty" in runs.note["getattr(os, 'é' * 9000)"]


def test_a_hang_ends_at_the_timeout():
    with pytest.warns(rk.FailedRunsWarning):
        results = rk.run(lambda search: signal.pause(), "classic/f1", timeout=0.2, **SMALL)
    assert results.runs.ending.tolist() == ["timeout"]


def test_parameters_keep_their_types_and_their_case():
    def typed(search, N=1, n=0.5, flag=False, word="Aa", free=None, pair=(1, 2)):
        search.evaluate(np.zeros((20, 2)))
        search.note = repr((N, n, flag, word, free, pair, os.environ["OPENBLAS_NUM_THREADS"]))

    given = [
        rk.variant(typed, N=10**6, n=2, flag=True, word="B: c, d=%", label="all"),
        [rk.variant(each, label=repr(each.settings["free"])) for each in rk.grid(typed, free=[3, "3", "x", 0.5])],
        functools.partial(typed, N=np.int64(4)),
    ]
    notes = rk.run(given, "classic/f1", **SMALL).runs.set_index("algorithm").note
    assert notes["all"] == "(1000000, 2.0, True, 'B: c, d=%', None, (1, 2), '1')"
    assert notes["typed:N=4"] == "(4, 0.5, False, 'Aa', None, (1, 2), '1')"
    assert all(notes[repr(free)] == f"(1, 0.5, False, 'Aa', {free!r}, (1, 2), '1')" for free in [3, "3", "x", 0.5])
    with pytest.raises(rk.InputError, match="write the default as 1.0"):
        rk.run(rk.variant(typed, N=0.5), "classic/f1", **SMALL)


def at(place):
    return lambda search: search.evaluate(np.full((search.budget, search.dimension), place))


def test_an_edit_is_refused_until_it_is_redone_or_accepted():
    results = rk.run({"a": at(1), "b": at(2)}, "classic/f1", **SMALL)
    with pytest.raises(rk.InputError, match=r"In Python: redo=\[...\], accept_changes=True"):
        rk.run({"a": at(3)}, "classic/f1", **SMALL)
    assert not rk.regress(results, algorithms="a", plugins=rk.algorithm(at(3), name="a"), exact=True, threads=1)
    rk.run({"b": at(4)}, "classic/f1", accept_changes=True, **SMALL)
    rk.run({"a": at(3)}, "classic/f1", redo="a", **SMALL)
    assert results.runs.best_value.tolist() == [18, 8]


def test_python_problems_in_a_sweep():
    @rk.problem(bounds=(-1, 1), dimension=2, optimum=0)
    def noisy(x):
        return x @ x + np.random.rand()

    broken = rk.problem(lambda x: x[9], [(0, 1)], name="broken")
    options = SMALL | {"dimensions": [2, 5], "runs": 3}
    with pytest.warns(rk.FailedRunsWarning):
        runs = rk.run("de", [noisy, broken], **options).runs
    assert all("x[9]" in note and note.startswith("Traceback") for note in runs.query("problem == 'broken'").note)
    runs = runs.query("problem == 'noisy'")
    assert runs.dimension.tolist() == [2, 2, 2, 5, 5, 5] and runs.error.nunique() == 6
    assert rk.regress("out.h5", problems="noisy", plugins=noisy, exact=True, threads=2).summary.endswith("2 identical.")


def test_ten_thousand_runs_do_not_grow_a_worker():
    def measure(search):
        search.evaluate(np.zeros((20, 30)))
        with open("/proc/self/statm") as file:  # pathlib interns its names, which once enlarges a table of Python's.
            search.note = file.read()

    runs = rk.run(measure, "classic/f1", **SMALL | {"dimensions": 30, "runs": 10_000}).runs
    pages = runs.note.str.split().str[1].astype(int)
    # One leaked float for each run would be 60 pages.
    assert pages[9000:].max() - pages[1000:2000].max() < 40


def test_what_cannot_be_pickled_is_imported_or_refused():
    locked = "import threading\nLOCK = threading.Lock()\n@rk.algorithm\ndef f(search): LOCK, search.evaluate([1, 1])\n"
    call = "rk.run(f, 'classic/f1', dimensions=2, runs=1, budget=1, output='out.h5')"
    assert "cannot be sent to a worker" in python(write("script.py", locked + call), status=1).stderr
    write("mine.py", locked)
    python(write("script.py", "from mine import f\n" + call))
    assert rk.open("out.h5").runs.best_value.tolist() == [2]


def test_a_python_file_is_a_plugin_in_other_commands_and_in_sweep_files():
    write("mine.py", "print('loaded')\ndef plain(search, n=2): search.evaluate(np.ones((n, search.dimension)))")
    assert table("list algorithms plain --plugin mine.py").default.tolist() == [2]
    write("cost.py", "@rk.problem(bounds=[(0, 5)] * 2)\ndef cost(x): return x[0] * x[1]")
    assert rookery("eval -p cost --plugin cost.py", input="2 3\n").stdout == "6\n"
    Path("sweep.toml").write_text(
        'plugins = ["mine.py", "cost.py"]\nalgorithms = ["plain"]\nproblems = ["cost"]\nruns = 1\noutput = "out.h5"'
    )
    assert rk.run(sweep="sweep.toml").runs.best_value.tolist() == [1]
    rookery("regress out.h5 --sweep sweep.toml --exact")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("def f(:", "SyntaxError"),
        ("import absent", 'mine.py", line 3'),
        ("raise SystemExit", "SystemExit"),
        ("x = 1", "put @rk.algorithm above"),
        ("rk.run('de', 'classic', output='a.h5')", 'if __name__ == "__main__"'),
        ("@rk.algorithm\ndef de(search): pass", "there is an algorithm de already"),
    ],
)
def test_a_bad_plugin_is_refused_with_the_cause(text, words):
    with pytest.raises(rk.InputError) as caught:
        rk.algorithms(plugins=write("mine.py", text))
    assert words in str(caught.value)


def test_the_program_says_how_to_get_a_python_with_the_package():
    write("mine.py", WALK)
    Path("bare").write_text(f'#!/bin/sh\nexec {sys.executable} -S "$@"')
    Path("bare").chmod(0o755)
    for name in "./absent", "./bare":
        done = rookery("list algorithms --plugin mine.py", env={"ROOKERY_PYTHON": name}, status=2)
        assert "Install Rookery's Python package" in done.stderr
