"""What users add to an archive survives its rewriting, or is refused before any work."""

import random
import shutil
from pathlib import Path

import h5py
import numpy as np
import pytest
from program import SOURCE, content, rookery, runs_of
from storage import SMALL, finish, leftovers, sweep_under_way

CELL = "curves/de/classic/f1/d2"


@pytest.fixture(autouse=True)
def archive(in_a_fresh_folder):
    rookery(f"{SMALL} --runs 2 -o a.h5")


def rewrites():
    """Grows a.h5 by a run in each way in turn, and gives it open."""
    rookery(f"{SMALL} --seeds 4 -o b.h5")
    Path("c.csv").write_text("algorithm,problem,dimension,seed,best_value\na long label,classic/f1,2,1,3.5\n")
    for count, line in enumerate([f"{SMALL} --runs 3", "merge b.h5", "import c.csv"], start=3):
        assert "warning" not in rookery(f"{line} -o a.h5").stderr
        with h5py.File("a.h5") as file:
            assert len(file["runs"]) == count
            yield file


@pytest.mark.parametrize("libver", ["earliest", "v110", "latest"])
def test_data_of_every_kind_survives_anywhere(libver):
    numbers = np.arange(5000)
    kinds = {
        "plain": {"data": numbers},
        "packed": {"data": numbers, "compression": "gzip", "fletcher32": True},
        "lzf": {"data": numbers, "compression": "lzf"},
        "growing": {"data": numbers, "maxshape": (None,)},
        "text": {"data": np.array([b"a", b"bc"], dtype=h5py.string_dtype())},
        "records": {"data": np.array([(1, True)], dtype=[("n", "i4"), ("flag", "?")]), "compression": "gzip"},
    }
    places = ["/", "curves", "curves/de", CELL, "analysis/größe"]
    with h5py.File("a.h5", "r+", libver=libver) as file:
        for place in places:
            for name, options in kinds.items():
                file.require_group(place).create_dataset(name, **options)
            file[place].attrs.update(note="mine", checked=True)
        file["packed"].attrs.update({f"flag{i}": i % 3 == 0 or i for i in range(20)})
        file["runs"].attrs.update(note="mine", nothing=h5py.Empty("f"), many=numbers[:9])
        file.create_dataset("outside", data=numbers, external="outside.bin")
        layout = h5py.VirtualLayout((2,), "u8")
        layout[:] = h5py.VirtualSource(".", f"{CELL}/seed", (2,))[0:2]
        file.create_virtual_dataset("view", layout)
    for file in rewrites():
        for place in places:
            for name, options in kinds.items():
                assert np.array_equal(file[place][name], options["data"])
                assert file[place][name].compression == options.get("compression")
            assert file[place].attrs["note"] == "mine" and file[place].attrs["checked"]
        attributes = file["runs"].attrs
        assert attributes["note"] == "mine" and attributes["nothing"] == h5py.Empty("f") and attributes["many"][8] == 8
        assert np.array_equal(file["outside"], numbers) and file["view"].is_virtual


@pytest.mark.parametrize("libver", ["earliest", "v110"])
def test_links_references_scales_and_types_follow_the_new_data(libver):
    best = f"/{CELL}/best"
    with h5py.File("a.h5", "r+", libver=libver) as file:
        file.update(soft=h5py.SoftLink("/runs"), broken=h5py.SoftLink("/no"), far=h5py.ExternalLink("no.h5", "/x"))
        file.update(hard=file["runs"], cell=file[CELL], mine=[1, 2, 3], kind=np.dtype("i2"))
        file["loop/root"], file["loop/twin"] = file["/"], file["mine"]
        file.create_dataset("typed", data=[1], dtype=file["kind"])
        file["runs"].attrs.create("typed", 1, dtype=file["kind"])
        targets = [file[name].ref for name in ["runs", "mine", CELL, best]] + [h5py.Reference()]
        file.create_dataset("refs", data=targets, dtype=h5py.ref_dtype, compression="gzip")
        file["pairs"] = np.array([(7, file[best].ref)], dtype=[("n", "i1"), ("to", h5py.ref_dtype)])
        file.attrs.update(part=file[best].regionref[1:2, 2:5], my_part=file["mine"].regionref[1:])
        file["cells"].attrs["to"] = file["runs"].ref
        file[CELL]["evaluations"].make_scale("evaluations")
        file["my_curve"] = file[best][0]
        file["my_curve"].dims[0].attach_scale(file[CELL]["evaluations"])
        file["mine"].make_scale()
        file[best].dims[0].attach_scale(file["mine"])
        file[best].dims[1].attach_scale(file[CELL]["evaluations"])
        part = file[best][1:2, 2:5]
    for file in rewrites():
        assert file.get("soft", getlink=True).path == "/runs" and file.get("broken", getlink=True).path == "/no"
        assert file.get("far", getlink=True).filename == "no.h5"
        assert file["hard"] == file["runs"] and file["cell"] == file[CELL] and file["loop/twin"] == file["mine"]
        assert file["typed"].id.get_type().committed() and file["runs"].attrs.get_id("typed").get_type().committed()
        assert [file[to] for to in file["refs"][:4]] == [file[name] for name in ["runs", "mine", CELL, best]]
        assert not file["refs"][4] and file[file["pairs"][0]["to"]] == file[best]
        assert file[file["cells"].attrs["to"]] == file["runs"]
        assert np.array_equal(file[best][file.attrs["part"]], part)
        assert list(file["mine"][file.attrs["my_part"]]) == [2, 3]
        for user, axis, scale in [
            ("my_curve", 0, f"{CELL}/evaluations"),
            (best, 0, "mine"),
            (best, 1, f"{CELL}/evaluations"),
        ]:
            assert file[user].dims[axis][0] == file[scale]
            assert h5py.h5ds.is_attached(file[user].id, file[scale].id, axis)


def test_references_and_scales_beside_objects_of_the_latest_format():
    with h5py.File("a.h5", "r+", libver="latest") as file:
        file.attrs["checked"] = True
        file["to"] = file["runs"].ref
        file["axis"] = np.arange(99)
        file["axis"].make_scale()
        file.create_dataset("packed", data=np.arange(99), compression="gzip").dims[0].attach_scale(file["axis"])
        file["packed"].attrs["to"] = file["runs"].ref
    for file in rewrites():
        assert file[file["to"][()]] == file[file["packed"].attrs["to"]] == file["runs"]
        assert file["packed"].dims[0][0] == file["axis"]


def test_random_links_and_references_keep_their_targets_and_the_runs_their_bits():
    chance = random.Random(1)
    with h5py.File("a.h5", "r+") as file:
        names = []
        file.visit(names.append)
        groups = [name for name in names if isinstance(file[name], h5py.Group)]
        links = {f"{chance.choice(groups)}/link{i}": chance.choice(names) for i in range(20)}
        references = {(chance.choice(names), f"to{i}"): chance.choice(names) for i in range(60)}
        for link, target in links.items():
            file[link] = file[target]
        for (holder, name), target in references.items():
            file[holder].attrs[name] = file[target].ref
    for file in rewrites():
        assert all(file[link] == file[target] for link, target in links.items())
        assert all(file[file[holder].attrs[name]] == file[target] for (holder, name), target in references.items())
    rookery(f"{SMALL} --runs 4 -o plain.h5")
    with h5py.File("a.h5") as file:
        for name, expected in content("plain.h5").items():
            assert "/d2/" not in name or file["curves"][name][:].tobytes() == expected


def test_rewriting_does_not_pile_up_dead_space():
    rookery(f"{SMALL} --runs 300 -o a.h5")
    with h5py.File("a.h5", "r+") as file:
        file[f"{CELL}/best"].attrs["note"] = "mine"
    size = Path("a.h5").stat().st_size
    for _ in range(12):
        rookery("merge a.h5 -o a.h5")
    with h5py.File("a.h5") as file:
        assert file[f"{CELL}/best"].attrs["note"] == "mine" and file.id.get_filesize() < 1.5 * size


def references_behind_an_unknown_filter(file):
    file.create_dataset("refs", data=[file["runs"].ref] * 999, dtype=h5py.ref_dtype, compression="lzf")


def a_name_that_the_sweep_needs(file):
    file["curves/cs"] = [1]


def an_added_column(file):
    runs = file.pop("runs")[:]
    file["runs"] = np.array([(*row, 1) for row in runs], [*[(n, runs.dtype[n]) for n in runs.dtype.names], ("n", "i")])


@pytest.mark.parametrize("add", [references_behind_an_unknown_filter, a_name_that_the_sweep_needs, an_added_column])
def test_what_cannot_be_carried_is_refused_before_the_sweep(add):
    with h5py.File("a.h5", "r+") as file:
        add(file)
    before = Path("a.h5").read_bytes()
    rookery(f"{SMALL} -a cs --runs 1 -o b.h5".replace("-a de", ""))
    for line in [f"{SMALL} -a cs".replace("-a de", ""), "merge b.h5"]:
        message = rookery(f"{line} -o a.h5", status=2).stderr
        assert "; move " in message or "; rename " in message
        assert Path("a.h5").read_bytes() == before and not leftovers()


def test_additions_made_during_a_sweep_survive():
    with sweep_under_way() as sweep:
        with h5py.File("a.h5", "r+") as file:
            file[CELL].attrs["note"] = file[f"{CELL}/best"].attrs["note"] = "late"
            file[f"{CELL}/mine"] = np.arange(5000)
        finish(sweep)
    with h5py.File("a.h5") as file:
        assert file[CELL].attrs["note"] == file[f"{CELL}/best"].attrs["note"] == "late"
        assert len(file[f"{CELL}/mine"]) == 5000 and len(file["runs"]) == 5


def test_an_archive_that_is_open_for_writing_is_not_replaced():
    with sweep_under_way() as sweep, h5py.File("a.h5", "r+") as file:
        assert "open for writing" in finish(sweep, status=1)
        assert "open for writing" in rookery(f"{SMALL} --runs 9 -o a.h5", status=2).stderr
        file["late"] = [1]
    assert len(runs_of("a.h5")) == 5
    rookery("run -q gated.toml --runs 3 -o a.h5")
    with h5py.File("a.h5") as file:
        assert list(file["late"]) == [1] and len(file["runs"]) == 5


def test_an_archive_of_format_1_with_additions_becomes_format_2():
    shutil.copy(SOURCE / "tests/data/format-1/archive.h5", "a.h5")
    with h5py.File("a.h5", "r+", libver="latest") as file:
        file["mine"] = [1, 2]
        file.attrs["pair"] = np.zeros(1, dtype="i4,f8")
    rookery("run -a cs -p classic/f1 --runs 1 --budget 20 -o a.h5")
    with h5py.File("a.h5") as file:
        assert file.attrs["format_version"] == 2 and list(file["mine"]) == [1, 2] and "pair" in file.attrs
        assert set(file["runs"]["ending"]) == {b"budget"}
