"""Runs that share their batches."""

import time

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
