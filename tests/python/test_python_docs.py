"""The tutorial, the reference, the notebook and the examples all run."""

import re
import subprocess
from pathlib import Path

import nbclient
import nbformat
from program import PROGRAM, SOURCE, require_cec_data
from scripts import python

import rookery as rk

EXAMPLES = SOURCE / "examples/python"


def blocks_in(page):
    return re.findall(r"```python\n(.*?)```", (SOURCE / page).read_text(), re.DOTALL)


def test_the_tutorials_page_is_its_script():
    script = (EXAMPLES / "tutorial.py").read_text().split("\n", 1)[1]
    assert "".join(blocks_in("docs/python-tutorial.md")).split() == script.split()


def test_the_tutorial_ends_with_a_table_a_figure_and_a_report():
    require_cec_data()
    python(EXAMPLES / "tutorial.py")
    assert set(rk.open("tutorial.h5").runs.status) == {"ok"}
    assert r"my\_de:CR=0.1" in Path("means.tex").read_text()
    assert Path("f5.pdf").read_bytes().startswith(b"%PDF")
    assert Path("report.html").read_text().count("<svg") == 6
    assert Path("curves.pdf").exists()


def test_the_readme_and_the_reference_run_and_name_everything():
    require_cec_data()
    script = "".join(blocks_in("README.md") + blocks_in("docs/python.md"))
    python("-W", "error::RuntimeWarning", "-c", script)
    page = "".join((SOURCE / f"docs/{name}.md").read_text() for name in ["python", "figures", "tables"])
    page = re.sub(r"(?<=`)\w+-\w+", lambda kind: kind[0].replace("-", "_"), page)
    names = [*rk.__all__, *dir(rk.Results), *dir(rk.Search), *dir(rk.open("out.h5").plot)]
    assert [name for name in names if not name.startswith("_") and not re.search(rf"[.`]{name}\b", page)] == []


def test_the_pages_on_tables_figures_recording_and_constraints_run():
    require_cec_data()
    for page in ["tables", "figures", "recording", "constraints"]:
        text = (SOURCE / f"docs/{page}.md").read_text()
        Path(page).mkdir()
        lines = "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL))
        subprocess.run(["bash", "-ec", f'rookery() {{ {PROGRAM} "$@"; }}\n{lines}'], cwd=page, check=True)
        python("-c", f"import os; os.chdir({page!r})\n" + "".join(blocks_in(f"docs/{page}.md")))
    assert "<b>" in Path("tables/means.html").read_text() and Path("figures/diversity.pdf").exists()


def test_the_notebook_shows_tables_and_a_figure(monkeypatch):
    require_cec_data()
    monkeypatch.delenv("MPLBACKEND")
    notebook = nbclient.execute(nbformat.read(EXAMPLES / "notebook.ipynb", 4), startup_timeout=300)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert not [output for output in outputs if output.get("name") == "stderr" and "font cache" not in output.text]
    shown = [output.get("data", {}) for output in outputs]
    assert sum("<table" in data.get("text/html", "") for data in shown) == 3
    assert sum("image/png" in data for data in shown) == 1
    assert "No regression: 2 identical." in shown[-1]["text/html"]


def test_other_libraries_spend_the_budget_make_progress_and_repeat():
    names = ["scipy_de", "pycma", "mealpy_gwo", "pymoo_ga:population=20"]
    options = {"plugins": EXAMPLES / "other_libraries.py", "threads": 1}
    runs = rk.run(names, "classic/f1:shift=1", dimensions=2, runs=2, budget=600, output="out.h5", **options).runs
    assert set(runs.ending) == {"budget"} and runs.best_value.nunique() == 8
    # Among 600 uniform points in a square of side 200, the best has a median error of 14.7.
    assert runs.error.max() < 1.47
    assert rk.regress("out.h5", exact=True, **options)
