"""Describing members and reading values from Python."""

import datetime
import json
import pickle
import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import numpy
import pandas
import pytest

import calcsheet
from tests.support.members import CASES, CASES_FOLDER, CORBEL, changed
from tests.support.running import ROOT, write, write_input

EXPECTED = json.loads((CASES_FOLDER / "expected.json").read_bytes())
LOADS = [{"name": "Calm", "F": 300}, {"name": {"ru": "Ветер", "en": "Wind"}, "F": 670}]


def calculated(*members, **heading):
    return calcsheet.calculate(calcsheet.load({"project": {"lang": "en"} | heading, "members": members}))


def refusal(*members):
    with pytest.raises(calcsheet.InputError) as raised:
        calculated(*members)
    return str(raised.value)


def test_the_manuals_examples_run():
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "python.md").read_text("utf-8"), re.DOTALL)
    assert len(examples) == 2
    exec("".join(examples), {})
    assert Path("k1.docx").read_bytes().startswith(b"PK")


@pytest.mark.parametrize("convert", [lambda frame: frame, pandas.DataFrame.convert_dtypes])
def test_a_frame_of_mixed_members_gives_the_reference_values(convert):
    trace = calculated(*convert(pandas.DataFrame([*CASES.values(), {}])).to_dict("records"))
    assert [member.mark for member in trace.members] == list(CASES)
    for mark, expected in EXPECTED.items():
        member = trace.member(mark)
        assert {n: member.value(n, case=0) for n in expected["steps"]} == pytest.approx(
            expected["steps"], 1e-5
        )
        assert member.check("strut").utilization == pytest.approx(expected["utilization"]["strut"], 1e-5)


def test_a_mapping_is_read_as_its_file_is():
    typed = changed(CORBEL, b=None, ширина="0,4 м", F="70 тс", type="консоль")
    assert calculated(typed) == calcsheet.calculate(
        calcsheet.load(write_input(typed, project={"lang": "en"}))
    )


def test_numbers_and_dates_of_any_kind():
    odd = {
        "mark": numpy.float64(101),
        "b": numpy.int16(400),
        "h": Decimal(700),
        "gamma_bi": numpy.float32(0.9),
    }
    odd |= {"concrete": numpy.str_(CORBEL["concrete"]), "en1992": False, "F_h": pandas.NA, "F": None}
    odd["loads"] = numpy.array([{"F": numpy.float64(CORBEL["F"])}])
    trace = calculated(CORBEL | odd, date=pandas.Timestamp("2026-03-15 10:00"), stage=pandas.NaT)
    assert trace == calculated(changed(CORBEL, mark="101", gamma_bi=0.9), date=datetime.date(2026, 3, 15))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"b": float("nan")}, "corbel: b: this value is required"),
        ({"F": float("inf")}, 'corbel: F: "inf" is not a number'),
        ({"F": 10**5000}, "corbel: F: "),
        ({"b": True}, 'corbel: b: "true" is not a number'),
        ({"h": 0.7}, "0.7 m"),
        ({"h00": 670}, "Did you mean h0?"),
        ({"h0": 900}, "must be less than the depth"),
        ({"tie": {1, 2}}, "members.1.tie: a value of the type set cannot be read"),
        ({"note": "x" * 3000}, "2000"),
    ],
)
def test_a_mapping_has_a_files_faults_and_limits(keys, message):
    assert message in refusal(CORBEL | keys)


def test_a_mapping_that_holds_itself_is_refused():
    member = dict(CORBEL)
    member["loads"] = [member]
    assert "20" in refusal(member)


def test_a_doubt_is_a_warning():
    text = write_input(CORBEL).read_text("utf-8")
    with pytest.warns(UserWarning, match="read as a comment"):
        calcsheet.load(write("doubt.yaml", f"project:\n  lang: en\n  name: Shop #2\n{text}"))


def test_a_value_is_that_of_the_governing_case_unless_another_is_named():
    member = calculated(changed(CORBEL, F=None, loads=LOADS)).member("corbel")
    # T = F · 350 / 670
    assert [member.value("T", case) for case in (None, 1, "Wind", "Ветер")] == pytest.approx([350] * 4)
    assert member.value("T", case=0) == member.value("T", "Calm") == pytest.approx(300 * 350 / 670)
    tie = member.check("tie")
    assert (tie.demand, tie.capacity, tie.unit, tie.ok) == (350, pytest.approx(387.74, 1e-4), "kN", True)
    assert "or looped, for a force of 350\u00a0kN" in member.conditions[1]


def test_an_unknown_name_is_answered_with_the_nearest():
    trace = calculated(changed(CORBEL, mark="К1", F=None, loads=LOADS), changed(CORBEL, mark="B7"))
    member = trace.members[0]
    for ask, nearest in [
        (lambda: trace.member("K1"), "marks: К1, B7"),
        (lambda: member.value("tan_alpha"), "ids: tg_alpha"),
        (lambda: member.check("struts"), "ids: strut"),
        (lambda: member.value("T", "wnd"), "names: Wind"),
        (lambda: member.value("T", 2), "from 0 to 1"),
        (lambda: member.value("T", -1), "from 0 to 1"),
    ]:
        with pytest.raises(calcsheet.CalcsheetError, match=nearest) as raised:
            ask()
        assert isinstance(raised.value, KeyError)


def test_a_trace_can_be_stored_and_sent_to_another_process():
    trace = calculated(CORBEL)
    assert (
        isinstance(trace, calcsheet.Trace)
        and repr(trace.members[0]) == "<corbel 'corbel': ensured, utilization 0.981>"
    )
    assert (
        pickle.loads(pickle.dumps(trace))
        == trace
        == calcsheet.trace_from_json(calcsheet.trace_to_json(trace))
    )


def test_importing_loads_nothing_heavy():
    heavy = "{'weasyprint', 'jinja2', 'docx', 'matplotlib', 'numpy', 'pandas', 'openpyxl', 'pikepdf'}"
    code = f"import sys, calcsheet; sys.exit(bool({heavy} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


@pytest.mark.parametrize("key", ["loads", "сочетания"])
@pytest.mark.parametrize("blank", [{"F": float("nan")}, {"name": None, "F": float("nan"), "F_h": None}])
def test_an_unnamed_combination_with_no_force_is_refused(key, blank):
    member = changed(CORBEL, F=None) | {key: [{"F": 500}, blank]}
    with pytest.raises(calcsheet.InputError, match=r"\.2\.F: значение не задано"):
        calcsheet.load({"members": [member]})
