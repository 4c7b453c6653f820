"""Notes whose pages cannot be laid out again. Forgeries put one note's pages with another's attachments."""

import io
import json
from functools import cache
from pathlib import Path

import pikepdf
import pypdfium2
import pytest

from calcsheet.language import voice
from calcsheet.verify import stated_results
from tests.support.members import CORBEL, changed, trace_of
from tests.support.pdfs import pdf_of
from tests.support.running import ROOT, run, write
from tests.support.sampling import in_release

STORED = ROOT / "tests/stored/1.0.0"
LONG = "Консоль-колонны-по-оси-А/12 на отм. +7.200 K1"
MARKS = ("K1", "K10", "K 1", LONG, "1", *(f"{count}1" for count in range(3, 7)))
LOADS = (700, 900, 500, 450, 400, 350, 300, 250, 200)  # only the second fails


@cache
def trace(loads=LOADS):
    return trace_of(*(changed(CORBEL, mark=mark, F=F) for mark, F in zip(MARKS, loads, strict=False)))


@cache
def note(loads=LOADS, lang="en"):
    return pdf_of(trace(loads), lang, brief=True)


def verified(pages, claim, attachments=None):
    with pikepdf.open(io.BytesIO(pages)) as pdf, pikepdf.open(io.BytesIO(attachments or pages)) as other:
        for name in ("input.yaml", "trace.json"):
            content = other.attachments[name].get_file().read_bytes()
            if name == "trace.json" and claim != "templates":
                content = json.dumps(json.loads(content) | {"version": claim}).encode()
                pdf.docinfo.Creator = f"calcsheet {claim}"
            pdf.attachments[name].obj.EF.F.write(content)
        if claim == "templates":
            options = json.loads(str(pdf.docinfo.CalcsheetOptions))
            pdf.docinfo.CalcsheetOptions = json.dumps(options | {"templates": "0" * 64})
        pdf.save("note.pdf")
    result = run("verify", "note.pdf", "--lang", "en")
    return result.exit_code, result.output


each_claim = pytest.mark.parametrize("claim", ["0.9", "99.0", "templates"])


@each_claim
@pytest.mark.parametrize("lang", ["en", "ru", in_release("both")])
def test_an_honest_note_with_awkward_marks_agrees(lang, claim):
    status, said = verified(note(lang=lang), claim)
    assert status == 0 and "Not checked" not in said, said


@each_claim
def test_a_failing_member_behind_passing_pages(claim):
    status, said = verified(note((700, 600)), claim, note((700, 900)))
    assert status == 1 and "K10: the summary has" in said and "K10: the conclusion has" in said
    assert "K1:" not in said


@each_claim
def test_two_members_swapped(claim):
    status, said = verified(note((700, 600)), claim, note((600, 700)))
    assert status == 1 and 'K1: the summary has "0.981' in said and "K10: the summary" in said


def test_a_member_that_only_the_pages_or_only_the_trace_has():
    assert "not in the trace: 1" in verified(note((700, 600)), "0.9", note((700,)))[1]
    assert "K10: the summary has no row" in verified(note((700,)), "0.9", note((700, 600)))[1]


@pytest.mark.parametrize("known_words", [True, False])
@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("0.981 All", "0.881 All", "row_differs"),
        ("0.981 All", "10.981 All", "row_differs"),
        ("utilization is 0.981", "utilization is 0.881", "conclusion_differs"),
        ("1.262 Strength is inadequate", "1.262 All checks pass", "row_differs"),
        ("K10 Corbel", "K11 Corbel", "no_row"),
    ],
)
def test_one_changed_figure_or_word(old, new, found, known_words):
    text = "\n".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(note()))
    assert old in text
    words = voice("en").languages if known_words else ()
    differences, _ = stated_results.compare([text.replace(old, new)], trace().members, words)
    assert differences[0].key == f"verify.{found}"


def test_an_offices_own_language_is_checked_as_far_as_it_can_be_read():
    words = "type: {corbel: Konsole}\nverdict: {ensured: Erbracht, not_ensured: Nicht erbracht}\n"
    write("office/words/de.yaml", words + "conclusion: {ensured: 'Erbracht mit {utilization}.'}")
    pages = pdf_of(trace((700, 900)), "de", brief=True, office=Path("office"))
    status, said = verified(pages, "0.9")
    assert status == 0 and "the verdicts of K1, K10" in said and "these fail a check: K10" in said, said
    result = run("verify", "note.pdf", "--templates", "office", "--lang", "en")
    assert result.exit_code == 0 and "Not checked" not in result.output, result.output
    assert verified(pages, "0.9", note((600, 900)))[0] == 1


@pytest.mark.parametrize("options", [[], ["--templates", STORED / "office"]])
def test_the_note_of_the_first_release_is_read_whole(options):
    result = run("verify", STORED / "note.pdf", "--lang", "en", *options)
    assert result.exit_code == 0 and "not checked" not in result.output.lower(), result.output


def test_the_contents_are_not_taken_for_headings_that_an_office_has_decorated():
    pages = pdf_of(trace((700, 600)), "en", brief=True, office=STORED / "office")
    status, said = verified(pages, "0.9")
    assert status == 0, said


def test_a_count_of_conditions_is_not_taken_for_a_mark():
    members = trace_of(changed(CORBEL, mark="5"), changed(CORBEL, mark="Corbel A", F=900)).members
    page = (
        "5 Corbel Strut 0.981 Strength is ensured\n5\nCorbel A Corbel Strut 1.262 Strength is not ensured\n5"
    )
    assert stated_results.compare([page], members, voice("en").languages) == ([], [])
