import numpy as np
from replay import LOWER, UPPER, clip, defines, inside, offer
from scipy.special import gammainc


class Flock:
    """Positions x, and memories m with their values f."""

    def __init__(self, run, draw, n):
        self.run, self.draw = run, draw
        self.m, self.f = run.populate(draw, n)
        self.x = self.m.copy()

    def follow(self, i):
        target = self.m[self.draw.index(len(self.m))]
        return self.x[i] + self.draw.r() * 2 * (target - self.x[i])

    def land(self, i, y):
        offer(self.m, self.f, i, y, self.run.evaluate(y))
        self.x[i] = y


@defines("csa", sibling="csa-fpa:population=10:awareness=0.2")
@defines("csa:bounds=reject", sibling="csa", rejects=True)
def csa(run, draw, rejects=False):
    flock = Flock(run, draw, 10)
    while True:
        for i, y in enumerate([draw.point() if draw.chance(0.2) else flock.follow(i) for i in range(10)]):
            if inside(y).all() or not rejects:
                flock.land(i, clip(y))


@defines("nicsa", sibling="csa")
@defines("nicsa:levy_base=first", sibling="nicsa", from_first=True)
def nicsa(run, draw, from_first=False):
    flock = Flock(run, draw, 10)
    for t, T in run.iterations(10):
        best, mean, omega = flock.f.min(), sum(flock.f) / 10, -np.log2(t / T)
        for i, m in enumerate(flock.m):
            gap = flock.f[i] - best
            if gap > omega * abs(mean - best):
                y = flock.follow(i)
            elif draw.chance(1 - np.exp(-abs(gap))):
                y = (m[0] if from_first else m) * (1 + 0.01 * draw.L())
            else:
                y = m * (1 + draw.Z())
            flock.land(i, clip(y))


@defines("ifcsa", sibling="csa-fpa-cauchy", adapts=True)
@defines("csa-fpa-cauchy", sibling="ifcsa")
@defines("csa-fpa", sibling="csa-fpa-cauchy", pollinates=True)
def ifcsa(run, draw, adapts=False, pollinates=False):
    flock = Flock(run, draw, 50)

    def escape(x):
        return x + 0.01 * draw.L() * (x - run.g) if pollinates else run.g + draw.cauchy() * x

    for t, T in run.iterations(50):
        awareness = 0.01 / (gammainc(1 - t / T, 0.01) if t < T else 1) if adapts else 0.1
        moves = [escape(x) if draw.chance(awareness) else flock.follow(i) for i, x in enumerate(flock.x)]
        for i, y in enumerate(moves):
            flock.land(i, np.where((y > LOWER) & (y < UPPER), y, flock.m[i]))


@defines("sccsa", sibling="sca")
@defines("sccsa:waves=best", sibling="sccsa", waves_follow_best=True)
def sccsa(run, draw, waves_follow_best=False):
    x, _ = run.populate(draw, 30)
    for t, T in run.iterations(30):
        for i in range(30):
            p = run.g if draw.chance(0.5) else x[draw.index(30)]
            y = run.g if waves_follow_best else p
            # A sine and a cosine of a uniform angle have one distribution.
            wave = 2 * (1 - t / T) * np.sin(2 * np.pi * draw.U()) * abs(2 * draw.U() * y - x[i])
            x[i] = clip(x[i] + np.where(draw.U() < 0.3 + 0.3, wave, 2 * draw.U() * (p - x[i])))
        run.evaluate_all(x)
