"""The PDF as it is printed."""

import re
from functools import cache
from itertools import pairwise

import pytest

from calcsheet import InputError
from calcsheet.note.pictures import data_uri
from tests.support.members import BRANCHES, CASES, CORBEL, SCHEMES, changed, trace_of
from tests.support.pdfs import (
    HEADING,
    MM,
    assert_text_keeps_its_place,
    box,
    letters,
    pages_of,
    pdf_of,
    png,
    squeezed,
)
from tests.support.sampling import in_release

TITLE = '50% <b> & {{x}} "К-1"'
LONG = "Общество с ограниченной ответственностью «Проектно-изыскательский институт» " * 3


@cache
def corbel_pages():
    return pages_of(pdf_of(trace_of(changed(CORBEL, mark=TITLE), project=HEADING | {"title": TITLE}), "ru"))


def has_line(page, start, end, thickness):
    """Whether a line of this thickness covers the segment, to 0.3 mm."""
    (x1, y1), (x2, y2) = start, end
    for shape in page.shapes:
        if MM * shape["linewidth"] == pytest.approx(thickness, abs=0.03):
            for segment in pairwise(shape["points"]):
                (left, right), (top, bottom) = (
                    sorted(MM * each for each in axis) for axis in zip(*segment, strict=True)
                )
                covers = left - 0.3 <= x1 and x2 <= right + 0.3 and top - 0.3 <= y1 and y2 <= bottom + 0.3
                if covers and min(right - left, bottom - top) < 0.01:
                    return True
    return False


def block_lines(page, upright, level, thickness=0.5):
    """Those that are missing. Coordinates are GOST's: x from the block's left, and y from its bottom."""
    segments = [((20 + x, 292 - high), (20 + x, 292 - low)) for x, low, high in upright]
    segments += [((20 + left, 292 - y), (20 + right, 292 - y)) for y, left, right in level]
    return [segment for segment in segments if not has_line(page, *segment, thickness)]


def test_every_page_is_a4_with_the_frame():
    for page in corbel_pages():
        assert (MM * page.width, MM * page.height) == pytest.approx((210, 297), abs=0.01)
        assert block_lines(page, [(0, 0, 287), (185, 0, 287)], [(0, 0, 185), (287, 0, 185)]) == []


def test_the_title_page_has_no_block():
    assert len(block_lines(corbel_pages()[0], [(65, 0, 15)], [(15, 0, 185), (40, 0, 185)])) == 3


def test_form_5_is_on_the_first_sheet():
    page = corbel_pages()[1]
    upright = [
        (10, 25, 40),
        (20, 0, 40),
        (30, 25, 40),
        (40, 0, 40),
        (55, 0, 40),
        (65, 0, 40),
        (135, 0, 25),
        (150, 15, 25),
        (165, 15, 25),
    ]
    level = [(40, 0, 185), (30, 0, 65), (25, 0, 185), (20, 135, 185), (15, 135, 185)]
    assert block_lines(page, upright, level) == []
    assert block_lines(page, [], [(y, 0, 65) for y in (5, 10, 15, 20, 35)], thickness=0.2) == []
    assert letters(page, 85, 252, 205, 267) == "2026-14"
    assert letters(page, 20, 262, 85, 267) == "Изм.Кол.уч.Лист№док.Подп.Дата"


def test_form_6_and_the_margin_boxes_are_on_the_later_sheets():
    for page in corbel_pages()[2:]:
        upright = [*((x, 0, 15) for x in (10, 20, 30, 40, 55, 65, 175)), (-12, 0, 85), (-7, 0, 85)]
        level = [(15, 0, 185), (5, 0, 65), (8, 175, 185), *((y, -12, 0) for y in (0, 25, 60, 85))]
        assert block_lines(page, upright, level) == []
        assert block_lines(page, [], [(40, 0, 185)]) != []
        assert letters(page, 8, 267, 13, 292) == "Инв.№подл."
        assert letters(page, 150, 292, 205, 297) == "ФорматА4"


def test_sheets_are_numbered_and_counted():
    _, first, *later = corbel_pages()
    assert letters(first, 170, 272, 185, 277) == "1"
    assert letters(first, 185, 272, 205, 277) == str(1 + len(later))
    assert [letters(page, 195, 284, 205, 292) for page in later] == [str(n + 2) for n in range(len(later))]


def test_a_title_prints_as_typed_in_the_body_the_block_and_the_drawing():
    title, first, *later = corbel_pages()
    assert squeezed(TITLE) in letters(title)
    assert letters(first, 85, 267, 155, 292) == squeezed(TITLE)
    assert any(squeezed(f"Консоль {TITLE}") in letters(page) for page in later)
    assert any(squeezed(f"{TITLE} (1:10)") in letters(page) for page in later)


def test_formulas_are_searchable_text():
    text = " ".join(page.extract_text() for page in corbel_pages())
    assert "Qmin = 2,5 Rbt b h0 = 2,5 · 0,945 · 400 · 670 · 10⁻³ = 633,2 кН" in text


ONE_OF_EACH = ("corbel-rigid", "beam-mesh", "beam-eccentric", "beam-two-point", "beam-uniform", "lintel",
               "crossbar-II", "crossbar-III", "crossbar-IV")  # fmt: skip


EVERY_BRANCH = [*(CASES[mark] for mark in ONE_OF_EACH), *BRANCHES]


def printed_by(member):
    """Its schemes, and the ids of its steps and checks."""
    (trace,) = trace_of(member).members
    lines = (line for working in trace.workings() for line in (*working.steps, *working.checks))
    return {case.scheme for case in trace.cases} | {line.id for line in lines}


def covering(members):
    """A few that print every scheme, step and check that all of them do; the richest first."""
    unseen, few = [printed_by(member) for member in members], []
    while any(unseen):
        richest = max(unseen, key=len)
        few.append(members[unseen.index(richest)])
        unseen = [each - richest for each in unseen]
    return few


def assert_inside_the_frame_in_the_bundled_fonts(members, lang):
    pages = pages_of(pdf_of(trace_of(*members, project=HEADING), lang))
    assert_text_keeps_its_place(pages, (252, 277))
    assert bool(re.search("[А-яЁё]", "".join(map(letters, pages)))) == (lang == "ru")


@pytest.mark.parametrize(
    ("lang", "count"), [("ru", 3), ("en", 1), in_release("ru", None), in_release("en", 4)]
)
@pytest.mark.slow
def test_every_scheme_step_and_check_stays_inside_the_frame_in_the_bundled_fonts(lang, count):
    """A release has all of them in Russian, and a sample in English, which has the same formulas."""
    members = covering(EVERY_BRANCH)
    assert {case.scheme for member in trace_of(*members).members for case in member.cases} == {
        *SCHEMES,
        "V",
        "VI",
    }
    assert_inside_the_frame_in_the_bundled_fonts(members[:count], lang)


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.release
def test_so_does_every_form_of_each_formula(lang):
    assert_inside_the_frame_in_the_bundled_fonts(EVERY_BRANCH, lang)


@cache
def stamped_pages(layout):
    logo, seal = (data_uri(png(size=size), "image/png") for size in ((90, 60), (80, 80)))
    signature = data_uri(png(size=(120, 30), kind="JPEG"), "image/jpeg")
    project = {
        **{
            key: {"ru": LONG, "en": "Long words " * 15} for key in ("name", "title", "organization", "client")
        },
        "code": "2026-14/" * 8,
        "layout": layout,
        "date": "15.03.2026",
        "status": "for-construction",
        "logo": logo,
        "seal": seal,
        "inventory": {"number": "14-207", "replaces": "14-101"},
        "signatures": {
            "designed": {"name": "Иванов", "date": "12.03.2026", "picture": signature},
            "checked": "Константинопольская-Задунайская",
            "chief": "Орлова",
        },
    }
    return pages_of(
        pdf_of(trace_of(changed(CORBEL, F=900, mark="К" * 150, note=LONG), project=project), "both")
    )


@pytest.mark.parametrize(("layout", "block_tops"), [("gost", (252, 277)), ("iso", (260, 260))])
def test_long_names_and_stamps_hide_nothing(layout, block_tops):
    pages = stamped_pages(layout)
    assert_text_keeps_its_place(pages, block_tops)
    for page in pages:
        assert "Впроизводстворабот" in letters(page) and "Forconstruction" in letters(page)
        for picture in page.images:
            assert letters(page, *box(picture)) == ""
    assert {letters(page, 125, 5, 205, 14) for page in pages[1:]} == {"Впроизводстворабот/Forconstruction"}


def test_a_long_name_stays_whole_inside_its_cell():
    assert letters(stamped_pages("gost")[1], 85, 267, 155, 292) == squeezed(LONG + "Long words " * 15)
    assert letters(stamped_pages("gost")[1], 40, 272, 60, 277) == "Константинопольская-Задунайская"


def test_only_supplied_signatures_are_drawn_each_with_its_date():
    title, first, later, *_ = stamped_pages("gost")
    assert (len(title.images), len(first.images), len(later.images)) == (3, 2, 0)
    assert [round(box(each)[1]) for each in first.images if box(each)[0] < 85] in ([267], [268])
    assert (letters(first, 75, 267, 85, 272), letters(first, 75, 272, 85, 277)) == (
        "12.03.2026",
        "15.03.2026",
    )
    assert letters(later, 13, 207, 20, 292) == "14-20714-101"
    assert not any(page.images for page in corbel_pages())


def test_a_failing_member_shows_on_the_title_page_whatever_the_status():
    assert squeezed("Strength is inadequate") in letters(stamped_pages("gost")[0])
    assert "обеспечена" not in letters(corbel_pages()[0])


def test_the_iso_block_is_on_every_sheet():
    sheets = stamped_pages("iso")[1:]
    for number, page in enumerate(sheets, 1):
        block = letters(page, 20, 260, 205, 292)
        assert all(
            squeezed(words) in block
            for words in ("Legal owner", "15.03.2026", "Иванов", "Орлова", "Calculation note")
        )
        assert (letters(page, 181, 285.5, 192, 292), letters(page, 194, 285.5, 205, 292)) == (
            str(number),
            str(len(sheets)),
        )


def test_a_character_that_no_font_has_is_a_clear_error():
    with pytest.raises(
        InputError, match=r"project.title: no bundled font has the character \"柱\" \(U\+67F1\)"
    ):
        pdf_of(trace_of(CORBEL, project={"title": "柱"}), "en")
