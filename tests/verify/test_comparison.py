import io
from functools import cache
from pathlib import Path

import pikepdf
import pytest

import calcsheet
from tests.support.members import CORBEL, changed, project_of, trace_of
from tests.support.pdfs import HEADING, pdf_of, png
from tests.support.running import run, write


@cache
def note(F=700):
    return pdf_of(trace_of(changed(CORBEL, F=F), project=HEADING), "en", brief=True)


def verified(edit=lambda pdf: None):
    with pikepdf.open(io.BytesIO(note())) as pdf:
        edit(pdf)
        pdf.save("note.pdf")
    result = run("verify", "note.pdf")
    return result.exit_code, result.output


def replace_in(pdf, name, old, new):
    stream = pdf.attachments[name].obj.EF.F
    assert old in stream.read_bytes()
    stream.write(stream.read_bytes().replace(old, new))


def test_a_note_saved_again_unchanged_agrees():
    status, said = verified()
    assert status == 0 and "the text of all 3 pages" in said


@pytest.mark.release
def test_a_failing_note_without_a_date_agrees_too():
    write("note.pdf", pdf_of(trace_of(changed(CORBEL, F=900)), "both"))
    assert run("verify", "note.pdf").exit_code == 0


def test_a_changed_input_fails_with_the_values_that_differ():
    status, said = verified(lambda pdf: replace_in(pdf, "input.yaml", b"F: 700", b"F: 750"))
    assert (
        status == 1
        and "corbel › checks › strut › demand: the note has 700, and the recomputation 750" in said
    )


def test_a_changed_trace_fails():
    status, said = verified(lambda pdf: replace_in(pdf, "trace.json", b'"value":365.6', b'"value":265.6'))
    assert status == 1 and "steps › T: the note has 265.6" in said


def test_a_sheet_from_another_note_fails():
    with pikepdf.open(io.BytesIO(note(F=600))) as other:
        status, said = verified(lambda pdf: pdf.pages.__setitem__(2, other.pages[2]))
    assert status == 1 and said.splitlines()[1:] == ["sheet 2 differs"]


def paint_over(pdf):
    pdf.pages[1].contents_add(b"1 g 100 700 200 30 re f")


def write_over(pdf):
    pdf.pages[1].Annots.append(
        pikepdf.Dictionary(Subtype=pikepdf.Name.FreeText, Rect=[0, 0, 99, 99], Contents="0.5")
    )


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (paint_over, "sheet 1 differs"),
        (write_over, "sheet 1 differs"),
        (lambda pdf: pdf.pages.remove(p=3), "it has 2 pages"),
    ],
)
def test_a_changed_page_fails(edit, message):
    status, said = verified(edit)
    assert status == 1 and message in said


def test_another_versions_note_is_compared_by_values_only():
    def from_the_past(pdf):
        replace_in(pdf, "trace.json", f'"version":"{calcsheet.__version__}"'.encode(), b'"version":"0.9"')
        pdf.docinfo.Creator = "calcsheet 0.9"
        paint_over(pdf)

    status, said = verified(from_the_past)
    assert status == 0 and "from calcsheet 0.9" in said and "only values are compared" in said
    assert (
        verified(lambda pdf: (from_the_past(pdf), replace_in(pdf, "input.yaml", b"F: 700", b"F: 750")))[0]
        == 1
    )


def test_a_difference_is_not_excused_by_another_layout_engine_but_that_is_named(monkeypatch):
    note()
    monkeypatch.setattr("calcsheet.verify.comparison.engine_version", lambda members: "Pango 99")
    status, said = verified(paint_over)
    assert status == 1 and "this machine has Pango 99" in said


def test_no_path_inside_a_pdf_is_followed():
    logo = write("logo.png", png()).resolve()
    status, said = verified(
        lambda pdf: replace_in(pdf, "input.yaml", b"project:\n", f"project:\n  logo: {logo}\n".encode())
    )
    assert status == 1 and "nothing is read from the disk" in said


def test_the_input_limits_apply_to_attachments():
    status, _ = verified(
        lambda pdf: replace_in(pdf, "input.yaml", b"members:", b"#" * 21 * 2**20 + b"\nmembers:")
    )
    assert status == 2


def test_a_pdf_that_is_not_ours():
    pikepdf.new().save("blank.pdf")
    for path in ("blank.pdf", write("text.pdf", "text"), write("cut.pdf", note()[:500])):
        result = run("verify", path, "--lang", "en")
        assert result.exit_code == 2 and "not a calcsheet note" in result.stderr


def test_extract_gives_the_input_back():
    assert run("verify", write("note.pdf", note()), "--extract", "-o", "back.yaml").exit_code == 0
    assert calcsheet.load("back.yaml") == project_of(CORBEL, project=HEADING)
    assert run("verify", "note.pdf", "--extract").stdout_bytes == Path("back.yaml").read_bytes()
