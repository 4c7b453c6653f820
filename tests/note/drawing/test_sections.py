"""The section and the tie's ends, measured back from the paper into the member's millimetres."""

from collections import Counter
from itertools import combinations
from pathlib import Path

import pytest

from calcsheet.geometry import Box
from calcsheet.language import voice
from calcsheet.note.drawing.members.spanning import draw_cracks
from calcsheet.note.drawing.registry import draw_member
from calcsheet.trace.storage import from_json
from tests.support.drawings import Drawn, strokes, texts
from tests.support.members import BEAM, BRANCHES, CASES, CORBEL, changed, random_members, solved, values

EVERY_KIND = [*CASES.values(), *BRANCHES, *random_members(30, seed=5)]
SMALL = changed(BEAM, b=300, h=600, h0=520, span=1200, F=300, stirrups_v=None, stirrups_h=None, cover=None)


@pytest.mark.parametrize("member", EVERY_KIND, ids=lambda member: member["mark"])
def test_a_section_is_to_scale_and_holds_every_bar(member):
    drawn = Drawn(member)
    depth = member.get("h1", member["h"])  # a dapped end is cut through its nib
    assert drawn.real(complex(drawn.box.right, drawn.box.top)) == pytest.approx((member["b"], depth))
    bars = drawn.bars()
    assert len(bars) == values(drawn.trace).get("n_s", 0)
    assert bool(bars) != bool(strokes(drawn.figure, "layer"))
    for (x1, y1, d1), (x2, y2, d2) in combinations(bars, 2):
        assert abs(complex(x1 - x2, y1 - y2)) > (d1 + d2) / 2
    for style in ("bar", "hoop", "symbolic", "layer"):
        for x, y in (drawn.real(point) for points in strokes(drawn.figure, style) for point in points):
            assert -1 <= x <= member["b"] + 1 and -1 <= y <= depth + 1
    (upper, lower) = strokes(drawn.figure, "mark")
    assert upper[0].real == lower[0].real and texts(drawn.figure).count("1") == 2
    assert not Box.around(strokes(drawn.figure, "concrete")[0]).overlaps(drawn.box)


def test_rows_stand_at_the_given_cover_and_the_gaps_of_the_code():
    # (200 − 2·40 + 32) / 64 gives two bars a row. They lie at 40 + 16, then 32 + 32 and 32 + 50 further in.
    drawn = Drawn(SMALL, b=200, tie="5Ø32 A500", cover=40)
    assert drawn.bars() == [(56, 56, 32), (56, 120, 32), (100, 202, 32), (144, 56, 32), (144, 120, 32)]
    assert any(text.endswith(" = 40") for text in texts(drawn.figure))
    first, second = (drawn.real(sum(tick) / 2)[0] for tick in strokes(drawn.figure, "tick", "cover"))
    assert (first, second) == (200 - 40, 200)


def test_with_no_cover_given_the_bars_are_centred_on_the_tie():
    drawn = Drawn(SMALL, tie="8Ø25 A500")
    levels = [y for _, y, _ in drawn.bars()]
    assert sorted(Counter(levels).values()) == [2, 6]
    assert sum(levels) / 8 == pytest.approx(600 - 520, abs=0.01)
    assert not strokes(drawn.figure, "tick", "cover")


def test_a_corbel_has_its_bars_on_top():
    drawn = Drawn(CORBEL, tie="3Ø20 A400", cover=25)
    assert [y for _, y, _ in drawn.bars()] == [CORBEL["h"] - 35] * 3


@pytest.mark.parametrize(("tie", "order"), [("1Ø16+2Ø25", [25, 16, 25]), ("1Ø25+2Ø16", [16, 25, 16])])
def test_unlike_bars_stand_symmetrically(tie, order):
    assert [diameter for *_, diameter in Drawn(SMALL, tie=f"{tie} A500").bars()] == order


def test_bars_that_do_not_fit_are_drawn_while_they_stay_in_the_concrete():
    crowded = Drawn(SMALL, b=200, tie="12Ø32 A500").bars()
    assert len(crowded) == 12 and min(y for _, y, _ in crowded) == 10 + 16
    hopeless = Drawn(SMALL, b=200, tie="40Ø32 A500")
    assert not hopeless.bars() and strokes(hopeless.figure, "layer")


@pytest.mark.parametrize("legs", [1, 2, 3, 4, 6])
def test_each_leg_of_a_stirrup_is_drawn(legs):
    drawn = Drawn(SMALL, tie="4Ø20 A500", stirrups_v=f"{legs}Ø8 A240 @100", stirrups_h=f"{legs}Ø10 A240 @200")
    across = Box(drawn.box.left, drawn.box.top + 15, drawn.box.right, drawn.box.top + 16)
    hoops = strokes(drawn.figure, "hoop")
    assert sum(across.is_crossed(*hoop[at : at + 2]) for hoop in hoops for at in range(len(hoop) - 1)) == legs
    assert Counter(y for _, y, _ in drawn.bars("stirrups_h")) == {180: legs, 380: legs}


def test_steel_given_as_an_area_has_no_bars():
    area = {"area": 400, "R_s": 350}
    spaced = area | {"spacing": 100}
    figure = Drawn(SMALL, tie=area, stirrups_v=spaced, stirrups_h=spaced).figure
    assert strokes(figure, "layer") and not strokes(figure, "bar") and not strokes(figure, "hoop")
    assert strokes(figure, "symbolic", "stirrups_v") and strokes(figure, "symbolic", "stirrups_h")


def test_a_trace_with_no_layout_or_anchorage_gets_a_plain_tie():
    stored = Path(__file__).resolve().parents[2] / "stored" / "1.0.0" / "trace.json"
    for member in from_json(stored.read_text(encoding="utf-8")).members:
        figure = draw_member(member, 0, voice("ru"))
        assert (
            strokes(figure, "layer") and not strokes(figure, "bar", "tie") and not strokes(figure, "anchor")
        )


@pytest.mark.parametrize(("cover", "short"), [(None, 20), (35, 35)])
def test_a_beam_ends_at_its_overhang_and_its_bars_short_of_that(cover, short):
    for overhang in (None, 150):
        drawn = Drawn(SMALL, l_sup_bottom=200, overhang=overhang, cover=cover)
        end = 600 + 100 + (overhang or 0)
        assert drawn.along("concrete") == pytest.approx((-end, end))
        assert drawn.along("tie") == pytest.approx((short - end, end - short))
        assert ("= 150" in " ".join(texts(drawn.figure))) == bool(overhang)


def test_anchors_are_drawn_if_any_case_needs_them():
    # Ø12 in 230 mm holds about half of its strength: enough for the light load only.
    beam = changed(SMALL, tie="4Ø12 A400", l_sup_bottom=250, F=None)
    assert not strokes(Drawn(beam, F=40).figure, "anchor")
    assert Drawn(beam, loads=[{"F": 40}, {"F": 280}]).along("anchor") == pytest.approx((-705, 705))
    assert Drawn(CORBEL, length=400).along("anchor") == pytest.approx((380, 380))


@pytest.mark.parametrize(("cracks", "force"), [(None, "T_ser"), ("forbidden", "T")])
def test_the_cracks_figure_shows_the_force_that_is_checked(cracks, force):
    trace = solved(BEAM, cracks=cracks)
    (label,) = (text for text in texts(draw_cracks(trace, 0, voice("en"))) if not text.startswith("T1"))
    assert float(label.split()[-2]) == pytest.approx(values(trace)[force], rel=1e-3)


@pytest.mark.parametrize("mark", ["crossbar-II", "crossbar-IV"])
def test_a_crane_on_its_branch_is_drawn_there(mark):
    x_crane = CASES[mark]["l0"] / 2 + 0.7 * CASES[mark]["h_b"]
    assert Drawn(CASES[mark], x_crane=x_crane).along("force", "F_crane") == pytest.approx((x_crane, x_crane))
