"""The bars as shapes: one corbel by hand, and what holds of any cage."""

import math
import random
from itertools import combinations, pairwise

import pytest

from calcsheet import InputError
from calcsheet.reinforcement.cage.members import cage_of
from calcsheet.reinforcement.sets import reinforcement_of
from tests.support.members import CORBEL, SCHEMES, changed, random_members, solved

BY_HAND = changed(CORBEL, h=720, length=400, h_end=320, h_col=400, cover=30)


def test_a_corbel_by_hand():
    cage = cage_of(solved(BY_HAND))
    tie, *loops = cage.positions
    # l_an = 747 is over twice l_col = 370, so both ends have plates. The bars run 400 − 30 + 370.
    assert (tie.shape, tie.length, tie.quantity) == ("straight", 740, 3)
    assert tie.mass == pytest.approx(2.984 * 0.74, rel=1e-3)
    # Loops lie 125 + 150 n below the top, 25 from the faces to their axes. The top one is 350 × 750.
    # With r = 17.5, three bends save 3 · 7.51, and two hooks add 2 · (23.73 + 60): 2200 − 22.5 + 167.5.
    assert [piece[0].y for each in loops for piece in each.pieces] == pytest.approx([145, 295, 445, 595])
    assert (loops[-1].legs, loops[-1].length, loops[-1].quantity) == ((350, 750), 2345, 2)
    # The soffit slopes at 45°, so the lower ones end at y − 25 √2: 375 + 109.6 and 375 + 259.6, down to 10.
    assert [each.length for each in loops[:2]] == [1805, 2105]
    # The tip needs 365.7 kN / 13.05 = 28021 mm². Squares of 100 would pass the sides: (28021 + 1140) / 400.
    strip = next(plate for plate in cage.plates if plate.centres[0].x > 0)
    assert (strip.width, strip.height, strip.thickness) == (400, 80, 18)
    # The column's end has bond for 387.7 · 370 / 791.5 = 181.3 kN: 14130 mm², or squares of 80.
    squares = next(plate for plate in cage.plates if plate.centres[0].x < 0)
    assert (squares.width, squares.thickness, squares.quantity) == (80, 18, 3)
    bars = 3 * 2.984 * 0.74 + 0.6165 * (1.805 + 2.105 + 2 * 2.345)
    assert cage.mass == pytest.approx(bars + 7.85e-6 * 18 * (400 * 80 + 3 * 80 * 80), rel=1e-3)
    assert cage.to_do == []


def test_a_turned_down_tie_has_its_anchorage_length_in_the_column():
    member = solved(BY_HAND, h_col=500)
    tie = cage_of(member).positions[0]
    assert (tie.shape, tie.angle) == ("bent", 90)
    assert 0 <= tie.length - 370 - member.quantities(0)["l_an"].value < 15


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"length": None, "cover": None}, ["length", "cover"]),
        ({"tie": {"area": 1140, "R_s": 340}}, ["tie"]),
        ({"tie": "12Ø32 A500"}, ["tie"]),
        ({"stirrups_v": "2Ø22 A400 @100"}, ["stirrups_v"]),
    ],
)
def test_no_size_is_invented(keys, named):
    with pytest.raises(InputError) as refusal:
        cage_of(solved(BY_HAND, **keys))
    assert [fault.key for fault in refusal.value.faults] == named


def detailed():
    dice = random.Random(25)
    for member in random_members(132, seed=25, schemes=SCHEMES):
        keys = {"cover": 30, "h": member["h0"] + 90}
        if member["type"] == "corbel":
            keys |= {
                "length": member["a"] + member["l_sup"],
                "h_end": keys["h"] // 2,
                "sides": dice.choice((1, 2)),
            }
            keys["h_col"] = dice.choice((300, 500, 900))
        elif member["type"] == "dapped-end":
            keys = {
                "cover": 30,
                "overhang": 30,
                "stirrups_nib": "2Ø8 A400 @75",
                "stirrups_h": "2Ø8 A400 @100",
            }
        if member.get("stirrups_v"):
            keys["stirrups_v"] = str(dice.choice((2, 3, 4))) + member["stirrups_v"][1:]
        try:
            trace = solved(member, **keys)
            yield trace, cage_of(trace)
        except InputError:
            continue


DETAILED = list(detailed())


def sides(position):
    for piece in position.pieces:
        yield from pairwise(piece + piece[:1] * (position.shape == "stirrup"))


def distance(point, start, end):
    share = ((point - start) / (end - start)).real
    return abs(point - start - (end - start) * min(max(share, 0), 1))


def is_inside(point, outline):
    edges = [*(edge for face in outline.faces for edge in pairwise(face)), *outline.breaks]
    crossed = [(a, b) for a, b in edges if (a.imag > point.imag) != (b.imag > point.imag)]
    return sum(point.real < (a + (b - a) * (point - a).imag / (b - a).imag).real for a, b in crossed) % 2


def test_all_five_types_are_among_the_cages():
    assert len({cage.type for _, cage in DETAILED}) == 5 and len(DETAILED) > 80


def test_each_bar_is_inside_the_cover():
    for _, cage in DETAILED:
        faces = [edge for face in cage.outline.faces for edge in pairwise(face) if edge[0] != edge[1]]
        for position in cage.scheduled:
            radius = position.diameter / 2
            # Stirrups pass outside the tie, whose cover it is.
            least = cage.cover - (position.diameter if position.shape in ("stirrup", "link") else 0) - 1e-3
            for x, y, z in (point for piece in position.pieces for point in piece):
                end = 0 if position.key == "tie" else radius  # a tie's end is square to its face
                assert is_inside(complex(x, y), cage.outline), (cage.mark, position.key)
                assert min(distance(complex(x, y), *face) for face in faces) - end >= least, (
                    cage.mark,
                    position.key,
                )
                assert min(z, cage.outline.b - z) - radius >= least, (cage.mark, position.key)


def test_no_two_parallel_bars_overlap():
    for _, cage in DETAILED:
        by_direction = {}
        for position in cage.positions:
            for start, end in sides(position):
                start, end = sorted((start, end))
                along = tuple(
                    round((b - a) / math.dist(start, end), 4) for a, b in zip(start, end, strict=True)
                )
                by_direction.setdefault(along, []).append((start, end, position))
        for along, found in by_direction.items():
            for (a, a_end, one), (b, _, other) in combinations(found, 2):
                shift = sum((q - p) * k for p, q, k in zip(a, b, along, strict=True))
                if -math.dist(b, _) < shift < math.dist(a, a_end):
                    apart = math.sqrt(max(math.dist(a, b) ** 2 - shift**2, 0))
                    assert apart > (one.diameter + other.diameter) / 2 - 0.5, (cage.mark, one.key, other.key)


def test_the_areas_and_spacings_are_those_of_the_calculation():
    for trace, cage in DETAILED:
        for key, bars in reinforcement_of(trace).items():
            own = [each for each in cage.positions if each.key == key]
            legs = sum(each.quantity * (2 if each.shape == "stirrup" else 1) for each in own)
            if bars.spacing:
                assert legs and legs % bars.number == 0, (cage.mark, key)
            elif key != "beam_top":
                assert legs == bars.number, (cage.mark, key)
            assert all(each.diameter == bars.thickest and each.spacing == bars.spacing for each in own)
            if key == "stirrups_v" and cage.type != "corbel":
                xs = sorted(piece[0].x for piece in own[0].pieces)
                assert all(b - a <= bars.spacing + 1e-6 for a, b in pairwise(xs))


def test_each_end_that_needs_anchors_has_plates_or_is_listed():
    for trace, cage in DETAILED:
        needed = {a.id: a.value for each in trace.conditions for a in each.amounts}.get("A_anchor_req")
        if needed and "end_anchors" not in [each.id for each in cage.to_do]:
            end = (min if cage.type == "dapped-end" else max)(
                at.x for each in cage.plates for at in each.centres
            )
            gross = sum(
                each.width * each.height for each in cage.plates for at in each.centres if at.x == end
            )
            assert gross - trace.quantities(0)["A_s"].value >= needed


def test_the_masses_add_up():
    for _, cage in DETAILED:
        axes = sum(math.dist(*side) * each.diameter**2 for each in cage.scheduled for side in sides(each))
        plates = sum(each.width * each.height * each.thickness * len(each.centres) for each in cage.plates)
        through_corners = 7.85e-6 * (math.pi / 4 * axes + plates)
        assert 0.95 < cage.mass / through_corners < 1.2, cage.mark  # bends save a little, and hooks add
