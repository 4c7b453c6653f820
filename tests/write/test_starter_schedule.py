"""The workbook to fill in."""

import re

import openpyxl
import pytest

import calcsheet
from calcsheet.model.members import MEMBER_TYPES, all_keys
from calcsheet.read.formats.table.columns import ACTION_COLUMNS, name_in
from calcsheet.read.spelling import resolve
from tests.support.office import needs_libreoffice, saved_by_libreoffice
from tests.support.running import checked, run


def starter(lang, *kind, suffix="xlsx"):
    assert run("init", *kind, "--schedule", "-o", f"{lang}.{suffix}", "--lang", lang).exit_code == 0
    return f"{lang}.{suffix}"


def drop_downs(path):
    """By header: the values, and whether others are refused."""
    sheet = openpyxl.load_workbook(path).worksheets[0]
    return {
        header.value: (rule.formula1.strip('"').split(","), bool(rule.showErrorMessage))
        for header in sheet[2]
        for rule in sheet.data_validations.dataValidation
        if all(f"{header.column_letter}{row}" in rule for row in (3, 500)) and header.coordinate not in rule
    }


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("kind", [(), *zip(MEMBER_TYPES)])
def test_every_language_reads_back_the_same(kind, suffix):
    english, russian, both = (
        calcsheet.load(starter(each, *kind, suffix=suffix)) for each in ("en", "ru", "both")
    )
    assert english.members == russian.members == both.members


def test_russian_headers_name_the_same_keys_as_english_ones():
    english, russian = (openpyxl.load_workbook(starter(lang)) for lang in ("en", "ru"))
    header = [cell.value for cell in russian.active[2]]
    assert header[:3] == ["Марка", "Тип", "Ширина b, мм"] and russian.active["B3"].value == "консоль"
    assert all(re.match("[А-Я]", text) for text in header)
    assert list(map(name_in, header)) == [cell.value.split(",")[0] for cell in english.active[2]]
    legend = [[name_in(cell.value) for cell in book.worksheets[1]["A"][1:]] for book in (english, russian)]
    assert legend[0] == legend[1] and set(legend[0]) == {*all_keys(), *ACTION_COLUMNS} - {
        "loads",
        "actions",
        "charts",
        "stock",
        "from_tables",
    }


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_lists_offer_every_choice_and_leave_the_concrete_free(lang):
    lists = {name_in(header): rule for header, rule in drop_downs(starter(lang)).items()}
    classes, strict = lists.pop("concrete")
    assert {"B12.5", "B25"} <= set(classes) and not strict
    assert {"type", "loading"} <= set(lists)
    for name, (values, strict) in lists.items():
        choices = all_keys()[name].choices
        assert strict and tuple(resolve(value, choices) for value in values) == choices
        assert all(value.isascii() == (lang == "en") for value in values)
        assert len(",".join(values)) <= 255  # Excel takes a workbook with a longer list for damaged


def test_a_key_is_explained_for_each_type_in_which_it_differs():
    rows = openpyxl.load_workbook(starter("ru"))["Ключи"].values
    corbel, beams, dapped = (row[1:] for row in rows if name_in(row[0]) == "a")
    assert "от грани колонны" in corbel[0] and corbel[1] == "консоль"
    assert "от опорной реакции" in beams[0] and "короткая балка" in beams[2]
    assert "до грани подрезки" in dapped[0]


@needs_libreoffice
def test_results_and_lists_stay_after_libreoffice_saves_it():
    saved = saved_by_libreoffice(starter("ru"))
    assert checked(saved) == checked(starter("en"))
    assert drop_downs(saved) == drop_downs("ru.xlsx")
