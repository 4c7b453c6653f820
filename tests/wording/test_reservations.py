"""Conditions, what is not checked and raised capacities, wherever a verdict is shown."""

import csv
import re
from dataclasses import replace
from pathlib import Path

import pytest

import calcsheet
from calcsheet.language import Phrase, language, voice
from calcsheet.trace.record import Amount, Condition
from calcsheet.trace.storage import from_json
from calcsheet.wording import reservations
from tests.support.members import BEAM, CORBEL, RIGID, changed, solved, trace_of
from tests.support.pdfs import letters, pages_of
from tests.support.running import ROOT, run, write_input

EN = voice("en")
OTHER_BEAM = changed(BEAM, mark="other")


def plain(phrase):
    return EN.plain(phrase).replace("\u00a0", " ")


def text_of(trace, **options):
    calcsheet.render(trace, "note.html", "en", **options)
    body = Path("note.html").read_text("utf-8").partition("<body>")[2]
    return re.sub("<[^>]*>", "", body).replace("\u00a0", " ").replace("&#39;", "'").replace("&#34;", '"')


def without_amounts(member):
    return next(each for each in member.conditions if not each.amounts)


@pytest.mark.parametrize(
    ("value", "shown"), [(120.01, "121"), (120.0, "120"), (120 + 1e-11, "120"), (0.2, "1")]
)
def test_an_amount_is_rounded_up(value, shown):
    phrase = reservations.full_text(Condition("any", (Amount("N", value, "kN"),)), EN)
    assert phrase.values == {"N": f"{shown}\u00a0kN"}


@pytest.mark.parametrize("brief", [False, True])
def test_a_conclusion_numbers_the_conditions_and_names_what_is_not_checked(brief):
    trace = trace_of(changed(BEAM, stirrups_v="2Ø10 A400 @150"))
    (member,) = trace.members
    conclusion = text_of(trace, brief=brief).partition("Requirements for the drawings:")[2]
    assert re.findall(r"(\d)\. [A-Z]", conclusion)[:2] == ["1", "2"]
    assert plain(reservations.full_text(without_amounts(member), EN)) in conclusion
    assert re.search(r"Not checked here:\n.*[Dd]eflection", conclusion)


def test_a_check_left_to_the_engineer_is_not_a_requirement_and_the_summary_names_it():
    trace = trace_of(RIGID)
    assert "erection_stage" in [each.id for each in trace.members[0].conditions]
    front, _, lists = text_of(trace).partition("Requirements for the drawings:")
    requirements, _, not_checked = lists.partition("Not checked here:")
    assert "grouted" in requirements and "erection stage" not in requirements
    assert "erection stage" in not_checked and "Not checked here: the erection stage" in front


@pytest.mark.parametrize("status", ["for-construction", "preliminary"])
def test_a_note_for_construction_says_first_that_some_items_are_not_checked(status):
    before_contents = text_of(trace_of(CORBEL, project={"status": status})).partition("Contents")[0]
    assert ("some items are not checked" in before_contents) == (status == "for-construction")


def test_a_failing_member_has_its_conditions_but_is_not_said_to_hold():
    text = text_of(trace_of(changed(CORBEL, F=1400)))
    assert "which the calculation assumes are met" in text and "All checks pass" not in text


def test_a_package_words_a_common_condition_once_and_its_members_name_it():
    trace = trace_of(BEAM, OTHER_BEAM, CORBEL)
    condition, text = without_amounts(trace.members[0]), text_of(trace)
    assert text.count(plain(reservations.full_text(condition, EN))) == 1
    assert (
        text.lower().count(f'{plain(reservations.short_name(condition.id))}: see "common requirements"') == 2
    )


@pytest.mark.release
def test_pages_cached_for_a_package_are_not_used_for_a_member_alone():
    for members, refers in (((BEAM, OTHER_BEAM), True), ((BEAM,), False)):
        run("build", write_input(*members), "--lang", "en", "--jobs", 1)
        text = "".join(map(letters, pages_of(Path("in.pdf").read_bytes())))
        assert ("Commonrequirements" in text) == refers


def test_what_only_some_members_leave_out_is_told_apart():
    everywhere, somewhere = reservations.not_checked([["a", "b"], ["a"], ["c", "a"]])
    assert (everywhere.key, [each.key for each in everywhere.values["items"]]) == (
        "left_out.all",
        ["unchecked.a"],
    )
    assert (somewhere.key, [each.key for each in somewhere.values["items"]]) == (
        "left_out.some",
        ["unchecked.b", "unchecked.c"],
    )


def test_an_old_trace_does_not_read_as_needing_no_conditions():
    stored = from_json((ROOT / "tests/stored/1.0.0/trace.json").read_bytes())
    text = text_of(replace(stored, members=stored.members[:1]))
    assert text.count("did not list the conditions") == text.count(plain(Phrase("front.not_checked"))) == 2
    assert "did not list" not in text_of(trace_of(CORBEL))


def test_no_sentence_says_that_all_requirements_are_met():
    for code, claim in (("en", "all requirements"), ("ru", "все требования")):
        assert not [key for key, text in language(code).entries.items() if claim in text.lower()]


def test_check_and_the_table_of_results_give_the_conditions():
    said = run("check", write_input(BEAM), "--lang", "en", "-o", "out.csv").stdout
    header, row = csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines())
    condition = plain(reservations.full_text(without_amounts(solved(BEAM)), EN))
    listed = row[header.index("Conditions")]
    assert listed.startswith("1. ") and condition in listed.replace("\u00a0", " ")
    assert condition in said and "Not checked here" in said


def test_a_summary_counts_conditions_and_marks_a_raised_capacity():
    members = [changed(BEAM, mark=f"B{n}", gamma_b=0.95 if n == 3 else None) for n in range(11)]
    lines = run("check", write_input(*members), "--lang", "en").stdout.splitlines()
    assert [line.split()[0] for line in lines if "*" in line] == ["B3", "*"]
    assert lines[1].split()[-1] == str(len(solved(BEAM).conditions)) != "0"
    assert text_of(trace_of(*members[2:4]), brief=True).count("*") == 2
    assert "*" not in text_of(trace_of(*members[:2]), brief=True)
