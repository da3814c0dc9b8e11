import numpy as np
from replay import clip, defines, offer, ranking
from scipy.special import expit

N = 100


def regroup(x, f, centres):
    """Five rounds of k-means with the city-block distance: each cluster's members, and its best one."""
    means = x[centres]
    for _ in range(5):
        distances = abs(x[:, None] - means).sum(axis=2)
        clusters = [list(np.flatnonzero(distances.argmin(axis=1) == c)) for c in range(5)]
        for cluster in clusters:
            if not cluster:
                largest = max(clusters, key=len)
                cluster.append(max(largest, key=distances.min(axis=1).__getitem__))
                largest.remove(cluster[0])
        means = np.array([x[cluster].mean(axis=0) for cluster in clusters])
    return clusters, [min(cluster, key=f.__getitem__) for cluster in clusters]


def one_of(draw, members, *excluded):
    return members[draw.index(len(members), *map(members.index, excluded))]


@defines("bso", sibling="msbso")
def bso(run, draw):
    x, f = run.populate(draw, N)
    centres = list(range(5))

    def idea(c, is_centre):
        return leaders[c] if is_centre else x[one_of(draw, clusters[c])]

    def base():
        if draw.chance(0.8):
            member = draw.index(N)  # So a cluster is picked in proportion to its size.
            return idea(next(c for c in range(5) if member in clusters[c]), draw.chance(0.4))
        of_centres = draw.chance(0.5)
        y, z, rho = idea(draw.index(5), of_centres), idea(draw.index(5), of_centres), draw.r()
        return rho * y + (1 - rho) * z

    for t, T in run.iterations(N):
        clusters, centres = regroup(x, f, centres)
        leaders = x[centres]
        if draw.chance(0.2):
            replaced = draw.index(5)
            leaders[replaced] = draw.point()
        trials = [clip(base() + expit((T / 2 - t) / 20) * draw.U() * draw.Z()) for _ in range(N)]
        for i, value in enumerate(run.evaluate_all(trials)):
            if i not in centres:
                offer(x, f, i, trials[i], value)


@defines("msbso", sibling="bso")
def msbso(run, draw):
    x, f = run.populate(draw, N)
    centres = list(range(5))
    for t, T in run.iterations(N):
        clusters, centres = regroup(x, f, centres)
        elite, P = list(ranking(f)[:10]), np.exp(1 - T / (T - t + 1))
        for i in range(N):
            is_early = draw.chance(P)
            is_across, c = draw.chance(0.6 if is_early else 0.2), draw.index(5)
            first = one_of(draw, clusters[c])
            if is_across:
                second = one_of(draw, clusters[draw.index(5, c)])
            else:
                second = one_of(draw, clusters[c], first) if len(clusters[c]) > 1 else first
            y, z = x[first], x[second]
            if is_early:
                v = x[one_of(draw, elite) if is_across else centres[c]] + 0.9 * (y - z)
            elif is_across:
                rho = draw.r()
                v = rho * y + (1 - rho) * z + draw.U() * expit((t / 2 - T) / 20)
            else:
                v = x[i] + 0.9 * (run.g - x[i]) + 0.9 * (y - z)
            run.greedy(x, f, i, clip(np.where(draw.binomial_mask(0.9 - 0.2 * P), v, x[i])))
