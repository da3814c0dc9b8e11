"""What the compiler says about the examples of the guide, and about the usual mistakes in a plug-in."""

import os
import re
import subprocess

import pytest
from program import BUILD, SOURCE

# Each has types of its own, since a compiler reports a failed assertion once for each type.
MISTAKES = {
    "if (a < b) return;": "a comparison of rows has an answer for each coordinate",
    "std::min(a + b, a + b);": "min and max without std::",
    "double d = a + b;": "an expression over rows is not one number",
    "a = a > b;": "a comparison of rows holds no numbers",
    "Vector v = a >= b;": "a comparison of rows holds no numbers",
    "a = (a <= b) * b;": "a comparison of rows holds no numbers",
    "a = where(a, a, b);": "need a comparison of rows",
    "a = std::sin(a - b);": "sin, abs and the like without std::",
    "a = std::sin(a);": r"no matching function for call to .sin",
    "c = a + b;": "a ConstRow cannot be written",
    'search.settings["F"];': "a setting is read by its declaration",
    "Algorithm{.run = [](Search&, int) {}};": r"\.run is void\(Search&\)",
    "Algorithm{.run = takes_a_box};": r"\.run is void\(Search&\)",
    "double d = search.box.midpoint(binomial(search.random, 0.9, a + 0.5 * (b - c) + sin(c) * (a - b), c), c);": (
        "an expression over rows is not one number"
    ),
}
HEAD = "#include <algorithm>\n#include <cmath>\n#include <rookery/plugin.hpp>\nusing namespace rookery;\n"


def compile_errors(source):
    compiler = re.search(r"^CMAKE_CXX_COMPILER:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text(), re.MULTILINE)[1]
    line = [compiler, "-std=c++20", "-fsyntax-only", "-w", f"-I{BUILD}/include", "-xc++", "-"]
    done = subprocess.run(line, input=source, capture_output=True, text=True, env=os.environ | {"LC_ALL": "C"})
    return done.stderr.replace(str(BUILD), "")


@pytest.fixture(scope="module")
def messages():
    """The compiler's output for one file that makes every mistake."""
    source = HEAD + "void takes_a_box(Box& box);\n"
    for k, mistake in enumerate(MISTAKES):
        source += f'#line 1 "mistake{k}.cpp"\nvoid run{k}(Search& search, Row a, Row b, ConstRow c) {{ {mistake} }}\n'
    return compile_errors(source)


@pytest.mark.parametrize("mistake", MISTAKES)
def test_the_error_names_the_mistake_and_its_place(messages, mistake):
    assert f"mistake{list(MISTAKES).index(mistake)}.cpp:1:" in messages
    wording = MISTAKES[mistake]
    errors = [line for line in messages.splitlines() if "error:" in line and re.search(wording, line)]
    assert len(errors) >= list(MISTAKES.values()).count(wording)


def test_errors_are_short_and_none_follows_from_another(messages):
    errors = re.findall(r"^(?:mistake|/include/rookery).* error:", messages, re.MULTILINE)
    assert len(errors) == len(MISTAKES)
    assert max(map(len, messages.splitlines())) < 2500
    assert len(messages) < 2500 * len(MISTAKES)


def test_the_examples_of_the_guide_compile():
    examples = re.findall(r"```cpp\n(.*?)```", (SOURCE / "docs/extending.md").read_text(), re.DOTALL)
    assert "ROOKERY_PLUGIN" in examples[-1]
    assert compile_errors("".join(examples)) == ""
