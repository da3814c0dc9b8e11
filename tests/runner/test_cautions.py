"""Results that are not what they seem get a note."""

import sys
from pathlib import Path

import numpy as np
import pytest
from archives import all_tables, archive_with, imported_archive
from program import require_cec_data, rookery

BEYOND = "beyond the stated optimum"
NOISY = """
import random, sys
for header in sys.stdin:
    count, dimension, seed = map(int, header.split())
    for k in range(count):
        x = [float(word) for word in sys.stdin.readline().split()]
        print(int(sys.argv[1]) * sum(v * v for v in x) + random.Random(seed + k).gauss(0, 1))
    sys.stdout.flush()
"""


@pytest.mark.parametrize(("direction", "sign"), [("minimise", 1), ("maximise", -1)])
def test_lucky_noise_is_no_success(direction, sign):
    Path("f.py").write_text(NOISY)
    Path("s.toml").write_text(
        f"[[problem]]\nname = 'p'\ncommand = ['{sys.executable}', 'f.py', '{sign}']\n"
        f"lower = [-1, -1]\nupper = [1, 1]\noptimum = 0\ndirection = '{direction}'\n"
    )
    rookery("run s.toml -q -a de,random --runs 3 --budget 300 -j 1 -o a.h5")
    for options in [[], ["--zero", "1e-8"]]:
        for cell in all_tables("a.h5", *options)["cells"]:
            assert cell["worst"] < 0 and cell["success_rate"] is None and cell["ert"] is None
    for line in ["stats", "stats --format csv", "inspect", "inspect --runs", "inspect --best"]:
        done = rookery(line, "a.h5")
        assert BEYOND in done.stdout + done.stderr, line
    assert all(BEYOND in rookery(f"export a.h5 -o out --to {kind}").stderr for kind in ["csv", "ioh"])
    rookery("report a.h5 -o r.html", env={"PATH": "."})
    assert BEYOND in Path("r.html").read_text()


def test_round_off_below_the_optimum_is_a_success():
    found = all_tables(archive_with([[np.array([-1e-12, 0])]]))
    assert found["cells"][0]["success_rate"] == 1 and BEYOND not in " ".join(found["notes"])


@pytest.mark.parametrize(("value", "is_beyond"), [(-4189.83, False), (-4190, True), (-4190.5, True), (-4190.01, True)])
def test_an_import_may_pass_the_optimum_by_its_printed_digits(value, is_beyond):
    found = all_tables(imported_archive({"A": [[value, -4071.39]]}, problem="classic/f8"))  # The optimum is -4189.8289.
    assert (BEYOND in " ".join(found["notes"])) == is_beyond
    assert found["cells"][0]["success_rate"] == (None if is_beyond else 0.5)


def test_built_in_optima_are_not_passed():
    rookery("run -q -a lshade -p engineering,classic -d 2 --runs 2 --budget 3e4 -o a.h5")
    assert BEYOND not in rookery("inspect a.h5").stdout


def test_scores_and_files_say_how_they_depart_from_the_competition():
    require_cec_data()
    rookery("run -q -a de,cs -p cec2017/f1,cec2017/f2,cec2022 -d 10 --runs 2 --budget 100 -o a.h5")
    scores = "\n".join(all_tables("a.h5", "--table", "ranking")["notes"])
    for notes in [scores, rookery("export a.h5 --to cec -o out").stderr]:
        assert (
            "is 100, not 100000; the number of runs is 2, not 51; the withdrawn function F2 is included; "
            "functions are missing: F3 to F30; dimensions are missing: 30, 50, 100."
        ) in notes
        assert "is 100, not 200000; the number of runs is 2, not 30; dimensions are missing: 20." in notes


def test_the_competitions_own_protocol_needs_no_note():
    require_cec_data()
    rows = [
        f"{label},cec2022/f{f},{dimension},{seed},{seed + 1},{budget}\n"
        for label in "AB"
        for f in range(1, 13)
        for dimension, budget in [(10, 200_000), (20, 1_000_000)]
        for seed in range(30)
    ]
    Path("r.csv").write_text("algorithm,problem,dimension,seed,best_value,budget\n" + "".join(rows))
    rookery("import r.csv --errors -o a.h5")
    found = all_tables("a.h5")
    assert "cec2022_score" in found["ranking"][0] and "protocol" not in " ".join(found["notes"])
    assert "missing: F12." in " ".join(all_tables("a.h5", "-p", "cec2022/f1-f11")["notes"])
