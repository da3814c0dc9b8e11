"""Runs that share their batches."""

import time
from pathlib import Path

import pytest
from program import content, require_cec_data, rookery, runs_of


@pytest.mark.parametrize(
    "problems", ["cec2013/f7,cec2017/f13,cec2014/f30 -d 10", "cec2006/g05,engineering/spring", "classic/f7 -d 5"]
)
def test_lockstep_changes_no_bit(problems):
    require_cec_data()
    sweep = f"run -q -a de,pso:handling=rules,abc,cs -p {problems} --runs 13 --budget 6000"
    rookery(f"{sweep} -j 1 -o alone.h5", env={"ROOKERY_LOCKSTEP": "off"})
    for threads in (1, 2):
        rookery(f"{sweep} -j {threads} -o together{threads}.h5")
        assert content(f"together{threads}.h5") == content("alone.h5")


def test_the_runs_of_a_team_share_its_time():
    require_cec_data()
    start = time.perf_counter()
    rookery("run -q -j 1 -a de -p cec2013/f28 -d 10 --runs 16 --budget 100000 -o a.h5")
    elapsed = time.perf_counter() - start
    seconds = runs_of("a.h5").seconds
    assert seconds.min() > 0 and seconds.sum() < elapsed


def test_a_study_that_compares_run_times_does_each_run_alone():
    """The runs of a team would have equal shares of its time."""
    require_cec_data()
    Path("study").mkdir()
    Path("study/gfcs.toml").write_text('algorithms = "pso"\nproblems = "cec2013/f28"\nruns = 4\nbudget = 20000\n')
    rookery("reproduce gfcs -j 1 -q -o study")
    assert runs_of("study/gfcs.h5").seconds.is_unique
