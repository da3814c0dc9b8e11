"""The reference means are from an independent prototype: CEC2013 without the bias, D = 30, 6 runs."""

import pytest
from sampling import agrees, sample

FUNCTIONS = [1, 2, 4, 5, 6, 10, 14, 15, 16]
ROWS = {
    "nccla": [1.8e-2, 2.5e7, 1.9e4, 2.6e-2, 64.8, 26.0, 9.65, 4210, 1.78],
    "inccla1": [1.4e-2, 1.9e7, 1.3e4, 2.2e-2, 61.0, 12.9, 6.49, 4450, 1.80],
    "inccla2": [1.5e-4, 1.5e7, 1.7e4, 5e-13, 28.4, 1.69, 3.18, 4770, 2.60],
    "inccla3": [0, 1.1e6, 5.9e3, 0, 25.4, 0.176, 6.85, 3890, 0.79],
    "inccla": [0, 1.8e6, 2.0e4, 0, 19.1, 0.176, 10.7, 4360, 1.04],
}
MEANS = {algorithm: dict(zip(FUNCTIONS, row, strict=True)) for algorithm, row in ROWS.items()}


def misses(algorithm, means, runs=16):
    names = {f"cec2013/f{number}:bias=off": mean for number, mean in means.items()}
    found = sample(algorithm, list(names), 150_000, runs)
    return {name: found[name].mean() for name, mean in names.items() if not agrees(found[name], mean, 6)}


@pytest.mark.parametrize("algorithm", MEANS)
def test_table(algorithm):
    assert not misses(algorithm, MEANS[algorithm])
    assert misses(f"{algorithm}:reinforcement=0", {1: MEANS[algorithm][1]}, runs=6)


def test_nccla_does_not_pass_for_its_improvements():
    found = sample("nccla", ["cec2013/f10:bias=off"], 150_000, 16)["cec2013/f10:bias=off"]
    assert not any(agrees(found, MEANS[variant][10], 6) for variant in ["inccla2", "inccla3", "inccla"])
