"""Protocols by name, the competitions' scores, and the files of an entry."""

from pathlib import Path

import h5py
import numpy as np
import pytest
from program import require_cec_data, rookery, runs_of, table


@pytest.fixture(autouse=True)
def with_data():
    require_cec_data()


def imported(rows, columns="algorithm,problem,dimension,seed,error"):
    Path("r.csv").write_text("\n".join([columns, *(",".join(map(str, row)) for row in rows)]))
    rookery("import r.csv --budget 1000 -o a.h5")
    return table("stats a.h5 --table scores").set_index("algorithm")


@pytest.mark.parametrize(
    ("protocol", "runs", "evaluations"),
    [
        ("cec2006", 24 * 25, 24 * 25 * 500_000),
        ("realworld", 24 * 25, 25 * (22 * 100_000 + 2 * 200_000)),
        ("cec2021", 160 * 30, 80 * 30 * 1_200_000),
        ("cec2022", 24 * 30, 12 * 30 * 1_200_000),
        ("cec2026", 29 * 25, 29 * 25 * 300_000),
    ],
)
def test_a_protocol_has_its_runs_and_budgets(protocol, runs, evaluations):
    said = rookery(f"run --protocol {protocol} -a random --dry-run").stdout.split()
    assert int(said[0]) == runs and float(said[9]) == evaluations


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--protocol cec2019 -a de", "sets no budget"),
        ("--protocol cec2025 -a de -d 10", "sets no budget at D = 10"),
        ("--protocol cec2025 -a de -p cec2014", "is for the suite cec2017"),
        ("--protocol cec2018 -a de", "cec2017"),
        ("-a champions -p cec2017", "--protocol"),
    ],
)
def test_what_a_protocol_lacks_is_refused(flags, message):
    assert message in rookery(f"run {flags} -o a.h5", status=2).stderr


def test_an_entry_races_the_champions_and_its_files_give_the_same_scores():
    part = "-p cec2017/f1,cec2017/f5 --runs 4 --budget 6000"
    rookery(f"run -a pso {part} -d 30 -o a.h5")
    assert "--record marks" in rookery("export a.h5 --to cec2025 -o out", status=2).stderr
    assert "approximate" in rookery("stats a.h5 --table scores").stdout
    Path("s.toml").write_text('protocol = "cec2025"\nalgorithms = ["pso", "champions"]\n')
    shown = rookery(f"run s.toml {part} -o a.h5").stdout
    assert "U score" in shown and "the number of runs is 4, not 25" in shown and "approximate" not in shown
    scores = table("stats a.h5 --table scores").set_index("algorithm")
    assert list(scores.index) == ["pso", "rdex", "lsrtde"]

    rookery("export a.h5 --to cec2025 -o out")
    rookery("export a.h5 --to cec2026 -o out")
    wins = np.zeros(3)
    for number, function in [(1, "f1"), (4, "f5")]:
        files = [np.loadtxt(f"out/cec2025/{name}_F{number}_Min_EV.txt") for name in scores.index]
        assert (np.loadtxt(f"out/cec2026/rdex_CEC26_SOP_F{number}.txt") == files[1]).all()
        with h5py.File("a.h5") as file:
            curves = file[f"curves/rdex/cec2017/{function}/d30"]
            known = np.isin(curves["evaluations"][:], [1, *range(60, 6001, 60)])
            assert (curves["best"][:, known].T - curves.attrs["optimum"] == files[1][::10]).all()
        errors = np.hstack(files)[1:].T
        reached = errors <= errors[:, -1].mean()
        keys = np.where(reached[:, -2], reached.argmax(axis=1) - 1000, errors[:, -1])
        points = (keys[:, None] < keys) + (keys[:, None] == keys) / 2
        wins += points.reshape(3, -1).sum(axis=1) - 4 * 4 / 2
    assert list(scores.u_score) == list(wins)

    rookery("import out/cec2025 --numbering report --budget 6000 -o b.h5")
    again = table("stats b.h5 --table scores -a pso,rdex,lsrtde").set_index("algorithm")
    assert again[["u_score", "cec2026_score"]].equals(scores[["u_score", "cec2026_score"]])


def test_the_digit_score_takes_the_better_half():
    errors = [9.9e-10] * 19 + [-1e-12] + [1e-9] * 26 + [5e-8] * 4
    rows = [("a", "cec2019/f4", 10, seed, error) for seed, error in enumerate(errors)]
    rows += [("a", "cec2019/f5", 10, seed, error) for seed, error in enumerate([1, 0.92, 0.0032])]
    assert imported(rows).cec2019_score.item() == pytest.approx(9.8 + 2)
    assert list(table("stats a.h5 --table digits").iloc[0, 2:]) == [0] * 8 + [4, 26, 20, 9.8]


def test_the_files_of_cec2019_say_when_each_digit_came():
    rookery("run --protocol cec2019 -a jso -p cec2019/f6 --runs 4 --budget 100000 -o a.h5")
    rookery("export a.h5 --to cec -o out")
    times = np.loadtxt("out/cec2019/jso_6_10.txt")
    best = runs_of("a.h5").sort_values("best_value", kind="stable")[:2]
    assert times.shape == (11, 2) and (np.diff(times, axis=0) > 0).all()
    assert list(times[8]) == list(best.solved_at) and list(times[9]) == list(best.succeeded_at)


def test_the_score_of_cec2021():
    errors = {"a": [(1, 9), (0, 0)], "b": [(2, 4), (0, 0)], "c": [(4, 4), (0, 6)]}
    cases = ["cec2021/f1", "cec2021/f1:shift=off"]
    rows = [
        (name, case, 10, seed, f"{error:.12f}")
        for name, both in errors.items()
        for case, runs in zip(cases, both, strict=True)
        for seed, error in enumerate(runs)
    ]
    assert list(imported(rows).cec2021_score) == pytest.approx([77.778, 75, 37.5], abs=1e-3)
    assert "it has only 101, 111" in rookery("stats a.h5 --table scores").stdout


def test_the_files_of_cec2021_name_their_setting():
    rookery("run -a de -p cec2021/f3:bias=off:rotation=off -d 10 --runs 2 --budget 2000 -o a.h5")
    rookery("export a.h5 --to cec -o out")
    Path("out/cec2021/rookery.json").unlink()
    assert np.loadtxt("out/cec2021/de_(010)_3_10.txt").shape == (16, 2)
    rookery("import out --budget 2000 -o b.h5")
    columns = ["algorithm", "problem", "error"]
    assert runs_of("b.h5")[columns].equals(runs_of("a.h5")[columns])
    with h5py.File("b.h5") as file:
        marks = file["curves/de/cec2021/f3:bias=off:rotation=off/d10/evaluations"][:]
    assert list(marks) == [round(2000 * 10 ** (k / 5 - 3)) for k in range(16)]


def test_the_real_world_score():
    """Worked by hand. On rc08 the bests scale to 0, 1/2, 1, the means to 0, 2/5, 1, and the medians to 0, 0, 1."""
    rc08 = {"a": [(2, 0), (4, 0), (3, 0)], "b": [(3, 0), (3, 0), (6, 0)], "c": [(4, 0), (1, 1.5), (1, 3)]}
    rows = [(name, "realworld/rc08", 2, seed, *run) for name, runs in rc08.items() for seed, run in enumerate(runs)]
    rows += [(name, "realworld/rc16", 14, 1, value, 0) for name, value in zip("abc", [5, 1, 2], strict=True)]
    scores = imported(rows, "algorithm,problem,dimension,seed,best_value,violation").realworld_score
    assert list(scores) == pytest.approx([2 / 3, (0.25 + 0.12) / 3, (1 + 2 / 4) / 3])


def test_the_files_of_the_real_world_suite_have_each_tenth():
    rookery("run --protocol realworld -a random -p realworld/rc11 --runs 3 --budget 1000 -o a.h5")
    assert "1 of the 24 problems" in rookery("export a.h5 --to realworld -o out").stderr
    values, violations = (np.loadtxt(f"out/realworld/random_rc11_{kind}.txt") for kind in ("F", "CV"))
    runs = runs_of("a.h5")
    assert (
        values.shape == (10, 3) and (np.diff(violations, axis=0) <= 0).all() and (violations[0] > violations[-1]).any()
    )
    assert list(values[-1]) == list(runs.best_value) and list(violations[-1]) == pytest.approx(list(runs.violation))
