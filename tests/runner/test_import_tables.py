"""Long tables, sheets of runs, tables of means, and the competitions' matrices."""

from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest
from program import require_cec_data, rookery, runs_of, table

WIDE = "--layout wide --algorithm A --dimension 5"
RUNS = [["A", "p", 1, 0.1], ["A", "p", 2, 0.35], ["A", "q", 1, 12.5], ["A", "q", 2, 9.1]]


def attempt(text, flags, status=0, name="t.csv"):
    Path(name).write_text(text)
    return rookery(f"import {name} -o i.h5 {flags}", status=status).stderr


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("p,q\n0.1,12.5\n0.35,9.1\n", WIDE),
        ("Results, May 2024\n\n,p,q\n0,0.1,12.5\n1,0.35,9.1\n", WIDE),
        ("Run;p;q\n1;0,1;12,5\n2;0,35;9,1\n;;\nMean;0,225;10,8\nStd;0,18;2,4\nRank;1;2\n", WIDE),
        (",p,q\n,0.1,12.5\n,0.35,9.1\nMean,0.225,10.8\n", WIDE),
        ("p,q\n-,-\n0.1,12.5\n0.35,9.1\n", WIDE),
        ("p   q\n  1.0000000e-01   1.2500000e+01\n  3.5000000e-01   9.1000000e+00\n", WIDE),
        ("Function,Run 1,Run 2,Mean\np,0.1,0.35,0.225\nq,12.5,9.1,10.8\n", WIDE),
        (",1,2\np,0.1,0.35\nq,12.5,9.1\n", WIDE),
        ("p,0.1,0.35\nq,12.5,9.1\n", WIDE + " --columns runs"),
        ("Problem,Run,A\np,1,0.1\n,2,0.35\nq,1,12.5\n,2,9.1\n", "--layout wide -d 5"),
        ("Method,Function,Dim,r1,r2\nA,p,5,0.1,0.35\nA,q,5,12.5,9.1\n", "--layout wide"),
        ("Algorithm,Problem,Run,Fitness\nA,p,1,0.1\nA,p,2,0.35\nA,q,1,12.5\nA,q,2,9.1\n", "-d 5"),
        ("Case,Loss\np,0.1\np,0.35\nq,12.5\nq,9.1\n", "-a A -d 5 --column problem=Case,best_value=Loss"),
    ],
)
def test_layouts_of_runs(text, flags):
    attempt(text, flags)
    assert runs_of("i.h5")[["algorithm", "problem", "seed", "best_value"]].to_numpy().tolist() == RUNS


@pytest.mark.parametrize("seed", range(12))
def test_any_sheet_gives_back_its_numbers(seed):
    random = np.random.default_rng(seed)
    values = random.normal(size=random.integers(2, 9, 2)) * 10.0 ** random.integers(-200, 200)
    rows = [["Run", *(f"p{j}" for j in range(values.shape[1]))]]
    rows += [[f"Run {i + 1}", *map(repr, row)] for i, row in enumerate(values.tolist())]
    if seed % 2:
        rows = [["Problem", *next(zip(*rows[1:], strict=True))], *list(zip(*rows, strict=True))[1:]]
    separator = ",;\t"[seed % 3]
    text = "".join(separator.join(row) + "\n" * random.integers(1, 3) for row in rows)
    attempt("Table 1\n" + (text.replace(".", ",") if separator == ";" else text), WIDE)
    assert list(runs_of("i.h5").best_value) == values.T.ravel().tolist()


def test_a_column_for_each_algorithm():
    attempt("DE,PSO\n1.5,2.5\n3.5,\n", "--layout wide -p classic/f1 -d 5")
    found = runs_of("i.h5")[["algorithm", "error"]].to_numpy().tolist()
    assert found == [["DE", 1.5], ["DE", 3.5], ["PSO", 2.5]]


@pytest.mark.parametrize(
    "text",
    [
        "Best of each algorithm\nFunction,A,,B,\n,Mean,Std,Mean,Std\nF1,1.2E-03,4.5E-04,2,0.5\nF8,−2000,30,-1500,0\n",
        "F,Metric,A,B\nF1,Best,0,0\n,Mean,1.2E-03,2\n,Std,4.5E-04,0.5\n,Rank,1,2\nF8,Mean,-2000,-1500\n,Std,30,0\n",
        "No.\tA\tB\n1\t1.2E−03 ± 4.5E−04 +\t2±0.5\n8\t−2E+03 ± 30 ≈\t-1.5 × 10^3 ± 0\n+/=/-\t1/1/0\t\nRank\t1\t2\n",
        ",A,B\nF1,1.2E-03 (4.5E-04)-,2 (0.5)\nF8,-2000(30)=,-1500 (0)\nBold is best.\n",
        "Function,A,,B,\nF1,1.2E-03,+,2,-\n,(4.5E-04),,(0.5),\nF8,-2000,=,-1500,+\n,(30),,(0),\n",
        "Function A B\nF1 1.2E-03 ± 4.5E-04 - 2 ± 0.5\nF8 -2000 ± 30 + -1500 ± 0\n",
        ",F1,F8\nA,1.2E-03 ± 4.5E-04,-2000 ± 30\nB,2 ± 0.5,-1500 ± 0\n",
        "Function,A_mean,A_std,B_mean,B_std\nf01,1.2E-03,4.5E-04,2,0.5\nf08,-2000,30,-1500,0\n",
        "Function,Algorithm,Best,Mean,Std\nF1,A,0,1.2E-03,4.5E-04\n,B,0,2,0.5\nF8,A,0,-2000,30\n,B,0,-1500,0\n",
        "algorithm,function,dim,runs,mean,std,note\nA,1,5,30,1.2E-03,4.5E-04,x\nB,1,5,30,2,0.5,\nA,8,5,30,-2000,30,\n"
        "B,8,5,30,-1500,0,\n",
    ],
)
def test_tables_of_means_and_their_export(text):
    attempt(text, "--suite classic -d 5 --runs 30")
    rookery("export i.h5 --to csv -o out")
    assert len(Path("out/runs.csv").read_text().splitlines()) == 1
    rookery("import out -o back.h5")
    for archive in ["i.h5", "back.h5"]:
        with h5py.File(archive) as file:
            cells, runs = file["cells"][:], file["runs"][:]
        assert [cell["algorithm"] + cell["problem"][-2:] for cell in cells] == [b"Af1", b"Af8", b"Bf1", b"Bf8"]
        assert runs["best_value"].tolist() == [1.2e-3, -2000, 2, -1500]
        assert cells["summary_deviation"].tolist() == [4.5e-4, 30, 0.5, 0]
        assert set(cells["summary_runs"]) == {30} and set(runs["ending"]) == {b"summary"}


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        ("p,q\n1.5,2\n", "", "--layout wide"),
        ("p,q\n1.5,2\n", "--layout wide", "pass --algorithm and --dimension"),
        ("1.5,2\n3,4\n", WIDE, "no header"),
        ("p,q\n1.5,2\n3,oops\n4,5\n", WIDE, "line 3: 'oops' is not a number"),
        ("p,q\n1.5,2\n3\n4,5\n", WIDE, "line 3: the row is shorter"),
        ("p,p\n1.5,2\n", WIDE, "there twice"),
        ("p,q\n1.5,2\nr,s\n3,4\n", WIDE, "line 3"),
        ("p,q\n1,10\n2,30\n6,50\n3,30\n2.646,20.0\n", WIDE + " --decimal point", "line 5: these look like the means"),
        ("Run,p\n1,5.5\n2,4.5\n,5.0\n", WIDE, "line 4: '' is not the number of a run"),
        ("p\n5.5-\n", WIDE, "not a number"),
        ("CEC 2014\nf,A,B\nF1,1.5 ± 2,1 ± 1\n", "-d 10 --runs 9 --suite cec2017", "the title speaks of cec2014"),
        ("Iteration,p\n1,5.5\n2,4.5\n", WIDE, "a curve"),
        ("f,A\nF1,1.5 ± 2\n", WIDE, "--layout summary"),
        ("f,A\nF1,1.5 ± 2\n", "-d 5", "--runs"),
        ("f,A,B\nF1,1.5 (1),2.5 (2)\n", "-d 5 --runs 9", "ranks"),
        ("Mean error\nf,A,B\nF1,1.5 ± 2,1 ± 1\n", "-d 5 --runs 9", "the title speaks of errors"),
        ("F1 (Rastrigin)\n1.5\n", WIDE + " --suite classic", "numbers classic differently"),
        ("F8\n0.5\n", WIDE + " --suite classic", "pass --errors"),
        ("F8\n-2000\n", WIDE + " --suite classic --errors", "pass --values"),
        ("p\n1.5\n", WIDE + " --map q=classic/f1", "correct --map"),
    ],
)
def test_doubts_are_named(text, flags, message):
    assert message in attempt(text, flags, status=2)
    assert not Path("i.h5").exists()


@pytest.mark.parametrize(("name", "remedy"), [("t.xlsx", "CSV"), ("t.mat", "writematrix"), ("t.zip", "unpack")])
def test_other_formats_are_told_how_to_become_text(name, remedy):
    assert remedy in attempt("PK\3\4\0", "", status=2, name=name)


def test_names_are_mapped_or_queried():
    require_cec_data()
    Path("t.csv").write_text("CEC2014_F1,F2,sphere,Ball\n150,1,2,3\n")
    line = "import t.csv --layout wide -a A -d 10 --map Ball=classic/f1 --dry-run -o i.h5"
    assert list(table(line).problem) == ["F2", "cec2014/f1", "classic/f1", "sphere"]
    said = rookery(line).stderr
    assert "no suite is known for F2" in said and "sphere=classic/f1" in said
    assert not Path("i.h5").exists()


def errors_of(marks, runs, seed=1):
    return np.sort(10 ** np.random.default_rng(seed).uniform(-3, 4, (marks, runs)), axis=0)[::-1]


@pytest.mark.parametrize("turn", [False, True])
@pytest.mark.parametrize(
    ("name", "shape", "cell", "first_mark", "separator"),
    [
        ("CEC2013/My_DE_4_10.txt", (11, 51), "My_DE/cec2013/f4/d10", 1000, " "),
        ("cec14/L-SHADE_F4_D30.txt", (14, 51), "L-SHADE/cec2014/f4/d30", 3000, "\t"),
        ("CEC 2020/10D/j2020_F4.csv", (16, 30), "j2020/cec2020/f4/d10", 1000, ","),
        ("entry/X_CEC25_F4_Min_EV.txt", (1000, 25), "X/cec2017/f5/d30", 300, " "),
        ("entry/X_CEC26_SOP_F4.txt", (1001, 25), "X/cec2017/f5/d30", 300, ";"),
    ],
)
def test_competition_matrices(name, shape, cell, first_mark, separator, turn):
    require_cec_data()
    errors = errors_of(*shape)
    Path(name).parent.mkdir(parents=True)
    np.savetxt(name, errors.T if turn else errors, delimiter=separator)
    rookery("import -o i.h5 --numbering report", Path(name).parts[0])
    with h5py.File("i.h5") as file:
        group = file["curves/" + cell]
        assert file["runs"]["error"].tolist() == errors[-1].tolist()
        assert group["evaluations"][0] == first_mark
        assert group["best"][:] - group.attrs["optimum"] == pytest.approx(errors[-1000:].T, abs=1e-10)


def test_matrices_with_the_labels_of_pandas():
    require_cec_data()
    frame = pd.DataFrame(errors_of(14, 51))
    frame.to_csv("A_1_10.csv")
    frame.T.to_csv("B_1_10.csv")
    frame.to_csv("C_1_10.csv", index=False)
    reading = table("import . --suite cec2014 --dry-run")
    assert list(reading.runs) == [51] * 3
    assert list(reading.mean_error) == pytest.approx([frame.iloc[-1].mean()] * 3)


def test_feterm_is_the_running_time():
    require_cec_data()
    matrix = np.vstack([errors_of(16, 30), np.full(30, 200000)])
    matrix[14:, 0] = [1e-8, 1e-8, 98765]
    marks = np.append(np.arange(1, 17), 0)
    np.savetxt("EA_1_10.txt", np.column_stack([marks, matrix]), header="k " + "run " * 30)
    assert "--suite" in rookery("import EA_1_10.txt -o i.h5", status=2).stderr
    assert "check --suite" in rookery("import EA_1_10.txt --suite cec2014 -o i.h5", status=2).stderr
    rookery("import EA_1_10.txt --suite cec2022 -o i.h5")
    runs = runs_of("i.h5")
    assert list(runs.solved_at) == [98765] + [0] * 29 and runs.error[0] == 0 and set(runs.budget) == {200000}


def test_cec2017_is_numbered_in_two_ways():
    require_cec_data()
    for folder, numbers in {"code": [1, 3, 4], "report": [1, 2, 3]}.items():
        Path(folder).mkdir()
        for seed, number in enumerate(numbers):
            np.savetxt(f"{folder}/A_{number}_10.txt", errors_of(14, 5, seed))
    line = "import --suite cec2017 --dry-run"
    assert "--numbering" in rookery(line, "report", status=2).stderr
    assert "--numbering" in rookery(line, "report/A_3_10.txt").stderr
    columns = ["problem", "mean_error"]
    assert table(line, "code")[columns].equals(table(line, "report", "--numbering", "report")[columns])


def test_a_matrix_of_values_is_not_taken_for_errors():
    require_cec_data()
    np.savetxt("A_5_10.txt", 500 + errors_of(14, 51))
    line = "import A_5_10.txt --suite cec2014 --dry-run"
    assert "pass --values" in rookery(line, status=2).stderr
    assert table(line, "--values").mean_error[0] == pytest.approx(errors_of(14, 51)[-1].mean())
