"""People copy the examples and starters, so each is a member that a reviewer would accept."""

from dataclasses import replace

import pytest

import calcsheet
from tests.support.running import EXAMPLES, ROOT
from tests.support.sampling import in_release

INPUTS = [
    *sorted(each for each in EXAMPLES.iterdir() if each.suffix in (".yaml", ".json", ".csv", ".xlsx")),
    *sorted((EXAMPLES / "studies").iterdir()),
    ROOT / "templates" / "starters.yaml",
]
NEEDED = {"corbel": {"stirrups_h"}, "dapped-end": {"stirrups_v", "hangers"}}


@pytest.mark.parametrize("path", INPUTS, ids=lambda path: path.name)
@pytest.mark.parametrize("with_charts", [False, in_release(True)])
def test_each_member_is_complete_and_passes_with_no_warning(path, with_charts):
    project = calcsheet.load(path)
    if not with_charts:
        project = replace(project, members=tuple(replace(each, charts=()) for each in project.members))
    for member in calcsheet.calculate(project).members:
        given = member.input
        assert member.ok, member.mark
        assert [each.id for each in member.remarks if each.warning or each.id == "plate_off_centre"] == []
        assert given["cover"] >= 20
        needed = NEEDED.get(member.type, {"stirrups_v", "long_term"})
        needed = needed - {"long_term"} if "actions" in given else needed  # they give that share
        assert needed <= set(given), member.mark
