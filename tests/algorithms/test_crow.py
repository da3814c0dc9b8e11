"""The reference means are from independent prototypes, written from the papers and run at their protocols."""

import pytest
from sampling import misses, sample

CSA = {
    1: 2.8e-4,
    2: 2.27,
    3: 17.3,
    4: 5.05,
    5: 61,
    6: 3.3e-4,
    7: 0.022,
    8: -7497,
    9: 42.8,
    10: 4.31,
    11: 0.02,
    12: 5.25,
}
NICSA = {1: 3.4e-237, 2: 1.9e-186, 5: 27.5, 6: 1.71, 7: 5.5e-4, 8: -8282, 11: 0, 12: 0.28, 13: 1.55, 21: -9.23}
NICSA_FIRST = {2: 2.6e-196, 6: 4.1e-10, 7: 1.4e-4, 8: -11977, 11: 0, 12: 4.0e-9, 13: 1.5e-8, 21: -10.153}


def classic_misses(algorithm, means):
    return misses(algorithm, "classic", means, 30, 50_010, runs=30, column="best_value")


def test_csa():
    assert not classic_misses("csa", CSA)
    assert classic_misses("csa:awareness=0", CSA)


def test_nicsa():
    assert not classic_misses("nicsa", NICSA)
    assert classic_misses("nicsa:sigma=1", NICSA)
    assert classic_misses("nicsa:omega=0", NICSA)


@pytest.mark.parametrize(
    ("algorithm", "medians"),
    [("nicsa", {3: 8e-7, 4: 3e-12, 9: 0}), ("nicsa:levy_base=first", {3: 3e-20, 4: 7e-5, 9: 0})],
)
def test_nicsa_where_a_rare_stalled_run_sets_the_mean(algorithm, medians):
    """With 30 runs on each side, three standard errors of a median's place are 0.39 of the runs."""
    found = sample(algorithm, [f"classic/f{number}" for number in medians], 50_010, 30, column="best_value")
    for number, median in medians.items():
        values = found[f"classic/f{number}"]
        assert min((values <= median).mean(), (values >= median).mean()) >= 0.11, (number, sorted(values))


def test_nicsa_from_the_first_coordinate():
    assert not classic_misses("nicsa:levy_base=first", NICSA_FIRST)
    assert classic_misses("nicsa", NICSA_FIRST)


IFCSA = {1: 1.6e-90, 2: 3.0e-46, 5: 1.0e-4, 8: 0, 10: 0, 13: 0.083, 14: 1.71, 18: 1.7e-168}
CSA_FPA_CAUCHY = {1: 1.3e-95, 2: 1.7e-49, 5: 2.8e-4, 8: 0, 13: 0.169, 14: 2.0, 18: 2.3e-183}
CSA_FPA = {1: 908, 2: 9.02, 3: 15.7, 5: 0.099, 8: 79.3, 9: 8.80, 10: 8.64, 13: 3.57}
CSA_OF_IFCSA = {1: 0.0136, 2: 1.07, 3: 2.97, 5: 0.023, 8: 19.6, 9: 3.24, 10: 0.092}


def ifcsa_misses(algorithm, means, reference_runs=15):
    return misses(algorithm, "ifcsa", means, reference_runs, 50_050, runs=30)


def test_ifcsa():
    assert not ifcsa_misses("ifcsa", IFCSA, 30)
    assert ifcsa_misses("csa-fpa-cauchy", {5: IFCSA[5]}, 30)


def test_ifcsa_ablations():
    for algorithm, means in [("csa-fpa-cauchy", CSA_FPA_CAUCHY), ("csa-fpa", CSA_FPA)]:
        assert not ifcsa_misses(algorithm, means)
        assert ifcsa_misses(f"{algorithm}:awareness=0", {1: means[1]})


def test_csa_that_rejects():
    assert not ifcsa_misses("csa:population=50:awareness=0.1:bounds=reject", CSA_OF_IFCSA)
