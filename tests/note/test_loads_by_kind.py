import re
from pathlib import Path

import pytest

import calcsheet
from calcsheet.note.style import Style, voice_of
from calcsheet.summary.terminal import member_lines
from tests.support.calculator import formulas
from tests.support.members import CORBEL, changed, trace_of

CRANE_BUILDING = Path(__file__).parents[2] / "examples" / "crane-building.yaml"


@pytest.fixture(scope="module")
def building():
    return calcsheet.calculate(calcsheet.load(CRANE_BUILDING))


def html_of(trace, lang="en", **options):
    calcsheet.render(trace, "note.html", lang, **options)
    return Path("note.html").read_text("utf-8").partition("<body>")[2]


def lines_of(html, name):
    return [re.sub(r"\s", "", text) for each, text in formulas(html) if each == name]


def test_a_combination_is_a_line_for_a_calculator(building):
    # D_max = 220 · 0.85 · (1 + 0.2667 + 0.8 + 0.0667) = 398.9 kN.
    html = html_of(building)
    assert building.ok
    assert "§=1.1·42+1·1.2·398.9=524.9kN" in lines_of(html, "F")
    assert (
        html.count("<p>No dynamic factor is applied")
        == html.count("Wheel positions on the influence line")
        == 2
    )
    assert "SP 20.13330.2016" in html.replace("\u00a0", " ")
    assert "27751-2014" in html


@pytest.mark.parametrize("options", [{}, {"typical": True}, {"brief": True}])
@pytest.mark.parametrize("lang", ["ru", "en"])
def test_every_word_is_there(building, lang, options):
    html = html_of(building, lang, **options)
    assert not re.search(r"[{}$]", html)
    assert bool(re.search("[А-яЁё]", html)) == (lang == "ru")


def test_the_concrete_is_worked_out_once_for_each_duration():
    # The dead load governs the strut at γ_b1 = 0.9, and the wind the tie at 1.
    actions = [{"kind": "dead", "F": 400}, {"kind": "wind", "F_h": 30}]
    html = html_of(trace_of(changed(CORBEL, F=None, actions=actions)))
    assert sorted(lines_of(html, "R_b")) == ["§=§§=0.9·14.5=13.05MPa", "§=§§=1·14.5=14.5MPa"]


def test_the_terminal_says_what_a_combination_is_made_of():
    actions = [{"name": "Girder", "kind": "dead", "F": 40}, {"kind": "snow", "F": 300}]
    member = trace_of(changed(CORBEL, F=None, actions=actions)).members[0]
    texts = [line.text for line in member_lines(member, voice_of(Style("en")))]
    assert any(each.endswith("= 1): “Girder”, “snow”.") for each in texts)
