"""What a second opinion does to the verdict, to picked bars, and to the note."""

import re
from pathlib import Path

import pytest

import calcsheet
from calcsheet.note.content.twins import twins_of
from calcsheet.solve import design
from calcsheet.wording.combinations import main_case
from tests.support.calculator import formulas
from tests.support.members import BRANCHES, CASES, changed, project_of, random_members, solved, trace_of
from tests.support.sampling import quick_for

# The method holds, and EN 1992 finds no mesh.
NO_MESH = changed(CASES["anchored"], stirrups_h=None, sp63_sections=None, en1992="shown")


def note(member, lang="en", **options):
    calcsheet.render(trace_of(member), "note.html", lang, **options)
    return Path("note.html").read_text("utf-8")


def test_a_shown_opinion_changes_nothing_of_the_verdict():
    dissenting = 0
    for member in random_members(60, seed=14):
        off = {"en1992": "off"} | ({} if member["type"] == "corbel" else {"sp63_sections": "off"})
        alone, shown = solved(member, **off), solved(member, **dict.fromkeys(off, "shown"))
        assert (shown.verdict, shown.utilization) == (alone.verdict, alone.utilization)
        dissenting += any(
            not check.ok for name, (check, _) in shown.checks.items() if name not in alone.checks
        )
    assert dissenting > 10


def test_a_required_opinion_decides():
    assert solved(NO_MESH).ok
    assert solved(NO_MESH, en1992="required").verdict == "unmet"
    heavy = changed(CASES["anchored"], F=1130, A_anchor=None, long_term=0.5)
    assert (solved(heavy, en1992="shown").verdict, solved(heavy).verdict) == ("ensured", "not_ensured")


@pytest.mark.parametrize("brief", [False, True])
def test_the_conclusion_and_the_summary_tell_of_a_failing_opinion(brief):
    page = note(NO_MESH, brief=brief)
    assert page.count("does not affect this conclusion, these checks fail: minimum mesh.") == 2
    assert "Not all pass (for information)" in page
    assert "these checks fail" not in note(CASES["anchored"], brief=brief)


@pytest.mark.parametrize("mark", ["anchored", "crossbar-en", "en-corbel-1"])
def test_picked_bars_satisfy_a_required_opinion(mark):
    auto = {"tie": "auto A500", "stirrups_h": "auto A400", "en1992": "required"}
    if "stirrups_v" in CASES[mark]:
        auto |= {"stirrups_v": "auto A400", "sp63_sections": "required"}
    (member,) = project_of(changed(CASES[mark], **auto)).members
    _, _, trace = design(member)
    assert trace.ok and all(
        check.ok for name, (check, _) in trace.checks.items() if name[:3] in ("en_", "sp6")
    )


def test_design_adds_the_stirrups_that_a_required_opinion_asks_for():
    (member,) = project_of(changed(NO_MESH, en1992="required")).members
    assert member.default_stirrups().keys() == {"stirrups_h"}


def test_an_opinion_prints_only_the_strut_that_governs():
    printed = [name for name, _ in formulas(note(CASES["crossbar-en"]))]
    assert [printed.count(name) for name in ("sp63_shear", "sp63_bending", "en_strut", "en_tie")] == [1] * 4


@pytest.mark.parametrize("share", quick_for([0], range(8)))
def test_every_symbol_of_an_opinion_is_worked_out_somewhere_in_the_note(share):
    """An opinion may govern in a case that the method does not print."""
    for data in (*BRANCHES, *CASES.values())[share::8]:
        member, printed = solved(data), {name for name, _ in formulas(note(data))}
        # The strut that does not govern has its values in a table, beside its twin's formulas.
        tabulated = twins_of(member.cases[main_case(member)].working).steps
        given = printed | {step.id for step, twin in tabulated.items() if twin in printed}
        for working in member.workings():
            for step in (
                step for step in working.steps if step.id in printed and step.id[-3:] in ("_sp", "_en")
            ):
                used = set(re.findall(r"'(\w+)'", str(step.formula)))
                worked_out = {s.id for s in (*member.shared.steps, *working.steps) if not s.is_constant}
                assert used & worked_out <= given, (data["mark"], step.id)
