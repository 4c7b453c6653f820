"""Numbers, units, bars and dates as people write them."""

import contextlib
import datetime
import math
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcsheet import InputError
from calcsheet.model.bars import Area
from calcsheet.model.keys import keys_of
from calcsheet.model.members import all_keys
from calcsheet.read.values.dates import parse_date
from calcsheet.read.values.materials import parse_bars, parse_concrete_class
from calcsheet.read.values.numbers import parse_number
from calcsheet.read.values.texts import parse_choice

KEYS = all_keys() | keys_of(Area)


@pytest.mark.parametrize(
    ("key", "value", "spellings"),
    [
        (
            "h",
            700,
            ["700", "0700", "7e2", "700,0", "700 мм", "700mm", "70 см", "70 CM", "0,7 м", ".7m", "«700»"],
        ),
        ("h", 1200, ["1 200", "1'200", "1_200", "1,2 м", "1,200 м", "1.200,0", "1,200.0"]),
        ("F", 700, ["700 кН", "700kN", "0,7 МН", "700 000 Н", "+700"]),
        ("F", 686.4655, ["70 т", "70 тс", "70tf", "70000 кгс", "70 000 kgf"]),
        ("F", 12.345, ["12.345", "12,3450"]),
        ("F_h", -30.5, ["-30.5", "−30,5", "–30,5 кН", "— 30,5"]),
        ("M", 98.0665, ["10 тс·м", "10 tf*m", "10 тм", "98,0665 кН·м", "98.0665 kNm"]),
        ("area", 1140, ["11,4 см²", "11.4 cm2", "1140 мм2", "1140 mm^2"]),
        ("R_s", 367.749375, ["3750 кгс/см²", "3750 kgf/cm2", "367.749375 МПа", "367.749375 N/mm²"]),
        ("stirrup_angle", 45, ["45°", "45 град", "45 deg"]),
    ],
)
def test_numbers(key, value, spellings):
    assert [parse_number(text, KEYS[key]) for text in spellings] == pytest.approx([value] * len(spellings))


@pytest.mark.parametrize(
    ("key", "text", "message"),
    [
        ("F", "1,200", "Write 1.2 or 1200"),
        ("F", "1.200", "ambiguous"),
        ("h", "0.7", '"0.7 m"'),
        ("h", "15", '"15 cm"'),
        ("e0", "0,18", '"0.18 m"'),
        ("b", "400 kN", "wrong kind"),
        ("F", "700 kN·m", "wrong kind"),
        ("gamma_n", "1 m", "has no unit"),
        ("F_h", "32.5 h", "unknown unit"),
        ("b", "16 in", "unknown unit"),
        ("F", "-700", "greater than zero"),
        ("F", "700000", "out of range"),
        ("R_s", "3750", "out of range"),
        *(("h", text, "not a number") for text in ("1:30", "nan", ".inf", "70 0", "7,0,0", "700-800", "")),
    ],
)
def test_numbers_that_are_refused(key, text, message):
    with pytest.raises(InputError) as refusal:
        parse_number(text, KEYS[key])
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("meant", "spellings"),
    [
        (
            "3Ø22 A400",
            ["3⌀22 A400", "3∅22 А400", "3Ф22 а400", "3ø22A400"],
        ),
        ("3Ø22 A-III", ["3ф22 А-III", "3d22 a-iii", "3 Ø 22 AIII", "3ф22 A-III (ГОСТ 5781-82*)"]),
        ("2Ø10 A-I @150", ["2ф10 А-I шаг 150"]),
        ("2Ø25+2Ø20 A500", ["2ф25 + 2ф20 А500С", "2Ø25 A500C+2Ø20 A500C"]),
        (
            "2Ø10 A240 @150",
            ["2Ø10 A240, s=150", "2d10@150 A240", "2Ø10 А240 с шагом 15 см"],
        ),
        ("4Ø5 Bp500 @100", ["4ф5 Вр500 шаг 100"]),
        ("auto A500", ["AUTO a500", "авто А500С"]),
        (
            "3Ø22 A400",
            [
                "3?22 A400",
                "3O22 A400",
                "3о22 А400",
                "3Ø22 А400 ГОСТ 34028-2016",
            ],
        ),
        ("2Ø10 A500 @150", ["2?10 А500С по ГОСТ Р 52544-2006, шаг 150"]),
        ("auto Ø20 A500", ["авто ф20 А500", "auto d=20 A500", "auto⌀20A500", "подбор ∅ 20, А500С"]),
    ],
)
def test_bars(meant, spellings):
    assert {str(parse_bars(text, stirrups="@" in meant)) for text in spellings} == {meant}


@pytest.mark.parametrize(
    ("text", "stirrups", "message"),
    [
        ("3Ø23 A400", False, "no diameter 23"),
        ("3Ø20 B500", False, "no diameter 20"),
        ("3Ø22", False, "class is missing"),
        ("3Ø22 A-IV", False, "unknown steel"),
        ("2Ø22 A400+2Ø20 A500", False, "of one class"),
        ("0Ø22 A400", False, "cannot be read"),
        ("3Ø22 A400 @150", False, "only stirrups"),
        ("2Ø10 A240", True, "spacing is missing"),
        ("Ø10 A240 @150", True, "number of legs"),
        ("2Ø10 A240 @100/200", True, "unknown steel"),
    ],
)
def test_bars_that_are_refused(text, stirrups, message):
    with pytest.raises(InputError, match=message):
        parse_bars(text, stirrups=stirrups)


def test_concrete_classes():
    assert [parse_concrete_class(text) for text in ("В25", "b 25", "в12,5")] == ["B25", "B25", "B12.5"]
    for text in ("B7.5", "M100", "C25/30", "25"):
        with pytest.raises(InputError):
            parse_concrete_class(text)


@pytest.mark.parametrize(
    "text",
    [
        "В25 F150 W6",
        "B25, W6, F₁150",
        "B25F100W4",
        "БСТ В25 П3 F150 W6 ГОСТ 7473-2010",
        "Бетон кл. В25 (М350)",
    ],
)
def test_other_grades_of_concrete_are_passed_over(text):
    assert parse_concrete_class(text) == "B25"


@pytest.mark.parametrize("text", ["B25 D1800", "БСЛ В25", "B25 B30", "B2 F5 5", "F150 W6", "B2W4 5"])
def test_a_grade_that_changes_the_strength_or_splits_the_class_is_refused(text):
    with pytest.raises(InputError):
        parse_concrete_class(text)


def test_decomposed_letters_are_read_as_whole_ones():
    for word, meant in (("жёсткий", "rigid"), ("шарнирный", "hinged")):
        assert parse_choice(unicodedata.normalize("NFD", word), ("hinged", "rigid")) == meant


def test_dates():
    for text in ("15.03.2026", "2026-03-15", "15.3.26", "15.03.2026 г.", "46096"):
        assert parse_date(text) == datetime.date(2026, 3, 15)
    for text in ("03/04/2026", "31.02.2026", "2026"):
        with pytest.raises(InputError):
            parse_date(text)


PIECES = [
    *"0123456789.,+-−eЕ _'@Øфd=/²°\n",
    "мм",
    "m",
    "кН",
    "tf",
    "A400",
    "шаг",
    "auto",
    "1e999",
    "000",
    "B",
    "٣",
]
TYPED = st.one_of(st.lists(st.sampled_from(PIECES), max_size=10).map("".join), st.text(max_size=20))


@given(TYPED, st.sampled_from([key for key in KEYS.values() if key.kind == "number"]))
def test_any_text_is_a_number_in_range_or_an_input_error(text, key):
    with contextlib.suppress(InputError):
        value = parse_number(text, key)
        assert math.isfinite(value) and key.low <= value <= key.high


@given(st.sampled_from(["", "2Ø10", "2Ø10 A240 ", "2Ø10 A240 @"]), TYPED, st.booleans())
def test_any_text_is_bars_that_read_back_or_an_input_error(start, text, stirrups):
    try:
        bars = parse_bars(start + text, stirrups=stirrups)
    except InputError:
        return
    assert parse_bars(str(bars), stirrups=stirrups) == bars


@pytest.mark.parametrize(
    "text",
    ["15/03/2026", "3/15/2026", "15-03-2026", "15 Mar 2026", "March 15th, 2026", "«15» марта 2026 г."],
)
def test_a_date_that_can_be_read_only_one_way(text):
    assert parse_date(text) == datetime.date(2026, 3, 15)


def test_a_date_that_can_be_read_two_ways_or_none_is_refused():
    assert parse_date("04/04/2026") == datetime.date(2026, 4, 4)
    with pytest.raises(InputError, match="2026-03-04 or 2026-04-03"):
        parse_date("03/04/2026")
    for text in ("15/03/26", "13/13/2026", "31 Feb 2026", "15 Marx 2026", "15 Ju 2026", "03.15.2026"):
        with pytest.raises(InputError, match="is not a date"):
            parse_date(text)
