"""Other libraries' optimisers as algorithms. Each imports its library itself, so only those that you run are needed.

rookery run --plugin other_libraries.py -a scipy_de,pycma,mealpy_gwo,pymoo_ga,lshade -p cec2017 -d 10 -o rivals.h5
"""

import sys

import rookery as rk


@rk.algorithm
def scipy_de(search: rk.Search, strategy: str = "best1bin", popsize: int = 15) -> None:
    """SciPy's differential evolution."""
    from scipy.optimize import differential_evolution

    differential_evolution(
        search.evaluate, search.bounds, strategy=strategy, popsize=popsize, maxiter=sys.maxsize, tol=0, rng=search.rng
    )


@rk.algorithm
def pycma(search: rk.Search, sigma: float = 0.3) -> None:
    """CMA-ES from the package cma, with restarts."""
    import cma

    lower, upper = search.lower, search.upper
    options = {"bounds": [lower, upper], "CMA_stds": upper - lower, "seed": search.seed, "verbose": -9}
    cma.fmin2(search.evaluate, lambda: search.rng.uniform(lower, upper), sigma, options, restarts=99)


@rk.algorithm
def mealpy_gwo(search: rk.Search, population: int = 30) -> None:
    """The grey wolf optimiser from mealpy."""
    from mealpy import GWO, FloatVar

    problem = {"obj_func": search.evaluate, "bounds": FloatVar(search.lower, search.upper), "log_to": None}
    GWO.OriginalGWO(epoch=max(1, search.budget // population), pop_size=population).solve(problem, seed=search.seed)


@rk.algorithm
def pymoo_ga(search: rk.Search, population: int = 100) -> None:
    """The genetic algorithm from pymoo."""
    from pymoo.algorithms.soo.nonconvex.ga import GA
    from pymoo.optimize import minimize
    from pymoo.problems.functional import FunctionalProblem

    problem = FunctionalProblem(search.dimension, search.evaluate, xl=search.lower, xu=search.upper)
    minimize(problem, GA(pop_size=population), ("n_eval", search.budget), seed=search.seed)
