import h5py
import numpy as np
import pytest
import scikit_posthocs
from archives import ALGORITHMS, all_tables, archive_with
from program import require_cec_data, rookery, runs_of, table
from scipy import stats

pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")


def close(expected):
    return pytest.approx(expected, rel=1e-9, abs=1e-300)


def holm(p):
    order = np.argsort(p)
    adjusted = np.minimum(1, np.maximum.accumulate(np.array(p)[order] * np.arange(len(p), 0, -1)))
    return adjusted[np.argsort(order)]


def seeded_samples(seed, algorithms, problems, with_ties):
    random = np.random.default_rng(seed)
    sizes = random.choice([16, 32], algorithms)

    def draw(a, p):
        if with_ties:
            return np.zeros(sizes[a]) if p == 0 else random.integers(0, 2 + a % 3, sizes[a]).astype(float)
        return random.lognormal(0.2 * a, 1, sizes[a])

    return [[draw(a, p) for p in range(problems)] for a in range(algorithms)]


@pytest.mark.parametrize("with_ties", [False, True])
@pytest.mark.parametrize(("algorithms", "problems"), [(3, 17), (4, 20), (7, 29), (3, 60)])
def test_every_statistic_agrees_with_scipy(algorithms, problems, with_ties):
    samples = seeded_samples(problems, algorithms, problems, with_ties)
    found = all_tables(archive_with(samples), "--control", "csa", "--strict-ties")
    means = np.array([[values.mean() for values in row] for row in samples])

    for cell in found["cells"]:
        values = samples[ALGORITHMS.index(cell["algorithm"])][int(cell["problem"].split("=")[1])]
        expected = [values.min(), np.median(values), values.mean(), values.max(), values.std(ddof=1)]
        assert [cell[name] for name in ["best", "median", "mean", "worst", "std"]] == close(expected)

    friedman = stats.friedmanchisquare(*means)
    f = (problems - 1) * friedman.statistic / (problems * (algorithms - 1) - friedman.statistic)
    ranks = stats.rankdata(means, axis=0).mean(axis=1)
    error = np.sqrt(algorithms * (algorithms + 1) / (6 * problems))
    assert list(found["friedman"][0].values())[2:] == close(
        [
            *friedman,
            f,
            stats.f.sf(f, algorithms - 1, (algorithms - 1) * (problems - 1)),
            stats.studentized_range.ppf(0.95, algorithms, np.inf) / np.sqrt(2) * error,
        ]
    )
    assert {row["algorithm"]: row["mean_rank"] for row in found["ranking"]} == close(
        dict(zip(ALGORITHMS, ranks, strict=False))
    )

    nemenyi = scikit_posthocs.posthoc_nemenyi_friedman(means.T)[0]
    post_hoc = 2 * stats.norm.sf(np.abs(ranks - ranks[0]) / error)
    for row in found["control"]:
        a = ALGORITHMS.index(row["algorithm"])
        signed = stats.wilcoxon(means[0], means[a])
        assert [min(row["r_plus"], row["r_minus"]), row["signed_rank_p"]] == close(list(signed))
        assert [row["post_hoc_p"], row["post_hoc_p_holm"]] == close([post_hoc[a], holm(post_hoc[1:])[a - 1]])
        assert row["nemenyi_p"] == pytest.approx(nemenyi[a], abs=1e-9)

        rows = [test for test in found["tests"] if test["algorithm"] == row["algorithm"]]
        tests = [stats.mannwhitneyu(*pair, method="asymptotic") for pair in zip(samples[a], samples[0], strict=True)]
        p = np.nan_to_num([test.pvalue for test in tests], nan=1)
        assert [test["u"] for test in rows] == [test.statistic for test in tests]
        assert [test["p"] for test in rows] == close(list(p))
        assert [test["p_holm"] for test in rows] == close(list(holm(p)))
        gaps = [np.subtract.outer(theirs, mine) for mine, theirs in zip(samples[a], samples[0], strict=True)]
        assert [test["a12"] for test in rows] == close([(np.sign(gap).mean() + 1) / 2 for gap in gaps])


def test_published_p_values_and_the_sign_of_the_ranks():
    low, high = np.arange(30.0), np.arange(30.0) + 100
    outlier = np.append(low[:-1], 1e9)  # The higher mean, and the lower ranks.
    tests = all_tables(archive_with([[high, high, high], [low, np.zeros(30), outlier]]), "--control", "csa")["tests"]
    assert [f"{test['p']:.4e}" for test in tests[:2]] == ["3.0199e-11", "1.2118e-12"]
    assert [test["verdict"] for test in tests] == ["better"] * 3


def test_where_all_tie_p_is_one():
    found = all_tables(archive_with([[np.zeros(30)] * 4] * 3))
    assert {(test["p"], test["p_holm"], test["verdict"]) for test in found["tests"]} == {(1, 1, "tie")}
    assert {row["signed_rank_p"] for row in found["control"]} == {1}
    assert found["friedman"][0]["p"] == found["friedman"][0]["iman_davenport_p"] == 1
    assert {(row["place"], row["mean_rank"]) for row in found["ranking"]} == {(1, 2)}


def test_deviations_neither_underflow_nor_overflow():
    cells = all_tables(archive_with([[np.array([1, 2, 3]) * scale for scale in (1e-200, 5e307)]]))["cells"]
    assert [cell["std"] for cell in cells] == close([1e-200, 5e307])


def test_failed_and_missing_runs_are_stated_and_do_not_flatter():
    lucky = np.array([0, 0] + [np.nan] * 8)
    found = all_tables(archive_with([[np.ones(10), np.ones(9)], [lucky]]), "--control", "csa")
    assert found["ranking"][0]["algorithm"] == "csa"
    assert found["tests"][0]["verdict"] == "worse"
    notes = " ".join(found["notes"])
    assert "Failed runs rank last" in notes and "(8 of 10)" in notes and "Missing cells" in notes


def test_unequal_budgets_are_compared_at_a_shared_checkpoint():
    for archive, budget in [("a.h5", 1000), ("b.h5", 8000)]:
        rookery(f"run -q -a de -p classic/f1 --budget 1000 -o {archive}")
        rookery(f"run -q -a random -p classic/f1 --budget {budget} -o {archive}")
    equal, unequal = all_tables("a.h5"), all_tables("b.h5")
    assert unequal["tests"] == equal["tests"]
    assert "Budgets differ" in " ".join(unequal["notes"])
    assert [cell["evaluations"] for cell in unequal["cells"]] == [1000, 8000]
    assert all_tables("b.h5", "--at", "1000")["cells"] == equal["cells"]
    assert "the nearest are 990 and 1000" in rookery("stats a.h5 --at 999", status=2).stderr


def test_success_and_running_time_follow_the_stored_crossings():
    rookery("run -q -a de -p classic/f1 -d 5 --runs 12 --budget 6400 -o a.h5")
    with h5py.File("a.h5") as file:
        hits = file["curves/de/classic/f1/d5/hit_evaluations"][:]
    for options, times, budget in [("", hits[:, 80], 6400), ("--target 1e-2 --at 50%", hits[:, 50], 3200)]:
        solved = (times > 0) & (times <= budget)
        assert solved.any()
        cell = table(f"stats a.h5 {options}").iloc[0]
        assert [cell.success_rate, cell.ert] == close(
            [solved.mean(), np.where(solved, times, budget).sum() / solved.sum()]
        )


def test_filters_the_zero_rule_and_competition_scores():
    require_cec_data()
    rookery("run -q -a de:F=0.5:CR=0.9,cs,pso -p cec2017/f1-f4,cec2022/f1-f2 -d 10 --runs 5 --budget 3e4 -o a.h5")
    runs = runs_of("a.h5")
    assert 0 < table("stats a.h5 -a DE -p cec2022/f1 --zero 0").iloc[0]["mean"] < 1e-8
    assert table("stats a.h5 -a de -p cec2022/f1").iloc[0]["mean"] == 0
    assert list(table("stats a.h5 -a cs -p cec2017/f3-f9").problem) == ["cec2017/f3", "cec2017/f4"]
    assert "did you mean 'pso'" in rookery("stats a.h5 --control psa", status=2).stderr

    ranking = table("stats a.h5 --table ranking --strict-ties").set_index("algorithm").sort_index()
    runs["error"] = runs.error.where(runs.error >= 1e-8, 0)
    means = runs[runs.problem.str.startswith("cec2017")].pivot_table("error", "problem", "algorithm")
    errors, ranks = means.sum(), means.rank(axis=1).sum()
    assert list(ranking.cec2017_score) == close(list(50 * errors.min() / errors + 50 * ranks.min() / ranks))
    later = runs[runs.problem.str.startswith("cec2022")]
    order = later.error.where(later.solved_at == 0, later.solved_at - 1e6).groupby(later.problem).rank(ascending=False)
    assert list(ranking.cec2022_score) == list(order.groupby(later.algorithm).sum() - 2 * 15)


def test_curves_are_not_read_unless_needed():
    rookery("run -q -a de,cs -p classic/f1 -d 2 --runs 3 --budget 9000 -o a.h5")
    before = all_tables("a.h5")
    with h5py.File("a.h5", "r+") as file:
        del file["curves"]
    assert all_tables("a.h5") == before
    assert "damaged" in rookery("stats a.h5 --at 50%", status=2).stderr


def test_the_best_is_bold():
    archive = archive_with([[np.array([1.0, 3])], [np.array([5.0, 7])]])
    assert r"\textbf{2.00e+00} & 6" in rookery("stats --table means --format latex", archive).stdout
    assert "| **2.00e+00** | 6" in rookery("stats --table means --format markdown", archive).stdout
