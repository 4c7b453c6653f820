import numpy
import pandas
import pytest

import calcsheet
from tests.support.members import CORBEL, changed


def member_of(source):
    return calcsheet.calculate(calcsheet.load(source)).members[0]


def test_a_frame_is_a_table_of_members_whose_columns_may_have_units():
    row = changed(CORBEL, F=None, b=None, mark="K7") | {"F, tf": 70, "b (m)": 0.4}
    frame = pandas.DataFrame([row])
    for source in (frame, frame.set_index("mark"), {"members": frame}, {"members": [row]}):
        member = member_of(source)
        assert (member.mark, member.value("b")) == ("K7", 400)
        assert member.value("F") == pytest.approx(70 * 9.80665)


def test_loads_may_be_a_frame():
    loads = pandas.DataFrame({"name": ["A", "B"], "F, MN": [0.5, 0.6]})
    member = member_of({"members": [changed(CORBEL, F=None) | {"loads": loads}]})
    assert member.value("F", case="B") == 600


@pytest.mark.parametrize("factor", [0.8, 0.9, 1.1])
def test_a_float32_is_the_number_that_was_typed(factor):
    frame = pandas.DataFrame([CORBEL | {"gamma_bi": factor}]).astype({"gamma_bi": numpy.float32})
    typed = calcsheet.load({"members": [CORBEL | {"gamma_bi": factor}]})
    assert calcsheet.load(frame) == calcsheet.load({"members": frame.to_dict("records")}) == typed


@pytest.mark.parametrize("force", [700.123456789, 512.015625])
def test_a_float64_keeps_its_digits(force):
    assert member_of({"members": [CORBEL | {"F": force}]}).value("F") == pytest.approx(force, rel=1e-14)


def test_what_cannot_be_read_one_way_is_refused():
    frame = pandas.DataFrame([CORBEL])
    twice = pandas.concat([frame, frame[["F"]]], axis=1)
    for source in (twice, frame.assign(**{"F, tf": 1}), frame.rename(columns={"F": "F, mm"})):
        with pytest.raises(calcsheet.InputError, match="F"):
            calcsheet.load(source)
    with pytest.raises(calcsheet.InputError, match="DataFrame"):
        calcsheet.load([CORBEL])
