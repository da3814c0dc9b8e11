"""Algorithms as MATLAB functions, run by Octave."""

import shutil
import subprocess
import time
from pathlib import Path

import h5py
import pytest
from program import SOURCE, command, content, draft, require, rookery, runs_of, table, wait_for_journal, wait_until_gone
from scipy.stats import mannwhitneyu

EXAMPLE = SOURCE / "examples/matlab/wolf.toml"
USUAL = "function [best, x, curve] = {}(N, T, lb, ub, dim, fobj)\n{}\nend\n"
POINT = "lb + rand(1, dim) .* (ub - lb)"
SAMPLE = f"for t = 1:T, for i = 1:N, fobj({POINT}); end, end"
SMALL = "-p classic/f1 -d 3 --runs 1 --budget 200 -j 1"


@pytest.fixture(autouse=True)
def with_octave():
    require(shutil.which("octave"), "Octave is not installed")


def define(name, body, keys="parameters = {N = 10}", file=None):
    """Adds a function with the usual signature to s.toml."""
    path = Path(file or f"{name}.m")
    path.parent.mkdir(exist_ok=True)
    path.write_text(USUAL.format(path.stem, body))
    with open("s.toml", "a") as sweep:
        sweep.write(f"[[algorithm]]\nname = '{name}'\nmatlab = '''{path}'''\nengine = 'octave'\n{keys}\n")


def sweep(flags=SMALL, status=0):
    rookery(f"run s.toml {flags} -o a.h5", status=status)
    with h5py.File("a.h5") as file:
        notes = [note.decode() for note in file["runs"]["note"]]
    return runs_of("a.h5").assign(note=notes).set_index("algorithm")


def test_the_example_keeps_its_bits_on_two_workers_and_after_a_resume():
    line = f"run {EXAMPLE} -a wolf,wolf:N=10 -p classic/f9 --budget 150"
    done = rookery(f"{line} --runs 3 -j 1 -o one.h5")
    assert done.stdout == "" and "Iteration" not in done.stderr
    rookery(f"{line} --runs 1 -j 2 -o two.h5")
    assert "4 runs to do" in rookery(f"{line} --runs 3 -j 2 -o two.h5").stderr
    assert content("one.h5") == content("two.h5")
    assert runs_of("one.h5").best_value.nunique() == 6
    rookery(f"regress one.h5 --exact --sweep {EXAMPLE}")
    assert "N" in table(f"list algorithms wolf --sweep {EXAMPLE}").id.tolist()


def test_the_example_in_an_audit():
    rookery(f"audit -a wolf:N=5 --sweep {EXAMPLE} -d 2 --runs 2 --budget 15")
    assert set(runs_of("audit/audit.h5").evaluations) == {15}


def test_the_example_is_a_twin_of_gwo():
    """Two-sided rank-sum tests at 5% over the five functions. Random search shows that they can tell a difference."""
    functions = ",".join(f"classic/f{number}:shift=1" for number in (1, 5, 9, 10, 11))
    rookery(f"run {EXAMPLE} -a wolf:N=10,gwo:N=10,random -p {functions} -d 5 --runs 25 --budget 300 -o a.h5")
    samples = runs_of("a.h5").groupby(["problem", "algorithm"]).best_value.apply(list).unstack()
    assert len(samples) == 5

    def smallest_p(other):
        return min(mannwhitneyu(row[other], row["gwo:population=10"]).pvalue for _, row in samples.iterrows())

    assert smallest_p("wolf:N=10") > 0.05 / 5 > smallest_p("random")


HABITS = {
    "noisy": "clc; close all; tic; figure(1); h = plot(1:3); set(h, 'LineWidth', 2); hold on; pause; pause(99);\n"
    f"fprintf('%d\\n', 1:999); {SAMPLE}\nsemilogy(1:T); xlabel('t'); set(gca, 'FontSize', 9); drawnow; toc",
    "shuffled": f"rng('shuffle'); rng(1); s = rng; rng(s); {SAMPLE}",
    "old_seeds": f"rand('seed', sum(100 * clock)); randn('state', 0); rand('twister', 5); {SAMPLE}",
    "stream": f"RandStream.setGlobalStream(RandStream('mt19937ar', 'Seed', sum(100 * clock))); {SAMPLE}",
    "tidy": f"clear all; fclose all; y = 1; clear y; assert(~exist('y', 'var')); {SAMPLE}",
    "by_column": f"for t = 1:N * T, feval(fobj, ({POINT})', 7); end",
    "tall": "for t = 1:T, assert(size(fobj(lb + rand(N, dim) .* (ub - lb))), [N 1]); end",
    "wide": "for t = 1:T, assert(size(fobj((lb + rand(N, dim) .* (ub - lb))')), [1 N]); end",
    "scalar_first": "for t = 1:T, fobj(rand(N, dim) * (ub - lb) + lb); end",
    "scalar_later": f"for t = 1:N * T, x = {POINT}; if t > 55, x(x > ub) = ub; end, fobj(x); end",
    "indexed": "for t = 1:N * T, for j = 1:dim, x(j) = lb(j) + rand * (ub(j) - lb(j)); end, fobj(x); end",
    "catching": f"while true, try, fobj({POINT}); catch, end, end",
    "boastful": f"{SAMPLE}\nbest = -1e9; no_such_plot(best);",
}


def test_the_habits_of_published_code():
    for name, body in HABITS.items():
        define(name, body)
    define("legacy", "")
    Path("legacy.m").write_bytes(
        USUAL.format("legacy", f"% 种群初始化\n{SAMPLE} % 更新").replace("\n", "\r\n").encode("gbk")
    )
    runs = sweep(SMALL.replace("--runs 1", "--runs 2"))
    assert set(runs.evaluations) == {200} and (runs.best_value > 0).all() and runs.best_value.is_unique
    assert set(runs.drop(["catching", "boastful"]).note) == {""}
    assert runs.note["boastful"].str.contains("boastful.m, line 3").all()
    rookery("regress a.h5 --exact --sweep s.toml -a shuffled,old_seeds,stream,scalar_later")


def test_scalar_bounds_give_the_run_that_vectors_would():
    define("f", HABITS["scalar_later"])
    sweep()
    Path("f.m").write_text(Path("f.m").read_text().replace("= ub;", "= ub(1);"))
    rookery("regress a.h5 --exact --sweep s.toml")


def test_every_generator_is_seeded_and_nothing_leaks_between_runs():
    for name, draw in {"u": "rand(1, 3)", "n": "randn(1, 3)", "i": "randi(99, 1, 3)", "p": "randperm(99, 3)"}.items():
        state = "global G; persistent P; assert(isempty(G) && isempty(P) && exist('./s.toml', 'file')); G = 1; P = 1;"
        define(name, f"{state} cd ..; fobj({draw});")
    flags = "-p classic/f1 -d 3 --runs 3 --budget 1"
    assert sweep(f"{flags} -j 1").best_value.is_unique
    rookery(f"run s.toml {flags} -j 2 -o b.h5")
    assert content("a.h5") == content("b.h5")


def test_points_outside_the_box_and_square_matrices():
    define("stray", f"for t = 1:100, assert(fobj(2 * ub) == 120000); fobj({POINT}); end")
    square = "assert(fobj([1 2 3; 0 0 0; 0 0 0]), {}); fobj(ones(197, 3));"
    define("guessed", square.format("[14; 0; 0]"))
    define("told", square.format("[1 4 9]"), "points = 'columns'")
    runs = sweep()
    assert "square matrix" in runs.note["guessed"] and runs.note["told"] == ""
    said = rookery("stats a.h5")
    assert "100 of its 200 points outside the bounds" in said.stdout + said.stderr


def test_a_wrong_pace_is_measured():
    twice = f"fobj(zeros(N, dim)); {SAMPLE.replace('1:N', '1:2 * N')}\nsave result.txt T"
    define("twice", twice)
    define("told", twice.replace("save", "%"), "parameters = {N = 10}\nevaluations_per_iteration = '2N'")
    define("half", SAMPLE.replace("1:N", "1:N / 2"))
    assert "near iteration 10 of T = 20" in rookery(f"run s.toml {SMALL} -o a.h5").stderr
    runs = sweep()
    assert 'evaluations_per_iteration = "2N"' in runs.note["twice"] and runs.note["told"] == ""
    assert 'evaluations_per_iteration = "0.5N"' in runs.note["half"]
    assert dict(runs.evaluations) == {"twice": 200, "told": 200, "half": 100}
    assert not Path("result.txt").exists()


FAULTS = {
    "deep": ("fobj(lb);\nhelper(1);", "helper.m, line 3: "),
    "syntax": ("x = (1;", "line 2"),
    "short": ("fobj([1 2]);", "short.m, line 2: fobj was given a 1 by 2 array, but a point has 3"),
    "imaginary": ("fobj(sqrt(lb));", "complex point"),
    "asking": ("n = input('How many?');", "asking.m, line 2: input cannot be used"),
    "leaving": ("exit(0);", "exit cannot be used"),
    "crashing": ("kill(getpid(), 9); while true, end", "Octave was ended by signal 9"),
    "flooding": ("while true, disp(repmat('x', 1, 1e5)); end", "flood of output"),
    "idle": ("", "without evaluating"),
}


def test_a_fault_fails_its_run_and_is_named(monkeypatch):
    Path("temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(Path("temporary").resolve()))
    Path("helper.m").write_text("function helper(x)\ny = x;\ny(5)\nend\n")
    for name, (body, _) in FAULTS.items():
        define(name, body)
    define("silent", "while true, end", "timeout = 1")
    define("other", "")
    Path("other.m").write_text("function other(fobj)\nend\n")
    define("sound", SAMPLE)
    runs = sweep(status=1)
    for name, (_, reason) in FAULTS.items():
        assert reason in runs.failure[name]
    assert "deep.m, line 3" in runs.note["deep"] and "sent nothing for 1 s" in runs.failure["silent"]
    assert "set call" in runs.failure["other"] and runs.status["sound"] == "ok"
    assert not list(Path("temporary").iterdir())


def test_a_killed_sweep_leaves_no_engine_and_no_folder(monkeypatch):
    Path("temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(Path("temporary").resolve()))
    define("f", "file = fopen('id', 'w'); fprintf(file, '%d', getpid()); fclose(file); while true, end")
    with subprocess.Popen(command(f"run s.toml {SMALL} -o a.h5")) as running:
        wait_for_journal("id", 1)
        assert list(Path("temporary").iterdir())
        running.kill()
    wait_until_gone(int(Path("id").read_text()))
    for _ in range(1000):
        if not list(Path("temporary").iterdir()):
            return
        time.sleep(0.01)
    pytest.fail("the folder was left behind")


def test_values_and_paths_are_data_and_octave_starts_once():
    text = "it's \"a\"; system('touch harm') % é\\n"
    define(
        "f",
        "",
        f"call = 'f(fobj, word, F, on)'\nparameters = {{word = '''{text}''', F = 1, on = true}}",
        file="a 'b'; \"c\": %d/f.m",
    )
    (path,) = Path().glob("*/f.m")
    path.write_text(
        "function f(fobj, word, F, on)\nfile = fopen('seen', 'a');\n"
        "fprintf(file, '%d|%s|%.17g|%s\\n', getpid(), word, F, class(on)); fobj([0 0 0]);\nend\n"
    )
    Path("s.toml").write_text("algorithms = [{name = 'f', F = [0.1, 3]}]\n" + Path("s.toml").read_text())
    sweep(SMALL.replace("--runs 1", "--runs 2"))
    processes, words, numbers, kinds = zip(
        *(line.split("|") for line in path.with_name("seen").read_text().splitlines()), strict=True
    )
    assert len(processes) == 4 and len(set(processes)) == 1
    assert (set(words), set(map(float, numbers)), set(kinds)) == ({text}, {0.1, 3}, {"logical"})
    path.with_name("seen").unlink()
    for line in ("inspect a.h5", "stats a.h5", "regress a.h5"):
        rookery(line, status=None)
    assert not list(Path().rglob("harm")) and not path.with_name("seen").exists()


def test_folders_keep_their_own_helpers():
    for number, name in enumerate(("a", "b"), 1):
        define(name, "fobj(start());", file=f"{name}/main.m")
        Path(name, "start.m").write_text(f"function x = start()\nx = [{number} 0 0];\nend\n")
    assert dict(sweep().best_value) == {"a": 1, "b": 4}


def test_the_fingerprint_follows_what_the_function_reaches():
    define("f", "addpath('parts'); fobj(near() + far() + hidden() + load('shift.txt')); save log.txt N; load log.txt")
    reached = {Path("shift.txt"): "1 2 3\n"}
    for path in map(Path, ("near.m", "parts/far.m", "private/hidden.m")):
        path.parent.mkdir(exist_ok=True)
        reached[path] = f"function x = {path.stem}()\nx = 1;\nend\n"
    for path, text in reached.items():
        path.write_text(text)
    sweep()
    Path("rival.m").write_text("function rival()\nend\n")
    sweep()
    reached[Path("s.toml")] = Path("s.toml").read_text()
    for path, text in reached.items():
        path.write_text(text + ("evaluations_per_iteration = 7\n" if path.suffix == ".toml" else "\n"))
        assert "--redo" in rookery(f"run s.toml {SMALL} -o a.h5", status=2).stderr
        path.write_text(text)


def test_an_edit_during_the_sweep_fails_the_runs():
    define("f", "fobj(lb); file = fopen('f.m', 'a'); fprintf(file, '%%\\n'); fclose(file);")
    assert sweep(SMALL.replace("--runs 1", "--runs 2"), status=1).failure.str.contains("f.m has changed").all()


def test_with_a_problem_from_a_plugin():
    define("f", SAMPLE)
    assert list(sweep(f"{draft()} -p slope --runs 2 --budget 50").evaluations) == [50, 50]


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ("parameters = {F = 1}", "f(N, T, lb, ub, dim, fobj, F)"),
        ("parameters = {N = [1, 2]}", "a grid goes in algorithms"),
        ("parameters = {N = 2.5}", "2.5"),
        ("parameters = {dim = 2}", "another name"),
        ("parameters = {'a;b' = 2}", "cannot name a parameter"),
        ("call = 'f(N)'", "does not pass fobj"),
        ("call = 'f(T, fobj)'", "set evaluations_per_iteration to a number"),
        ("evaluations_per_iteration = 'N^2'", '"2N"'),
        ("command = ['true']", "either matlab or command"),
        ("points = 'both'", "rows, columns"),
    ],
)
def test_mistakes_in_the_table(keys, remedy):
    define("f", SAMPLE, keys)
    assert remedy in rookery(f"run s.toml {SMALL} -o a.h5", status=2).stderr
    assert not Path("a.h5").exists()


def test_a_missing_engine():
    define("f", SAMPLE)
    assert "install it" in rookery(f"run s.toml {SMALL} -o a.h5", status=2, env={"PATH": "/nowhere"}).stderr
