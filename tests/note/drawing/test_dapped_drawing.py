import math
from itertools import product

import pytest

from calcsheet.language import voice
from calcsheet.note.drawing.registry import draw_member
from tests.support.drawings import Drawn, assert_legible, scale_of, strokes, texts
from tests.support.members import CASES, DAPPED, changed, solved, values

INCLINED = CASES["dapped-inclined"]


def measured(drawn, style, key=None):
    """Strokes of the elevation, from where the notch's face meets the soffit."""
    scale = scale_of(drawn.figure, drawn.trace.mark)
    return [[point.conjugate() * scale for point in points] for points in strokes(drawn.figure, style, key)]


def test_the_outline_and_the_truss_are_to_scale():
    drawn = Drawn(DAPPED)
    assert measured(drawn, "concrete")[0][1:5] == pytest.approx([-155 + 600j, -155 + 280j, 280j, 0])
    nib, second, chord = measured(drawn, "axis")
    head = complex(80, 325 + 0.85 * 275)
    assert nib == pytest.approx([-90 + 325j, head])
    assert second == pytest.approx([80 + 60j, 80 + values(drawn.trace)["x2"] + 325j])
    assert chord[0] == pytest.approx(head)


def test_the_nibs_strut_lifts_the_reaction():
    force = 200 * math.hypot(170, 233.75) / 233.75
    assert f"S = {force:.1f} kN" in texts(Drawn(DAPPED).figure)


@pytest.mark.parametrize(
    ("keys", "places"),
    [
        ({}, [41, 80, 119]),
        ({"hanger_legs": 4}, [60.5, 99.5]),
        ({"hangers": {"area": 900, "R_s": 350}}, [80]),
    ],
)
def test_hangers_stand_in_layers_about_their_centre(keys, places):
    layers = measured(Drawn(DAPPED, **keys), "outline", "hangers")
    assert [layer[0].real for layer in layers] == pytest.approx(places)


def test_hangers_that_do_not_fit_stay_in_the_concrete():
    layers = measured(Drawn(DAPPED, hangers="20Ø14 A400"), "outline", "hangers")
    assert len(layers) == 10 and layers[0][0].real > 0


@pytest.mark.parametrize("angle", [30, 45, 60])
def test_inclined_bars_cross_the_tie_at_the_notch(angle):
    ((top, bottom),) = measured(Drawn(INCLINED, bar_angle=angle), "tie", "bars_i")
    for end in (top, bottom):
        assert end.imag == pytest.approx(325 - end.real * math.tan(math.radians(angle)))
    assert top.real < 0 and bottom.imag == pytest.approx(60)


def test_a_light_case_shows_its_own_lengths():
    drawn = Drawn(DAPPED, F=None, F_h=None, loads=[{"F": 60}, {"F": 200}])
    light, heavy = (values(drawn.trace, case) for case in (0, 1))
    for name in ("l_tie", "l_sw"):
        own = math.ceil(light[name])
        assert own < heavy[name] - 1
        first, second = (sum(tick) / 2 for tick in measured(drawn, "tick", name))
        assert (second - first).real == pytest.approx(own)
        assert any(text.endswith(f" = {own}") for text in texts(drawn.figure))
    assert drawn.along("tie", "tie")[1] == pytest.approx(math.ceil(light["l_tie"]))


def test_the_bottom_bars_are_always_anchored_and_the_tie_only_at_need():
    assert strokes(Drawn(DAPPED).figure, "anchor", "A_anchor")
    long_nib = Drawn(DAPPED, overhang=600).figure
    assert strokes(long_nib, "anchor", "tie_bottom") and not strokes(long_nib, "anchor", "A_anchor")


@pytest.mark.parametrize("member", [INCLINED, CASES["cambridge-ref"]], ids=["bars", "areas"])
@pytest.mark.parametrize("nibs", [(0.4, 0.8), (0.2, 0.92)], ids=["in range", "outside"])
def test_no_label_overlaps_another_at_the_ends_of_the_range(member, nibs):
    beyond = 1 if nibs[0] == 0.4 else 2
    for index, (nib, long_arm, far_hangers) in enumerate(product(nibs, (False, True), (False, True))):
        h1 = nib * member["h"]
        a_w = 0.25 * beyond * member["h0"] if far_hangers else 30
        a = 1.5 * beyond * (h1 - 40) - a_w if long_arm else 0
        F_h = member["F"] * beyond if index % 3 else None
        end = changed(member, h1=h1, h01=h1 - 40, a_w=a_w, a=max(a, member["l_sup"] / 2), F_h=F_h)
        figure = draw_member(solved(end), 0, voice(("ru", "en", "both")[index % 3]))
        # Far outside the range the tie is metres long, and the nib a few millimetres of paper.
        assert_legible(figure, end, clear_leaders=beyond == 1)
