"""Each algorithm follows its own equations, point by point, and its nearest sibling does not."""

import re

import definitions  # noqa: F401
import pytest
from program import SOURCE, table
from replay import DEFINITIONS, departure

TERRACES = [False, True]


def algorithm_of(choice):
    return choice.partition(":")[0]


def test_every_algorithm_has_a_definition():
    assert {algorithm_of(choice) for choice in DEFINITIONS} == set(table("list algorithms").id)


@pytest.mark.parametrize("has_terraces", TERRACES, ids=["smooth", "terraced"])
@pytest.mark.parametrize("choice", DEFINITIONS)
def test_it_follows_its_definition(choice, has_terraces):
    found = departure(DEFINITIONS[choice], choice, has_terraces)
    assert found is None, str(found)


@pytest.mark.parametrize("choice", DEFINITIONS)
def test_its_sibling_does_not(choice):
    definition = DEFINITIONS[choice]
    departures = (departure(definition, definition.sibling, has_terraces) for has_terraces in TERRACES)
    found = next(filter(None, departures), None)
    assert found, f"{definition.sibling} passes for {choice}"
    assert found.is_after_the_start, "the sibling fails only because it starts from other members"


def test_the_docs_mark_each_definition_as_the_program_does():
    text = (SOURCE / "docs/algorithms.md").read_text()
    rows = re.findall(r"^\| (From the original|Second-hand|Recalled) \|.*\| (`.*`) \|$", text, re.MULTILINE)
    documented = [(name.strip("`"), mark.lower()) for mark, names in rows for name in names.split()]
    listed = table("list algorithms")
    marks = listed.definition.str.removeprefix("unchecked: ")
    assert sorted(documented) == sorted(zip(listed.id, marks, strict=True))
