"""Results tie if they differ only by round-off, or within an import's printed digits."""

import h5py
import numpy as np
import pytest
from archives import all_tables, archive_with, imported_archive
from program import require_cec_data, rookery, runs_of, table


def a12_of(archive, control, *options):
    return [test["a12"] for test in all_tables(archive, "--control", control, *options)["tests"]]


def test_round_off_decides_no_statistic():
    random = np.random.default_rng(0)
    sizes = 10.0 ** random.uniform(-200, 200, 12)
    low, high = ([size * (1 + 2.0**-52 * random.integers(k, k + 8, 12)) for size in sizes] for k in (0, 8))
    archive = archive_with([low, high])
    found = all_tables(archive, "--control", "csa")
    assert {(test["a12"], test["p"]) for test in found["tests"]} == {(0.5, 1)}
    assert [(row["r_plus"], row["r_minus"], row["nemenyi_p"]) for row in found["control"]] == [(0, 0, 1)]
    assert {(row["mean_rank"], row["best_on"]) for row in found["ranking"]} == {(1.5, 12)}
    assert rookery("stats --table means --format markdown", archive).stdout.count("**") == 2 * 2 * (12 + 1)
    assert "round-off" in found["notes"][0]

    strict = all_tables(archive, "--control", "csa", "--strict-ties")
    assert {test["verdict"] for test in strict["tests"]} == {"worse"}
    assert [row["best_on"] for row in strict["ranking"]] == [12, 0]
    assert "only equal numbers tie" in strict["notes"][0]


def test_tiny_numbers_still_differ():
    samples = [
        [np.full(5, 1e-200), np.zeros(5), np.ones(5)],
        [np.full(5, 1e-100), np.full(5, 1e-300), np.ones(5) + 1e-10],
    ]
    assert a12_of(archive_with(samples), "csa") == [0, 0, 0]
    # An imported 1 is what six digits make of 1 + 1e-10.
    assert a12_of(imported_archive({"A": samples[0], "B": samples[1]}), "A") == [0, 0, 0.5]


def test_an_error_has_the_round_off_of_its_value():
    archive = archive_with([[np.full(5, 2.0**-41)], [np.full(5, 2.0**-40)]])
    assert a12_of(archive, "csa") == [0]
    with h5py.File(archive, "r+") as file:
        runs = file["runs"][:]
        runs["best_value"] += 2600
        file["runs"][:] = runs
    assert a12_of(archive, "csa") == [0.5]


def test_a_chain_of_near_values_does_not_tie_its_ends():
    chain = 1 + 4e-13 * np.arange(60)
    (test,) = all_tables(archive_with([[chain[:30]], [chain[30:]]]), "--control", "csa")["tests"]
    assert test["verdict"] == "worse" and test["a12"] < 0.01


def test_differences_that_are_equal_but_for_round_off_share_a_signed_rank():
    archive = archive_with([[[0.1], [0.8], [5.0]], [[0.2], [0.7], [7.0]]])
    (row,) = all_tables(archive, "--control", "csa")["control"]
    assert (row["r_plus"], row["r_minus"]) == (1.5, 4.5)


@pytest.mark.parametrize("spelling", ["{:.6g}", "{:.2e}", "{:.4f}", "{!r}"])
@pytest.mark.parametrize(("column", "options"), [("best_value", []), ("error", ["--errors"])])
def test_runs_tie_with_their_printed_copy(spelling, column, options):
    ids = ["classic/f1", "classic/f5", "classic/f8", "classic/f9", "classic/f10"]
    rookery(f"run -q -a de -p {','.join(ids)} -d 10 --runs 12 --budget 2e4 -o a.h5")
    for name, group in runs_of("a.h5").groupby("problem"):
        imported_archive({"copy": [group[column]]}, *options, path="a.h5", problem=name, spell=spelling.format)
    for shown in [[], ["--values"]]:
        found = all_tables("a.h5", "--control", "de", *shown)
        assert [(test["a12"], test["p"]) for test in found["tests"]] == [(0.5, 1)] * len(ids)
        assert {row["mean_rank"] for row in found["ranking"]} == {1.5}


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        ([0, 1, 2], [0.01, 1.01, 2.01]),
        ([0, 0, 0], [0.01, 0.01, 0.01]),
        ([0, 0, 0], [1e-30, 1e-30, 1e-30]),
        ([101, 102, 103], [101.25, 102.25, 103.25]),
        ([1.5, 2.5, 3.5], [1.501, 2.501, 3.501]),
        ([99.6, 99.7, 99.8], [100, 100, 1230]),
        ([1.23, 1.25, 1.27], [1.24, 1.26, 1.28]),
    ],
)
def test_short_numbers_and_neighbouring_digits_do_not_tie(better, worse):
    archive = imported_archive({"A": [better], "B": [worse]})
    assert a12_of(archive, "A") == [pytest.approx((np.sign(np.subtract.outer(better, worse)).mean() + 1) / 2)]
    assert [row["best_on"] for row in all_tables(archive)["ranking"]] == [1, 0]


@pytest.mark.parametrize(("others", "a12"), [([12.3456, 23.4567], 0), ([12.3456, 2.3456], 0.5)])
def test_an_imported_zero_is_exact_unless_the_decimals_are_seen_to_be_fixed(others, a12):
    assert a12_of(imported_archive({"A": [[0, 0], others], "B": [[1e-9, 2e-9]]}), "A") == [a12]


def test_regress_takes_round_off_for_a_change_but_not_for_the_worse():
    before = archive_with([[np.full(12, 300.0)]], "before.h5")
    after = archive_with([[np.full(12, 300 + 1e-12)]], "after.h5")
    assert list(table("regress", before, after).verdict) == ["changed"]
    assert list(table("regress --exact", before, after, status=1).verdict) == ["changed"]
    assert list(table("regress --strict-ties", before, after, status=1).verdict) == ["worse"]


@pytest.mark.parametrize(("year", "tied", "strict"), [(2017, [100, 100], [100, 75]), (2022, [12.5, 12.5], [25, 0])])
def test_competition_scores_share_the_ranks_of_ties(year, tied, strict):
    require_cec_data()
    samples = {"A": [np.full(5, 300 + 1e-12)], "B": [np.full(5, 300 + 2e-12)]}
    archive = imported_archive(samples, "--errors", "--budget", "100", problem=f"cec{year}/f1")
    for options, expected in [([], tied), (["--strict-ties"], strict)]:
        assert [row[f"cec{year}_score"] for row in all_tables(archive, *options)["ranking"]] == pytest.approx(expected)
