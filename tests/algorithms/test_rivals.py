"""The reference means are from independent prototypes, at each paper's population and budget, D = 30."""

import cma
import cocoex
import numpy as np
import pytest
from sampling import agrees, sample

SPHERE = {
    "de": 5.2e-12,
    "tlbo": 1.3e-86,
    "fpa": 580,
    "ba": 2.1e4,
    "pso": 2.2e-19,
    "boa": 1.7e-14,
    "ssa:population=50": 1.1e-8,
    "gwo:population=50": 1.3e-70,
}
ELLIPTIC = {
    "vcs": 1.5e6,
    "acs": 1.6e6,
    "acsa": 3.1e6,
    "gcs": 3.7e5,
    "de:population=25": 2.8e7,
    "abc": 1.1e8,
    "fa": 3.5e5,
}


@pytest.mark.parametrize("algorithm", SPHERE)
def test_on_the_sphere(algorithm):
    found = sample(algorithm, ["classic/f1"], 50_000, 30)["classic/f1"]
    assert agrees(found, SPHERE[algorithm], 10), found.mean()


@pytest.mark.parametrize("algorithm", ELLIPTIC)
def test_on_the_rotated_elliptic(algorithm):
    found = sample(algorithm, ["cec2013/f2"], 1_000_000, 6)["cec2013/f2"]
    assert agrees(found, ELLIPTIC[algorithm], 2), found.mean()


def test_the_rivals_of_inccla():
    nsabc = sample("nsabc", ["cec2013/f1", "cec2013/f14"], 150_000, 10)
    msca = sample("msca", ["cec2013/f1", "cec2013/f14"], 150_000, 10)
    assert nsabc["cec2013/f1"].max() < 1e-12  # The rounding of the bias.
    assert agrees(nsabc["cec2013/f14"], 1.3, 3)
    assert agrees(msca["cec2013/f1"], 2.2e4, 3) and agrees(msca["cec2013/f14"], 7.1e3, 3)


@pytest.mark.parametrize("function", [1, 10, 8])
def test_cmaes_needs_about_the_evaluations_of_the_cma_package(function):
    problem = cocoex.BareProblem("bbob", function, 10, 1)

    def theirs(seed):
        options = {"bounds": [-5, 5], "ftarget": problem.best_value() + 1e-8, "seed": seed, "verbose": -9}
        strategy = cma.CMAEvolutionStrategy(np.random.default_rng(seed).uniform(-5, 5, 10), 2, options)
        return strategy.optimize(problem).result.evaluations

    ours = sample("cmaes", [f"bbob/f{function}"], 60_000, 15, column="solved_at")[f"bbob/f{function}"]
    ratio = np.median(ours) / np.median([theirs(seed) for seed in range(1, 8)])
    print(f"f{function}: {ratio:.2f} times the evaluations")
    assert ours.all() and ratio < 1.5


def test_the_cholesky_factor_needs_no_more_evaluations_than_the_eigenvectors():
    problems = [f"bbob/f{function}" for function in (1, 2, 8, 10, 11, 12, 14)]
    cholesky, eigen = (
        sample(f"cmaes:decomposition={form}", problems, 100_000, 31, column="solved_at")
        for form in ("cholesky", "eigen")
    )
    ratios = [np.median(cholesky[problem]) / np.median(eigen[problem]) for problem in problems]
    print(np.round(ratios, 3))
    assert min(ratios) > 0 and np.exp(np.log(ratios).mean()) < 1.05


def test_sep_cmaes_solves_a_separable_ellipsoid_sooner_and_runs_where_cmaes_cannot():
    full, diagonal = (sample(a, ["bbob/f2"], 20_000, 9, column="solved_at")["bbob/f2"] for a in ("cmaes", "sep-cmaes"))
    assert diagonal.all() and np.median(diagonal) < np.median(full)
    assert np.isfinite(sample("sep-cmaes", ["classic/f1"], 200, 1, dimension=50_000)["classic/f1"]).all()


def test_restarts_with_larger_populations_help_on_rastrigin():
    errors = {
        name: sample(name, ["bbob/f15"], 100_000, 8)["bbob/f15"] for name in ["cmaes", "ipop-cmaes", "bipop-cmaes"]
    }
    assert max(errors["ipop-cmaes"].mean(), errors["bipop-cmaes"].mean()) < errors["cmaes"].mean() / 2
