"""Rookery's exports, and what the real loggers of IOHprofiler and COCO write."""

import shutil
from pathlib import Path

import cocoex
import h5py
import ioh
import numpy as np
import pytest
from program import require_cec_data, rookery, runs_of, table

KEYS = ["algorithm", "problem", "dimension", "seed", "budget"]


def curves_of(archive):
    found = {}

    def keep(name, item):
        if isinstance(item, h5py.Group) and "seed" in item:
            found[name] = {key: item[key][:] for key in item}

    with h5py.File(archive) as file:
        file["curves"].visititems(keep)
    return found


@pytest.mark.parametrize(
    ("kind", "problems"),
    [
        ("csv", "classic/f8,engineering/spring,bbob/f1"),
        ("ioh", "classic/f8,classic/f1:shift=3,engineering/spring,bbob/f1:instance=1-2"),
        ("coco", "bbob/f1:instance=1-2,bbob/f7"),
    ],
)
def test_exports_come_back_whole(kind, problems):
    rookery(f"run -a de:F=0.6,lshade -p {problems} -d 2 --seeds 3,8 --budget 1500 -o a.h5")
    rookery(f"export a.h5 --to {kind} -o out")
    for _ in range(2):
        assert "warning" not in rookery("import out -o b.h5").stderr
    columns = [*KEYS, "evaluations", "last_improvement", "solved_at", "best_value", "error", "violation", "seconds"]
    assert runs_of("b.h5")[columns].equals(runs_of("a.h5")[columns])
    assert runs_of("b.h5").solved_at.any()
    back = curves_of("b.h5")
    for name, arrays in curves_of("a.h5").items():
        for key in {"evaluations", "best", "hit_evaluations", "hit_values"} | ({"x"} if kind != "coco" else set()):
            np.testing.assert_allclose(back[name][key], arrays[key], rtol=1e-14, atol=0)
    rookery(f"export b.h5 --to {kind} -o again")


def test_competition_files_come_back():
    require_cec_data()
    problems = "cec2013/f1,cec2017/f3:bias=off,cec2020/f1,cec2022/f1"
    rookery(f"run -a lshade:label=L/1 -p {problems} -d 10 --seeds 3,8 --budget 4e4 -o a.h5")
    rookery("export a.h5 --to cec -o out")
    assert "warning" not in rookery("import out -o b.h5").stderr
    before, after = runs_of("a.h5"), runs_of("b.h5")
    assert after[KEYS].equals(before[KEYS])
    assert list(after.error) == list(before.error.where(before.error >= 1e-8, 0))
    assert list(after.solved_at[-2:]) == list(before.solved_at[-2:]) and after.solved_at.iloc[-1] > 0
    assert (after.solved_at >= before.solved_at).all()
    assert list(table("stats b.h5 --at 400 -p cec2013 --table cells")["mean"]) == list(
        table("stats a.h5 --at 400 -p cec2013 --table cells")["mean"]
    )
    rookery("export b.h5 --to cec -o again")
    for path in Path("out").glob("*/*.txt"):
        assert np.loadtxt("again" / path.relative_to("out")) == pytest.approx(np.loadtxt(path), abs=1e-11)


def search(function, budget, seed):
    """A shrinking random walk in the box. Returns the value of each evaluation."""
    random, best, values = np.random.default_rng(seed), np.zeros(2), []
    for k in range(budget):
        x = np.clip(best + random.normal(size=2) * 3 * 0.96**k, -5, 5)
        values.append(function(x))
        best = x if values[-1] == min(values) else best
    return np.array(values)


def check_against(archive, errors, decimals=12):
    runs, curves = runs_of(archive), curves_of(archive)
    assert len(runs) == len(errors) and runs.solved_at.any()
    for (number, instance, seed), error in errors.items():
        problem = f"bbob/f{number}" + (f":instance={instance}" if instance > 1 else "")
        (run,) = runs[(runs.problem == problem) & (runs.seed == seed)].itertuples()
        assert run.error == pytest.approx(error.min(), rel=1e-9, abs=10.0**-decimals) and run.evaluations == len(error)
        (group,) = [
            each
            for name, each in curves.items()
            if name.replace("%3A", ":").replace("%3D", "=") == f"walk/{problem}/d2"
        ]
        logged = error.round(decimals)
        times = [np.argmax(logged <= target) + 1 if logged.min() <= target else 0 for target in group["targets"]]
        assert list(group["hit_evaluations"][seed - 1]) == times


def test_logs_of_ioh():
    logger, errors = ioh.logger.Analyzer(root=".", folder_name="log", algorithm_name="walk"), {}
    for number in range(1, 25):
        for instance in (1, 4):
            problem = ioh.get_problem(number, instance, 2)
            problem.attach_logger(logger)
            for seed in (1, 2):
                errors[number, instance, seed] = search(problem, 250 + 50 * seed, seed) - problem.optimum.y
                problem.reset()
            problem.detach_logger()
    logger.close()
    rookery("import log -o i.h5")
    check_against("i.h5", errors, decimals=10)  # The logger prints no more, and ignores smaller improvements.
    cut = table("import log/IOHprofiler_f1_Sphere.json --budget 50 --dry-run")
    assert cut.mean_error[0] == pytest.approx(np.mean([errors[1, 1, seed][:50].min() for seed in (1, 2)]))
    data = Path("log/data_f1_Sphere/IOHprofiler_f1_DIM2.dat")
    data.write_text(data.read_text().rpartition("evaluations")[0])
    assert "has 3 runs" in rookery("import log -o j.h5", status=2).stderr


def test_ioh_problems_that_are_not_bbob():
    for kind, dimension in ((ioh.ProblemClass.PBO, 4), (ioh.ProblemClass.SBOX, 2)):
        logger = ioh.logger.Analyzer(root=".", folder_name=kind.name, algorithm_name="a")
        problem = ioh.get_problem(1, 1, dimension, kind)
        problem.attach_logger(logger)
        for x in ([0, 1, 0, 0], [1, 1, 0, 1], [0, 0, 0, 0]):
            problem(x[:dimension])
        problem.reset()
        logger.close()
    assert table("import PBO --dry-run")[["problem", "mean_value"]].to_numpy().tolist() == [["OneMax", 3]]
    assert "not the same function" in rookery("import SBOX --dry-run", status=2).stderr
    assert list(table("import SBOX --dry-run --map bbob/f1=sbox1").problem) == ["sbox1"]


def test_logs_of_coco():
    observer, errors = cocoex.Observer("bbob", "result_folder: log algorithm_name: walk"), {}
    for problem in cocoex.Suite("bbob", "instances: 1,4", "dimensions: 2"):
        number, instance = problem.id_function, problem.id_instance
        problem.observe_with(observer)
        optimum = cocoex.BareProblem("bbob", number, 2, instance).best_value()
        errors[number, instance, 1] = search(problem, 350, 1) - optimum
    rookery("import exdata -o i.h5")
    check_against("i.h5", errors)
    shutil.rmtree("exdata/log/data_f3")
    assert "bbobexp_f3_DIM2.dat" in rookery("import exdata -o j.h5", status=2).stderr
