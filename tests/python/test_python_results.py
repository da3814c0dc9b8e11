"""Tables, figures and files from Python, against the program's."""

import io
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import h5py
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from program import content, rookery

import rookery as rk

LABEL = "<b>é & $x_1$"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    algorithms = {LABEL: "de", "pso": "pso", "gfcs": "gfcs"}
    output = tmp_path_factory.mktemp("results") / "out.h5"
    return rk.run(algorithms, "classic/f1-f3", dimensions=[2, 3], runs=5, budget=300, output=output)


def assert_is_csv(frame, text):
    expected = pd.read_csv(io.StringIO(text))
    pd.testing.assert_frame_equal(frame.replace("", np.nan), expected, check_dtype=False, check_exact=True)


@pytest.mark.parametrize("name", ["cells", "tests", "means", "control", "friedman", "ranking", "p-values", "times"])
def test_each_table_is_the_programs(results, name):
    flags = f"stats {results.path} --table {name} --control pso --at 50% -d 3 --level 0.1 --format"
    options = {"control": "pso", "at": "50%", "dimensions": 3, "level": 0.1}
    assert_is_csv(results.stats(name, **options), rookery(flags, "csv").stdout)
    assert results.format(name, "latex", **options) == rookery(flags, "latex").stdout


def test_runs_and_curves_are_those_of_the_file(results):
    with h5py.File(results.path) as file:
        assert list(results.runs.columns) == list(file["runs"].dtype.names)
        assert results.runs.best_value.tolist() == file["runs"]["best_value"].tolist()
    assert LABEL in set(results.runs.algorithm)
    folder = results.export("csv", "tidy", problems="classic/f2")
    assert_is_csv(results.curves(problems="classic/f2"), (folder / "curves.csv").read_text())
    assert_is_csv(results.points(problems="classic/f2"), (folder / "points.csv").read_text())
    best = results.best.iloc[0]
    assert rk.problem(best.problem, best.dimension)(best.x) == best.value


def test_notes_are_shown_and_text_stays_text(results):
    means = results.stats("means", control=LABEL)
    assert f"The control is {LABEL}." in repr(means)
    assert "The control is &lt;b&gt;é &amp;" in means._repr_html_()
    assert repr(means).count("±") == means._repr_html_().count("±") == 1 + 6 * 3
    means["pso"] = 0.125
    assert "0.125" in repr(means)
    assert "<b>é" not in means._repr_html_() + results._repr_html_()


def test_each_figure_goes_on_the_given_axes(results):
    figure, axes = plt.subplots(6)
    drawn = [
        results.plot.convergence("classic/f1", 2, ax=axes[0], algorithms=["pso", "gfcs"]),
        results.plot.box("classic/f1", 3, ax=axes[1]),
        results.plot.scalability("classic/f1", ax=axes[2]),
        results.plot.ranks(ax=axes[3]),
        results.plot.running_time("classic", 2, ax=axes[4]),
        results.plot.critical_difference(ax=axes[5]),
    ]
    assert drawn == list(axes) and all(ax.has_data() for ax in axes)
    median = results.runs.query("algorithm == 'pso' and problem == 'classic/f1' and dimension == 2").error.median()
    assert next(line for line in axes[0].lines if line.get_label() == "pso").get_ydata()[-1] == pytest.approx(median)
    plt.close(figure)


def test_a_papers_table_and_pages_take_the_programs_options(results):
    flags = ["--rows", "mean,best,sign", "--name", f"{LABEL}=Mine", "--caption", "5% of it", "--width", "120mm"]
    options = {"rows": ["mean", "best", "sign"], "names": {LABEL: "Mine"}, "caption": "5% of it", "width": "120mm"}
    assert (
        results.format("means", **options)
        == rookery(f"stats {results.path} --table means --format latex", *flags).stdout
    )
    assert results.plot.save("box", "boxes.pdf", dimensions=2) == [Path("boxes.pdf")]
    assert b"/FontFile2" in Path("boxes.pdf").read_bytes()
    (page,) = results.plot.pages("convergence", columns=2, colours={"pso": "#123456"}, bands="none")
    assert len(page.axes) == 6 and page.get_figwidth() * 25.4 == pytest.approx(180, abs=0.1)
    assert all(ax.lines[1].get_color() == "#123456" and not ax.collections for ax in page.axes)
    plt.close(page)
    assert "T1" in rk.complexity("de", rule="cec2024", problems="classic/f1", dimensions=2).format("text")


def test_recorded_figures_show_the_recorded_series():
    results = rk.run("de", "classic/f9", dimensions=2, runs=3, budget=600, record="diversity,history", output="r.h5")
    series = dict(iter(results.series().groupby("series")))
    drawn = lambda plot: plot(ax=plt.Figure().add_subplot()).lines[0].get_ydata().tolist()  # noqa: E731
    over_runs = lambda name: series[name].groupby("evaluations").value  # noqa: E731
    assert drawn(results.plot.diversity) == pytest.approx(over_runs("diversity").median().tolist())
    assert drawn(results.plot.balance) == pytest.approx(over_runs("exploration").mean().tolist())
    assert drawn(results.plot.history) == series["history_x2"].query("seed == 1").value.tolist()
    assert drawn(results.plot.trajectory) == series["trajectory"].query("seed == 1").value.tolist()


def test_removing_renaming_merging_and_importing(results):
    part = rk.open(shutil.copy(results.path, "part.h5"))
    assert set(part.remove(algorithms="pso").algorithm) == {"pso"}
    assert content(rk.merge([part, results], "all.h5").path) == content(results.path)
    part.rename("gfcs", "cuckoo")
    assert set(part.runs.algorithm) == {LABEL, "cuckoo"}
    results.runs.to_csv("runs.csv", index=False)
    assert rk.import_csv("runs.csv", "new.h5").runs.best_value.tolist() == results.runs.best_value.tolist()


def test_threads_take_turns(results):
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda _: (len(results.runs), results.curves().error.sum()), range(8)))) == 1


def test_an_audit_finds_a_python_algorithm_that_favours_the_centre():
    def centred(search):
        while True:
            search.evaluate(search.rng.uniform(search.lower, search.upper) * (1 - search.progress) ** 9)

    audit = rk.audit(centred, dimension=5, runs=10, budget=50, threads=1)
    assert "biased" in audit["verdicts"].verdict[0] and "not" not in audit["verdicts"].verdict[0]
    assert "<svg" in Path("audit/report.html").read_text()


def test_estimates_do_no_runs():
    assert rk.estimate("de", "classic/f1-f2", runs=3, budget=100, output="out.h5").table.to_do[0] == 6
    assert rk.reproduce("gfcs", tables=3, algorithms="cs", runs=2, dry_run=True).table.runs[0] == 2 * 28
    assert not Path("out.h5").exists()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda results: rk.open("absent.h5"), "absent.h5"),
        (lambda results: rk.open(__file__), "test_python_results"),
        (lambda results: results.stats("mean"), "means"),
        (lambda results: results.stats(contol="de"), "no option 'contol'"),
        (lambda results: results.remove(algorithms=[]), "algorithms is empty"),
        (lambda results: results.report(results.path), "would overwrite"),
        (lambda results: results.plot.box(), "name one of"),
        (lambda results: rk.run("de", "classic"), "output="),
        (lambda results: rk.run("de", "classic", seeds=[1.5], output="a.h5"), "1.5"),
        (lambda results: rk.run("de", "classic", threads=0, output="a.h5"), "threads"),
        (lambda results: rk.run("de", len, output="a.h5"), r"rk.problem\(function, bounds\)"),
        (lambda results: rk.run([lambda s: 1, lambda s: 2], "classic", output="a.h5"), "two algorithms are called"),
    ],
)
def test_mistakes_are_named(results, call, words):
    with pytest.raises((rk.InputError, TypeError), match=words):
        call(results)
