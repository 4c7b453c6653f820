from dataclasses import replace

import pytest

from calcsheet.method.engine import work_out
from calcsheet.solve import design
from calcsheet.study import trials
from calcsheet.study.advice import advise
from tests.support.members import BEAM, CORBEL, changed, project_of, random_members
from tests.support.running import run, write_input


def said(member):
    result = run("design", write_input(member), "--lang", "en")
    assert result.exit_code == 1
    return [line.strip() for line in result.stderr.splitlines() if line.startswith(" ") and "would" in line]


def test_where_typed_bars_fail_other_bars_come_first():
    first, *others = said(changed(CORBEL, h=710, tie="2Ø20 A500"))
    assert first == "These bars would pass: tie = 3Ø20 A500"
    assert others and all(line.startswith("This would be sufficient") for line in others)


def test_bars_that_fit_only_under_less_cover_say_so():
    assert said(changed(CORBEL, tie="2Ø20 A500"))[0] == "These bars would pass: tie = 3Ø20 A500, cover = 20"


@pytest.mark.parametrize(("angle", "needed"), [(None, False), (45, False), (30, True)])
def test_flat_stirrups_do_not_stand_for_vertical_ones(angle, needed):
    data = changed(BEAM, stirrups_v=None, stirrups_i="2Ø8 A240 @100", stirrup_angle=angle)
    assert ("stirrups_v" in project_of(data).members[0].default_stirrups()) is needed


def test_a_beam_with_no_stirrups_is_given_some():
    (first,) = said(changed(BEAM, F=300, stirrups_v=None, stirrups_h=None))
    assert first == "These bars would pass: stirrups_v = 2Ø6 A240 @175"  # 56.5 / (300 · 175) is over 0.001


def test_a_change_that_needs_other_bars_names_them():
    # The strut needs b = 429, and the tie 1141 mm².
    assert said(changed(CORBEL, h=720, tie="2Ø12 A500", F=950))[0].startswith(
        "This would be sufficient: b = 450, tie ="
    )


def test_what_only_eases_a_check_is_not_offered():
    (only,) = said(changed(CORBEL, F=20_000))
    assert only.startswith("No other bars")


def test_all_advice_mends_every_failing_check():
    offered = 0
    for member in project_of(*random_members(10, seed=5)).members:
        if not design(member).trace.ok:
            bars, others, _ = advise(member)
            for changes in filter(None, (bars, *others)):
                offered += 1
                assert design(replace(member, **changes)).trace.ok, (member.mark, changes)
    assert offered > 5


def test_sizes_that_leave_the_tie_no_room_are_not_worked_out(monkeypatch):
    tried = set()
    monkeypatch.setattr(trials, "work_out", lambda member: tried.add(member.h) or work_out(member))
    # h − h0 is 30, which the cover alone takes. 4Ø20 need 30 + 20 / 2.
    (member,) = project_of(changed(CORBEL, tie="auto A400")).members
    assert advise(member).others == [{"h": 710}]
    assert tried == {710}
