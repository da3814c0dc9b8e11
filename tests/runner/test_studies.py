import io
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from program import SOURCE, require_cec_data, rookery, runs_of, table
from scipy import stats


def shares(cells):
    comparable = cells[cells.verdict != "not comparable"]
    return comparable.verdict.isin(["reproduced", "near"]).groupby(comparable.algorithm).mean()


def test_ifcsa_reproduces_and_random_search_in_its_place_does_not():
    done = rookery("reproduce ifcsa --table main,10 -a ifcsa,csa --runs 10 --format csv -o r")
    assert done.stderr.startswith("IFCSA: Cheng, Huang and Chen (2021): 410 runs")
    cells = pd.read_csv(io.StringIO(done.stdout))
    is_doubted = cells.problem.isin(["ifcsa/f4", "ifcsa/f14"])  # No form of these fits every column.
    assert (shares(cells[~is_doubted]) >= 0.8).all() and "not comparable" not in set(cells.verdict[is_doubted])
    assert cells.set_index("problem").note["engineering/speed-reducer"] == "infeasible"
    assert "Does the ranking hold?" in Path("r/report.html").read_text()
    assert shares(table("reproduce ifcsa --table 5,6 -a ifcsa --substitute random --runs 5 -o r")).item() < 0.5


def test_the_protocol_is_a_sweep_file_that_can_be_edited_and_resumed():
    line = "reproduce ifcsa --table 7 --runs 2 -o r"
    cells = table(line)
    assert set(cells[cells.note == "published only"].algorithm) == {"miscsa"}
    assert "Nothing to do" in rookery(line).stderr
    protocol = Path("r/ifcsa.toml")
    protocol.write_text(protocol.read_text().replace('"boa",', '"boa", "woa",'))
    done = rookery(line)
    assert "differs from the built-in protocol" in done.stderr and "12 runs to do" in done.stderr
    assert "Allowed: 5, main, 6" in rookery("reproduce ifcsa --table 4", status=2).stderr


@pytest.mark.parametrize("study", ["inccla", "nicsa", "ifcsa", "iico", "gfcs", "winners"])
def test_every_published_cell_of_a_built_in_algorithm_has_its_runs(study):
    require_cec_data()
    protocol = (SOURCE / f"studies/{study}.toml").read_text().splitlines()
    Path("r").mkdir()
    Path(f"r/{study}.toml").write_text("\n".join("budget = 2" if "budget =" in line else line for line in protocol))
    cells = table(f"reproduce {study} --runs 1 -o r", env={"PATH": "."})
    published = pd.read_csv(SOURCE / f"studies/{study}.csv", dtype={"table": str})
    key = ["table", "algorithm", "problem", "dimension"]
    assert set(published[key].astype(str).itertuples(False)) <= set(cells[key].astype(str).itertuples(False))


def test_random_search_agrees_with_no_cell_that_is_three_orders_off():
    cells = table("reproduce nicsa --table main -a nicsa,gwo,de --substitute random --runs 3 -o r")
    optima = runs_of("r/nicsa.h5").assign(optimum=lambda runs: runs.best_value - runs.error).groupby("problem").optimum
    optimum = optima.first()[cells.problem].to_numpy()
    is_off = (cells.measured - optimum > 1e3 * abs(cells.published - optimum)) & (cells.measured - optimum > 1e-8)
    assert is_off.sum() > 30 and not cells.verdict[is_off].isin(["reproduced", "near"]).any()


def test_an_inferred_reading_stands_beside_the_printed_one_and_is_counted_apart():
    cells = table("reproduce iico --table 10 -a iico --runs 2 -o r")
    readings = cells[cells.problem == "iico/f19"].set_index("algorithm").reading
    assert readings["iico"] == "printed" and readings["iico (2 clones)"] == readings["iico (code)"] == "inferred"
    assert "S_max=2" not in Path("r/iico.toml").read_text().split('name = "10, main"')[2].split("[[block]]")[0]
    totals = pd.read_csv("r/totals.csv").set_index("reading").drop(columns="percent_reproduced_or_near")
    assert totals.sum(axis=1)["printed"] == (cells.reading == "printed").sum() > 0


def test_a_papers_tests_ranks_and_figures_come_from_our_runs():
    rookery("reproduce ifcsa --table 5,8,figures --runs 4 -o r")
    values = runs_of("r/ifcsa.h5").groupby(["algorithm", "problem"]).best_value.agg(list)
    tests = pd.read_csv("r/rank_sums.csv").dropna(subset="measured_p")
    expected = [
        stats.mannwhitneyu(values[row.algorithm, row.problem], values[row.against, row.problem]).pvalue
        for row in tests.itertuples()
        if len(np.unique(values[row.algorithm, row.problem] + values[row.against, row.problem])) == 8
    ]
    assert len(expected) >= 28 and list(tests.measured_p[:28]) == pytest.approx(expected[:28])
    for figure in ["fig-03-awareness", "fig-05-to-10-adaptive-awareness", "fig-11-convergence-f1", "fig-12-boxes-f1"]:
        assert Path(f"r/figures/{figure}.pdf").stat().st_size > 1000


def test_the_audit_flags_the_biased_and_clears_the_others():
    found = table("audit -q -a nicsa,ifcsa,iico,de,lshade,cmaes -d 10 --runs 10 --budget 20000 -o a")
    verdicts = found.groupby("algorithm").verdict.first()
    assert set(verdicts[verdicts == "biased"].index) == {"nicsa", "ifcsa", "iico"}
    assert set(verdicts[verdicts == "clear"].index) == {"de", "lshade", "cmaes"}
    assert set(table("audit -q -a ifcsa --runs 2 --budget 999 -o b").verdict) == {"too few runs"}
