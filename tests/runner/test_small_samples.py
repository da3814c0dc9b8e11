"""Small samples get the p-values of enumeration."""

import html
import itertools
import re
from pathlib import Path

import numpy as np
import pytest
from archives import all_tables, imported_archive
from program import rookery
from scipy import stats


def archive_of_means(means, path="i.h5"):
    """means[p][a] is the one run of algorithm a on problem p."""
    return imported_archive({f"a{a}": column[:, None] for a, column in enumerate(np.array(means, float).T)}, path=path)


def two_sided(outcomes, observed):
    return min(1, 2 * min(np.mean(outcomes <= observed), np.mean(outcomes >= observed)))


@pytest.mark.parametrize("levels", [2, 4, 10**5])
def test_rank_sum(levels):
    random = np.random.default_rng(levels)
    sizes = [(1, 1), (1, 9), (2, 2), (3, 3), (4, 7), (8, 8), (14, 5), (3, 40), (2, 300)] + [(9, 10)] * (levels < 5)
    pairs = [(random.integers(0, levels, m), random.integers(0, levels * 3 // 2, n)) for m, n in sizes]
    first, second = zip(*pairs, strict=True)
    tests = all_tables(imported_archive({"A": first, "B": second}), "--control", "B")["tests"]
    for test, (a, b) in zip(tests, pairs, strict=True):
        ranks = stats.rankdata([*a, *b])
        sums = np.array([sum(chosen) for chosen in itertools.combinations(ranks, len(a))])
        assert test["p"] == pytest.approx(two_sided(sums, ranks[: len(a)].sum()), rel=1e-9)


def test_one_run_against_very_many():
    (test,) = all_tables(imported_archive({"A": [[1]], "B": [[0] * 1400 + [1] * 99]}), "--control", "B")["tests"]
    assert test["p"] == pytest.approx(2 * 100 / 1500, abs=4 * 2 * np.sqrt(1 / 15 / 1e5))


@pytest.mark.parametrize("differences", [[1] * 4, [1] * 4 + [0] * 25, [1, -1, 2, 2, 3, 5, -2, 7, 7] + [0] * 9])
def test_signed_rank(differences):
    (row,) = all_tables(archive_of_means([[10, 10 - d] for d in differences]), "--control", "a0")["control"]
    kept = np.array([d for d in differences if d])
    ranks = stats.rankdata(abs(kept))
    sums = np.array(list(itertools.product([0, 1], repeat=len(kept)))) @ ranks
    assert row["signed_rank_p"] == pytest.approx(two_sided(sums, ranks[kept > 0].sum()), rel=1e-9)


@pytest.mark.parametrize("with_ties", [False, True])
@pytest.mark.parametrize(("problems", "algorithms"), [(2, 2), (14, 2), (2, 3), (7, 3), (4, 4), (2, 5)])
def test_mean_ranks(problems, algorithms, with_ties):
    means = np.random.default_rng(problems).normal(np.arange(algorithms), 0.8, (problems, algorithms))
    means = np.round(means / 1.5) if with_ties else means
    found = all_tables(archive_of_means(means), "--control", "a0")
    ranks = stats.rankdata(means, axis=1)
    sums = np.zeros((1, algorithms))
    for row in ranks:
        sums = (sums[:, None] + np.array(list(itertools.permutations(row)))).reshape(-1, algorithms)
    observed, ranges = ranks.sum(axis=0), np.ptp(sums, axis=1)

    (friedman,) = found["friedman"]
    p = np.mean((sums**2).sum(axis=1) >= (observed**2).sum())
    assert [friedman["p"], friedman["iman_davenport_p"]] == pytest.approx([p, p], rel=1e-9)
    significant = [gap / problems for gap in np.unique(ranges) if np.mean(ranges >= gap) < 0.05]
    assert friedman["critical_difference"] == (significant[0] if significant else None)
    for row in found["control"]:
        a = int(row["algorithm"][1:])
        gap = abs(observed[a] - observed[0])
        expected = [np.mean(abs(sums[:, a] - sums[:, 0]) >= gap), np.mean(ranges >= gap)]
        assert [row["post_hoc_p"], row["nemenyi_p"]] == pytest.approx(expected, rel=1e-9)


def test_too_many_arrangements_are_drawn_the_same_way_every_time():
    random = np.random.default_rng(0)
    means = random.normal(0.2 * np.arange(12), 1, (4, 12))
    archive = archive_of_means(means)
    found = all_tables(archive)
    assert found == all_tables(archive) and "100000 fixed draws" in " ".join(found["notes"])
    ranks = stats.rankdata(means, axis=1)
    sums = random.permuted(np.tile(ranks, (100_000, 1, 1)), axis=2).sum(axis=1)
    p = np.mean((sums**2).sum(axis=1) >= (ranks.sum(axis=0) ** 2).sum())
    assert found["friedman"][0]["p"] == pytest.approx(p, abs=4 * np.sqrt(2 * p * (1 - p) / 1e5))


def test_full_agreement_on_many_problems_is_not_impossible():
    (friedman,) = all_tables(archive_of_means([[1, 2, 3]] * 12))["friedman"]
    assert friedman["iman_davenport_p"] == pytest.approx(6.0**-11, rel=1e-9, abs=0)


def verdict_on(archive):
    rookery("report -o r.html", archive, env={"PATH": "."})
    page = html.unescape(Path("r.html").read_text())
    assert "Post-hoc p" not in page and "Nemenyi p" in page
    return re.search(r"a0 ranks first[^<]*", page)[0]


def test_four_wins_in_four_problems_are_not_significant():
    verdict = verdict_on(archive_of_means([[1, 2]] * 4))
    assert verdict.endswith("By the Nemenyi test at 0.05, the lead is not significant over a1 (p = 0.125).")


def test_the_verdict_follows_the_test_that_it_names():
    archive = archive_of_means([[1, 2, 3]] * 12)
    second, third = all_tables(archive)["control"]
    assert second["nemenyi_p"] < 0.05 and verdict_on(archive).endswith("over every other algorithm is significant.")
    archive = archive_of_means([[1, 2, 3]] * 12 + [[2, 1, 3]], "more.h5")
    second, third = all_tables(archive)["control"]
    assert third["nemenyi_p"] < second["post_hoc_p_holm"] < 0.05 < second["nemenyi_p"]
    assert verdict_on(archive).endswith(f"not significant over a1 (p = {second['nemenyi_p']:.3g}).")
