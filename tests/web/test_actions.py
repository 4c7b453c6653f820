"""The page with a member whose loads are given by kind."""

import json

import pytest

from calcsheet.model.members import MEMBER_TYPES
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.read.sources import Uploads
from calcsheet.web.chart import chart
from calcsheet.web.form import editable_member
from calcsheet.web.lenient.reader import read_leniently
from calcsheet.web.member import result, unfolded
from calcsheet.web.statuses import survey
from tests.support.members import project_of
from tests.support.with_actions import with_actions

EN = renderer(Style("en"))


def sent(member):
    return json.dumps({"members": [member]}).encode()


@pytest.mark.parametrize("kind", MEMBER_TYPES)
def test_each_governing_combination_is_shown(kind):
    member = project_of(with_actions(kind)).members[0]
    content = sent(editable_member(member))
    assert project_of(editable_member(member)).members[0].actions == member.actions
    page = result(content, EN, {"case": "governing"})["html"]
    for case in range(max(1, page.count("data-case="))):
        assert f"C{case + 1}" in result(content, EN, {"case": str(case)})["html"]
    assert survey(content, EN)["found"] == []


def test_the_working_has_the_combinations():
    assert "C1" in unfolded(sent(with_actions("short-beam")), EN)["html"]


def test_a_chart_is_drawn():
    assert "<img" in chart(sent(with_actions("corbel")), EN, {"key": "b"})["html"]


@pytest.mark.parametrize(
    "changes", [{"b": "wide"}, {"actions": [{"kind": "sleet", "F": 5}]}, {"actions": "x"}]
)
def test_a_faulty_member_keeps_its_actions_and_gains_no_load(changes):
    member = with_actions("corbel", **changes)
    (opened,) = read_leniently(sent(member), "a.json", "en", Uploads()).members
    assert opened["actions"] == member["actions"] and "loads" not in opened
