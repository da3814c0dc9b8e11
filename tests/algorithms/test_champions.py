"""The constrained champions against their published results, and the ε level against an independent prototype."""

import pandas as pd
import pytest
from program import SOURCE, rookery, table

PUBLISHED = pd.read_csv(SOURCE / "studies/medians.csv").set_index("problem")


def results(algorithm, problems, runs, budget):
    rookery(f"run -q -a {algorithm} -p {problems} --runs {runs} --budget {budget} -o a.h5")
    return table(f"stats a.h5 -a {algorithm} --table constrained").set_index("problem")


def test_colshade_has_the_published_medians():
    """These are the problems with equalities that it solves, and the one where it ends in a local optimum."""
    found = results("colshade", "realworld/rc09,realworld/rc14,realworld/rc23", 9, 100_000)
    assert list(found["median"]) == pytest.approx(list(PUBLISHED["median"][found.index]), rel=1e-7)


def test_epsilon_de_needs_about_the_published_evaluations():
    found = results("epsilon-de", "cec2006/g01,cec2006/g03,cec2006/g05,cec2006/g14,cec2006/g17", 5, 500_000)
    assert (found.success_rate == 1).all()
    assert list(found.success_performance) == pytest.approx(list(PUBLISHED.success_performance[found.index]), rel=0.2)


def test_only_the_epsilon_level_solves_g03():
    assert results("epsilon-de:repair=0", "cec2006/g03", 3, 500_000).success_rate.item() == 1
    assert results("epsilon-de:repair=0:handling=rules", "cec2006/g03", 3, 500_000).success_rate.item() == 0
    assert results("lshade:handling=epsilon", "cec2006/g03", 3, 500_000).success_rate.item() == 1
