"""Inequalities, equalities and their handling, on users' programs and on the constrained suites."""

import io
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest
from program import SOURCE, content, rookery, runs_of, table
from simulators import stream


def test_a_weak_penalty_is_reported_and_the_rules_need_none():
    box = "lower = [0, 0]\nupper = [5, 5]\nconstraints = 1\noptimum = 2e10"
    stream("print(1e10 * (x[0] + x[1]), 1 - x[0] * x[1])", box=box, budget=3000)
    done = rookery("run s.toml -a lshade,lshade:handling=rules,lshade:penalty=1e12 -o a.h5")
    assert "lshade: The penalty was too weak" in done.stderr and "handling=rules" in done.stderr
    runs = runs_of("a.h5").set_index("algorithm")
    assert list(runs.note.notna()[["lshade", "lshade:handling=rules", "lshade:penalty=1000000000000"]]) == [1, 0, 0]
    assert (runs.error.drop("lshade") < 1e-4 * 2e10).all() and runs.error["lshade"] > 1e-3 * 2e10
    assert "too weak" in rookery("stats a.h5").stdout


@pytest.mark.parametrize(("keys", "thinnest"), [("", 1e-9), ("tolerance = 0", 5e-9), ("tolerance = 1e-9", 4e-9)])
def test_the_tolerance_is_a_key(keys, thinnest):
    stream("print(x[0], 5e-9 - x[0])", keys, box="lower = [1e-9]\nupper = [1e-7]\nconstraints = 1", budget=1000)
    rookery("run s.toml -a lshade:handling=rules -o a.h5")
    (run,) = runs_of("a.h5").itertuples()
    assert thinnest * (1 - 1e-15) <= run.best_value <= 1.001 * thinnest and run.violation <= run.tolerance


def test_an_infeasible_run_stays_so_through_csv():
    stream("print(f, 1e-12)", "constraints = 1\ntolerance = 0")
    rookery("run s.toml -o a.h5")
    rookery("export a.h5 --to csv -o out")
    rookery("import out -o b.h5")
    assert table("stats a.h5").infeasible.item() == table("stats b.h5").infeasible.item() == 1


@pytest.mark.parametrize(("keys", "tolerance"), [("", 1e-4), ("equality_tolerance = 0.01", 0.01)])
def test_equalities_hold_within_their_tolerance(keys, tolerance):
    box = "lower = -2\nupper = 2\ndimension = 3\nconstraints = 1\nequalities = 1\noptimum = 0.3333333333333333"
    stream("print(f, x[0] - 1, sum(x) - 1)", keys, box=box, budget=20_000)
    assert rookery("eval -p p --sweep s.toml --constraints", input="1 2 4").stdout == "21 0 6\n"
    done = rookery("run s.toml -a lshade:handling=epsilon,colshade,epsilon-de -o a.h5")
    assert "beyond the stated optimum" not in done.stderr
    assert list(runs_of("a.h5").best_value) == pytest.approx([(1 - tolerance) ** 2 / 3] * 3, rel=1e-4)
    designs = table("stats a.h5 --table designs")
    assert set(designs.quantity) == {"x1", "x2", "x3", "g1", "h1", "f", "violation"}
    assert (designs[designs.quantity == "h1"].value.abs() <= tolerance).all()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("tolerance = 0", "tolerance is for inequalities"),
        ("equality_tolerance = 1", "without equalities"),
        ("constraints = 1\ntolerance = -1", "tolerance"),
        ("equalities = 1.5", "number of equalities"),
    ],
)
def test_bad_keys_are_refused(keys, message):
    stream(keys=keys)
    assert message in rookery("run s.toml -o a.h5", status=2).stderr and not Path("a.h5").exists()


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ("de:handling=deb", "auto, penalty, rules, epsilon"),
        ("de:handling=rules:penalty=5", "has no penalty"),
        ("de:penalty=-1", "penalty"),
        ("nicsa:handling=epsilon", "use handling=rules"),
    ],
)
def test_a_bad_handling_is_refused(choice, message):
    assert message in rookery(f"run -a {choice} -p cec2006/g01 -o a.h5", status=2).stderr


def test_each_suite_has_its_usual_handling_and_a_label_keeps_its_own():
    algorithms = "de,de:handling=rules,de:handling=penalty"
    rookery(f"run -a {algorithms} -p engineering/spring,cec2006/g06 --runs 2 --budget 900 -o a.h5")
    found = runs_of("a.h5").groupby(["problem", "algorithm"]).best_value.agg(tuple)
    assert found["engineering/spring", "de"] == found["engineering/spring", "de:handling=penalty"]
    assert found["cec2006/g06", "de"] == found["cec2006/g06", "de:handling=rules"]
    rookery("regress a.h5 --exact")
    again = rookery("run -a de:handling=rules:label=de -p cec2006/g06 --budget 900 -o a.h5", status=2)
    assert "the algorithm de, not de:handling=rules" in again.stderr


def test_eval_prints_the_organisers_constraints():
    row = pd.read_csv(SOURCE / "tests/data/oracles/cec2006.csv").query("problem == 'cec2006/g05' and kind == 'uniform'")
    row = row.iloc[0]
    expected = np.array(f"{row.value} {row.g} {row.h}".split(), float)
    printed = rookery("eval -p cec2006/g05 --constraints", input=row.x).stdout
    assert np.loadtxt(io.StringIO(printed)) == pytest.approx(expected, rel=1e-11)
    printed = rookery("eval -p cec2006/g05", input=row.x).stdout
    assert np.loadtxt(io.StringIO(printed)) == pytest.approx([row.value, row.mean_violation], rel=1e-11)


def test_the_protocols_statistics_count_every_run():
    rookery(
        "run --protocol cec2006 -a lshade -p cec2006/g05-g06,cec2006/g20,cec2006/g24 --runs 7 --budget 4000 -o a.h5"
    )
    found = table("stats a.h5 --table constrained").set_index("problem")
    assert 0 < found.feasible_rate.mean() < 1 and found.success_rate.max() > 0
    rates = table("stats a.h5 --table scores")[["feasible_rate", "success_rate"]]
    assert list(rates.iloc[0]) == pytest.approx(list(found.drop("cec2006/g20")[rates.columns].mean()))
    assert "not in means" not in rookery("stats a.h5 --table constrained").stdout
    with h5py.File("a.h5") as file:
        for problem, runs in runs_of("a.h5").groupby("problem"):
            (curves,), row = file[f"curves/lshade/{problem}"].values(), found.loc[problem]
            runs = runs.reset_index().sort_values(["violation", "best_value"])
            errors = runs.best_value.to_numpy() - curves.attrs["optimum"]
            expected = [errors[0], errors[3], errors[6], errors.mean(), errors.std(ddof=1)]
            assert list(row[["best", "median", "worst", "mean", "std"]]) == pytest.approx(expected, abs=1e-11)
            assert row.feasible_rate == (runs.violation == 0).mean()
            assert row.mean_violation == pytest.approx(runs.violation.mean())
            if problem == "cec2006/g20":
                sizes = np.abs(curves["constraints"][runs.index[3]])
                assert list(row[["broken_large", "broken_medium", "broken_small"]])[::-1] == list(
                    np.histogram(sizes, [1e-4, 0.01, 1, np.inf])[0]
                )
                assert np.isnan(row.success_rate)
                continue
            hits = curves["hit_evaluations"][:, np.isclose(curves["targets"][:], 1e-4, atol=0)]
            assert row.success_rate == (hits > 0).mean()
            if hits.any():
                assert row.success_performance == pytest.approx(hits[hits > 0].mean() / row.success_rate)


def test_marks_give_the_results_of_a_shorter_run_and_change_nothing():
    """Random search does not depend on its budget."""
    line = "run -a random -p cec2006/g05,cec2006/g24 --runs 3"
    rookery(f"{line} --budget 5000 --record marks -o long.h5")
    rookery(f"{line} --budget 5000 -o plain.h5")
    rookery(f"{line} --budget 500 -o short.h5")
    columns = ["best", "median", "worst", "mean", "median_violation", "mean_violation", "feasible_rate"]
    early = table("stats long.h5 --table constrained --at 10%")
    assert early[columns].equals(table("stats short.h5 --table constrained")[columns])
    assert all(content("long.h5")[name] == bits for name, bits in content("plain.h5").items() if name != "recorded")
    assert "--record marks" in rookery("stats plain.h5 --table constrained --at 10%", status=2).stderr


def test_the_docs_list_the_algorithms_that_take_the_epsilon_level():
    listed = (SOURCE / "docs/constraints.md").read_text().split("refuse `handling=epsilon`:")[1].split("\n\n")[1]
    takers = [name for name in table("list algorithms").id if "|epsilon" in rookery(f"list algorithms {name}").stdout]
    assert listed.replace("`", "").split() == sorted(takers)
