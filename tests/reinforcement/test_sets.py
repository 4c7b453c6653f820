"""Bars come back from a trace as they went in."""

import math
from pathlib import Path

import pytest

from calcsheet.model.bars import Area, BarGroup, Bars
from calcsheet.reinforcement.section import SectionLayout
from calcsheet.reinforcement.sets import reinforcement_of
from calcsheet.trace.storage import from_json
from tests.support.members import BEAM, solved

STORED = Path(__file__).resolve().parents[1] / "stored"
WRITTEN = {
    "3Ø22 A400": Bars((BarGroup(3, 22),), "A400"),
    "1Ø16+12Ø20 A500": Bars((BarGroup(1, 16), BarGroup(12, 20)), "A500"),
    "2Ø5 Bp500 @112.5": Bars((BarGroup(2, 5),), "Bp500", 112.5),
}


@pytest.mark.parametrize(("text", "bars"), WRITTEN.items())
def test_text_and_bars_are_inverses(text, bars):
    assert (Bars.from_text(text), str(bars)) == (bars, text)


@pytest.mark.parametrize(
    "text", ["", "auto A400", "3d22 A400", "0Ø22 A400", "3Ø22", "2Ø8 A240 @0", "2Ø8 A240 "]
)
def test_other_text_is_refused(text):
    with pytest.raises(ValueError, match="not bars"):
        Bars.from_text(text)


def test_a_trace_gives_bars_areas_and_picks_by_key():
    area = {"area": 157, "R_s": 210, "spacing": 150}
    member = solved(BEAM, tie="auto Ø25 A500", stirrups_v="2Ø10 A240 @100", stirrups_h=area)
    sets = reinforcement_of(member)
    tie = sets.pop("tie")
    assert (tie.steel, set(tie.diameters)) == ("A500", {25})
    assert sets == {"stirrups_v": Bars((BarGroup(2, 10),), "A240", 100), "stirrups_h": Area(157, 210, 150)}


@pytest.mark.parametrize("release", ["1.0.0", "1.1.0"])
def test_a_stored_trace_has_the_bars_that_it_counted(release):
    members = from_json((STORED / release / "trace.json").read_bytes()).members
    assert members
    for member in members:
        tie, known = reinforcement_of(member)["tie"], member.quantities(0)
        area = tie.area if isinstance(tie, Area) else sum(math.pi * d**2 / 4 for d in tie.diameters)
        assert area == pytest.approx(known["A_s"].value)
        # 1.0.0 did not place the bars.
        assert sum(map(len, SectionLayout(member).rows)) == (known["n_s"].value if "n_s" in known else 0)
