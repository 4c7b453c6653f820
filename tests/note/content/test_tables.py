from dataclasses import replace

import pytest

from calcsheet.language import voice
from calcsheet.note.content.tables import case_table
from tests.support.members import CORBEL, solved


@pytest.mark.parametrize("lacking", [0, 1])
def test_any_check_may_be_absent_from_any_case(lacking):
    member = solved(CORBEL, F=None, loads=[{"F": 700}, {"F": 700}])
    cases = list(member.cases)
    working = cases[lacking].working
    others = tuple(check for check in working.checks if check.id != "strut")
    cases[lacking] = cases[lacking]._replace(working=working._replace(checks=others))
    columns, rows = case_table(replace(member, cases=tuple(cases)), voice("en"))
    assert columns == ["strut", "tie", "bearing"]
    assert (rows[lacking].cells[0], rows[1 - lacking].cells[0]) == (("", False), ("0.981", False))
