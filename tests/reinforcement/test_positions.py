"""Positions worked by hand, and their agreement with the checks of room."""

import random
from statistics import mean

import pytest

from calcsheet.reinforcement.hangers import hanger_layers
from calcsheet.reinforcement.section import SectionLayout
from tests.support.members import BEAM, CORBEL, DAPPED, changed, solved

SMALL = changed(BEAM, b=300, h=600, h0=520, span=1200, F=300, stirrups_v=None, stirrups_h=None, cover=40)


def test_rows_stand_at_the_cover_and_the_gaps_of_the_code():
    # (200 − 2·40 + 32) / 64 gives two bars a row. They lie at 40 + 16, then 32 + 32 and 32 + 50 further in.
    rows = SectionLayout(solved(SMALL, b=200, tie="5Ø32 A500")).rows
    assert rows == [[(56, 56, 32), (144, 56, 32)], [(56, 120, 32), (144, 120, 32)], [(100, 202, 32)]]


def test_with_no_cover_the_tie_lies_at_h0():
    # 600 − 520 from the face, and 35 + 10 from each side.
    rows = SectionLayout(solved(SMALL, tie="1Ø16+2Ø20 A500", cover=None)).rows
    assert rows == [[(45, 80, 20), (150, 80, 16), (255, 80, 20)]]


def test_stirrups_go_round_the_tie_and_horizontal_ones_inside_them():
    member = solved(SMALL, tie="4Ø20 A500", stirrups_v="4Ø10 A240 @100", stirrups_h="2Ø8 A240 @200")
    layout = SectionLayout(member)
    # The bars are at 50, 116⅔, 183⅓ and 250, and each leg is (20 + 10) / 2 outside its bar.
    assert [leg.x for leg in layout.legs("stirrups_v")] == pytest.approx([35, 305 / 3, 595 / 3, 265])
    assert layout.upright_ends() == (80 - 15, 565)
    # 40 − 8 / 2 + (10 + 8) / 2 from each side, and from half a spacing above the tie's level of 80.
    assert layout.legs("stirrups_h") == [(45, 8), (255, 8)]
    assert layout.levels("stirrups_h", 200) == [180, 380]


def test_hangers_stand_in_layers_about_their_centre():
    assert hanger_layers(solved(DAPPED, hangers="6Ø14 A400", hanger_legs=2, a_w=80)) == [41, 80, 119]
    assert hanger_layers(solved(DAPPED, hangers={"area": 900, "R_s": 350}, a_w=80)) == [80]


@pytest.mark.parametrize("seed", range(30))
def test_the_layout_has_the_centre_and_the_width_that_were_checked(seed):
    dice = random.Random(seed)
    base, least_gap = dice.choice([(SMALL, 25), (CORBEL, 30)])
    b, d, number = dice.randrange(250, 500, 10), dice.choice([12, 20, 28, 32]), dice.randint(2, 14)
    member = solved(base, b=b, tie=f"{number}Ø{d} A500", cover=dice.randint(20, 45))
    rows, demand = SectionLayout(member).rows, {check.id: check.demand for check in member.shared.checks}
    assert sum(map(len, rows)) == number
    assert mean(bar.y for row in rows for bar in row) == pytest.approx(
        max(demand["fit_depth"], base["h"] - base["h0"])
    )
    # The outer row is spread over the section: what its gaps have to spare is the check's margin.
    outer = rows[0]
    spare = outer[-1].x - outer[0].x - (len(outer) - 1) * (d + max(d, least_gap))
    assert spare == pytest.approx(b - demand["fit_width"], abs=1e-9)
    assert spare > -1e-9
