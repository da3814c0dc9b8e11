from pathlib import Path

import pytest

import rookery as rk


def test_a_sheet_is_previewed_and_imported():
    Path("s.csv").write_text("Ball,F9\n0.5,12.5\n1.5,9.5\n")
    options = {"layout": "wide", "algorithm": "A", "dimension": 5, "suite": "classic", "names": {"Ball": "classic/f1"}}
    reading = rk.import_results("s.csv", dry_run=True, **options)
    assert reading[["problem", "mean_error"]].to_numpy().tolist() == [["classic/f1", 1], ["classic/f9", 11]]
    assert rk.import_results([Path("s.csv")], "i.h5", **options).runs.error.tolist() == [0.5, 1.5, 12.5, 9.5]
    with pytest.raises(rk.InputError, match="In Python: .*layout="):
        rk.import_results("s.csv", "j.h5")


def test_a_long_table_with_other_headings():
    Path("l.csv").write_text("Case,Loss\np,0.5\n")
    headings = {"problem": "Case", "best_value": "Loss"}
    runs = rk.import_results("l.csv", "i.h5", algorithm="A", dimension=2, headings=headings).runs
    assert runs[["problem", "best_value"]].to_numpy().tolist() == [["p", 0.5]]
