"""Notes that other programs have signed, saved again or locked."""

import io
from functools import cache
from pathlib import Path

import pikepdf
import pytest
from pikepdf import Dictionary, Name

from calcsheet.verify.stored_note import StoredNote
from tests.support.members import CORBEL, changed, trace_of
from tests.support.pdfs import HEADING, pdf_of
from tests.support.running import ROOT, run

OVER_TEXT, IN_BLOCK = [60, 300, 560, 780], [160, 15, 260, 100]


@cache
def note(F=700):
    return pdf_of(trace_of(changed(CORBEL, F=F), project=HEADING), "en", brief=True)


def verified(*edits, content=None, **saving):
    with pikepdf.open(io.BytesIO(content or note())) as pdf:
        for edit in edits:
            edit(pdf)
        pdf.save("note.pdf", **saving)
    result = run("verify", "note.pdf", "--lang", "en", "--jobs", "1")
    return result.exit_code, result.output


def signed(page, box, *, apart=True, kind=Name.Sig):
    def sign(pdf):
        widget = pdf.make_indirect(Dictionary(Subtype=Name.Widget, Rect=box))
        widget.AP = Dictionary(N=pdf.make_stream(b"1 g 0 0 1 1 re f", Subtype=Name.Form, BBox=[0, 0, 1, 1]))
        if apart:
            widget.Parent = pdf.make_indirect(Dictionary(FT=kind, Kids=[widget]))
        else:
            widget.FT = kind
        pdf.pages[page].Annots = [*pdf.pages[page].get("/Annots", []), widget]
        pdf.Root.AcroForm = Dictionary(Fields=[widget.get("/Parent", widget)])

    return sign


def strip(pdf):
    """As pdfunite does."""
    del pdf.trailer.Info, pdf.Root.Metadata, pdf.Root.Lang, pdf.Root.AF


def redraw(pdf):
    """The same picture in other shapes, as Ghostscript may give it."""
    pdf.pages[1].contents_add(b"q 1 g 0 0 2 2 re f Q", prepend=True)


def paint_over(pdf):
    pdf.pages[1].contents_add(b"q ", prepend=True)
    pdf.pages[1].contents_add(b" Q 1 g 60 300 500 480 re f")


def change_input(pdf):
    stream = pdf.attachments["input.yaml"].obj.EF.F
    stream.write(stream.read_bytes().replace(b"F: 700", b"F: 750"))


def swap_sheet(pdf):
    with pikepdf.open(io.BytesIO(note(F=600))) as other:
        pdf.pages[2] = other.pages[2]
        pdf.save(io.BytesIO())  # copies its streams while the other is open


def rekey(pdf):
    names = pdf.Root.Names.EmbeddedFiles.Names
    names[0], names[2] = "Untitled Object", "Untitled Object 2"


@pytest.mark.parametrize("sign", [signed(0, OVER_TEXT), signed(1, IN_BLOCK), signed(2, [0] * 4, apart=False)])
def test_a_signed_note_agrees_and_the_signature_is_not_vouched_for(sign):
    status, said = verified(sign)
    assert status == 0 and "all 3 pages" in said and "Neither its validity" in said


@pytest.mark.parametrize("apart", [True, False])
def test_a_signature_that_covers_results_fails(apart):
    status, said = verified(signed(1, OVER_TEXT, apart=apart))
    assert status == 1 and "covers text on sheet 1" in said


def test_another_kind_of_field_is_no_signature():
    assert verified(signed(0, IN_BLOCK, kind=Name.Tx))[0] == 1


def test_a_note_saved_again_is_compared_page_by_page():
    status, said = verified(strip, redraw, rekey)
    assert status == 0 and "all 3 pages" in said and "were not checked" in said


@pytest.mark.release
def test_its_language_and_date_are_taken_from_its_pages():
    content = pdf_of(trace_of(CORBEL, project={"layout": "iso"}), "both")
    status, said = verified(strip, content=content)
    assert status == 0 and "the text of all" in said


@pytest.mark.parametrize(
    ("alter", "message"),
    [
        (paint_over, "sheet 1 differs"),
        (swap_sheet, "sheet 2 differs"),
        (change_input, "the recomputation 750"),
    ],
)
def test_an_altered_note_fails_without_its_metadata_too(alter, message):
    status, said = verified(strip, alter)
    assert status == 1 and message in said


def test_an_older_note_without_metadata_is_compared_by_values_and_fails_if_covered():
    content = next((ROOT / "tests/stored/1.1.0").glob("*.pdf")).read_bytes()
    status, said = verified(strip, content=content)
    assert status == 0 and "only values are compared" in said and "text of all" not in said
    assert verified(strip, signed(1, OVER_TEXT), content=content)[0] == 1


def test_a_password_is_named_and_mere_restrictions_do_not_matter():
    status, said = verified(encryption=pikepdf.Encryption(user="u", owner="o"))
    assert status == 2 and "protected by a password" in said
    assert verified(encryption=pikepdf.Encryption(user="", owner="o"))[0] == 0


def test_lost_attachments_are_named():
    status, said = verified(strip, lambda pdf: pdf.Root.__delitem__("/Names"))
    assert status == 2 and "nothing was compared" in said


def test_two_inputs_of_one_name_are_refused():
    def attach(pdf):
        pdf.attachments["other"] = pikepdf.AttachedFileSpec(pdf, b"members: []", filename="input.yaml")

    status, said = verified(attach)
    assert status == 2 and "several different attachments" in said


def test_the_date_of_issue_outlives_the_metadata():
    verified(strip)
    assert str(StoredNote(Path("note.pdf").read_bytes(), "note.pdf").date()) == HEADING["date"]
