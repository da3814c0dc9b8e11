"""Changed code never mixes with old runs."""

import shutil
import subprocess
from pathlib import Path

import pytest
from program import BUILD, SOURCE, content, draft, rookery, runs_of, table


def sweep(edition, more="", problems="classic/f1", **options):
    return rookery(f"run {draft(edition)} -p {problems} -d 3 --runs 3 --budget 200 -o a.h5 {more}", **options).stderr


def changes():
    return " ".join(table("inspect a.h5 --launches").change.dropna())


@pytest.mark.parametrize("problems", ["classic/f1", "classic/f2"])
def test_an_edit_is_refused_with_the_remedies(problems):
    sweep(1, "-a draft,de")
    before = Path("a.h5").read_bytes()
    for more in ["", "--dry-run"]:
        message = sweep(2, f"-a draft,de {more}", problems, status=2)
        assert all(words in message for words in ["other code", "--redo draft", ":label=", "--accept-changes"])
    assert Path("a.h5").read_bytes() == before
    sweep(2, "-a draft:label=second,de", problems)


def test_a_plugin_that_is_only_moved_and_stripped_is_the_same():
    sweep(1, "-a draft")
    subprocess.run(["strip", "-o", "moved.so", BUILD / "lib/libdraft_1.so"], check=True)
    line = "run --plugin moved.so -a draft -p classic/f1 -d 3 --runs 3 --budget 200 -o a.h5"
    assert "Nothing to do" in rookery(line).stderr


def test_an_accepted_change_is_recorded_and_needs_no_flag_again():
    sweep(1, "-a draft", "classic/f1,classic/f2")
    before = content("a.h5")
    assert "accepted as harmless" in sweep(2, "-a draft --accept-changes")
    assert "accepted as harmless: the algorithm draft from" in changes() and content("a.h5") == before
    assert "Nothing to do" in sweep(2, "-a draft", "classic/f2")
    sweep(1, "-a draft", status=2)


@pytest.mark.parametrize(
    ("change", "words"), [({"DRAFT_STEP": "2"}, "step=1, not step=2"), ({"DRAFT_UPPER": "2"}, "other bounds")]
)
def test_other_defaults_and_bounds_are_never_harmless(change, words):
    sweep(1, "-a draft", "slope")
    message = sweep(1, "-a draft --accept-changes", "slope", env=change, status=2)
    assert words in message and "--accept-changes" not in message
    sweep(1, "-a draft --redo draft", "slope", env=change)


def test_a_changed_problem_is_refused_under_any_algorithm():
    sweep(1, "-a de", "slope")
    assert "rookery remove ARCHIVE -p slope" in sweep(2, "-a cs", "slope", status=2)
    assert "--redo de" in sweep(2, "-a cs,de", "slope", status=2)
    rookery("rename a.h5 -p slope old-slope")
    sweep(2, "-a cs", "slope")


def test_mending_code_whose_runs_all_failed_needs_no_flag():
    sweep(1, "-a draft", env={"DRAFT_BROKEN": "1"}, status=1)
    assert "all failed" in sweep(2, "-a draft")
    assert set(runs_of("a.h5").status) == {"ok"}


def test_redo_drops_all_of_the_old_code_and_nothing_else():
    sweep(2, "-a draft,de")
    sweep(2, "-a de", "classic/f2")
    expected = content("a.h5")
    Path("a.h5").unlink()
    sweep(1, "-a draft,de", "classic/f1,classic/f2")
    assert "will drop 6 runs of draft on classic/f1, classic/f2" in sweep(2, "-a draft --redo draft")
    assert content("a.h5") == expected and "replaced by --redo" in changes()
    assert "unknown algorithm" in sweep(2, "-a draft --redo de", status=2)


def test_redo_with_another_budget_keeps_the_cells_outside_the_sweep():
    rookery("run -a de -p classic/f1,classic/f2 --runs 3 --budget 100 -o a.h5")
    rookery("run -a de -p classic/f1 --runs 2 --budget 200 -o a.h5 --redo de")
    assert table("inspect a.h5")[["budget", "runs"]].values.tolist() == [[200, 2], [100, 3]]


def test_a_redo_whose_runs_all_fail_keeps_the_old_ones():
    sweep(1, "-a draft")
    before = content("a.h5")
    assert "its old runs stay" in sweep(2, "-a draft --redo draft", env={"DRAFT_BROKEN": "1"}, status=1)
    assert content("a.h5") == before and not Path("a.h5.journal").exists()


@pytest.mark.parametrize("problems", ["classic/f1", "classic/f2"])
def test_merge_refuses_other_code_and_regress_compares_it(problems):
    sweep(1, "-a draft")
    Path("a.h5").rename("first.h5")
    rookery(f"run {draft(2)} -a draft -p {problems} -d 3 --seeds 4-6 --budget 200 -o second.h5")
    assert "other code" in rookery("merge first.h5 second.h5 -o a.h5", status=2).stderr
    rookery("merge first.h5 second.h5 -o a.h5 --accept-changes")
    assert len(runs_of("a.h5")) == 6 and "accepted as harmless" in changes()
    assert list(table(f"regress first.h5 {draft(2)}").verdict) == ["changed"]


def test_audit_refuses_other_code():
    line = "audit -a draft -d 2 --runs 5 --budget 50"
    rookery(f"{line} {draft(1)}")
    assert "--redo draft" in rookery(f"{line} {draft(2)}", status=2).stderr
    rookery(f"{line} {draft(2)} --redo draft")


PROGRAM = {
    "run.sh": "exec python3 -B main.py calls.log\n",
    "main.py": "import sys\nfrom parts import bowl\nopen(sys.argv[1], 'a').write('x')\nfor head in sys.stdin:\n"
    "    for _ in range(int(head.split()[0])):\n        print(bowl.f(float(input())), flush=True)\n",
    "parts/bowl.py": "def f(x):\n    return x * x\n",
    "table.txt": "1\n",
    "unrelated.py": "",
    "s.toml": "[[problem]]\nname = 'p'\ncommand = ['sh', 'run.sh']\nfiles = ['table.txt']\nlower = [0]\nupper = [1]\n",
}


@pytest.mark.parametrize("edited", PROGRAM)
def test_a_programs_files_are_in_its_fingerprint(edited):
    Path("first/parts").mkdir(parents=True)
    for name, text in PROGRAM.items():
        Path("first", name).write_text(text)
    rookery("run first/s.toml -a random --runs 1 --budget 5 -o a.h5")
    Path("first").rename("moved")
    Path("moved", edited).write_text(PROGRAM[edited] + "# edited\n")
    matters = edited not in ("unrelated.py", "s.toml")
    rookery("run moved/s.toml -a random --runs 2 --budget 5 -o a.h5", status=2 if matters else 0)


def test_cells_of_format_1_resume_with_a_note_and_are_guarded_from_then_on():
    shutil.copy(SOURCE / "tests/data/format-1/plugin.h5", "a.h5")
    line = f"run --plugin {BUILD}/lib/libjaya.so -a jaya,de -p can,classic/f1 -d 3 --budget 600"
    assert "can, jaya are from format 1" in rookery(f"{line} --runs 4 -o a.h5").stderr
    assert "format 1" not in rookery(f"{line} --runs 5 -o a.h5").stderr
    rookery(f"{line} --seeds 6 -o b.h5")
    rookery("merge -o all.h5", SOURCE / "tests/data/format-1/plugin.h5", "b.h5", "a.h5")
    assert list(table("inspect all.h5").runs) == [6] * 4
