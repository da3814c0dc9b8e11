import html
import json
import re
import shutil
import subprocess
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from program import require, rookery

AWKWARD = "<script>`touch x`\"'@a %s_^{} &amp; λ"[:22] + "λ"

# Opens every fold, and lists what leaves the window, hides part of its content, or leaves its figure.
MEASURE = """<script>
addEventListener("load", () => {
  const found = {height: document.documentElement.scrollHeight, clipped: [], images: document.images.length};
  document.querySelectorAll("details").forEach(fold => fold.open = true);
  for (const part of document.querySelectorAll("html, main *")) {
    const hides = part.scrollWidth > part.clientWidth + 1 && part.clientWidth > 0;
    if (hides || part.getBoundingClientRect().right > innerWidth) found.clipped.push(part.outerHTML.slice(0, 200));
  }
  for (const image of [...document.images]) {
    if (image.naturalWidth === 0) found.clipped.push("not drawn: " + image.alt);
    const holder = document.body.appendChild(document.createElement("div"));
    holder.innerHTML = decodeURIComponent(image.getAttribute("src").replace(/^.*?,/, ""));
    const frame = holder.querySelector("svg").getBoundingClientRect();
    for (const text of holder.querySelectorAll("text")) {
      const box = text.getBoundingClientRect();
      const sideways = Math.max(frame.left - box.left, box.right - frame.right);
      const beyond = Math.max(sideways, frame.top - box.top, box.bottom - frame.bottom);
      if (box.width > 0 && beyond > 1) found.clipped.push(text.textContent + " in " + image.alt);
    }
    holder.remove();
  }
  document.body.textContent = "FOUND" + JSON.stringify(found);
});
</script>"""


def small_sweep():
    Path("s.toml").write_text(f'algorithms = [\'ifcsa\', {{name = \'de\', label = """{AWKWARD}"""}}]')
    rookery("run s.toml -p classic/f9,classic/f8,engineering/spring -d 2 --runs 5 --budget 3000 -o a.h5")


def test_a_report_is_one_offline_file_in_which_labels_stay_text():
    require(shutil.which("gnuplot"), "gnuplot is not installed")
    small_sweep()
    assert "warning" not in rookery("report a.h5 -o r.html --figures figures").stderr
    page = Path("r.html").read_text()
    assert "<script" not in page and not re.search(r'(src|href)="(?!data:|#)', page)
    assert page.index("Verdict</h2>") < page.index("Tables</h2>") < page.index("Provenance</h2>")
    images = [ElementTree.fromstring(unquote(svg)) for svg in re.findall(r'src="data:image/svg\+xml,(.*?)"', page)]
    texts = [{"".join(node.itertext()).strip().replace("\u200b", "") for node in image.iter()} for image in images]
    assert len(images) == 1 + 2 * 4 and all(any(text.startswith(AWKWARD) for text in shown) for shown in texts)
    assert len(list(Path("figures").glob("*.svg"))) == len(list(Path("figures").glob("*.pdf"))) == len(images) + 2 * 3
    assert ">0<" in Path("figures/convergence-classic-f9-d2.svg").read_text()
    assert not Path("x").exists()


@pytest.mark.parametrize("count", [2, 18])
def test_a_browser_finds_nothing_clipped_and_no_error(count):
    require(shutil.which("chromium") and shutil.which("gnuplot"), "chromium or gnuplot is not installed")
    algorithms = ",".join(["de:label=" + "W" * 60, *(f"de:F={i / 20}" for i in range(1, count))])
    problems = "classic/f1-f7,engineering/spring"
    rookery(f"run -q -a {algorithms} -p {problems} -d 2,5 --runs 3 --budget 400 --record diversity,history -o a.h5")
    rookery("report a.h5 -o r.html")
    Path("measured.html").write_text(Path("r.html").read_text() + MEASURE)
    flags = "--headless --no-sandbox --disable-gpu --disable-background-networking --disable-component-update"
    flags += " --no-first-run --user-data-dir=profile --window-size=1366,768 --enable-logging=stderr --dump-dom"
    done = subprocess.run(
        ["chromium", *flags.split(), Path("measured.html").absolute().as_uri()],
        capture_output=True,
        text=True,
        timeout=300,
    )
    found = json.loads(html.unescape(re.search("<body>FOUND(.*)</body>", done.stdout, re.DOTALL)[1]))
    assert found["clipped"] == [] and found["images"] > 20 and found["height"] < 4500
    assert "CONSOLE" not in done.stderr


def test_without_gnuplot_the_tables_still_come():
    small_sweep()
    assert "gnuplot was not found" in rookery("report a.h5 -o r.html", env={"PATH": "."}).stderr
    assert "Friedman test" in Path("r.html").read_text()


def test_a_report_never_replaces_an_archive():
    small_sweep()
    assert "holds results" in rookery("report a.h5 -o a.h5", status=2).stderr


def test_pages_have_a_journals_width_and_embedded_fonts():
    require(shutil.which("gnuplot") and shutil.which("pdffonts"), "gnuplot or pdffonts is not installed")
    rookery("run -q -a de,cs -p classic/f1-f13 -d 2 --runs 3 --budget 300 -o a.h5")
    rookery("figure a.h5 convergence -o all.pdf")
    rookery("figure a.h5 convergence -p classic/f1 -o one.pdf")
    for name, millimetres in [("all-1.pdf", 180), ("all-2.pdf", 180), ("one.pdf", 88)]:
        facts = {
            tool: subprocess.check_output([*tool.split(), name], text=True)
            for tool in ("pdfinfo", "pdffonts", "pdfimages -list")
        }
        width, height = (
            float(x) * 25.4 / 72 for x in re.search(r"size: +([\d.]+) x ([\d.]+)", facts["pdfinfo"]).groups()
        )
        assert width == pytest.approx(millimetres, abs=0.5) and height <= 221
        assert {line.split()[-5] for line in facts["pdffonts"].splitlines()[2:]} == {"yes"}
        assert "Type 3" not in facts["pdffonts"] and len(facts["pdfimages -list"].splitlines()) == 2
    rookery("figure a.h5 box -p classic/f1 -o word.png")
    assert Path("word.png").read_bytes().startswith(b"\x89PNG")
    for flags, words in [
        ("box -o f.eps", ".pdf, .svg or .png"),
        ("diversity -o f.pdf", "--record diversity"),
        ("box --columns 12 -o f.pdf", "fewer columns"),
        ("box --colour de=red -o f.pdf", "six hexadecimal"),
    ]:
        assert words in rookery(f"figure a.h5 {flags}", status=2).stderr
