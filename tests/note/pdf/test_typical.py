"""A typical package on paper."""

import re
from functools import cache
from pathlib import Path

import pytest

from calcsheet.note.content.cover import issue_of
from calcsheet.note.html.webpage import note_html
from calcsheet.note.style import choose_style
from tests.support.members import BRANCHES, CASES, CORBEL, changed, trace_of, trace_of_file
from tests.support.pdfs import (
    HEADING,
    assert_text_keeps_its_place,
    box,
    letters,
    pages_of,
    pdf_of,
)
from tests.support.running import EXAMPLES, run, write_input
from tests.support.sampling import in_release

MANY = [changed(CORBEL, mark=f"K{n}", F=600 + 2 * n) for n in range(60)]


def filled(page):
    """The share of a later sheet's room that its text takes."""
    return (max(box(char)[3] for char in page.chars if box(char)[3] < 268 and box(char)[0] > 24) - 15) / 252


@cache
def many_pages():
    return pages_of(pdf_of(trace_of(*MANY, project=HEADING), "ru", typical=True))


@pytest.mark.release
def test_it_verifies_gives_the_same_bytes_twice_and_notices_another_kind_of_note():
    source = write_input(*MANY[:3], CASES["corbel-rigid"], project=HEADING)
    for name, jobs in (("one.pdf", 1), ("two.pdf", 2)):
        assert run("build", source, "--typical", "-o", name, "--jobs", jobs, "--no-cache").exit_code == 0
    assert Path("one.pdf").read_bytes() == Path("two.pdf").read_bytes()
    assert run("verify", "one.pdf").exit_code == 0


@pytest.mark.release
def test_a_table_that_runs_on_is_named_on_each_later_sheet_and_nowhere_else():
    last_table, continued = None, 0
    for page in many_pages()[1:]:
        named = re.fullmatch(r"(?:Продолжениетаблицы([\d.]+))?", letters(page, 24, 5, 120, 15))[1]
        assert named == (
            last_table
            if letters(page, 24, 15, 205, 40).startswith(("Марка", "Величина", "Проверка", "Требование"))
            else None
        )
        continued += bool(named)
        last_table = (re.findall(r"Таблица([\d.]+)", letters(page)) or [last_table])[-1]
    assert continued >= 4


@pytest.mark.parametrize(("lang", "step"), [("both", 4), ("both", 1), ("ru", 1)])
@pytest.mark.slow
@pytest.mark.release
def test_wide_tables_stay_inside_the_frame(lang, step):
    crossbars = [each for each in (*CASES.values(), *BRANCHES) if each["type"] == "crossbar"]
    by_area = changed(CASES["cambridge-ref"], mark="Подрезка по оси 12/Б " * 3)
    trace = trace_of(*crossbars[::step], CASES["dapped"], by_area, project=HEADING)
    assert_text_keeps_its_place(pages_of(pdf_of(trace, lang, typical=True)), (252, 277))


@pytest.mark.parametrize(("lang", "most"), [in_release("ru", 12), ("en", 11)])
def test_the_scheme_IV_example_keeps_to_its_pages_and_leaves_no_gap(lang, most):
    pages = pages_of(pdf_of(trace_of_file(EXAMPLES / "crossbar-4.yaml"), lang))
    assert len(pages) <= most
    assert min(map(filled, pages[3:-1])) > 0.75


@pytest.mark.parametrize("lang", ["ru", in_release("en")])
def test_a_corbel_takes_6_pages_and_leaves_no_sheet_half_blank(lang):
    pages = pages_of(pdf_of(trace_of_file(EXAMPLES / "corbel.yaml"), lang))
    assert len(pages) <= 6
    assert min(map(filled, pages[2:-1])) > 0.5


@pytest.mark.release
def test_a_second_drawing_leaves_no_gap_either():
    pages = pages_of(pdf_of(trace_of_file(EXAMPLES / "dapped-end.yaml"), "ru"))
    assert "Рисунок5.2" in "".join(map(letters, pages))
    assert min(map(filled, pages[3:-1])) > 0.75


@pytest.mark.release
def test_a_scheme_s_drawing_stands_under_its_own_member_s_heading():
    trace = trace_of_file(EXAMPLES / "schedule.xlsx")
    beams = [member.input for member in trace.members if member.type == "short-beam"]
    pages = pages_of(pdf_of(trace_of(*beams), "en", typical=True))
    heading, figures = None, 0
    for line in (line for page in pages[2:] for line in page.extract_text().splitlines()):
        if found := re.match(r"(\d+)\sShort beam", line):
            heading = found[1]
        elif found := re.search(r"Figure (\d+)\.1\. ", line):
            assert found[1] == heading
            figures += 1
    assert figures == 4


def test_a_verdict_shares_its_sheet_with_its_conditions_and_what_is_not_checked():
    last = letters(pages_of(pdf_of(trace_of_file(EXAMPLES / "crossbar-1.yaml"), "ru"))[-1])
    assert re.search("Вывод.*Прочностьобеспечена.*Требованиякчертежам.*Врасчётневходят", last)


@pytest.mark.parametrize("other", ["--brief", "--split"])
def test_typical_goes_with_no_other_kind(other):
    result = run("build", write_input(CORBEL), "--typical", other, "--lang", "en")
    assert result.exit_code == 2 and "Ask for one of them" in result.stderr


def assert_no_word_is_broken(trace, lang, **style):
    html = note_html(issue_of(trace), choose_style(lang, **style)).decode()
    written = set(re.findall(r"\w+", html))
    for page in pages_of(pdf_of(trace, lang, **style))[1:]:
        lines = page.extract_text(use_text_flow=True)
        for end, start in re.findall(r"([^\W\d]{3,})\n(?=([^\W\d]+))", lines):
            assert end + start not in written


@pytest.mark.parametrize("lang", ["ru", in_release("en")])
def test_no_column_is_too_narrow_for_a_word(lang):
    trace = trace_of(CORBEL, changed(CORBEL, mark="K2", F=900), project=HEADING)
    assert_no_word_is_broken(trace, lang, typical=True)


def test_no_column_is_too_narrow_for_the_name_of_an_added_case():
    members = trace_of_file(EXAMPLES / "schedule.xlsx").members
    centred_case_governs = next(member.input for member in members if member.mark == "Р5")
    with_seven_checks = changed(centred_case_governs, A_anchor=50000)
    assert_no_word_is_broken(trace_of(with_seven_checks), "ru")
