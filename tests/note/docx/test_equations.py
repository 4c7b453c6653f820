"""What Word shows must compute."""

import pytest

import calcsheet
from tests.support.calculator import confirm
from tests.support.members import BRANCHES, CASES, CORBEL, random_members, trace_of
from tests.support.sampling import in_release
from tests.support.word import equations, find, part, styled, text_of


def document_of(*members, lang):
    calcsheet.render(trace_of(*members), "note.docx", lang)
    return part("note.docx")


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    monkeypatch.setattr("calcsheet.note.docx.pictures.graphic", lambda *_, **__: "")


@pytest.mark.parametrize(
    ("lang", "decimal", "step"), [("ru", ",", 4), in_release("ru", ",", 1), in_release("en", ".", 1)]
)
def test_every_branch_computes_as_written(lang, decimal, step):
    members = [*CASES.values(), *BRANCHES, *random_members(5, 21)][::step]
    lines = list(equations(document_of(*members, lang=lang)))
    assert sum(confirm(line, decimal) for line in lines) > len(lines) > 1000
    assert [sign for sign in ("√", "∛", "^", ")/(") if sign not in "".join(lines)] == []


def test_an_equation_has_its_number_beside_it():
    document = document_of(CORBEL, lang="both")
    lines = ["".join(line.split()) for line in equations(document)]
    assert "§=§/tan§=700/1,914=365,7kN" in lines
    numbers = [text_of(each) for each in styled(document, "EquationNumber")]
    assert numbers == [f"({number})" for number in range(1, len(lines) + 1)]


def test_symbols_in_sentences_and_tables_are_equations_too():
    document = document_of(CORBEL, lang="both")
    # A paragraph may explain several symbols, each in both languages.
    assert {
        len(find(each, "m:oMath")) / text_of(each).count(" is the ") for each in styled(document, "Where")
    } == {2}
    assert any(find(each, "m:oMath/m:sSub") for each in styled(document, "TableText"))
