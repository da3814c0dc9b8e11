import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from program import BUILD, PROGRAM, SOURCE, require_cec_data, rookery, runs_of, table

PLUGIN = BUILD / "lib/libjaya.so"


def call(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_a_plugin_works_in_every_command():
    assert len((SOURCE / "examples/plugin/jaya.cpp").read_text().splitlines()) < 60
    plugin = ["--plugin", PLUGIN]
    assert "repulsion" in set(table("list algorithms jaya", *plugin).id)
    assert rookery("eval -p can", *plugin, input="10 10").stdout.split()[1] == "0"
    rookery("run -a jaya,de -p can,classic/f1 -d 5 --runs 3 --budget 9000 -o a.h5", *plugin)
    assert runs_of("a.h5").query("problem == 'can'").best_value.min() == pytest.approx(553.58, rel=1e-3)
    for line in ["inspect", "stats", "report -o r.html", "regress --exact"]:
        rookery(line, "a.h5", *plugin)
    assert "--plugin" in rookery("regress a.h5", status=1).stderr
    assert set(table("audit -a jaya -d 5 --runs 6 --budget 2000", *plugin).algorithm) == {"jaya"}
    assert len(table("reproduce ifcsa --table 7 -a csa --substitute jaya --runs 2", *plugin)) == 6


def test_a_plugin_for_another_version_is_refused_by_name():
    Path("old.so").write_bytes(PLUGIN.read_bytes().replace(b"rookery-interface=0.", b"rookery-interface=9."))
    assert "old.so: it was built for Rookery 9." in rookery("list algorithms --plugin old.so", status=2).stderr
    assert "not a shared library" in rookery("list algorithms --plugin", SOURCE / "README.md", status=2).stderr


def test_a_program_runs_a_sweep_through_the_library():
    errors = [float(line.split()[2]) for line in call(BUILD / "bin/own_sweep").splitlines()]
    assert len(errors) == 6 and max(errors) < 1e-6


def test_a_program_reads_statistics_through_the_library():
    ranks = dict(line.split() for line in call(BUILD / "bin/own_study").splitlines()[:3])
    assert {name: float(rank) for name, rank in ranks.items()} == pytest.approx(
        dict(table("stats study.h5 --table ranking")[["algorithm", "mean_rank"]].values), rel=1e-5
    )


def test_an_installation_can_be_moved_and_built_against():
    require_cec_data()
    call("cmake", "--install", BUILD, "--prefix", "first", "--strip")
    prefix = Path(shutil.move("first", "moved")).resolve()
    call("cmake", "-S", prefix / "share/rookery/examples/plugin", "-B", "b", f"-DCMAKE_PREFIX_PATH={prefix}")
    call("cmake", "--build", "b", "--target", "jaya")
    line = "run --plugin b/libjaya.so -a jaya -p cec2013 -d 10 --runs 2 --budget 99"
    sweep = [prefix / "bin/rookery", *line.split()]
    call(*sweep, "-o", "a.h5")
    assert len(runs_of("a.h5")) == 56
    (prefix / "share/rookery/cec/cec2013/M_D10.txt").unlink()
    assert str(prefix).encode() in subprocess.run([*sweep, "--dry-run"], capture_output=True).stderr


def test_no_library_is_loaded_from_the_working_folder():
    call("cmake", "--install", BUILD, "--prefix", "installed")
    for folder in [BUILD, Path("installed")]:
        files = [folder / "bin/rookery", *folder.glob("lib*/**/librookery*.so")]
        paths = re.findall(
            r"Library r\w*path: \[(.*)\]", call("readelf", "--dynamic", *files, env=os.environ | {"LC_ALL": "C"})
        )
        assert paths and all(entry.startswith(("/", "$ORIGIN/")) for path in paths for entry in path.split(":")), paths
    for name in ["libstdc++.so.6", "libz.so.1", "librookery.so"]:
        Path(name).write_text("not a library")
    assert call(PROGRAM, "--version") == call("installed/bin/rookery", "--version")


@pytest.mark.parametrize(
    ("line", "offers"),
    [("rep", "report reproduce"), ("run -a de,lsh", "de,lshade de,lshade-spacma"), ("stats --con", "--control")],
)
def test_bash_completion(line, offers):
    script = (
        'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
        '_rookery "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"'
    )
    assert call("bash", "-c", script, SOURCE / "tools/completion.bash", PROGRAM, *line.split()).strip() == offers
