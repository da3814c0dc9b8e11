"""What the tables for a paper say, against pandas and SciPy."""

import io
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from archives import archive_with, imported_archive
from program import rookery, runs_of, table
from scipy import stats

RANDOM = np.random.default_rng(17)
SAMPLES = {name: RANDOM.normal(5 + shift, 1, (4, 12)) for name, shift in [("b", 0), ("c", 1), ("a", -0.5)]}


def cells_of(markdown):
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in markdown.splitlines() if line.startswith("|")]


def test_blocks_carry_deviations_signs_and_totals():
    archive = imported_archive(SAMPLES)
    found = table("stats --table means --rows mean,std,median,best,worst,rank,sign -a c,a,b --control a", archive)
    assert list(found.columns) == ["problem", "dimension", "statistic", "c", "a", "b"]
    rows = dict(iter(found.groupby("statistic")))
    ranks = stats.rankdata([values.mean(1) for values in SAMPLES.values()], axis=0)
    for (name, values), rank in zip(SAMPLES.items(), ranks, strict=True):
        expected = {"mean": values.mean(1), "std": values.std(1, ddof=1), "median": np.median(values, 1)}
        expected |= {"best": values.min(1), "worst": values.max(1), "rank": rank, "mean_rank": [rank.mean()]}
        for statistic, numbers in expected.items():
            assert rows[statistic][name].astype(float).tolist() == pytest.approx(list(numbers), rel=1e-12)
    p_values = table("stats --table p-values --control a", archive)
    corrected = table("stats --table p-values --control a --holm", archive)
    for name in "bc":
        test = stats.mannwhitneyu(SAMPLES[name], SAMPLES["a"], axis=1, method="asymptotic")
        signs = ["=" if p >= 0.05 else "+" if u < 72 else "-" for u, p in zip(*test, strict=True)]
        assert rows["sign"][name].tolist() == signs
        assert [int(rows[word][name].item()) for word in ("better", "tie", "worse")] == [*map(signs.count, "+=-")]
        assert p_values[name].tolist() == pytest.approx(list(test.pvalue), rel=1e-9)
        assert corrected[name].min() == pytest.approx(4 * test.pvalue.min(), rel=1e-9)


def test_algorithms_come_in_the_order_given_and_by_their_names():
    rookery("run -q -a pso,de:F=0.5,cs -p classic/f1 -d 2 --runs 2 --budget 99 -o a.h5")
    rookery("run -q -a abc,pso -p classic/f1 -d 2 --runs 2 --budget 99 -o a.h5")
    header = lambda *more: cells_of(rookery("stats a.h5 --table means --format markdown", *more).stdout)[0][2:]  # noqa: E731
    assert header() == ["pso", "de:scale=0.5", "cs", "abc"]
    assert header("-a", "abc,de,pso", "--name", "de:scale=0.5=DE (F=0.5)") == ["abc", "DE (F=0.5)", "pso"]


def test_values_among_errors_and_irregular_runs_are_marked():
    rookery("run -q -a de,cs -p classic/f1,engineering/beamforming -d 2 --runs 2 --budget 99 -o b.h5")
    text = rookery("stats b.h5 --table means").stdout
    assert "engineering/beamforming†" in text and "classic/f1†" not in text and "† These numbers are function" in text
    archive = archive_with([[np.array([1.0, 3, np.nan])], [np.array([5.0, 7, 9])]])
    assert ["", "Usable", "2 of 3", "3 of 3"] in cells_of(
        rookery("stats --table means --format markdown", archive).stdout
    )


def test_published_means_get_welchs_test_and_a_mark():
    archive = imported_archive({"mine": SAMPLES["a"]})
    means, deviations = [4.1234567, 6.1234567, 3.1234567, 4.4234567], [0.9, 2.0, 0.1, 1e-200]
    rows = [f"old,p{p},10,{means[p]},{deviations[p]},30\n" for p in range(4)]
    Path("s.csv").write_text("algorithm,problem,dimension,mean,std,runs\n" + "".join(rows))
    rookery("import s.csv -o", archive)
    mine = SAMPLES["a"]
    test = stats.ttest_ind_from_stats(means, deviations, 30, mine.mean(1), mine.std(1, ddof=1), 12, equal_var=False)
    found = table("stats --table tests --control mine", archive)
    assert found.p.tolist() == pytest.approx(list(test.pvalue), rel=1e-9) and found.a12.isna().all()
    assert found.verdict.tolist() == [
        "tie" if p >= 0.05 else "better" if t < 0 else "worse" for t, p in zip(*test, strict=True)
    ]
    cells = table("stats -a old", archive)
    assert set(cells.runs) == {30} and cells["std"].tolist() == deviations and cells["median"].isna().all()
    text = rookery("stats --table means", archive).stdout
    assert "old‡" in text and "Welch" in text


def test_a_parameter_is_judged_at_equal_values_of_the_others():
    grid = "algorithms = [{name = 'de', F = [0.9, 0.3, 0.5], CR = [0.1, 0.9]}, 'de:F=0.5:CR=0.5', 'cs']"
    Path("s.toml").write_text(grid)
    rookery("run -q s.toml -p classic/f1,classic/f9 -d 4 --runs 3 --budget 900 -o a.h5")
    means = runs_of("a.h5").query("algorithm != 'cs'").groupby(["algorithm", "problem"]).error.mean().reset_index()
    means["scale"], means["crossover"] = (
        means.algorithm.str.extract(f"{p}=([.0-9]+)")[0].astype(float) for p in ("scale", "crossover")
    )
    found = table("stats a.h5 --table sensitivity")
    for parameter, other, used in [("scale", "crossover", "crossover != 0.5"), ("crossover", "scale", "scale == 0.5")]:
        part = means.query(used).copy()
        part["rank"] = part.groupby([other, "problem"]).error.rank()
        expected = part.groupby([parameter, "problem"])[["error", "rank"]].mean()
        assert found.query("parameter == @parameter")[["mean", "rank"]].to_numpy() == pytest.approx(expected.to_numpy())


def test_designs_times_settings_and_dimensions_are_those_of_the_runs():
    rookery("run -q -a de,cs:population=9 -p engineering/spring,classic/f1 -d 2,5 --runs 3 --budget 2000 -o a.h5")
    runs = runs_of("a.h5")
    design = table("stats a.h5 --table designs -a de -p engineering").set_index("quantity").value
    value = rookery("eval -p engineering/spring", input=" ".join(map(str, design[:3]))).stdout.split()[0]
    assert (
        float(value)
        == pytest.approx(design["f"])
        == runs.query("algorithm == 'de' and dimension == 3").best_value.min()
    )
    seconds = runs.pivot_table("seconds", ["problem", "dimension"], "algorithm")
    assert table("stats a.h5 --table times").de.tolist() == pytest.approx(seconds.de.tolist())
    assert ["cs:population=9", "population", "9"] in table("stats a.h5 --table settings").astype(str).values.tolist()
    ranks = runs.pivot_table("error", "dimension", "algorithm").rank(axis=1)
    assert table("stats a.h5 --table scalability").query("algorithm == 'de'").mean_rank.tolist() == ranks.de.tolist()


@pytest.mark.parametrize(("rule", "unit"), [("cec2017", "t0"), ("cec2024", "t1")])
def test_the_complexity_follows_from_its_times(rule, unit):
    found = table(f"complexity -a random,de -p classic/f1 -d 2,3 --rule {rule}")
    assert found[["algorithm", "dimension"]].values.tolist() == [["random", 2], ["random", 3], ["de", 2], ["de", 3]]
    assert found.complexity.tolist() == pytest.approx(((found.t2 - found.t1) / found[unit]).tolist())


def test_html_is_a_table_in_which_names_stay_text():
    html = rookery("stats --table means --format html --name a=<i>&", imported_archive(SAMPLES)).stdout
    assert (
        "<i>" not in html
        and "&lt;i&gt;&amp;" in html
        and f"<b>{min(runs[0].mean() for runs in SAMPLES.values()):.5f}</b>" in html
    )


def test_the_released_csv_of_means_is_unchanged():
    found = pd.read_csv(io.StringIO(rookery("stats --table means --format csv", imported_archive(SAMPLES)).stdout))
    assert list(found.columns) == ["problem", "dimension", "a", "b", "c"] and len(found) == 4


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--table means --rows mean,sd", "std"),
        ("--table cells --rows mean", "add --table means"),
        ("--caption x", "for one table"),
        ("--table means --label a}b", "letters, digits"),
        ("--table means --width 12", "with a unit"),
        ("--name x=y", "label in the archive"),
        ("--name a", "equals sign"),
        ("--name a=b", "name them apart"),
        ("--table sensitivity", "differ in one parameter"),
        ("--table p-values -a a", "two algorithms"),
    ],
)
def test_mistakes_are_named(flags, words):
    assert words in rookery(f"stats {flags}", imported_archive(SAMPLES), status=2).stderr
