"""From an algorithm of your own to a paper's table and figure. docs/python-tutorial.md explains each step."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

import rookery as rk


@rk.algorithm
def my_de(search: rk.Search, population: int = 30, F: float = 0.5, CR: float = 0.9) -> None:
    """Differential evolution."""
    rng = search.rng
    x = rng.uniform(search.lower, search.upper, (population, search.dimension))
    cost = search.evaluate(x)
    while search.has_budget():
        a, b, c = (x[rng.permutation(population)] for _ in range(3))
        mutant = np.clip(a + F * (b - c), search.lower, search.upper)
        trial = np.where(rng.random(x.shape) < CR, mutant, x)
        new = search.evaluate(trial)
        better = new <= cost
        x[better], cost[better] = trial[better], new[better]


f = rk.problem("cec2017/f5", 10)
solution = rk.minimize(f, algorithm=my_de, budget=10_000, seed=1)
print(solution.fun - f.optimum)

results = rk.run(
    [my_de, rk.variant(my_de, CR=0.1), "lshade", "gfcs"],
    "cec2017/f3-f7",
    dimensions=10,
    seeds=range(1, 11),
    budget="1000D",
    output="tutorial.h5",
)

print(results.runs.groupby("algorithm")["seconds"].sum())
print(results.stats("ranking"))
print(results.stats("control", control=my_de))

Path("means.tex").write_text(results.format("means", "latex", control=my_de))

figure, (left, right) = plt.subplots(1, 2, figsize=(10, 3.5), layout="constrained")
results.plot.convergence("cec2017/f5", ax=left)
results.plot.box("cec2017/f5", ax=right)
figure.savefig("f5.pdf")
results.plot.save("convergence", "curves.pdf", control=my_de)

results.report("report.html", control=my_de)
