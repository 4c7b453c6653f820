"""The notes in notes-1.0.0/ were built by that release, which passed all their members. Never remake them."""

import json
import re
from pathlib import Path

import pikepdf
import pytest

from calcsheet.verify.older import precedes
from tests.support.running import checked, run

NOTES = Path(__file__).parent / "notes-1.0.0"
ALTERED, REISSUE = "does not agree", "should be reissued"


def verified(name, attachment="trace.json", edit=lambda content: content):
    with pikepdf.open(NOTES / f"{name}.pdf") as pdf:
        stream = pdf.attachments[attachment].obj.EF.F
        stream.write(edit(stream.read_bytes()))
        pdf.save("note.pdf")
    result = run("verify", "note.pdf")
    return result.exit_code, result.output


def in_member(index, change):
    def edit(content):
        trace = json.loads(content)
        change(trace["members"][index])
        return json.dumps(trace).encode()

    return edit


def to_reissue(said):
    listed = said.partition(REISSUE)[2].partition("members stand")[0]
    return set(re.findall(r"(?m)^([\w-]+)(?: ›|:)", listed))


def step(member, name):
    return next(each for each in member["cases"][0]["steps"] if each["id"] == name)


def test_new_checks_that_hold_and_other_picked_bars_are_no_difference():
    status, said = verified("sound")
    assert ALTERED not in said and "from calcsheet 1.0.0" in said, said
    assert status == 1 and to_reissue(said) == {"beam"}  # for the width of its cracks

    run("verify", "note.pdf", "--extract", "-o", "in.yaml")
    with pikepdf.open("note.pdf") as pdf:
        stored = json.loads(pdf.attachments["trace.json"].get_file().read_bytes())["members"]
    today = checked("in.yaml")
    assert today[0]["checks"].keys() > stored[0]["checks"].keys()
    assert today[2]["checks"]["fit_width"]["demand"] != stored[2]["checks"]["fit_width"]["demand"]


def test_a_correction_asks_for_the_note_to_be_reissued():
    status, said = verified("corrected")
    assert status == 1 and REISSUE in said and ALTERED not in said
    assert "no-cracks" not in to_reissue(said)
    for mark in ("no-stirrups", "crowded"):
        assert f"{mark} › verdict: the note has ensured, and the recomputation unmet" in said
        assert f"{mark}: a check that the note does not have now fails" in said
    assert "no-cracks › checks › crack_inclined › demand" in said and "no-cracks › verdict" not in said


ALTERATIONS = {
    "load": ("input.yaml", lambda content: content.replace(b"F: 600", b"F: 650")),
    "mark": ("input.yaml", lambda content: content.replace(b"mark: typed", b"mark: other")),
    "step": ("trace.json", in_member(0, lambda member: step(member, "T").update(value=1.0))),
    "last step": ("trace.json", in_member(0, lambda member: step(member, "A_s_req").update(value=1.0))),
    "utilization": ("trace.json", in_member(0, lambda member: member.update(utilization=0.1))),
    "dropped check": ("trace.json", in_member(0, lambda member: member["checks"].pop("tie"))),
    "no cases": ("trace.json", in_member(0, lambda member: member.update(cases=[]))),
    "text for a number": ("trace.json", in_member(0, lambda member: step(member, "T").update(value="x"))),
    "no bars": ("trace.json", in_member(1, lambda member: member["selected"].update(tie="x"))),
    "other bars": ("trace.json", in_member(1, lambda member: member["selected"].update(tie="2Ø32 A500"))),
}


@pytest.mark.parametrize("name", ALTERATIONS)
def test_an_altered_note_is_not_taken_for_a_corrected_one(name):
    status, said = verified("sound", *ALTERATIONS[name])
    assert status == 1 and ALTERED in said and to_reissue(said) <= {"beam"}, said


def test_a_note_can_be_both():
    status, said = verified("corrected", "input.yaml", lambda content: content.replace(b"F: 300", b"F: 310"))
    altered, _, corrected = said.partition(REISSUE)
    assert status == 1 and "crowded › input" in altered and "no-stirrups" in corrected


def test_versions_are_ordered_by_their_numbers():
    assert precedes("1.0.0", "1.1.0.dev") and precedes("1.9.0", "1.10.0")
    assert not any(precedes(each, "1.1.0") for each in ("1.1.0.dev", "1.2.0", "unknown"))
