"""Replacing a file respects whatever a plain write would."""

import ctypes
import os
import stat
import struct
import subprocess
from pathlib import Path

import pytest
from program import command, rookery, runs_of
from storage import SMALL, finish, leftovers, sweep_under_way

ACL, DEFAULT_ACL = "system.posix_acl_access", "system.posix_acl_default"
WRITERS = {"a.h5": f"{SMALL} --runs 3 -o a.h5", "out/runs.csv": "export a.h5 --to csv -o out"}
each_file = pytest.mark.parametrize("name", WRITERS)
needs_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")


def drop_privileges():
    """Root without capabilities is held to permissions like anyone, and can still reach the build."""
    set_securebits, no_root = 28, 1
    assert os.geteuid() != 0 or ctypes.CDLL(None).prctl(set_securebits, no_root, 0, 0, 0) == 0


def unprivileged(line, status=0):
    return rookery(line, status=status, preexec_fn=drop_privileges).stderr


def allow_a_reader(path, kind):
    entries = [(1, 7 if kind == DEFAULT_ACL else 6, -1), (2, 4, 4321), (4, 0, -1), (16, 4, -1), (32, 0, -1)]
    try:
        os.setxattr(path, kind, struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries))
    except OSError as error:
        pytest.skip(f"no access control lists here: {error}")


def protection(path):
    status = os.stat(path)
    return status.st_mode, status.st_uid, status.st_gid, {name: os.getxattr(path, name) for name in os.listxattr(path)}


@pytest.fixture(autouse=True)
def files(in_a_fresh_folder):
    rookery(f"{SMALL} --runs 2 -o a.h5")
    Path("out").mkdir()
    Path("out/runs.csv").write_text("old")


@pytest.mark.parametrize(
    ("name", "line"),
    [*WRITERS.items(), ("a.h5", "merge a.h5 -o a.h5"), ("out/runs.csv", "report a.h5 -o out/runs.csv")],
)
def test_a_read_only_file_is_refused(name, line):
    os.chmod(name, 0o444)
    before = Path(name).read_bytes()
    assert "Permission denied" in unprivileged(line, status=2)
    assert Path(name).read_bytes() == before and not leftovers()
    unprivileged(f"{SMALL} --runs 2 -o a.h5")  # A finished sweep has nothing to write.


@each_file
def test_owner_group_mode_and_attributes_are_kept(name):
    if os.geteuid() == 0:
        os.chown(name, 1234, 5678)
    allow_a_reader(name, ACL)
    os.setxattr(name, "user.origin", b"mine")
    before, old = protection(name), Path(name).read_bytes()
    rookery(WRITERS[name])
    assert protection(name) == before and Path(name).read_bytes() != old


@each_file
def test_a_file_does_not_gain_the_default_list_of_its_folder(name):
    allow_a_reader(Path(name).parent, DEFAULT_ACL)
    before = protection(name)
    rookery(WRITERS[name])
    assert protection(name) == before


def test_a_new_archive_gets_what_any_new_file_gets():
    allow_a_reader("out", DEFAULT_ACL)
    for folder in [".", "out"]:
        rookery(f"{SMALL} --runs 1 -o {folder}/new.h5")
        Path(folder, "plain").touch()
        assert protection(f"{folder}/new.h5") == protection(f"{folder}/plain")


def test_nothing_beside_a_private_archive_is_more_open():
    os.chmod("a.h5", 0o600)
    with sweep_under_way() as sweep:
        assert "a.h5.journal" in leftovers()
        assert not any(os.stat(name).st_mode & 0o077 for name in leftovers())
        finish(sweep)
    assert stat.S_IMODE(os.stat("a.h5").st_mode) == 0o600


def test_an_archive_made_read_only_during_a_sweep_stays_and_so_do_the_runs():
    with sweep_under_way(preexec_fn=drop_privileges) as sweep:
        os.chmod("a.h5", 0o400)
        before = Path("a.h5").read_bytes()
        assert "Permission denied" in finish(sweep, status=1)
    assert Path("a.h5").read_bytes() == before and len(runs_of("a.h5")) == 5


@each_file
def test_a_symbolic_link_stays_one(name):
    old = Path(name).rename("real").read_bytes()
    Path(name).symlink_to(Path("real").resolve())
    rookery(WRITERS[name])
    assert Path(name).is_symlink() and Path("real").read_bytes() != old


def a_hard_link(name):
    os.link(name, "twin")


def another_owner(name):
    os.chown(name, 1234, 5678)
    os.chmod(name, 0o666)


def a_closed_folder(name):
    for other in ["cells", "curves", "targets", "points"]:
        Path("out", f"{other}.csv").touch()
    Path(name).parent.chmod(0o555)


@each_file
@pytest.mark.parametrize("obstacle", [a_hard_link, pytest.param(another_owner, marks=needs_root), a_closed_folder])
def test_where_renaming_would_differ_a_file_is_written_in_place_and_an_archive_refused(name, obstacle):
    obstacle(name)
    before, inode, old = protection(name), os.stat(name).st_ino, Path(name).read_bytes()
    unprivileged(WRITERS[name], status=2 if name == "a.h5" else 0)
    assert (protection(name), os.stat(name).st_ino) == (before, inode) and not leftovers()
    assert (Path(name).read_bytes() == old) == (name == "a.h5")


def test_a_file_behind_standard_output_is_not_replaced():
    with open("log", "a") as log:
        subprocess.run(command("regress a.h5 a.h5 --junit /dev/stdout"), stdout=log, check=True)
        log.write("the end")
    assert "<testsuite" in Path("log").read_text() and Path("log").read_text().endswith("the end")
