"""CEC2013 without its bias, in NumPy and from the definitions: the official suite, or the inferred variant."""

import os
from pathlib import Path

import numpy as np
from program import BUILD

# A star marks a function that is not rotated.
SIMPLE = """sphere elliptic cigar discus powers* rosenbrock schaffer7 ackley weierstrass griewank rastrigin* rastrigin
step schwefel* schwefel katsuura lunacek* lunacek grierosen schaffer6""".split()  # noqa: SIM905
COMPOSITIONS = [
    ("rosenbrock powers cigar discus sphere", [10, 20, 30, 40, 50], [1, 1e-6, 1e-26, 1e-6, 0.1]),
    ("schwefel* schwefel* schwefel*", [20] * 3, [1] * 3),
    ("schwefel schwefel schwefel", [20] * 3, [1] * 3),
    ("schwefel rastrigin weierstrass", [20] * 3, [0.25, 1, 2.5]),
    ("schwefel rastrigin weierstrass", [10, 30, 50], [0.25, 1, 2.5]),
    ("schwefel rastrigin elliptic weierstrass griewank", [10] * 5, [0.25, 1, 1e-7, 2.5, 10]),
    ("griewank rastrigin schwefel weierstrass sphere", [10, 10, 10, 20, 20], [100, 10, 2.5, 25, 0.1]),
    ("grierosen schaffer7 schwefel schaffer6 sphere", [10, 20, 30, 40, 50], [2.5, 2.5e-3, 2.5, 5e-4, 0.1]),
]


def oscillated(v):
    z = v.copy()
    for i in (0, -1):
        if v[i] != 0:
            log, rates = np.log(abs(v[i])), np.array([10, 7.9] if v[i] > 0 else [5.5, 3.1])
            z[i] = np.sign(v[i]) * np.exp(log + 0.049 * np.sin(rates * log).sum())
    return z


def rosenbrock_terms(z, following):
    return 100 * ((z + 1) ** 2 - following - 1) ** 2 + z**2


class Suite:
    def __init__(self, dimension, inferred):
        folder = Path(os.environ.get("ROOKERY_DATA") or BUILD / "share/rookery/cec") / "cec2013"
        lines = np.loadtxt(folder / "shift_data.txt")
        self.shifts = lines[:, :dimension] if inferred else lines.ravel()[: 10 * dimension].reshape(10, dimension)
        self.matrices = np.loadtxt(folder / f"M_D{dimension}.txt").reshape(-1, dimension, dimension)
        self.inferred = inferred

    def value(self, number, x):
        if number <= len(SIMPLE):
            return self.body(SIMPLE[number - 1], x, 0)
        names, sigmas, factors = COMPOSITIONS[number - len(SIMPLE) - 1]
        values = [factors[k] * self.body(name, x, k) + 100 * k for k, name in enumerate(names.split())]
        distances = ((x - self.shifts[: len(values)]) ** 2).sum(axis=1)
        if distances.min() == 0:
            return values[distances.argmin()]
        return np.average(values, weights=np.exp(-distances / (2 * len(x) * np.square(sigmas))) / np.sqrt(distances))

    def body(self, name, x, k):
        n, u, t = len(x), x - self.shifts[k], np.linspace(0, 1, len(x))
        a, b = (np.eye(n), np.eye(n)) if name.endswith("*") else self.matrices[k : k + 2]

        def asymmetric(beta, v, otherwise):
            return np.where(v > 0, abs(v) ** (1 + beta * t * np.sqrt(abs(v))), 0 if self.inferred else otherwise)

        def skewed(u, alpha):
            return b @ (alpha ** (t / 2) * asymmetric(0.5, a @ u, u))

        match name.rstrip("*"):
            case "sphere":
                return u @ u
            case "elliptic":
                return 1e6**t @ oscillated(a @ u) ** 2
            case "cigar":
                return np.where(t == 0, 1, 1e6) @ skewed(u, 1) ** 2
            case "discus":
                return np.where(t == 0, 1e6, 1) @ oscillated(a @ u) ** 2
            case "powers":
                return np.sqrt((abs(a @ u) ** (2 + 4 * np.arange(n) // (n - 1))).sum())
            case "rosenbrock":
                z = a @ (0.02048 * u)
                return rosenbrock_terms(z[:-1], z[1:]).sum()
            case "schaffer7":
                z = skewed(u, 10)
                r = np.hypot(z[:-1], z[1:])
                return np.mean(np.sqrt(r) * (1 + np.sin(50 * r**0.2) ** 2)) ** 2
            case "ackley":
                z = skewed(u, 10)
                return np.e - 20 * np.exp(-0.2 * np.sqrt(z @ z / n)) - np.exp(np.cos(2 * np.pi * z).mean()) + 20
            case "weierstrass":
                j = np.arange(21)[:, None]
                waves = np.cos(2 * np.pi * 3.0**j * (skewed(0.005 * u, 10) + 0.5)) - np.cos(np.pi * 3.0**j)
                return (waves / 2.0**j).sum()
            case "griewank":
                z = 100 ** (t / 2) * (a @ (6 * u))
                return 1 + z @ z / 4000 - np.cos(z / np.sqrt(np.arange(1, n + 1))).prod()
            case "rastrigin" | "step":
                v = a @ (0.0512 * u)
                if name == "step":
                    v = np.where(abs(v) > 0.5, np.floor(2 * v + 0.5) / 2, v)
                z = a @ (10 ** (t / 2) * (b @ asymmetric(0.2, oscillated(v), v)))
                return (z**2 - 10 * np.cos(2 * np.pi * z) + 10).sum()
            case "schwefel":
                v = 10 ** (t / 2) * (a @ (10 * u)) + 420.9687462275036
                m = 500 - abs(v) % 500
                outside = np.sign(v) * m * np.sin(np.sqrt(m)) - (abs(v) - 500) ** 2 / (10000 * n)
                return 418.9828872724338 * n - np.where(abs(v) <= 500, v * np.sin(np.sqrt(abs(v))), outside).sum()
            case "katsuura":
                z, powers = b @ (100 ** (t / 2) * (a @ (0.05 * u))), 2.0 ** np.arange(1, 33)[:, None]
                gaps = (abs(powers * z - np.floor(powers * z + 0.5)) / powers).sum(axis=0)
                return 10 / n**2 * (((1 + np.arange(1, n + 1) * gaps) ** (10 / n**1.2)).prod() - 1)
            case "lunacek":
                v = 0.2 * u * (-1 if self.inferred else np.where(self.shifts[k] < 0, -1, 1))
                eta = 1 - 1 / (2 * np.sqrt(n + 20) - 8.2)
                funnel = min(v @ v, n + eta * ((v + 2.5 + np.sqrt(5.25 / eta)) ** 2).sum())
                return funnel + 10 * (n - np.cos(2 * np.pi * (b @ (100 ** (t / 2) * (a @ v)))).sum())
            case "grierosen":
                z = 0.05 * (a @ u if self.inferred else u)
                r = rosenbrock_terms(z, np.roll(z, -1))
                return (r**2 / 4000 - np.cos(r) + 1).sum()
            case "schaffer6":
                z = skewed(u, 1)
                q = z**2 + np.roll(z, -1) ** 2
                return (0.5 + (np.sin(np.sqrt(q)) ** 2 - 0.5) / (1 + 0.001 * q) ** 2).sum()
        raise KeyError(name)
