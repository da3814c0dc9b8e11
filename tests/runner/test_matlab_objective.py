"""Objectives as MATLAB functions, run by Octave."""

import math
import shutil
from pathlib import Path

import pytest
from program import SOURCE, content, require, rookery, runs_of


@pytest.fixture(autouse=True)
def with_octave():
    require(shutil.which("octave"), "Octave is not installed")


def define(body, keys=""):
    Path("f.m").write_text(f"function [y, g] = f(x)\n{body}\nend\n")
    Path("s.toml").write_text(f"[[problem]]\nname = 'p'\nmatlab = 'f.m'\nlower = [0, 0]\nupper = [1, 1]\n{keys}\n")


def test_the_example_finds_the_best_can():
    """The least area for a volume V is 3 (2 pi V^2)^(1/3)."""
    rookery(f"run {SOURCE}/examples/matlab/can.toml -a cmaes --runs 1 --budget 1500 -o a.h5")
    assert runs_of("a.h5").best_value[0] == pytest.approx(3 * (2 * math.pi * 330**2) ** (1 / 3), rel=1e-3)


def test_values_are_exact_and_octave_starts_once():
    define("disp(x); y = x(1) / 3 + x(2); g = [x(1); -1]; dlmwrite('seen', getpid(), '-append');", "constraints = 2")
    assert float(rookery("eval -p p --sweep s.toml", input="0.1 0.7\n").stdout.split()[0]) == 0.1 / 3 + 0.7
    Path("seen").unlink()
    assert rookery("run s.toml -a random --runs 3 --budget 4 -j 1 -o a.h5").stdout == ""
    processes = Path("seen").read_text().split()
    assert len(processes) == 12 and len(set(processes)) == 1
    Path("f.m").write_text(Path("f.m").read_text().replace("/ 3", "/ 4"))
    assert "other code of the problem" in rookery("run s.toml -a random --runs 4 --budget 4 -o a.h5", status=2).stderr


def test_noise_repeats_also_under_a_matlab_algorithm():
    define("persistent calls; calls(end + 1) = 1; y = numel(calls) * randn;")
    with open("s.toml", "a") as sweep:
        sweep.write(f"[[algorithm]]\nname = 'wolf'\nmatlab = '{SOURCE}/examples/matlab/WOLF.m'\n")
    for threads in (1, 2):
        rookery(f"run s.toml -a wolf:N=5,random --runs 2 --budget 10 -j {threads} -o {threads}.h5")
    assert content("1.h5") == content("2.h5") and runs_of("1.h5").best_value.is_unique


@pytest.mark.parametrize(
    ("body", "keys", "reason"),
    [
        ("y = x(3);", "", "f.m, line 2: "),
        ("y = x;", "", "2 numbers as its value"),
        ("y = 1; g = 1;", "constraints = 2", "as its constraints, in place of 2"),
        ("y = sqrt(-1);", "", "complex"),
        ("while true, end", "timeout = 0.5", "sent nothing for 0.5 s"),
    ],
)
def test_a_fault_is_named(body, keys, reason):
    define(body, keys)
    assert reason in rookery("run s.toml -a random --runs 1 --budget 3 -o a.h5", status=1).stderr


def test_an_error_may_count_as_nan():
    define("assert(x(1) < 0.5); y = -x(1);", "on_failure = 'nan'")
    rookery("run s.toml -a random --runs 1 --budget 10 -o a.h5")
    assert -0.5 < runs_of("a.h5").best_value[0] < 0


@pytest.mark.parametrize(("keys", "remedy"), [("command = ['true']", "or else matlab"), ("marker = 'f='", "remove it")])
def test_the_keys_of_a_command_are_refused(keys, remedy):
    define("y = 1;", keys)
    assert remedy in rookery("run s.toml -a random -o a.h5", status=2).stderr


def test_equalities_are_the_third_output():
    define("", "equalities = 2")
    Path("f.m").write_text("function [y, c, ceq] = f(x)\ny = sum(x); c = []; ceq = x - 0.5;\nend\n")
    assert rookery("eval -p p --sweep s.toml --constraints", input="0.25 1\n").stdout == "1.25 -0.25 0.5\n"
