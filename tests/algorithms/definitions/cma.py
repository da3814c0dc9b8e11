import itertools
import math

import numpy as np
from replay import LOWER, WIDTH, D, defines, ranking

CHI = np.sqrt(D) * (1 - 1 / (4 * D) + 1 / (21 * D**2))
LAMBDA = 4 + int(3 * np.log(D))


def weights(mu, middle):
    w = np.log(middle + 0.5) - np.log(np.arange(1, mu + 1))
    return w / w.sum()


def scatter(w, rows):
    return (w * rows.T) @ rows


class Gaussian:
    """The distribution of CMA-ES, with the rates for the weights w."""

    def __init__(self, mean, sigma, w, offset):
        self.m, self.sigma = mean, sigma
        self.C = self.root = self.inverse_root = np.eye(D)
        self.ps = self.pc = np.zeros(D)
        mu = 1 / (w @ w)
        self.cs = (mu + 2) / (D + mu + offset)
        self.ds = 1 + self.cs + 2 * max(0, np.sqrt((mu - 1) / (D + 1)) - 1)
        self.cc = (4 + mu / D) / (D + 4 + 2 * mu / D)
        self.c1 = 2 / ((D + 1.3) ** 2 + mu)
        self.cmu = min(1 - self.c1, 2 * (mu - 2 + 1 / mu) / ((D + 2) ** 2 + mu))
        self.cminus = 0.25 * (1 - self.cmu) * mu / ((D + 2) ** 1.5 + 2 * mu)

    def unlearned(self, w, worst):
        """The negative term's rate and matrix. The k-th longest step takes the k-th shortest length."""
        lengths = np.linalg.norm(worst @ self.inverse_root.T, axis=1)
        y = worst * (np.sort(lengths)[::-1][ranking(ranking(lengths))] / lengths)[:, None]
        largest = np.linalg.eigvalsh(scatter(w, y @ self.inverse_root.T))[-1]
        return min(self.cminus, 0.34 * (1 - self.cmu) / largest), scatter(w, y)

    def update(self, w, best, t, stall_length, worst=None):
        cs, cc, c1, mu, y = self.cs, self.cc, self.c1, 1 / (w @ w), w @ best
        self.m = self.m + self.sigma * y
        self.ps = (1 - cs) * self.ps + np.sqrt(cs * (2 - cs) * mu) * self.inverse_root @ y
        h = int(np.linalg.norm(self.ps) / np.sqrt(1 - (1 - cs) ** (2 * t)) < stall_length)
        self.pc = (1 - cc) * self.pc + h * np.sqrt(cc * (2 - cc) * mu) * y
        minus, bad = (0, 0) if worst is None else self.unlearned(w, worst)
        kept = (1 - c1 - self.cmu + minus / 2 + (1 - h) * c1 * cc * (2 - cc)) * self.C
        self.C = kept + c1 * np.outer(self.pc, self.pc) + (self.cmu + minus / 2) * scatter(w, best) - minus * bad
        self.sigma *= np.exp(cs / self.ds * (np.linalg.norm(self.ps) / CHI - 1))

    def decompose(self):
        values, axes = np.linalg.eigh(self.C)
        self.root, self.inverse_root = scatter(values**0.5, axes.T), scatter(values**-0.5, axes.T)

    def is_due(self, generations):
        return generations > 1 / (10 * D * (self.c1 + self.cmu))

    def redrawn(self, y, fresh, is_inside):
        return self.root @ fresh


class CholeskyGaussian(Gaussian):
    def decompose(self):
        self.root = np.linalg.cholesky(self.C)
        self.inverse_root = np.linalg.inv(self.root)

    def is_due(self, generations):
        return generations > 1 / (2 * D * (self.c1 + self.cmu))


class DiagonalGaussian(Gaussian):
    """Ros and Hansen (2008). It does not unlearn."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.c1 *= (D + 2) / 3
        self.cmu = min(1 - self.c1, self.cmu * (D + 2) / 3)

    def update(self, w, best, t, stall_length, worst):
        super().update(w, best, t, stall_length)
        self.C = np.diag(self.C.diagonal())

    def is_due(self, generations):
        return True

    def redrawn(self, y, fresh, is_inside):
        return np.where(is_inside, y, self.root @ fresh)


def kept_inside(draw, model, y):
    """The step y, or another if it leaves the unit cube."""
    for _ in range(101):
        is_inside = abs(model.m + model.sigma * y - 0.5) <= 0.5
        if is_inside.all():
            return y
        y = model.redrawn(y, draw.Z(), is_inside)
    return (np.clip(model.m + model.sigma * y, 0, 1) - model.m) / model.sigma


def descend(run, draw, lam, sigma=0.6, allowance=np.inf, form=CholeskyGaussian):
    """One run in the unit cube; returns its evaluations."""
    w = weights(lam // 2, lam // 2)
    model, bests, window = form(draw.U(), sigma, w, 3), [], 10 + math.ceil(30 * D / lam)
    decomposed_at = 0
    for t in itertools.count(1):
        y = np.array([kept_inside(draw, model, step) for step in [model.root @ draw.Z() for _ in range(lam)]])
        f = run.evaluate_all(LOWER + WIDTH * (model.m + model.sigma * y))
        y = y[ranking(f)]
        model.update(w, y[: len(w)], t, (1.4 + 2 / (D + 1)) * CHI, y[::-1][: len(w)])
        bests.append(f.min())
        recent = [*bests[-window:], f.max()]
        is_flat = t >= window and np.ptp(recent) <= 1e-15 * abs(min(recent))
        is_small = model.sigma * max(np.sqrt(model.C.diagonal().max()), abs(model.pc).max()) < 1e-12 * sigma
        if is_flat or is_small or t >= 100 + 50 * (D + 3) ** 2 / np.sqrt(lam) or t * lam >= allowance:
            break
        if model.is_due(t - decomposed_at):
            model.decompose()
            decomposed_at = t
    return t * lam


@defines("cmaes", sibling="ipop-cmaes", budget=4000, growth=1)
@defines("ipop-cmaes", sibling="bipop-cmaes", budget=8000, growth=2)
@defines("cmaes:decomposition=eigen", sibling="cmaes", budget=4000, growth=1, form=Gaussian)
@defines("sep-cmaes", sibling="cmaes", budget=4000, growth=1, form=DiagonalGaussian)
def restarted(run, draw, growth, form=CholeskyGaussian):
    for restart in itertools.count():
        descend(run, draw, LAMBDA * growth**restart, form=form)


@defines("bipop-cmaes", sibling="ipop-cmaes", budget=12_000)
def bipop(run, draw):
    large = 2 * LAMBDA
    by_large, by_small = descend(run, draw, LAMBDA) + descend(run, draw, large), 0
    while True:
        if by_small < by_large:
            lam = int(LAMBDA * (large / (2 * LAMBDA)) ** (draw.r() ** 2))
            by_small += descend(run, draw, lam, 0.6 * 0.01 ** draw.r(), by_large / 2)
        else:
            large *= 2
            by_large += descend(run, draw, large)
