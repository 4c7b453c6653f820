"""The column behind a corbel, and the tie's end in it, are drawn to scale."""

import pytest
from pytest import approx

from calcsheet.language import voice
from calcsheet.note.drawing.members.corbel import draw_corbel
from tests.support.members import CORBEL, solved


@pytest.mark.parametrize(
    ("keys", "reach", "drop", "anchors"),
    [
        ({"h_col": 900}, 370 + 746.5, 0, 1),
        ({"h_col": 410}, 370 + 380, 366.5, 1),
        ({"h_col": 400}, 370 + 370, 0, 2),
        ({"h_col": 400, "sides": 2}, 370 + 400 + 370, 0, 2),
    ],
)
def test_the_tie_ends_as_its_conditions_say(keys, reach, drop, anchors):
    strokes = draw_corbel(solved(CORBEL, h=720, cover=30, length=400, **keys), 0, voice("en")).strokes
    plate = next(each.points for each in strokes if each.style == "plate")
    scale = CORBEL["l_sup"] / (max(point.real for point in plate) - min(point.real for point in plate))
    tie = next(each.points for each in strokes if each.style == "tie")
    span = (tie[-1] - tie[0]) * scale
    assert (span.real, -span.imag) == approx((reach, drop), abs=0.1)
    assert sum(each.style == "anchor" for each in strokes) == anchors
