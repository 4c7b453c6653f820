import zipfile

import openpyxl

from tests.support.running import EXAMPLES, checked, refused

DOCTYPE = b'<!DOCTYPE svg [<!ENTITY a "b">]>'


def repacked(edit=lambda name, content: content, added=()):
    with zipfile.ZipFile(EXAMPLES / "schedule.xlsx") as old, zipfile.ZipFile("new.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, edit(name, old.read(name)))
        for name, content in added:
            new.writestr(name, content)
    return "new.xlsx"


def test_a_picture_may_hold_a_doctype():
    pictures = [("xl/media/image1.svg", DOCTYPE + b"<svg/>"), ("xl/media/image2.png", b"\x89PNG" + DOCTYPE)]
    assert checked(repacked(added=pictures)) == checked(EXAMPLES / "schedule.xlsx")


def test_a_sheet_may_not():
    def declare(name, content):
        return content.replace(b"<worksheet", DOCTYPE + b"<worksheet", 1)

    assert "damaged" in refused(repacked(declare))


def test_a_formula_with_no_value_must_be_recalculated_in_libreoffice():
    book = openpyxl.Workbook()
    book.active.append(["mark", "type", "F"])
    book.active.append(["K1", "corbel", "=300+400"])
    book.save("in.xlsx")
    assert "In LibreOffice, first recalculate" in refused("in.xlsx")
