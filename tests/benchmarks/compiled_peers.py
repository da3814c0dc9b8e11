"""Ratios against the fastest CMA-ES and PSO that we know of: modcma's C++ core, and evosax under JAX's compiler."""

import functools
import math
import os
import time
from contextlib import contextmanager

import ioh
import numpy as np
from modcma import c_maes
from sweep_times import in_turn, seconds_an_evaluation

SEEDS = 8
# About what a first descent takes on the ellipsoid, or less. modcma would not restart.
ELLIPSOID_BUDGETS = {10: 4000, 40: 30_000, 100: 50_000}


def modcma_seconds(dimension, budget):
    """An evaluation's share of an active CMA-ES, less the cost of calling its objective."""
    problem = ioh.get_problem(10, 1, dimension)
    modules = c_maes.parameters.Modules()
    modules.active = True
    c_maes.utils.set_seed(1)
    bounds = {"lb": problem.bounds.lb, "ub": problem.bounds.ub}
    optimiser = c_maes.ModularCMAES(c_maes.parameters.Settings(dimension, modules, budget=budget, sigma0=2, **bounds))
    start = time.perf_counter()
    optimiser.run(problem)
    whole = (time.perf_counter() - start) / problem.state.evaluations
    points = list(np.random.default_rng(1).uniform(-5, 5, (budget, dimension)))
    start = time.perf_counter()
    for x in points:
        problem(x)
    return whole - (time.perf_counter() - start) / budget


def against_modcma(build):
    for dimension, budget in ELLIPSOID_BUDGETS.items():
        sweep = f"-a cmaes -p bbob/f10 -d {dimension} --runs {SEEDS} --budget {budget}"
        peer = functools.partial(modcma_seconds, dimension, budget)
        yield f"D = {dimension}", in_turn(peer, functools.partial(seconds_an_evaluation, build, sweep))


@contextmanager
def on_one_core():
    """JAX sizes its pool of threads by the cores that it may use when it starts."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def evosax_timer(name, dimension, members, budget):
    """Whole runs on Rosenbrock's function, in doubles, compiled as one program over the seeds."""
    import jax

    jax.config.update("jax_enable_x64", True)
    from evosax.algorithms import CMA_ES, PSO

    def rosenbrock(x):
        return (100 * (x[:, :-1] ** 2 - x[:, 1:]) ** 2 + (x[:, :-1] - 1) ** 2).sum(axis=1)

    optimiser = (CMA_ES if name == "cmaes" else PSO)(members, jax.numpy.zeros(dimension))
    settings = optimiser.default_params

    def generation(state, key):
        asking, telling = jax.random.split(key)
        x, state = optimiser.ask(asking, state, settings)
        return optimiser.tell(telling, x, rosenbrock(x), state, settings)[0], None

    def run(key):
        placing, starting, moving = jax.random.split(key, 3)
        x = jax.random.uniform(placing, (members, dimension), minval=-30, maxval=30)
        state = optimiser.init(starting, *((x[0],) if name == "cmaes" else (x, rosenbrock(x))), settings)
        return jax.lax.scan(generation, state, jax.random.split(moving, budget // members))[0].best_fitness

    keys = jax.random.split(jax.random.key(1), SEEDS)
    runs = jax.jit(jax.vmap(run)).lower(keys).compile()

    def seconds():
        start = time.perf_counter()
        runs(keys).block_until_ready()
        return (time.perf_counter() - start) / (SEEDS * (budget // members) * members)

    return seconds


def against_evosax(build, name):
    with on_one_core():
        for dimension in (10, 30):
            members, budget = (4 + int(3 * math.log(dimension)), 500 * dimension) if name == "cmaes" else (50, 100_000)
            algorithm = "cmaes" if name == "cmaes" else "pso:update=generational"
            sweep = f"-a {algorithm} -p classic/f5 -d {dimension} --runs {SEEDS} --budget {budget}"
            peer = evosax_timer(name, dimension, members, budget)
            yield f"D = {dimension}", in_turn(peer, functools.partial(seconds_an_evaluation, build, sweep))
