import json

import pytest

from calcsheet import InputError
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.web.statuses import statuses
from tests.support.members import CORBEL, changed, solved


def statuses_of(*members, lang="en"):
    return statuses(json.dumps({"members": members}).encode(), renderer(Style(lang)))["statuses"]


def test_a_status_says_what_the_trace_does():
    holds, fails = statuses_of(CORBEL, changed(CORBEL, F=5000), lang="ru")
    trace = solved(CORBEL)
    assert (holds["ok"], holds["check"], holds["utilization"]) == (
        True,
        trace.governing.id,
        trace.utilization,
    )
    assert holds["utilization_text"] == f"{trace.utilization:.3f}".replace(".", ",")
    assert len(holds["conditions"]) == len(trace.conditions) > 0
    assert (fails["ok"], fails["bare_verdict"], fails["faults"]) == (False, "Прочность не обеспечена", [])


def test_a_second_opinion_that_fails_is_told():
    (status,) = statuses_of(changed(CORBEL, en1992="shown", f_ck=8))
    assert status["ok"] and "EN 1992" in status["dissent"][0]


@pytest.mark.parametrize(
    ("member", "path"),
    [
        (changed(CORBEL, b="wide"), ("b",)),
        (changed(CORBEL, h0=9000), ("h0",)),
        (changed(CORBEL, type="arch"), ("type",)),
        (changed(CORBEL, F=None, loads=[{"F": 100}, {"F": "?"}]), ("loads", 1, "F")),
        (7, ()),
    ],
)
def test_a_fault_stays_with_its_member(member, path):
    before, faulty, after = statuses_of(CORBEL, member, CORBEL)
    assert [fault["path"] for fault in faulty["faults"]] == [path] and "ok" not in faulty
    assert before["ok"] and after["ok"]


def test_a_faulty_member_has_its_mark_as_the_reader_takes_it():
    assert statuses_of({"mark": " K  1 "})[0]["mark"] == "K 1"


@pytest.mark.parametrize("body", [b"", b"\xff\x00", b"[" * 9999, b"[]", b'{"members": "a.csv"}'])
def test_a_bad_request_is_refused(body):
    with pytest.raises(InputError):
        statuses(body, renderer(Style("en")))


def test_numbers_come_in_their_keys_units_and_a_load_at_its_largest():
    loads = [{"F": 300, "F_h": 5}, {"F": "50 тс", "F_h": -20}]
    (status,) = statuses_of(changed(CORBEL, b="0,4 м", F=None, loads=loads))
    assert [status["numbers"][key] for key in ("b", "F", "F_h")] == pytest.approx([400, 490.3325, -20])


def test_the_governing_case_or_actions_are_named():
    actions = [{"kind": "dead", "F": 400}, {"kind": "snow", "F": 300}]
    cases, combined = statuses_of(
        changed(CORBEL, F=None, loads=[{"F": 100}, {"F": 5000}, {"F": 200}]),
        changed(CORBEL, F=None, loads=[{"F": 10}], actions=actions),
    )
    assert cases["governing"] == {"loads": [1], "actions": [], "text": ""}
    assert combined["governing"]["actions"] == [0, 1] and "snow" in combined["governing"]["text"]
