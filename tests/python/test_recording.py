"""Recorded series: what they measure, that they change nothing, and that they last."""

import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest
from program import SOURCE, command, content, rookery, runs_of, table, wait_for_journal

import rookery as rk

SMALL = "run -q -a de:population=8,ifcsa:population=5 -p classic/f9,engineering/spring -d 3 --budget 300"
ALL = "--record diversity,history,series"


def write(name, text):
    Path(name).write_text(text)
    return name


def stored(archive, cell, seed=1):
    """As docs/archive.md reads them."""
    with h5py.File(archive) as file:
        group = file["curves"][cell]
        return {
            name.decode(): (group["series_evaluations"][start:stop], group["series_values"][start:stop])
            for each, name, start, stop in group.get("series_index", [])
            if each == seed
        }


def results(archive):
    return {name: bits for name, bits in content(archive).items() if name != "recorded" and "/series_" not in name}


def check_against_numpy(found, points, values, size):
    whole = len(points) // size
    starts = size * (np.arange(min(whole, 200)) * (whole - 1) // max(min(whole, 200) - 1, 1))
    groups = [points[start : start + size] for start in starts]
    diversity = np.array([np.abs(group - np.median(group, axis=0)).mean() for group in groups])
    count = min(len(points), 500)
    picks = np.arange(count) * (len(points) - 1) // (count - 1)
    expected = {
        "diversity": (starts + size, diversity),
        "exploration": (starts + size, 100 * diversity / diversity.max()),
        "exploitation": (starts + size, 100 * np.abs(diversity - diversity.max()) / diversity.max()),
        "mean_fitness": (starts + size, [np.nanmean(values[start : start + size]) for start in starts]),
        "trajectory": (starts + size, points[starts, 0]),
        "history_value": (picks + 1, values[picks]),
    } | {f"history_x{j + 1}": (picks + 1, points[picks, j]) for j in range(min(points.shape[1], 2))}
    assert found.keys() == expected.keys()
    for name, (evaluations, numbers) in expected.items():
        np.testing.assert_array_equal(found[name][0], evaluations, name)
        np.testing.assert_allclose(found[name][1], numbers, rtol=1e-12, atol=1e-11, err_msg=name)


@pytest.mark.parametrize(("size", "dimension", "budget"), [(7, 3, 5000), (10, 1, 333), (4, 9, 4), (30, 2, 6001)])
def test_the_series_are_numpys_whatever_the_batches(size, dimension, budget):
    def uneven(search, population=2):
        points = search.rng.uniform(-5, 5, (search.budget + 50, search.dimension))
        points *= np.linspace(1, 0.1, len(points))[:, None]
        np.save("points.npy", points)
        while search.has_budget():
            search.evaluate(points[search.spent : search.spent + search.rng.integers(1, 50)])

    chosen = {"u": rk.variant(uneven, population=size)}
    rk.run(chosen, "classic/f1", dimensions=dimension, runs=1, budget=budget, record="diversity,history", output="a.h5")
    points = np.load("points.npy")[:budget]
    check_against_numpy(stored("a.h5", f"u/classic/f1/d{dimension}"), points, (points**2).sum(axis=1), size)


def test_points_are_those_that_a_program_got_with_steps_a_log_scale_and_maximising():
    write(
        "f.py",
        """
import sys
with open(sys.argv[1], "a", buffering=1) as log:
    for line in sys.stdin:
        x = [float(word) for word in line.split()]
        if len(x) == 3:
            continue
        value = float("nan") if x[1] == 3 else x[0] + x[1]
        print(*x, value, file=log)
        print(value, flush=True)
""",
    )
    write(
        "s.toml",
        f"""
algorithms = [{{name = "de", population = 10, label = "de"}}]
record = ["diversity", "history"]
[[problem]]
name = "p"
command = ["{sys.executable}", "f.py", "{Path("log.txt").absolute()}"]
lower = [1e-3, 0]
upper = [1e3, 9]
steps = [0, 1]
log = [1]
direction = "maximise"
""",
    )
    rookery("run s.toml --runs 1 --budget 200 -j 1 -o a.h5")
    log = np.loadtxt("log.txt")[:200]
    assert np.isnan(log[:, 2]).any() and log[:, 0].max() > 100
    check_against_numpy(stored("a.h5", "de/p/d2"), log[:, :2], log[:, 2], 10)


def test_recording_changes_no_bit_of_any_algorithm():
    names = list(rk.algorithms().id)
    sweep = f"run -q -a {','.join(names)} -p classic/f7,classic/f9,engineering/spring -d 5 --runs 1 --budget 1500"
    rookery(f"{sweep} -o off.h5")
    rookery(f"{sweep} {ALL} -o on.h5")
    assert results("on.h5") == results("off.h5")
    assert not any("/series_" in name for name in content("off.h5"))
    series = rk.open("on.h5").series()
    assert set(series.algorithm[series.series == "diversity"]) == set(names) and series.evaluations.max() == 1500
    assert set(series.algorithm[series.series == "weight"]) == {"inccla", "inccla3"}
    assert series.value[series.series == "weight"].between(0, 2, inclusive="neither").all()
    assert set(series.query("series == 'awareness' and algorithm == 'csa-fpa'").value) == {0.1}
    assert series.query("series == 'awareness' and algorithm == 'ifcsa'").value.nunique() > 20
    for pair in ("off.h5 on.h5", "on.h5 off.h5", "on.h5"):
        rookery(f"regress --exact {pair}")


def test_stored_runs_gain_the_series_that_they_lack_and_lose_none():
    rookery(f"{SMALL} --runs 3 {ALL} -o whole.h5")
    rookery(f"{SMALL} --runs 2 -o a.h5")
    before = runs_of("a.h5")
    assert "--record" in rookery("inspect --series a.h5", status=2).stderr
    assert "repeating 4 stored runs" in rookery(f"{SMALL} --runs 1 --record history -o a.h5").stderr
    assert "(in 4 of 8 runs)" in rookery("inspect --series a.h5").stdout
    assert "12 to do" in rookery(f"{SMALL} --runs 3 --record diversity -o a.h5 --dry-run").stdout
    rookery(f"{SMALL} --runs 3 --record diversity,series -o a.h5")
    assert "repeating 8 stored runs" in rookery(f"{SMALL} --runs 3 --record history -o a.h5").stderr
    assert "0 to do" in rookery(f"{SMALL} --runs 3 -o a.h5 --dry-run").stdout
    assert content("a.h5") == content("whole.h5")
    assert len(runs_of("a.h5").merge(before.drop(columns="recorded"))) == 8


def test_a_run_that_does_not_repeat_keeps_its_result_and_says_so():
    write("m.py", "import rookery as rk\n@rk.algorithm\ndef m(s):\n    s.evaluate([float(open('x.txt').read())] * 2)")
    sweep = "run --plugin m.py -a m -p classic/f1 -d 2 --runs 1 -o a.h5"
    write("x.txt", "1")
    rookery(sweep)
    write("x.txt", "2")
    assert "did not repeat" in rookery(f"{sweep} --record history").stderr
    assert list(runs_of("a.h5").best_value) == [2] and not stored("a.h5", "m/classic/f1/d2")
    rookery(f"{sweep} --record history --redo m")
    assert list(stored("a.h5", "m/classic/f1/d2")["mean_fitness"][1]) == [8]


def test_series_survive_merging_renaming_removing_and_additions():
    rookery(f"{SMALL} --runs 2 {ALL} -o whole.h5")
    for name, kinds in {"a": "none", "b": "diversity", "c": "history,series"}.items():
        rookery(f"{SMALL} --runs 2 --record {kinds} -o {name}.h5")
    for order in ("abc", "cab"):
        rookery(f"merge {' '.join(f'{name}.h5' for name in order)} -o {order}.h5")
        assert content(f"{order}.h5") == content("whole.h5")
    with h5py.File("abc.h5", "r+") as file:
        file["mine"] = [1]
    before = rk.open("abc.h5").series(algorithms="ifcsa")
    rookery("rename abc.h5 -a ifcsa:population=5 crow")
    rookery("remove abc.h5 -a de")
    assert rk.open("abc.h5").series().equals(before.assign(algorithm="crow"))


def test_a_killed_sweep_resumes_to_the_same_series():
    sweep = f"run -q -a ifcsa -p classic/f9 -d 10 --runs 40 --budget 50000 -j 1 {ALL}"
    rookery(f"{sweep} -o whole.h5")
    rookery(f"{sweep.removesuffix(ALL)} -o a.h5")
    with subprocess.Popen(command(f"{sweep} -o a.h5")) as process:
        wait_for_journal("a.h5.journal", 100_000)
        process.kill()
    assert rk.open("a.h5").series().seed.nunique() >= 2
    rookery(f"{sweep} -o a.h5")
    assert content("a.h5") == content("whole.h5")


@pytest.mark.parametrize("budget", [1, 500, 501, 4097])
def test_an_algorithms_own_series_is_kept_and_thinned_evenly(budget):
    def counting(search):
        while search.has_budget():
            search.evaluate(search.lower)
            search.record("σ, twice", -1)
            search.record("σ, twice", np.float32(2 * search.spent))

    found = rk.run(counting, "classic/f1", dimensions=2, runs=1, budget=budget, output="a.h5").series("σ, twice")
    assert min(budget, 250) <= len(found) <= 500 and (found.value == 2 * found.evaluations).all()
    assert (found.evaluations.iloc[0], found.evaluations.iloc[-1]) == (1, budget)
    assert len(set(np.diff(found.evaluations)[1:-1])) <= 1
    pd.testing.assert_frame_equal(pd.DataFrame(found), table("inspect --series a.h5"), check_dtype=False)
    with pytest.raises(rk.InputError, match="σ, twice"):
        rk.open("a.h5").series("diversity")


def test_an_unfit_name_fails_the_run_with_the_reason():
    def naming(search, case=0):
        search.evaluate(search.lower)
        for name in [map(str, range(16)), map(str, range(17)), [""], ["a\0"], ["x" * 65], ["diversity"]][case]:
            search.record(name, 1)

    with pytest.warns(rk.FailedRunsWarning):
        done = rk.run(rk.grid(naming, case=range(6)), "classic/f1", dimensions=2, runs=1, threads=1, output="a.h5")
    assert done.series().series.nunique() == 16
    reasons = ["at most 16", "printable", "printable", "64 bytes", "own_diversity"]
    assert all(reason in failure for reason, failure in zip(reasons, done.runs.failure[1:], strict=True))
    assert "diversity" in rookery(f"{SMALL} --record divresity -o b.h5", status=2).stderr


@pytest.mark.parametrize(("line", "reason"), [("step 0.5", ""), ("step", "and a number"), ("trajectory 1", "own_")])
def test_a_program_records_through_the_protocol(line, reason):
    run = f"echo ask 1 2; read cost; echo record {line}; echo done; echo ready 1"
    write("a.sh", f"exec <&3 >&4; echo ready 1; while read word rest; do [ $word = run ] && {{ {run}; }}; done")
    write("s.toml", '[[algorithm]]\nname = "sh"\ncommand = ["sh", "a.sh"]')
    done = rookery("run s.toml -p classic/f1 -d 2 --runs 1 --record history -o a.h5", status=int(bool(reason)))
    assert reason in done.stderr
    if not reason:
        found = stored("a.h5", "sh/classic/f1/d2")
        assert [list(each) for each in found["step"]] == [[1], [0.5]] and list(found["history_value"][1]) == [5]


def test_the_fixture_of_format_2_keeps_its_series():
    folder = SOURCE / "tests/data/format-2"
    assert rookery("inspect --series --format csv", folder / "archive.h5").stdout == (folder / "series.csv").read_text()


def test_the_examples_of_the_page_run():
    page = (SOURCE / "docs/recording.md").read_text()
    script = write("page.py", "".join(part.split("```")[0] for part in page.split("```python")[1:]))
    assert "step" in subprocess.run([sys.executable, script], check=True, capture_output=True, text=True).stdout
