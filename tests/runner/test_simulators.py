"""Programs that take one point, crash, share files, use MPI or need a logarithmic scale."""

import math
import os
import re
import subprocess
import time
from pathlib import Path

import h5py
import numpy as np
import pytest
from program import command, content, rookery, runs_of, wait_until_gone
from simulators import assert_values_belong_to_points, evaluate, failure, script, stored, stream, sweep

SQUARES = """awk '{ printf "%.17g\\n", $1 * $1 + $2 * $2 }'"""


@pytest.fixture(autouse=True)
def scratch(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("scratch")
    monkeypatch.setenv("TMPDIR", str(folder))
    yield folder
    assert not list(folder.iterdir())


@pytest.mark.parametrize(
    ("text", "keys", "arguments"),
    [
        (f"echo Solver 4.2; echo $1 $2 | {SQUARES}; echo '*** done ***'", "input = 'arguments'", []),
        (f"echo ${{2#b=}} $1 | {SQUARES}", "input = 'arguments'", ["{x2}", "b={x1}"]),
        (f"test $3 = last && echo $1 $2 | {SQUARES}", "input = 'arguments'", ["{x}", "last"]),
        (f"printf 'The mass is %s.' $({SQUARES})", "input = 'stdin'", []),
        (
            f"echo f=9; echo f=$({SQUARES}); echo took 3 s; exit 4",
            "input = 'stdin'\nmarker = 'f='\nexit_codes = [4]",
            [],
        ),
        (f"{SQUARES} < in/x.dat", "input_file = 'in/x.dat'", []),
        (
            f"test ! -e log && {SQUARES} < $1 > f.dat; echo 7 | tee log",
            "input_file = 'x'\noutput_file = 'f.dat'",
            ["x"],
        ),
        (f"grep -q '^{{kept}}' x && tail -n 1 x | {SQUARES}", "input_file = 'x'\ntemplate = 'deck'", []),
    ],
)
def test_a_program_may_take_one_point_and_exit(text, keys, arguments):
    Path("deck").write_text("{kept} {seed}\n{x2} {x1}\n")
    script(text, keys, arguments, budget=12)
    assert_values_belong_to_points()


def test_the_last_numbers_are_the_value_and_the_constraints():
    script("echo step 1; echo mass: $1 kg; echo g1=-1, g2=-2.5D0", "input = 'arguments'\nconstraints = 2")
    rookery("run s.toml -o a.h5")
    assert runs_of("a.h5").best_value[0] == stored("x")[0, 0] and stored("constraints").tolist() == [[-1, -2.5]]


@pytest.mark.parametrize(
    ("text", "keys", "reason"),
    [
        ("echo error 12; exit 1", "", "status 1, which is not in exit_codes"),
        ("echo 1; kill -SEGV $$", "", "signal 11"),
        ("true", "", "printed nothing"),
        ("echo Solver 4.2; echo 3.5kg", "", "'3.5kg' among its last numbers"),
        ("echo 3,5", "", "a comma may be part of a number"),
        ("echo 1,234.5", "", "a comma may be part of a number"),
        ("echo f=1; echo f=lost", "marker = 'f='", "after the marker"),
        ("echo 1", "marker = 'f='", "did not print the marker"),
        ("echo 1", "output_file = 'stale'", "wrote nothing to 'stale'"),
        ("sleep 99", "timeout = 0.2\nown_folder = true", "did not end within 0.2 s"),
        ("yes", "output_file = 'out'", "flooded"),
    ],
)
def test_a_point_without_a_sure_answer_fails_the_run(text, keys, reason):
    Path("stale").write_text("1\n")
    script(text, f"input = 'stdin'\n{keys}", ["stale"])
    assert reason in (message := failure()) and message.startswith("at x = [")


def test_a_child_that_stays_behind_is_not_waited_for():
    script("sleep 999 & echo $! > child; echo $1", "input = 'arguments'")
    assert evaluate("1.5 2") == [1.5]
    wait_until_gone(int(Path("child").read_text()))


FAULTS = ["1 / 0", "os._exit(0)", "os.abort()", "print('diverged'); continue"]


@pytest.mark.parametrize("fault", FAULTS)
def test_the_point_at_fault_is_named_even_if_earlier_answers_were_lost(fault):
    stream(f"if x[0] > 3: {fault}\n        print(f)")
    message = failure()
    assert float(re.match(r"at x = \[(\S+) \S+\], the program", message)[1]) > 3 and "on_failure" in message


def test_a_long_point_is_whole_in_the_note():
    stream("open('point', 'w').write(repr(x)); 1 / 0", box="lower = 1\nupper = 2\ndimension = 60")
    assert "ZeroDivisionError" in failure()
    assert Path("point").read_text()[1:-1].replace(",", "") in rookery("inspect a.h5").stdout


@pytest.mark.parametrize(("fault", "keys"), [*((fault, "") for fault in FAULTS), ("os.abort()", "input = 'batch'")])
def test_a_failure_can_count_as_nan(fault, keys):
    stream("print('nan' if x[0] > 3 else f)", budget=12)
    rookery("run s.toml -o nan.h5")
    stream(f"if x[0] > 3: {fault}\n        print(f)", f"on_failure = 'nan'\n{keys}", budget=12)
    rookery("run s.toml -o a.h5")
    assert runs_of("a.h5").nan_evaluations[0] > 0
    assert content("a.h5") == content("nan.h5")


def test_a_hang_can_count_as_nan_and_a_program_that_never_works_still_fails():
    script("test $1 = 1 && sleep 99; echo $1", "input = 'arguments'\non_failure = 'nan'\ntimeout = 1")
    np.testing.assert_array_equal(evaluate("1 0\n2 0"), [math.nan, 2])
    script("echo no licence >&2; exit 1", "input = 'arguments'\non_failure = 'nan'", budget=10**6)
    assert re.match("none of 100 points got an answer.*no licence", failure())


def test_each_copy_can_have_its_own_folder():
    Path("mesh").mkdir()
    Path("mesh/size").write_text("1")
    Path("deck").write_text("old")
    answer = "open('deck', 'w').write(repr(f)); time.sleep(0.002); print(open('deck').read())"
    stream(answer, "own_folder = true\nfiles = ['mesh', 'deck']\nverify = true", "open('mesh/size'); open('mine', 'x')")
    assert_values_belong_to_points("--runs 4 -j 2")
    assert Path("deck").read_text() == "old" and not Path("mine").exists()


def test_a_killed_sweep_leaves_no_folder(scratch):
    script("touch started; sleep 99", "input_file = 'x'")
    with subprocess.Popen(command("run -q s.toml -o a.h5")) as process:
        while not list(scratch.glob("*/1/started")):
            assert process.poll() is None
            time.sleep(0.01)
        process.kill()
    deadline = time.monotonic() + 20
    while os.listdir(scratch) and time.monotonic() < deadline:
        time.sleep(0.01)
    assert not os.listdir(scratch)


def test_verifying_changes_no_bit_and_finds_a_value_of_another_point():
    stream()
    rookery("run s.toml -o plain.h5")
    stream(keys="verify = true")
    rookery("run s.toml -o verified.h5")
    assert content("plain.h5") == content("verified.h5")
    stream("print(last); last = f", "verify = true", "last = 99")
    assert re.search("is now 99; .*own_folder", failure())


def test_a_logarithmic_variable_is_seen_in_real_units():
    box = "lower = [1e-9, 3, -1]\nupper = [0.3, 7000, 1]\nlog = [1, 2]\nintegers = [2]"
    start = "import math; seen = open('seen', 'a')"
    stream(
        "print(*x, file=seen, flush=True); print(abs(math.log10(x[0]) + 7))",
        "verify = true",
        start,
        box=box,
        budget=400,
    )
    rookery("run s.toml -a random -o random.h5")
    seen = np.loadtxt("seen")
    assert np.mean(seen[:, 0] < math.sqrt(1e-9 * 0.3)) == pytest.approx(0.5, abs=0.1)  # Four standard deviations.
    rookery("run s.toml -a de:population=8,gwo -o a.h5")
    seen = np.loadtxt("seen")
    assert (seen >= [1e-9, 3, -1]).all() and (seen <= [0.3, 7000, 1]).all() and (seen[:, 1] % 1 == 0).all()
    assert seen[:, 0].min() == 1e-9
    x = stored("x")[0]
    assert (seen == x).all(axis=1).any() and x[0] == pytest.approx(1e-7, rel=0.1)
    assert evaluate(" ".join(map(str, x))) == [runs_of("a.h5").best_value[0]]
    rookery("regress a.h5 --sweep s.toml --exact")


def test_a_child_is_no_part_of_the_launchers_job():
    script("env > seen; echo 1", "input = 'stdin'")
    launchers = ["PMI_RANK", "PMI_FD", "PMIX_NAMESPACE", "OMPI_MCA_ess", "OMPI_MCA_orte_hnp_uri", "HYDI_CONTROL_FD"]
    own = ["OMPI_MCA_btl", "OMPI_ALLOW_RUN_AS_ROOT", "PMIX_MCA_gds", "HYDRA_LAUNCHER", "I_MPI_FABRICS"]
    rookery("eval -p p --sweep s.toml", input="0 0", env=dict.fromkeys(launchers + own, "0"))
    seen = {line.partition("=")[0] for line in Path("seen").read_text().splitlines()}
    assert seen.issuperset(own) and seen.isdisjoint(launchers)


def test_only_keys_that_change_results_enter_the_definition():
    def definition(keys):
        script("echo 1", f"input = 'stdin'\n{keys}", budget=1)
        Path("a.h5").unlink(missing_ok=True)
        rookery("run s.toml -o a.h5")
        with h5py.File("a.h5") as file:
            return file["cells"]["problem_definition"][0]

    plain = definition("")
    assert definition("verify = true\non_failure = 'nan'\ntimeout = 9\nown_folder = false") == plain
    assert definition("ignore = 'x'") == plain + b'ignore = "x"\n'


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("log = [1]", "give one above 0"),
        ("log = [3]", "log names variable 3"),
        ("input = 'argument'", "arguments"),
        ("input = 'file'", "add input_file"),
        ("input = 'stdin'\ninput_file = 'x'", "disagree"),
        ("input_file = '../x'", "own folder"),
        ("input_file = 'x'\nown_folder = false", "overwrite"),
        ("output_file = 'x'", "takes one point"),
        ("template = 's.toml'", "nowhere to go"),
        ("template = 'empty'\ninput = 'stdin'", "no place for the point"),
        ("input = 'arguments'", "{x3} names no variable"),
        ("ignore = '('", "no regular expression"),
        ("marker = ' '", "one line of text"),
        ("verify = 'yes'", "true or false"),
        ("files = ['.']", "list the files"),
    ],
)
def test_bad_keys_are_refused(keys, message):
    Path("empty").touch()
    sweep(["echo", "{x3}" if "{x3}" in message else "1"], keys)
    assert message in rookery("run s.toml -o a.h5", status=2).stderr
