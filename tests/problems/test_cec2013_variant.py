import numpy as np
import pytest
from cec2013_peer import Suite
from program import require_cec_data, rookery, runs_of

UNCHANGED = [1, 2, 4, 5, 6, 10, 14, 15, 16]


@pytest.fixture(autouse=True)
def with_data():
    require_cec_data()


def evaluate(problem, points, target=""):
    text = "\n".join(" ".join(map(repr, x)) for x in points.tolist())
    done = rookery(f"eval -p cec2013/{problem} -d {points.shape[1]}", input=text, env={"ROOKERY_SIMD": target})
    return np.array(done.stdout.split(), dtype=float)


def targets():
    names = ["avx512", "avx2", "neon", "portable"]
    return [name for name in names if rookery("--version", env={"ROOKERY_SIMD": name}, status=None).returncode == 0]


@pytest.mark.parametrize(("variant", "dimension"), [("official", 10), ("inferred", 5), ("inferred", 30)])
def test_every_target_agrees_with_numpy(variant, dimension):
    peer, random, on = Suite(dimension, variant == "inferred"), np.random.default_rng(dimension), targets()
    assert "portable" in on
    near = np.vstack([peer.shifts[:3], peer.shifts[:5] + random.normal(size=(5, dimension))])
    everywhere = np.vstack([near, random.uniform(-100, 100, (6, dimension))])
    for number in range(1, 29):
        # Far from its optimum, Ackley takes the cosine of numbers so large that their last bit decides it.
        points = peer.shifts[0] + random.normal(0, 3, (9, dimension)) if number == 8 else everywhere
        expected = [peer.value(number, x) for x in points]
        for target in on:
            ours = evaluate(f"f{number}:bias=off:variant={variant}", points, target)
            assert ours == pytest.approx(expected, rel=1e-8, abs=1e-8), (number, target)


def test_nine_functions_keep_every_bit_and_the_others_differ():
    # F20 is flat far from the optimum, and F17 is symmetric near it.
    points = Suite(10, False).shifts[0] + np.random.default_rng(1).normal(size=(4, 10)) * [[1], [5], [30], [30]]
    same = [n for n in range(1, 29) if (evaluate(f"f{n}", points) == evaluate(f"f{n}:variant=inferred", points)).all()]
    assert same == UNCHANGED


def test_the_variant_warns_and_its_tables_carry_a_note():
    warning, sweep = "Do not benchmark on it", "run -a de,pso -d 10 --runs 3 --budget 200 -p"
    assert rookery(f"{sweep} cec2013/f1-f3:variant=inferred -o a.h5").stderr.count("warning: CEC2013") == 1
    assert warning in rookery("eval -p cec2013/f3:variant=inferred", input="").stderr
    for command in ("inspect a.h5", "stats a.h5"):
        done = rookery(command)
        assert warning in done.stdout + done.stderr
    official = rookery(f"{sweep} cec2013/f3:variant=official -o b.h5")
    assert warning not in official.stdout + official.stderr + rookery("inspect b.h5").stdout
    assert set(runs_of("b.h5").problem) == {"cec2013/f3"}
    assert "allowed: official, inferred" in rookery("eval -p cec2013/f3:variant=port", status=2).stderr
