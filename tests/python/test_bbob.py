import cocoex
import numpy as np
import pytest

import rookery as rk


@pytest.mark.parametrize("dimension", [2, 3, 5, 10, 20, 40])
def test_bbob_agrees_with_coco_inside_and_outside_the_box(dimension):
    random = np.random.default_rng(dimension)
    for function in range(1, 25):
        for instance in range(1, 16):
            theirs = cocoex.BareProblem("bbob", function, dimension, instance)
            near = theirs.best_parameter() + random.normal(size=(2, dimension)) * [[0], [0.01]]
            points = np.vstack([near, random.uniform(-5, 5, (4, dimension)), random.uniform(-9, 9, (4, dimension))])
            ours = rk.problem(f"bbob/f{function}", dimension, instance=instance)(points)
            expected = [theirs(x) for x in points]
            assert list(ours) == pytest.approx(expected, rel=1e-9, abs=1e-9), (function, instance)
