"""Starters, the schema and the table of results."""

import csv
import json
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml

from calcsheet.model.members import MEMBER_TYPES
from tests.support.members import BRANCHES, CASES, CORBEL, changed
from tests.support.running import EXAMPLES, checked, run, write, write_input


@pytest.mark.parametrize("lang", ["ru", "en"])
@pytest.mark.parametrize("kind", MEMBER_TYPES)
def test_init_writes_an_input_that_builds_as_it_is(kind, lang):
    assert run("init", kind, "-o", "new.yaml", "--lang", lang).exit_code == 0
    result = run("build", "new.yaml", "-o", "new.html")
    assert result.exit_code == 0 and len(result.stderr.splitlines()) == 2
    assert f'<html lang="{lang}">' in Path("new.html").read_text("utf-8")
    assert checked("new.yaml")[0]["type"] == kind


def test_init_overwrites_nothing():
    assert run("init", "corbel", "-o", write("mine.yaml", "my work")).exit_code == 2
    assert Path("mine.yaml").read_text() == "my work"


@pytest.mark.parametrize("lang", ["ru", "en", "both"])
def test_the_workbook_to_fill_in_checks_as_it_is(lang):
    assert run("init", "--schedule", "--lang", lang).exit_code == 0
    assert {member["type"]: member["ok"] for member in checked("schedule.xlsx")} == dict.fromkeys(
        MEMBER_TYPES, True
    )


def test_the_schema_takes_real_inputs_and_not_a_wrong_key():
    validator = jsonschema.Draft7Validator(json.loads(run("schema").stdout))
    validator.check_schema(validator.schema)
    validator.validate({"members": [*CASES.values(), *BRANCHES]})
    for path in EXAMPLES.glob("*.yaml"):
        validator.validate(yaml.load(path.read_bytes(), yaml.BaseLoader))
    assert not validator.is_valid({"members": [changed(CORBEL, span=900)]})


def test_the_table_of_results_keeps_text_as_text_and_numbers_as_numbers():
    source = write_input(changed(CORBEL, mark="=1+1"), changed(CORBEL, mark="1.10", F=1400))
    assert run("check", source, "-o", "out.xlsx", "--lang", "en").exit_code == 1
    _, first, second = openpyxl.load_workbook("out.xlsx").active.iter_rows(max_col=5)
    assert [(row[0].value, row[0].data_type) for row in (first, second)] == [("=1+1", "s"), ("1.10", "s")]
    assert [cell.value for cell in second[3:]] == [
        pytest.approx(2 * 0.981211, rel=1e-6),
        "Strength is not ensured",
    ]

    assert run("check", source, "-o", "out.csv").exit_code == 1
    _, first, _ = csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    assert (first[0], first[3][:7]) == ("'=1+1", "0,98121")
