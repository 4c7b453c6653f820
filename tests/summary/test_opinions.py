"""Second opinions beside the method, in the terminal and in the table of results."""

import csv
from pathlib import Path

import pytest
import yaml

from tests.support.members import CORBEL, changed, solved, utilizations
from tests.support.running import EXAMPLES, run, write_input

(BEAM,) = yaml.safe_load((EXAMPLES / "second-opinions.yaml").read_text("utf-8"))["members"]
DISSENTING = changed(BEAM, F=1700)  # only the strut of EN 1992 fails


@pytest.mark.parametrize(("choice", "status"), [("shown", 0), ("required", 1)])
def test_one_member_has_a_line_for_each_model(choice, status):
    result = run("check", write_input(changed(DISSENTING, en1992=choice)), "--lang", "en")
    assert result.exit_code == status
    lines = result.stdout.split("by second opinions:\n")[1].splitlines()[:3]
    assert [line.split()[0] for line in lines] == ["Strut-and-tie", "SP", "EN"]
    assert "Not all pass" in lines[2]
    assert ("does not affect this conclusion" in result.stdout) == (choice == "shown")


def test_a_schedule_says_that_a_failing_opinion_is_for_information():
    members = [*(changed(DISSENTING, mark=f"B{number}") for number in range(30)), CORBEL]
    result = run("check", write_input(*members), "--lang", "en", "-o", "out.csv")
    assert result.exit_code == 0
    assert result.stdout.count("Not all pass (for information)") == 30
    beam, *_, corbel = csv.DictReader(Path("out.csv").read_text("utf-8-sig").splitlines())
    assert float(beam["EN 1992-1-1: utilization"]) == pytest.approx(
        utilizations(solved(DISSENTING))["en_strut"]
    )
    assert beam["EN 1992-1-1: checks"] == "Not all hold (for information)"
    assert beam["Verdict"] == corbel["Verdict"] and corbel["EN 1992-1-1: utilization"] == ""
