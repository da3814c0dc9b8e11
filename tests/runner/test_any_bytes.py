"""Every output is valid UTF-8, whatever bytes a program or a file supplies."""

import json
import os
import random
from pathlib import Path
from xml.etree import ElementTree

import h5py
import pytest
from program import rookery, runs_of

NOISE = bytes(random.Random(1).choices(range(128, 256), k=300))
MESSAGES = [
    *((b"x" * offset + "网格生成失败😀".encode() * 90) for offset in range(3)),
    "网格生成失败".encode("gbk"),
    b"\xed\xa0\x80 \xc0\xaf \xef\xbf\xbf \xf4\x90\x80\x80 \xe7",
    NOISE,
]


def read_everything(archive):
    """The program's output is decoded strictly, so each call is a check."""
    for kind in ["text", "csv", "markdown", "latex"]:
        rookery(f"inspect {archive} --runs --format {kind}")
    json.loads(rookery(f"inspect {archive} --launches --format json").stdout)
    rookery(f"regress {archive} {archive} --junit j.xml", status=None)
    ElementTree.parse("j.xml")
    rookery(f"export {archive} --to csv -o tables")
    Path("tables/runs.csv").read_text()
    return json.loads(rookery(f"inspect {archive} --runs --format json").stdout)[0]["failure"]


@pytest.mark.parametrize("stream", [">&2", ""])
@pytest.mark.parametrize("message", MESSAGES, ids=range(len(MESSAGES)))
def test_a_programs_complaint(message, stream):
    Path("message").write_bytes(message + b"\n")
    Path("s.toml").write_text(
        f"[[problem]]\nname = 'p'\ncommand = ['sh', '-c', 'read h; cat message {stream}']\nlower = [0]\nupper = [1]"
    )
    rookery("run s.toml -a de --runs 1 --budget 9 -o a.h5", status=1)
    with h5py.File("a.h5") as file:
        stored = file["runs"]["failure"][0].decode()
    assert read_everything("a.h5") == stored
    assert ("\ufffd" in stored) == (message not in MESSAGES[:3])


def test_an_archive_that_holds_half_a_character():
    Path("r.csv").write_text("algorithm,problem,dimension,seed,best_value,status,failure\nA,p,2,1,0,failed,a网\n")
    name = os.fsdecode(b"r\xff.csv")
    Path("r.csv").rename(name)
    rookery("import --budget 9 -o a.h5", name)
    with h5py.File("a.h5", "r+") as file:
        assert "r\ufffd.csv" in file["provenance"]["sweep"][0].decode()
        rows = file["runs"][:]
        rows["failure"] = "a网".encode()[:-1]
        file["runs"][:] = rows
    assert read_everything("a.h5") == runs_of("a.h5").failure[0] == "a\ufffd\ufffd"
