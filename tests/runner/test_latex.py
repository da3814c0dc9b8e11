"""Every table, typeset: nothing may leave the text block or be smaller than 7 points."""

import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from archives import imported_archive
from program import require, rookery

RIVALS = "lshade,pso,gwo,woa,cs,csa,abc,hho,sca,jso,ga,fa,random,gfcs"
TABLES = "cells,tests,means,control,friedman,ranking,p-values,designs,settings,times,sensitivity,scalability"
POINTS_A_BIG_POINT = 72.27 / 72


def typeset(tables, options):
    """The PDF's text, after its fonts and the places of its words were checked."""
    require(shutil.which("pdflatex") and shutil.which("pdftotext"), "pdflatex or pdftotext is not installed")
    Path("tables.tex").write_text(tables)
    Path("d.tex").write_text(
        rf"\pdfcompresslevel=0\documentclass[{options}]{{article}}\usepackage{{booktabs}}\pagestyle{{empty}}"
        r"\begin{document}\typeout{BLOCK \the\oddsidemargin\the\textwidth\the\dimexpr\topmargin+\headheight+\headsep"
        r"\relax\the\textheight}\input{tables}\end{document}"
    )
    done = subprocess.run(["pdflatex", "-halt-on-error", "-no-shell-escape", "d.tex"], capture_output=True)
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0 and "Overfull" not in log and "too large" not in log, log[-3000:]
    sizes = {float(size) for size in re.findall(rb"/F\d+ ([\d.]+) Tf", Path("d.pdf").read_bytes())}
    assert round(min(sizes) * POINTS_A_BIG_POINT, 2) >= 7
    left, width, top, height = (float(x) / POINTS_A_BIG_POINT for x in re.search("BLOCK (.*)pt", log)[1].split("pt"))
    boxes = subprocess.run(["pdftotext", "-bbox", "d.pdf", "-"], capture_output=True, text=True).stdout
    words = np.array(re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', boxes), float) - 72
    slack = 3  # The box of a word is as high as its font.
    assert words[:, 0].min() >= left - 0.5 and words[:, 2].max() <= left + width + 0.5
    assert words[:, 1].min() >= top - slack and words[:, 3].max() <= top + height + slack
    return " ".join(re.findall(">(.*)</word>", boxes))


@pytest.mark.parametrize("count", [2, 6, 16])
def test_each_table_fits_one_column_and_two(count):
    algorithms = ",".join(["de:F=0.3", "de:F=0.7", *RIVALS.split(",")][:count])
    problems = "classic/f1-f13,engineering/speed-reducer,engineering/beamforming"
    rookery(f"run -q -a {algorithms} -p {problems} -d 3,30 --runs 3 --budget 600 -o a.h5")
    lines = [
        f"stats a.h5 --table {TABLES}",
        "stats a.h5 --table means --rows mean,std,median,best,worst,rank,sign --label b",
    ]
    lines += ["inspect a.h5", "inspect a.h5 --best", "inspect a.h5 --launches"]
    lines += [f"complexity -a {algorithms} --rule cec2024 -p classic/f1 -d 2"]
    tables = "\\clearpage\n".join(rookery(line, "--format", "latex").stdout for line in lines)
    for options in ["onecolumn", "twocolumn"]:
        text = typeset(tables, options)
        assert "Post-hoc" in text and "post_hoc" not in text


def test_six_algorithms_stand_in_one_table():
    random = np.random.default_rng(6)
    samples = {name: 10 ** random.uniform(-9, 9, (12, 1)) * random.random((12, 9)) for name in RIVALS.split(",")[:6]}
    tables = rookery("stats --table means --format latex", imported_archive(samples)).stdout
    assert tables.count("begin{tabular}") == 1 and "continued" not in typeset(tables, "onecolumn")


@pytest.mark.parametrize("seed", range(4))
def test_any_names_and_numbers_fit_and_stay_text(seed):
    random = np.random.default_rng(seed)
    letters = list(r"MWmw@\{}$&#%_^~<>|[]*-=:/ ;é中λ") + [r"\input"]
    name = lambda: "x" + "".join(random.choice(letters, random.integers(1, 60))) + "x"  # noqa: E731
    samples = {f"a{a}": -(10 ** random.uniform(-300, 300, (40, 3))) for a in range(random.integers(2, 9))}
    flags = [f"--name={label}={name()}" for label in [*samples, "p1", "p7"]] + [f"--caption={name()}"]
    width = ["345pt", "229pt"][seed % 2]
    tables = rookery(f"stats --table means --format latex --width {width}", imported_archive(samples), *flags).stdout
    assert "p39" in typeset(tables, ["12pt", "twocolumn"][seed % 2])
