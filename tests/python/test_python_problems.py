"""rk.problem and rk.minimize, which run in the caller's process."""

import copy
import os
import pickle
import random
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import minionpy
import numpy as np
import pytest
from program import require_cec_data, rookery
from scipy.optimize import Bounds

import rookery as rk


def sphere(x):
    return float(np.sum(np.square(x)))


def test_a_cec_function_has_the_organisers_values_and_the_programs_bits():
    require_cec_data()
    f = rk.problem("cec2017/f7", 30)
    x = np.random.default_rng(1).uniform(f.lower, f.upper, (40, 30))
    assert f(x) == pytest.approx(minionpy.CEC2017Functions(7, 30)(x.tolist()), rel=1e-12)
    lines = "\n".join(" ".join(map(repr, row)) for row in x.tolist())
    assert f(x).tolist() == [float(word) for word in rookery("eval -p cec2017/f7 -d 30", input=lines).stdout.split()]
    assert (f.optimum, f.dimension, f.bounds[0]) == (700, 30, (-100, 100))


@pytest.mark.parametrize("kind", ["f8", ">f8", "f4", "f2", "g", "i1", "u8", "?", "O"])
def test_any_layout_and_type_gives_the_same_values(kind):
    rng = np.random.default_rng(2)
    for _ in range(20):
        rows, dimension = rng.integers(0, 70), rng.integers(1, 20)
        f = rk.problem("classic/f1", dimension)
        whole = rng.integers(0, 9, (2 * rows, 2 * dimension)).astype(kind)
        for x in whole[::2, ::-2], np.asfortranarray(whole[:rows, :dimension]), whole[:rows, dimension:]:
            expected = (x.astype(float) ** 2).sum(axis=1).tolist()
            assert f(x).tolist() == [f(point) for point in x] == [f(point) for point in x.tolist()] == expected


def test_odd_containers_are_points_too():
    f = rk.problem("classic/f1", 2)
    unaligned = np.frombuffer(b"\0" + np.array([1.0, 2.0]).tobytes(), offset=1)
    assert (
        f((1, 2)) == f(range(1, 3)) == f([Fraction(1), 2]) == f(unaligned) == pickle.loads(pickle.dumps(f))([1, 2]) == 5
    )
    assert f(np.broadcast_to([1.0, 2.0], (3, 2))).tolist() == [5, 5, 5]


@pytest.mark.parametrize(
    ("x", "error", "words"),
    [
        ([1, 2], ValueError, r"shape \(2,\), but the dimension is 3"),
        (np.zeros((3, 5)), ValueError, "transpose"),
        (np.zeros((1, 1, 3)), ValueError, r"\(1, 1, 3\)"),
        (1.0, ValueError, r"shape \(\)"),
        ([[1, 2, 3], [1]], ValueError, "different lengths"),
        (["1", "2", "3"], TypeError, "not of str"),
        ([1, None, 3], TypeError, "not of None"),
        (None, TypeError, "not of None"),
        (np.zeros(3, complex), TypeError, "not of complex"),
    ],
)
def test_a_wrong_point_is_refused_by_name(x, error, words):
    with pytest.raises(error, match=words):
        rk.problem("classic/f1", 3)(x)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: rk.problem("classic"), "several functions"),
        (lambda: rk.problem("cec2017/f5", 7), "no dimension 7"),
        (lambda: rk.problem(sphere), "needs bounds"),
        (lambda: rk.problem(sphere, (0, 1)), "add dimension="),
        (lambda: rk.problem(sphere, [(0, 1, 2)]), "a pair"),
        (lambda: rk.minimize(sphere, [(1, 0)]), "bound"),
        (lambda: rk.minimize(sphere, [(0, np.inf)]), "bound"),
        (lambda: rk.minimize(sphere, [(0, 1)], integers=[1]), "indices from 0 to 0"),
        (lambda: rk.minimize(sphere, [(0, 1)], constraints=[{"type": "ineq"}]), "at most 0"),
        (lambda: rk.minimize(sphere, [(0, 1)], algorithm="lshad"), "lshade"),
        (lambda: rk.minimize(sphere, [(0, 1)], budget=0), "budget"),
        (lambda: rk.minimize(sphere, [(0, 1)], seed=-1), "seed"),
        (lambda: rk.minimize(sphere, [(0, 1)], algorithm=lambda search, size: 0), "need defaults"),
    ],
)
def test_impossible_requests_are_refused(call, words):
    with pytest.raises(rk.InputError, match=words):
        call()


@pytest.mark.parametrize(
    "form",
    [
        {"function": sphere, "constraints": lambda x: 2.5 - x[0] - x[1]},
        {"function": sphere, "constraints": [lambda x: 2.5 - x[0] - x[1]]},
        {"function": lambda x: (sphere(x), [2.5 - x[0] - x[1]]), "constraints": 1},
        {"function": lambda x: (x**2).sum(axis=1), "constraints": lambda x: 2.5 - x.sum(axis=1), "batch": True},
        {"function": lambda x: ((x**2).sum(axis=1), 2.5 - x.sum(axis=1)), "constraints": 1, "batch": True},
    ],
)
def test_constraints_and_integers_in_every_form(form):
    # With x[0] = 0, 1, 2 and 3, the least values are 6.25, 3.25, 4.25 and 9.
    found = rk.minimize(bounds=Bounds([-5, -5], [5, 5]), integers=[0], budget=3000, **form)
    assert (found.success, found.nfev, found.x[0]) == (True, 3000, 1)
    assert found.fun == pytest.approx(3.25, abs=1e-6)
    assert found.constraints.tolist() == pytest.approx([2.5 - found.x.sum()], abs=1e-15)


def test_maximising_and_having_no_feasible_point():
    found = rk.minimize(lambda x: 7 - (x[0] - 1) ** 2, [(0, 3)], maximise=True, budget=1000)
    assert found.fun == found.curve[-1] == pytest.approx(7)
    assert not rk.minimize(sphere, [(0, 1)], constraints=lambda x: 1, budget=50).success


def test_every_built_in_algorithm_solves_a_python_function():
    for name in rk.algorithms()["id"]:
        seen = []
        found = rk.minimize(lambda x, seen=seen: seen.append(x) or sphere(x), [(-1, 2)] * 3, algorithm=name, budget=300)
        assert found.fun == sphere(found.x) == min(map(sphere, seen)), name


@pytest.mark.parametrize("answer", [None, "1", [1, 2], 1j])
def test_a_function_must_give_one_real_number(answer):
    with pytest.raises((TypeError, ValueError), match="lambda"):
        rk.minimize(lambda x: answer, [(0, 1)])


def swallow_everything(search):
    while True:
        try:
            while True:
                try:  # noqa: SIM105
                    search.evaluate(search.lower)
                except BaseException:
                    pass
        except BaseException:
            pass


def turn_into_an_error(search):
    try:
        search.evaluate(np.zeros((99, search.dimension)))
        search.evaluate(search.lower)
    except BaseException as error:
        raise RuntimeError("the objective failed") from error


@pytest.mark.parametrize("algorithm", ["de", swallow_everything])
@pytest.mark.parametrize("error", [ZeroDivisionError("mine"), KeyboardInterrupt(), SystemExit(3)])
def test_the_users_own_exception_comes_through(algorithm, error):
    def cost(x):
        raise error

    with pytest.raises(type(error)) as caught:
        rk.minimize(cost, [(0, 1)], algorithm=algorithm)
    assert caught.value is error


@pytest.mark.parametrize("algorithm", [swallow_everything, turn_into_an_error])
def test_code_that_catches_the_end_of_the_budget_still_ends_well(algorithm):
    tracer = sys.gettrace()
    found = rk.minimize("classic/f1", algorithm=algorithm, budget=20)
    assert (found.success, found.nfev, sys.gettrace()) == (True, 20, tracer)


def test_a_batch_is_cut_at_the_budget_and_a_stray_point_is_never_the_result():
    kept = []

    def probe(search):
        kept.extend([search, search.evaluate([[0], [3], [2], [1]]).tolist(), search.best_point, search.has_budget()])
        assert copy.deepcopy(search.evaluate).__self__ is search

    found = rk.minimize(sphere, [(1, 5)], algorithm=probe, budget=3)
    assert kept[1:] == [[0, 9, 4, np.inf], [2], False]
    assert (found.x, found.fun, found.outside_evaluations) == ([2], 4, 1)
    with pytest.raises(RuntimeError, match="search is over"):
        kept[0].evaluate([1])


def test_threads_may_share_a_search():
    def slow(x):
        os.sched_yield()
        return x[0]

    def parallel(search):
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(search.evaluate, [[i] for i in range(200)])) == list(range(200))

    assert rk.minimize(slow, [(0, 200)], algorithm=parallel, budget=200).nfev == 200


def test_the_callers_generators_are_left_as_they_were():
    def guess(search):
        search.evaluate([random.random() * np.random.rand()])

    states = random.getstate(), np.random.get_state()[1].tolist()
    values = [rk.minimize(sphere, [(0, 1)], algorithm=guess, seed=seed).fun for seed in (1, 1, 2)]
    assert values[0] == values[1] != values[2]
    assert states == (random.getstate(), np.random.get_state()[1].tolist())


def test_ctrl_c_ends_a_run_without_any_python_code():
    with pytest.raises(KeyboardInterrupt):
        threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start()
        rk.minimize("classic/f9", algorithm="de", budget=10**12)
