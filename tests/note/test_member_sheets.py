"""What a member's sheets print, and what they leave to a table."""

import re
from pathlib import Path

import pytest

from tests.support.calculator import formulas
from tests.support.members import CORBEL, changed
from tests.support.running import EXAMPLES, run, write_input


def html_of(source, *options):
    assert run("build", source, "-o", "note.html", "--lang", "en", *options).exit_code in (0, 1)
    return Path("note.html").read_text("utf-8").replace("\u00a0", " ")


def test_a_rule_that_holds_is_a_row_and_its_steps_are_left_out():
    html = html_of(EXAMPLES / "corbel.yaml")
    assert "<td>1140 mm²<td>≥ 268" in html  # 3Ø22 against 0.001 · 400 · 670
    assert "<td>150 mm<td>≤ 150" in html
    printed = {name for name, _ in formulas(html)}
    assert printed >= {"A_s", "strut"} and printed.isdisjoint({"min_steel", "fit_width", "scope"})


def test_a_rule_that_fails_is_worked_in_full():
    html = html_of(write_input(changed(CORBEL, tie="2Ø10 A400")))
    assert "min_steel" in dict(formulas(html))


def test_vertical_cracking_has_one_answer_apart_from_the_ratios_that_decide():
    source = EXAMPLES / "crossbar-4.yaml"
    (row,) = re.findall(r"<tr><td class=name>Vertical cracks.*", html_of(source))
    assert "<td><td>1.987<td>" in row
    (line,) = re.findall(r"  Vertical cracks.*", run("check", source, "--lang", "en").stdout)
    assert "(1.987)" in line


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("crane-building.yaml", ()),
        ("crane-building.yaml", ("--typical",)),
        ("crossbar-4.yaml", ()),
        ("crossbar-4.yaml", ("--brief",)),
        ("corbel.yaml", ("--reinforcement",)),
        *(
            (path.name, ())
            for path in EXAMPLES.glob("*.yaml")
            if re.search("(?m)^ *(forces|charts):", path.read_text("utf-8"))
        ),
    ],
)
def test_the_text_refers_to_every_table_and_figure(name, options):
    html = html_of(EXAMPLES / name, *options)
    caption = r"(?:<p class=caption>|<figcaption>)((?:Table|Figure) \d+\.\d+)"
    text = re.sub(rf'{caption}|data-continued=".*?"', "", html)
    cited = {each.capitalize() for each in re.findall(r"(?i)(?:table|figure) \d+\.\d+", text)}
    captions = set(re.findall(caption, html))
    assert captions and captions <= cited


def test_the_column_for_information_stands_only_where_it_has_a_value():
    assert "Info only" in html_of(EXAMPLES / "lintel.yaml")
    assert "Info only" not in html_of(EXAMPLES / "existing-corbel.yaml")  # its rules inform, and hold


def test_only_a_crossbar_explains_its_added_combinations_by_the_crane():
    assert "Further load combinations" in html_of(EXAMPLES / "crossbar-4.yaml")
    corbel = html_of(EXAMPLES / "corbel-rigid.yaml")
    assert "erection stage" in corbel and "Further load combinations" not in corbel
