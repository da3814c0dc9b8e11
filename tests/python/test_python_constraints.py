import numpy as np
import pytest

import rookery as rk


def bowl(x):
    return x @ x


def plane(x):
    return x.sum() - 1


@pytest.mark.parametrize(
    "stated",
    [
        {"function": bowl, "equalities": plane, "constraints": lambda x: x[0] - 0.2},
        {"function": lambda x: (bowl(x), x[0] - 0.2, plane(x)), "equalities": 1, "constraints": 1},
    ],
)
def test_minimize_meets_both_kinds(stated):
    found = rk.minimize(bounds=[(-2, 2)] * 3, algorithm="epsilon-de", budget=20_000, equality_tolerance=1e-7, **stated)
    assert found.success and found.x == pytest.approx([0.2, 0.4, 0.4], abs=1e-3)
    assert list(found.constraints) == [found.x[0] - 0.2] and list(found.equalities) == [plane(found.x)]
    assert abs(found.equalities[0]) <= 1e-7


def test_a_weak_penalty_warns():
    problem = rk.problem(lambda x: 1e10 * x.sum(), [(0, 5)] * 2, constraints=lambda x: 1 - x.prod(), name="p")
    with pytest.warns(UserWarning, match="too weak"):
        rk.minimize(problem, budget=3000)
    assert rk.minimize(problem, algorithm=rk.variant("lshade", handling="rules")).fun == pytest.approx(2e10)


def test_an_algorithm_reads_each_constraint():
    problem, seen = rk.problem("cec2006/g05"), []

    def look(search):
        x = search.rng.uniform(search.lower, search.upper, (5, 4))
        seen.extend([x, search.assess(x[0]), search.evaluate(x), search.assess(x), search.equality_tolerance])

    assert rk.minimize(problem, algorithm=look, budget=10).nfev == 10
    x, one, costs, all_five, tolerance = seen
    g, h = problem.constraints(x), problem.equalities(x)
    assert g.shape == (5, 2) and h.shape == (5, 3) and tolerance == 1e-4
    assert one.value == problem(x[0]) and (one.inequalities == g[0]).all() and (one.equalities == h[0]).all()
    violations = np.maximum(g, 0).sum(axis=1) + np.maximum(abs(h) - 1e-4, 0).sum(axis=1)
    assert all_five.violation[:4] == pytest.approx(violations[:4]) and (all_five.cost[:4] == costs[:4]).all()
    assert all_five.value[4] == np.inf and np.isnan(all_five.equalities[4]).all()  # Beyond the budget.


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"equalities": plane, "constraints": 1}, "both counts or both functions"),
        ({"equalities": plane, "equality_tolerance": -1}, "negative"),
        ({"equalities": plane, "algorithm": rk.variant(lambda search: None, handling="epsilon")}, "handling=rules"),
    ],
)
def test_mistakes_are_refused(options, message):
    with pytest.raises(rk.InputError, match=message):
        rk.minimize(bowl, [(0, 1)], **options)


def test_an_own_algorithm_enters_a_competition():
    @rk.algorithm
    def guess(search):
        search.evaluate(search.rng.uniform(search.lower, search.upper, (search.budget, search.dimension)))

    entries = [rk.variant(guess, handling="rules"), "champions"]
    results = rk.run(entries, "realworld/rc17", protocol="realworld", runs=2, budget=5000, output="a.h5", quiet=True)
    scores = results.stats("scores").set_index("algorithm").realworld_score
    assert scores["guess:handling=rules"] == 1 and set(scores.index[1:]) == {"colshade", "epsilon-de"}
    assert "realworld" in set(rk.protocols().id)
