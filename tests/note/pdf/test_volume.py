"""A note in a design package: the volume's page numbers, and revisions."""

import io
from functools import cache
from pathlib import Path

import pypdfium2
import pytest

from tests.note.pdf.test_sheets import assert_text_keeps_its_place, has_line
from tests.support.members import CORBEL, changed, trace_of
from tests.support.pdfs import HEADING, box, letters, pages_of, pdf_of
from tests.support.running import ROOT, run, write_input

PAGE_BOX = (195, 5, 205, 12)
REVISIONS = [
    {"number": 1, "text": "<b>Loads</b> {{x}}"},
    {"number": 2, "date": "06.04.2026", "notice": "31-26", "text": {"ru": "Хомуты", "en": "Stirrups"}},
    {"number": 7, "date": "18.05.2026", "notice": "58-26"},
]


@cache
def note(layout, office=None):
    project = HEADING | {"layout": layout, "status": "preliminary", "first_page": 998, "revisions": REVISIONS}
    return pdf_of(trace_of(CORBEL, project=project), "ru", brief=True, office=office)


@cache
def pages(layout):
    return pages_of(note(layout))


def labels(content):
    with pypdfium2.PdfDocument(io.BytesIO(content)) as document:
        return [document.get_page_label(index) for index in range(len(document))]


def assert_pages_run_on(printed, first):
    numbers = [letters(page, *PAGE_BOX) for page in printed]
    assert numbers == ["", *map(str, range(first + 1, first + len(printed)))]
    for page in printed[1:]:
        assert has_line(page, (195, 5), (195, 12), 0.5) and has_line(page, (195, 12), (205, 12), 0.5)


@pytest.mark.parametrize(("layout", "block_tops"), [("gost", (252, 277)), ("iso", (260, 260))])
def test_pages_run_on_in_a_box_that_nothing_touches(layout, block_tops):
    assert_pages_run_on(pages(layout), 998)
    assert labels(note(layout)) == [str(998 + index) for index in range(len(pages(layout)))]
    assert_text_keeps_its_place(pages(layout), block_tops)
    for page in pages(layout)[1:]:
        assert letters(page, 120, 5, 194, 14) == "Предварительно"
        stamp = [box(shape) for shape in page.shapes if 5.5 < box(shape)[1] < 8]
        assert stamp and all(right < 194 for _, _, right, _ in stamp)


def test_sheets_keep_their_own_numbers():
    _, first, second, *_ = pages("gost")
    assert (letters(first, 170, 272, 185, 277), letters(second, 195, 284, 205, 292)) == ("1", "2")


def test_the_latest_revisions_fill_forms_5_and_6_from_the_bottom_up():
    for page, top in zip(pages("gost")[1:3], (252, 277), strict=True):
        assert letters(page, 20, top + 5, 85, top + 10) == "2—Зам.31-2606.04.2026"
        assert letters(page, 20, top, 85, top + 5) == "7—Зам.58-2618.05.2026"


def test_the_iso_block_has_the_latest_revision():
    assert {letters(page, 188, 271, 205, 282) for page in pages("iso")[1:]} == {"Изм.7"}


def test_a_title_block_stored_with_the_first_release_gets_the_page_box():
    assert_pages_run_on(pages_of(note("gost", ROOT / "tests/stored/1.0.0/office")), 998)


@pytest.mark.release
def test_split_notes_follow_one_another_and_verify():
    members = (changed(CORBEL, mark=mark) for mark in "BA")
    source = write_input(*members, project=HEADING | {"first_page": 417})
    assert run("build", source, "--split", "--brief", "--jobs", 1, "-o", "notes").exit_code == 0
    first, second = (Path(f"notes/{mark}.pdf").read_bytes() for mark in "BA")
    numbers = labels(first) + labels(second)
    assert numbers == [str(417 + index) for index in range(len(numbers))]
    assert_pages_run_on(pages_of(second), 417 + len(labels(first)))
    assert "регистрации" not in letters(pages_of(second)[-1])
    assert run("verify", "notes/A.pdf").exit_code == 0


@pytest.mark.parametrize("layout", ["gost", "iso"])
def test_the_last_sheet_is_the_register_of_all_revisions(layout):
    assert letters(pages(layout)[-1], 20, 14, 205, 250) == (
        "ЛистрегистрацииизмененийИзм.НомераизменённыхлистовНомеразаменённыхлистовНомерановыхлистов"
        "НомерааннулированныхлистовНомердок.Подп.Дата"
        "1—все———<b>Loads</b>{{x}}2—все——31-2606.04.2026Хомуты7—все——58-2618.05.2026"
    )
