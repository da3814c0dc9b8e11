import shutil
from pathlib import Path
from xml.etree import ElementTree

import h5py
import numpy as np
from archives import archive_with
from program import SOURCE, has_the_same_bits, rookery, runs_of, table

BASELINES = [SOURCE / "tests/data/baseline.h5", SOURCE / "tests/data/baseline-added.h5"]


def verdicts(*words, status):
    rows = rookery("regress --format csv", *words, status=status).stdout.splitlines()[1:]
    return [row.split(",")[3] for row in rows]


def test_the_committed_baselines_hold_for_every_algorithm():
    """`make baseline` adds a new algorithm to the second."""
    guarded = [name for baseline in BASELINES for name in table("inspect", baseline).algorithm]
    assert sorted(guarded) == sorted(table("list algorithms").id)
    for baseline in BASELINES:
        rookery("regress -q", baseline, *(["--exact"] if has_the_same_bits() else []))


def test_a_weakened_algorithm_is_caught():
    for archive, settings in [("good.h5", ""), ("weak.h5", ":scale_min=0.7")]:
        Path("s.toml").write_text(f"algorithms = ['cs', {{name = 'de{settings}', label = 'mine'}}]")
        rookery(f"run s.toml -p classic/f1 -d 10 --runs 12 --budget 5000 -o {archive}")
    assert verdicts("good.h5", "weak.h5", "--junit", "j.xml", status=1) == ["identical", "worse"]
    assert verdicts("weak.h5", "good.h5", status=0) == ["identical", "better"]
    suite = ElementTree.parse("j.xml").getroot()
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    assert [case.find("failure") is not None for case in suite] == [False, True]


def test_exact_fails_on_one_bit_of_a_curve():
    rookery("run -a de -p classic/f1 --runs 3 --budget 500 -o a.h5")
    assert verdicts("a.h5", "--exact", status=0) == ["identical"]
    with h5py.File("a.h5", "r+") as file:
        best = file["curves/de/classic/f1/d30/best"]
        best[1, 7] = np.nextafter(best[1, 7], 0)
    assert verdicts("a.h5", status=0) == verdicts("a.h5", "--exact", status=1) == ["changed"]


def test_missing_and_failed_cells_fail():
    ones = np.ones(4)
    before = archive_with([[ones, ones, ones]], "before.h5")
    after = archive_with([[np.array([1, np.nan, 1, 1]), ones[:3]]], "after.h5")
    assert verdicts(before, after, status=1) == ["failed", "missing", "missing"]


def test_false_alarms_stay_within_the_level():
    def sweep(number):
        seeds = f"{15 * number}-{15 * number + 14}"
        rookery(f"run -q -a de,cs -p classic/f1,classic/f9 -d 3 --seeds {seeds} --budget 200 -o {number}.h5")
        return f"{number}.h5"

    statuses = [rookery("regress", sweep(2 * pair), sweep(2 * pair + 1), status=None).returncode for pair in range(200)]
    print(sum(statuses), "false alarms in 200")
    assert set(statuses) <= {0, 1} and sum(statuses) <= 10


def test_cells_of_a_former_version_of_an_algorithm_repeat_and_grow_as_they_were():
    """The archive is from the release whose CMA-ES restarted at an absolute span of 1e-12."""
    line = "run -a cmaes,ipop-cmaes,bipop-cmaes -p classic/f1:shift=1 -d 2 --runs 4 --budget 1500 -o"
    shutil.copy(SOURCE / "tests/data/former-cmaes.h5", "old.h5")
    assert "release that began it" in rookery(line, "old.h5").stderr
    assert "release that began it" not in rookery(line, "new.h5").stderr
    old, new = runs_of("old.h5"), runs_of("new.h5")
    assert len(old) == 12 and old.best_value.min() > new.best_value.max()
    for archive in ["old.h5", "new.h5"]:
        rookery("regress -q", archive, *(["--exact"] if has_the_same_bits() else []))
