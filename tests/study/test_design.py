import itertools
import math
import random
from dataclasses import replace
from pathlib import Path

import pytest

import calcsheet
from calcsheet.formula.units import MM
from calcsheet.method import engine
from calcsheet.method.engine import work_out
from calcsheet.model.bars import BarGroup, Bars
from calcsheet.solve import design
from calcsheet.study.advice import advise
from calcsheet.trace.record import Role
from tests.support.members import BEAM, CORBEL, changed, project_of, random_members, solved, trace_of
from tests.support.running import checked, run, write, write_input
from tests.support.sampling import in_release

DIAMETERS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)


def layouts(member, diameters=DIAMETERS):
    """Each tie that the rule allows, with its rows. Bars are laid one by one, the outer row first."""
    for d in diameters:
        cover, gap = max(member.cover or 30, d), max(d, 30 if member.type == "corbel" else 25)
        outer = inner = 0
        while inner <= outer:
            if not inner and 2 * cover + (outer + 1) * d + outer * gap <= member.b:
                outer += 1
            else:
                inner += 1
            if outer >= 2 and inner <= outer and inner != 1:
                deep = cover + d / 2 + inner * (d + gap) / (outer + inner) <= member.h - member.h0
                if deep and (member.b - 2 * cover - d) / (outer - 1) <= 200:
                    yield Bars((BarGroup(outer + inner, d),), "A500", picked=True), 2 if inner else 1


def ties_that_fit(member):
    return [tie for tie, _ in layouts(member)]


def best_of_all(member, stirrups=({},), diameters=DIAMETERS):
    """Each tie is tried with every choice of stirrups, up to 15 % more area than the first to pass."""
    passing, least = [], math.inf
    for tie, rows in sorted(layouts(member, diameters), key=lambda pair: steel(pair[0])):
        if steel(tie) <= 1.15 * least and any(
            work_out(replace(member, tie=tie, **each)).ok for each in stirrups
        ):
            least = min(least, steel(tie))
            passing.append((rows, tie.groups[0].number, steel(tie), str(tie)))
    return min(passing, default=[None])[-1]


def all_stirrups(member):
    spacings = [s for s in range(50, 301, 25) if s <= 0.5 * member.h0]
    return [
        Bars((BarGroup(n, d),), "A240", s) for n in (2, 4) for d in (6, 8, 10, 12, 14, 16) for s in spacings
    ]


def steel(bars):
    ((number, d),) = bars.groups
    return number * math.pi * d**2 / 4 / (bars.spacing or 1)


def least_that_passes(member, choices):
    """The first to pass of all choices, lightest first."""
    amounts = sorted(((sum(map(steel, each.values())), each) for each in choices), key=lambda pair: pair[0])
    return next((amount for amount, each in amounts if is_sound(work_out(replace(member, **each)))), None)


def is_sound(trace):
    return trace.ok and "light_stirrups" not in [each.id for each in trace.remarks]


def lightly_loaded(count, seed, **auto):
    for member in random_members(count, seed):
        loads = {key: round(0.45 * member[key], 1) for key in ("F", "F_h", "M", "F_crane") if key in member}
        yield changed(member, **loads, **auto)


def test_the_picked_tie_is_that_of_an_exhaustive_search():
    dice, rows = random.Random(7), []
    for data in lightly_loaded(40, seed=41, tie="auto A500", stirrups_i=None):
        keys = {
            "cover": dice.choice((None, 20, 35)),
            "stirrups_h": "2Ø10 A400 @75",
            "stirrups_v": "2Ø8 A400 @100",
        }
        if data["type"] != "corbel":
            keys["long_term"] = dice.choice((None, 0.5, 1))
        keys["A_anchor"] = dice.choice((None, 60 * data["b"]))
        (member,) = project_of(changed(data, **keys)).members
        _, picked, trace = design(member)
        assert (str(picked.tie) if trace.ok else None) == best_of_all(member)
        if trace.ok:
            rows.append(dict(layouts(member))[picked.tie])
            assert solved(changed(data, **keys), tie=str(picked.tie)).ok
        allowed = {str(tie): tie for tie in ties_that_fit(member)}
        assert all(work_out(replace(member, tie=allowed[tie])).ok for tie in trace.alternatives)
        assert str(picked.tie) not in trace.alternatives and len(trace.alternatives) <= 3
    assert 15 < len(rows) < 40 and set(rows) == {1, 2}


@pytest.mark.parametrize("diameter", [12, 20, 25])
def test_a_fixed_diameter_is_kept(diameter):
    data = changed(CORBEL, h=750, tie=f"auto Ø{diameter} A500", stirrups_h="auto Ø12 A240")
    (member,) = project_of(data).members
    _, picked, trace = design(member)
    assert str(picked.tie) == best_of_all(picked, diameters=[diameter])
    assert picked.stirrups_h.groups[0].diameter == 12
    assert trace.input["tie"] == f"auto Ø{diameter} A500"


def test_a_diameter_that_the_class_lacks_is_refused():
    result = run("design", write_input(changed(CORBEL, tie="auto Ø21 A500")), "--lang", "en")
    assert result.exit_code == 2 and "tie" in result.stderr and "20, 22" in result.stderr


@pytest.mark.parametrize("F", [1090, in_release(1170), in_release(1260)])
def test_a_mesh_is_the_least_of_all_pairs(F):
    (member,) = project_of(
        changed(BEAM, F=F, tie="5Ø25 A500", stirrups_v="auto A240", stirrups_h="auto A240")
    ).members
    picked = design(member).picked
    pairs = ({"stirrups_v": v, "stirrups_h": h} for v, h in itertools.product(all_stirrups(member), repeat=2))
    assert steel(picked.stirrups_v) + steel(picked.stirrups_h) == pytest.approx(
        least_that_passes(member, pairs)
    )


@pytest.mark.parametrize(
    "member",
    [changed(CORBEL, h=710), in_release(changed(BEAM, F=1120, b=280, h=980, stirrups_v="2Ø8 A240 @150"))],
)
def test_a_tie_and_stirrups_together_are_those_of_an_exhaustive_search(member):
    (member,) = project_of(changed(member, tie="auto A500", stirrups_h="auto A240")).members
    _, picked, trace = design(member)
    stirrups = [{"stirrups_h": each} for each in all_stirrups(member)]
    assert trace.ok and str(picked.tie) == best_of_all(member, stirrups)
    assert steel(picked.stirrups_h) == pytest.approx(least_that_passes(picked, stirrups))


def test_three_sets_are_the_least_of_all_triples():
    sets = ("stirrups_v", "stirrups_h", "stirrups_i")
    (member,) = project_of(changed(BEAM, F=1085, tie="5Ø25 A500", **dict.fromkeys(sets, "auto A240"))).members
    picked = design(member).picked
    found, lightest = sum(steel(getattr(picked, key)) for key in sets), min(map(steel, all_stirrups(member)))
    options = [bars for bars in all_stirrups(member) if steel(bars) <= found - 2 * lightest + 1e-9]
    triples = (dict(zip(sets, bars, strict=True)) for bars in itertools.product(options, repeat=3))
    triples = (each for each in triples if steel(each["stirrups_v"]) >= 0.001 * member.b)
    assert 3 * lightest < found == pytest.approx(least_that_passes(member, triples))


def add_check(monkeypatch, condition):
    """Gives corbels one more requirement, on the tie's diameter and the stirrups' diameter and spacing."""

    class Stricter(engine.METHODS["corbel"]):
        def __init__(self, calc, member, section):
            super().__init__(calc, member, section)
            d = calc.given("d_tie", member.tie.groups[0].diameter, MM)
            d_w = calc.given("d_stirrups", member.stirrups_h.groups[0].diameter, MM)
            s = calc.given("s_stirrups", member.stirrups_h.spacing, MM)
            calc.check("added", condition(d, d_w, s), MM, (), Role.REQUIREMENT)

    monkeypatch.setitem(engine.METHODS, "corbel", Stricter)


def auto_corbel(**changes):
    return project_of(changed(CORBEL, h=710, tie="auto A500", stirrups_h="auto A240", **changes)).members[0]


@pytest.mark.parametrize(
    "condition",
    [
        pytest.param(
            lambda d, d_w, s: abs(d - 15) <= 1, id="a tie neither thin nor thick", marks=pytest.mark.release
        ),
        pytest.param(
            lambda d, d_w, s: abs(s - 9 * d_w) <= 5,
            id="stirrups neither close nor wide",
            marks=pytest.mark.release,
        ),
        pytest.param(lambda d, d_w, s: abs(d - d_w - 9) + abs(s - 100) <= 1, id="both together"),
    ],
)
def test_a_check_that_more_steel_can_fail_is_met_as_in_an_exhaustive_search(monkeypatch, condition):
    member = auto_corbel()
    before = design(member).picked
    add_check(monkeypatch, condition)
    stirrups = [{"stirrups_h": each} for each in all_stirrups(member)]
    assert not work_out(before).ok

    _, picked, trace = design(member)
    assert trace.ok
    assert str(picked.tie) == best_of_all(member, stirrups)
    assert steel(picked.stirrups_h) == pytest.approx(least_that_passes(picked, stirrups))


def test_a_check_that_no_bars_meet_is_the_only_failure(monkeypatch):
    add_check(monkeypatch, lambda d, d_w, s: d <= 5)
    assert [check.id for check in design(auto_corbel()).trace.failures] == ["added"]


def test_advice_does_not_take_the_heaviest_bars_for_the_best(monkeypatch):
    add_check(monkeypatch, lambda d, d_w, s: d_w <= 12)
    assert {"b": 450} in advise(auto_corbel(F=950)).others


def test_a_tie_by_hand():
    # 365.7 kN / 435 = 840.6 mm². 40 mm of depth takes one row, up to Ø20. The least is 8Ø12, with 905 mm².
    # Within 15 % of it are 3Ø20 (942), 4Ø18 (1018), 5Ø16 (1005) and 6Ø14 (924).
    member = solved(CORBEL, h=710, tie="auto A500")
    assert member.selected == (("tie", "3Ø20 A500"),)
    assert member.alternatives == ("4Ø18 A500", "5Ø16 A500", "6Ø14 A500")


def test_other_ties_are_stored_in_the_trace():
    trace = trace_of(changed(CORBEL, h=710, tie="auto A500"))
    stored = calcsheet.trace_from_json(calcsheet.trace_to_json(trace))
    assert stored.members[0].alternatives == trace.members[0].alternatives != ()


COMMENTED = """\
# Block A
defaults:
  stirrups_h: auto A240   # for all
members:
  - mark: К1              # on grid line 3
    type: corbel
    tie: авто А500        # to pick
    concrete: B25
    b: 0,4 м
    h: 710
    h0: 670
    a: 250
    l_sup: 200
    F: 700
"""
SCHEDULE = """\
mark;type;b;h;h0;a;l_sup;concrete;tie;stirrups_h;F
=К1;corbel;400;710;670;250;200;B25;auto A500;2Ø10 A240 @150;700
=К1;;;;;;;;;;612,125
"""


def test_the_input_is_written_back_with_its_comments():
    result = run("design", write("in.yaml", COMMENTED.encode("cp1251")), "-o", "out.yaml")
    assert result.exit_code == 0
    text = Path("out.yaml").read_text("utf-8")
    assert set(COMMENTED.splitlines()) - set(text.splitlines()) == {"    tie: авто А500        # to pick"}
    assert "    tie: 3Ø20 A500        # to pick" in text
    (member,) = checked("out.yaml")
    assert member["ok"] and member["selected"] == {}


@pytest.mark.parametrize("suffix", ["yaml", "json", "csv", "xlsx"])
def test_a_schedule_is_written_back_in_any_format(suffix):
    source = write("in.csv", SCHEDULE)
    assert run("design", source, "-o", f"out.{suffix}").exit_code == 0
    (member,) = calcsheet.load(f"out.{suffix}").members
    assert (member.mark, str(member.tie), [load.F for load in member.loads]) == (
        "=К1",
        "3Ø20 A500",
        [700, 612.125],
    )


def test_the_note_says_that_the_bars_were_selected():
    assert run("build", write("in.yaml", COMMENTED), "-o", "out.html", "--lang", "en").exit_code == 0
    page = Path("out.html").read_text("utf-8")
    assert "The program selected the reinforcement: tie bars 3Ø20 A500" in page
    assert "Other ties that pass: 4Ø18 A500, 5Ø16 A500, 6Ø14 A500." in page


def test_where_nothing_passes_it_names_the_check_and_what_would_help():
    result = run("design", write("in.yaml", COMMENTED.replace("F: 700", "F: 950")), "--lang", "en")
    assert result.exit_code == 1
    assert "these checks fail: strength of the strut" in result.stderr
    assert "авто А500" in result.stdout
    # The strut's upper limit, 3.5 R_bt b h0, reaches 950 kN at b = 429, or at R_bt = 1.125 / 0.9.
    assert "This would be sufficient: b = 450" in result.stderr
    assert "This would be sufficient: concrete = B30" in result.stderr


def test_bars_that_cannot_be_placed_are_never_a_pass():
    (member,) = checked(write_input(changed(CORBEL, tie="auto A500")))
    assert not member["ok"] and not member["checks"]["fit_depth"]["ok"]
    assert checked(write_input(changed(CORBEL, tie="auto A500", cover=20)))[0]["ok"]
