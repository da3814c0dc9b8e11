import io
from pathlib import Path

import pandas as pd
import pytest
from program import SOURCE, require_cec_data, rookery, table


def shares(cells):
    comparable = cells[cells.verdict != "not comparable"]
    return comparable.verdict.isin(["reproduced", "near"]).groupby(comparable.algorithm).mean()


def test_ifcsa_reproduces_and_random_search_in_its_place_does_not():
    done = rookery("reproduce ifcsa --table main,10 -a ifcsa,csa --runs 10 --format csv -o r")
    assert done.stderr.startswith("IFCSA: Cheng, Huang and Chen (2021): 410 runs")
    cells = pd.read_csv(io.StringIO(done.stdout))
    assert (shares(cells) >= 0.8).all()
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


def test_the_audit_flags_the_biased_and_clears_the_others():
    found = table("audit -q -a nicsa,ifcsa,iico,de,lshade,cmaes -d 10 --runs 10 --budget 20000 -o a")
    verdicts = found.groupby("algorithm").verdict.first()
    assert set(verdicts[verdicts == "biased"].index) == {"nicsa", "ifcsa", "iico"}
    assert set(verdicts[verdicts == "clear"].index) == {"de", "lshade", "cmaes"}
    assert set(table("audit -q -a ifcsa --runs 2 --budget 999 -o b").verdict) == {"too few runs"}
