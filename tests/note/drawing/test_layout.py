"""The examples' drawings, as a draughtsman would lay them out."""

from functools import cache
from pathlib import Path

import pytest
import yaml

from calcsheet.language import voice
from calcsheet.note.drawing.members.spanning import draw_cracks
from calcsheet.note.drawing.registry import draw_member
from tests.support.drawings import assert_legible, labels_on, scale_of, strokes, texts
from tests.support.members import random_members, solved
from tests.support.sampling import quick_for

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
CROSSBARS = [f"crossbar-{number}" for number in range(1, 5)]
NAMES = [*CROSSBARS, "corbel", "corbel-rigid", "dapped-end", "lintel", "short-beam"]
LANGUAGES = ["ru", "en", "both"]


@cache
def drawing(name, lang="ru"):
    member = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text("utf-8"))["members"][0]
    return draw_member(solved(member), 0, voice(lang))


def height(figure):
    return figure.bounds.bottom - figure.bounds.top


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_most_crowded_scheme_is_drawn_large(lang):
    figure = drawing("crossbar-4", lang)
    assert scale_of(figure, "R4") == 15 and height(figure) <= 140


@pytest.mark.parametrize("lang", quick_for(["both"], LANGUAGES))
@pytest.mark.parametrize("name", NAMES)
def test_labels_keep_off_the_lines_and_leaders_off_each_other(name, lang):
    figure = drawing(name, lang)
    assert_legible(figure, name)
    assert labels_on(figure, "outline", "cut", "tie", "dimension", "force", "resultant", "mark") == []


@pytest.mark.parametrize(("name", "forks", "share"), [("crossbar-2", 2, "F/2"), ("crossbar-4", 1, "F")])
def test_the_column_and_the_crane_are_joined_over_the_node(name, forks, share):
    figure = drawing(name)
    heads = [head.real for _, head in strokes(figure, "axis")]
    columns, cranes = ([tail.real for tail, _ in strokes(figure, "force", key)] for key in ("F", "F_crane"))
    assert len(strokes(figure, "resultant")) == forks
    for points in strokes(figure, "resultant"):
        for point, places in zip(points, (columns, heads, cranes), strict=True):
            assert min(abs(point.real - x) for x in places) < 1e-6
    assert f"R = {share} + Fcr" in texts(figure)


def test_a_bilingual_drawing_has_each_word_in_both_languages():
    both = " ".join(texts(drawing("crossbar-4", "both")))
    for words in ("анкер", "anchor", "верт., шаг 150", "vert.", "гор.", "hor."):
        assert words in both


@pytest.mark.parametrize("name", [*CROSSBARS, "lintel"])
def test_the_branches_and_the_opening_are_one_chain(name):
    ticks = [*strokes(drawing(name), "tick", "h_b"), *strokes(drawing(name), "tick", "l0")]
    assert len(ticks) == 6 and len({round(sum(tick).imag, 3) for tick in ticks}) == 1


def test_the_bars_of_a_dapped_end_are_named_off_its_stirrups():
    assert [text for text in labels_on(drawing("dapped-end"), "stirrup") if "Ø" in text] == []


def test_the_figure_of_cracks_is_low():
    traces = [solved(member) for member in random_members(30, seed=8)]
    spanning = [trace for trace in traces if trace.type not in ("corbel", "dapped-end")]
    assert max(height(draw_cracks(trace, 0, voice("ru"))) for trace in spanning) <= 50
