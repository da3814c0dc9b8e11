import json
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest
from program import require_cec_data, rookery, runs_of, table

CLEAN = "algorithm,problem,dimension,seed,best_value\nMüller,classic/f1,10,1,1.234\nMüller,classic/f1,10,2,2.5e-3\n"
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


def imported(data, *options, status=0):
    Path("r.csv").write_bytes(data.encode() if isinstance(data, str) else data)
    done = rookery("import r.csv -o i.h5", *options, status=status)
    return runs_of("i.h5") if status == 0 else done.stderr


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r").encode("cp1252"),
        "sep=;\n" + EUROPEAN,
        "Results of May;;;;\n;;;;\n" + EUROPEAN.replace("\n", "\n;;;;\n"),
        CLEAN.replace("algorithm", "ALGORITHM").replace("best_value", "Best Value").replace("classic/f", "Classic/F"),
        pd.read_csv(pd.io.common.StringIO(CLEAN)).astype({"seed": float}).to_csv(quoting=1),
    ],
)
def test_files_as_people_save_them(data):
    runs = imported(data)[["algorithm", "problem", "seed", "best_value"]]
    assert runs.to_numpy().tolist() == [["Müller", "classic/f1", 1, 1.234], ["Müller", "classic/f1", 2, 0.0025]]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (CLEAN.replace("2.5e-3", "oops"), "line 3: best_value: 'oops' is not a number"),
        (CLEAN.replace("2.5e-3", ""), "line 3: best_value is empty"),
        (CLEAN.replace("2.5e-3", "2,5"), "line 3: the row has 6 fields"),
        (CLEAN.replace("10,2,", "10,1,"), "line 3: seed 1 of"),
        (CLEAN.replace("2.5e-3", "-7"), "line 3: -7 is better than the optimum"),
        (CLEAN.replace("2.5e-3", '"2'), "line 3: a quotation mark"),
        (CLEAN.replace("best_value", "outcome"), "line 1: the header lacks best_value"),
        (
            CLEAN.replace(",", ";").replace("2.5e-3", "7"),
            "line 2: best_value: '1.234' could have decimals or thousands",
        ),
        (EUROPEAN.replace("1,234", "1.234"), "line 2: best_value: '1.234' does not fit"),
    ],
)
def test_a_doubtful_row_is_refused_with_its_line(data, message):
    assert message in imported(data, status=2)
    assert [path.name for path in Path().iterdir()] == ["r.csv"]


def test_imported_runs_get_the_same_statistics():
    rookery("run -a de,pso -p classic/f8-f10,engineering/spring -d 5 --runs 25 --budget 300 -o a.h5")
    rookery("export a.h5 --to csv -a pso -o out")
    rookery("run -a de -p classic/f8-f10,engineering/spring -d 5 --runs 25 --budget 300 -o mixed.h5")
    for _ in range(2):
        rookery("import out/runs.csv -o mixed.h5")
    for name in ["cells", "tests", "ranking"]:
        assert table(f"stats mixed.h5 --table {name}").equals(table(f"stats a.h5 --table {name}"))
    assert "warning" not in rookery("report mixed.h5 -o r.html").stderr
    curves = pd.read_csv("out/curves.csv").query("problem == 'classic/f8' and seed == 2")
    with h5py.File("a.h5") as file:
        assert list(curves.best_value) == pytest.approx(file["curves/pso/classic/f8/d5/best"][1], rel=1e-15)


def test_competition_files():
    require_cec_data()
    rookery("run -a lshade -p cec2013/f1,cec2017/f3,cec2020/f1,cec2022/f1 -d 10 --runs 3 --budget 5e4 -o a.h5")
    rookery("export a.h5 --to cec -o out")
    matrices = {path.parent.name: np.loadtxt(path) for path in Path("out").glob("*/lshade_[13]_10.txt")}
    assert {name: m.shape for name, m in matrices.items()} == {
        "cec2013": (11, 3),
        "cec2017": (14, 3),
        "cec2020": (16, 3),
        "cec2022": (17, 3),
    }
    assert (matrices["cec2013"][-1] == 0).all() and (matrices["cec2022"][-2] == 1e-8).all()
    assert list(matrices["cec2022"][-1]) == list(runs_of("a.h5").solved_at[-3:])
    assert matrices["cec2017"][3].mean() == pytest.approx(table("stats a.h5 -p cec2017 --at 5%")["mean"][0])


def bbob_sweep():
    rookery("run -a cmaes,random -p bbob/f1-f3:instance=1-5 -d 2,5 --runs 1 --budget 500D -o a.h5")


def by_function(target):
    """Final errors, and running times over the instances, from `rookery stats`."""
    cells = table(f"stats a.h5 --target {target}")
    cells["function"] = cells.problem.str.extract(r"f(\d+)").astype(int)
    cells["spent"] = cells.ert.where(cells.success_rate > 0, cells.evaluations)
    groups = cells.groupby(["algorithm", "function", "dimension"])
    return groups["mean"].apply(sorted), groups.spent.sum() / groups.success_rate.sum()


@pytest.mark.filterwarnings("ignore")
def test_cocopp_reads_the_same_results():
    import cocopp

    bbob_sweep()
    rookery("export a.h5 --to coco -o out")
    sets = [data for name in ["cmaes", "random"] for data in cocopp.pproc.DataSetList(f"out/{name}")]
    assert len(sets) == 12
    for target in [1e-8, 1e-2, 10]:
        finals, times = by_function(target)
        for data in sets:
            key = (Path(data.algId).name, data.funcId, data.dim)
            assert sorted(data.finalfunvals) == pytest.approx(finals[key], rel=1e-12)
            assert data.detERT([target])[0] == pytest.approx(times[key], rel=1e-12)


@pytest.mark.filterwarnings("ignore")
def test_iohinspector_reads_the_same_results():
    import iohinspector

    bbob_sweep()
    rookery("export a.h5 --to ioh -o out")
    manager = iohinspector.DataManager()
    manager.add_folder("out")
    rows = pd.DataFrame(manager.load(monotonic=True, include_meta_data=True).to_dicts())
    groups = rows.groupby(["algorithm_name", "function_id", "dimension"])
    assert len(groups) == 12
    for target in [1e-8, 1e-2, 10]:
        finals, times = by_function(target)
        for key, group in groups:
            assert sorted(group.groupby("data_id").raw_y.min()) == pytest.approx(finals[key], rel=1e-12)
            hits = group[group.raw_y <= target].groupby("data_id").evaluations.min()
            spent = hits.sum() + (5 - len(hits)) * 500 * key[2]
            assert (spent / len(hits) if len(hits) else np.inf) == pytest.approx(times[key], rel=1e-12)
    plain, tuned = (
        json.loads(Path(f"out/{name}/IOHprofiler_f1_bbob-f1.json").read_text()) for name in ["random", "cmaes"]
    )
    assert plain["version"] == "0.3.3"  # IOHanalyzer refuses anything below.
    assert plain.keys() == tuned.keys() and plain["experiment_attributes"] == []


@pytest.mark.parametrize("points", ["1.5 2\n", "1.5,2\r\n", "1,5;2\n", "\ufeff1.5\t2", "# x y\n\n1,5 2\n", '"1.5", 2,'])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le"])
def test_eval_reads_points_as_people_save_them(points, encoding):
    assert rookery("eval -p classic/f1 -d 2", input=points.encode(encoding)).stdout == b"6.25\n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_sweep_files_as_people_save_them(encoding):
    text = 'Algorithms = [{NAME = "DE", label = "Müller"}]\r\nPROBLEMS = "Classic/F1"\r\nruns = 1\r\nbudget = "1d"'
    Path("s.toml").write_bytes(text.encode(encoding))
    rookery("run s.toml -o a.h5")
    assert runs_of("a.h5")[["algorithm", "problem", "budget"]].to_numpy().tolist() == [["Müller", "classic/f1", 30]]
