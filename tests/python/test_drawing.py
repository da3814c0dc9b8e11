"""Figures as matplotlib draws them."""

import json
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from matplotlib.figure import Figure

import rookery as rk
from rookery._commands import call
from rookery._drawing import draw, render

AWKWARD = r"_$x^$ <b>&amp; \$ λ"
KINDS = ["convergence", "box", "scalability", "ranks", "running_time", "critical_difference"]


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("drawing") / "a.h5"
    algorithms = ["hho", rk.variant("random", label=AWKWARD)]
    rk.run(algorithms, "classic/f9", dimensions=[2, 3], runs=5, budget=5000, output=path, quiet=True)
    return path


def described(archive, kind):
    return call("figure", archive, kind=kind, dimension=None if kind == "scalability" else 2).summary.decode()


@pytest.mark.parametrize("kind", KINDS)
def test_labels_stay_text(archive, kind):
    image = ElementTree.fromstring(render(described(archive, kind), "svg"))
    assert any((node.text or "").startswith(AWKWARD) for node in image.iter("{http://www.w3.org/2000/svg}text"))


@pytest.mark.parametrize("format", ["svg", "pdf"])
def test_the_bytes_depend_on_neither_the_date_nor_the_users_settings(archive, format, monkeypatch):
    description = described(archive, "box")
    first = render(description, format)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1")
    with matplotlib.rc_context({"text.usetex": True, "font.size": 30, "savefig.bbox": "tight"}):
        before = matplotlib.rcParams.copy()
        assert render(description, format) == first
        assert matplotlib.rcParams.copy() == before


def test_a_curve_holds_the_true_values_and_zero_has_a_place(archive):
    ax = draw(described(archive, "convergence"), Figure().add_subplot())
    medians = rk.open(archive).runs.query("dimension == 2").groupby("algorithm").error.median()
    assert [line.get_ydata()[-1] for line in ax.lines] == [medians["hho"], medians[AWKWARD]] and medians["hho"] == 0
    heights = [(ax.transData + ax.transAxes.inverted()).transform(line.get_xydata())[:, 1] for line in ax.lines]
    assert all(np.all((height > 0) & (height <= 1)) for height in heights)


@pytest.mark.parametrize(("least", "greatest"), [(-323, 299), (-323, -322), (-8, 2), (298, 299)])
def test_an_axis_with_zero_copes_with_any_range(archive, least, greatest):
    figure = json.loads(described(archive, "convergence"))
    values = [0, 10.0**least, 10.0**greatest]
    figure["panels"][0]["y"] |= {"from": values[1], "to": values[2], "zero_gap": 0.14 * (greatest - least), "ticks": []}
    ax = draw(json.dumps(figure), Figure().add_subplot())
    heights = (ax.transData + ax.transAxes.inverted()).transform([(0, value) for value in values])[:, 1]
    assert 0 < heights[0] < heights[1] < 0.25 and heights[2] == pytest.approx(1)
