"""Word's tables: those of the note, and the unruled ones that hold an equation beside its number."""

import re
from collections.abc import Sequence

from calcsheet.note.docx.paragraphs import Element, Look, classes, equation, paragraph, runs
from calcsheet.note.docx.styles import TEXT_WIDTH, twips

NUMBER_WIDTH = 16  # mm
NARROWEST_COLUMN = 10
DENSE = {"grid", "cases", "values"}


def table(element: Element, *, keep: bool) -> str:
    """`keep` holds it on one page with what follows."""
    kinds = set(classes(element))
    rows = [row for row in element.iter("tr") if len(row)]
    if not rows:
        return ""
    dense = bool(kinds & DENSE)
    widths = _widths(rows, 0 if "grid" in kinds else 1.2 if dense or "summary" in kinds else 2.6)
    heads = sum(len(row) > 0 for row in element.iterfind("thead/tr"))
    styles = {
        "th": "SmallTableHeading" if dense else "TableHeading",
        "td": "SmallTableText" if "grid" in kinds else "TableText",
    }
    written = []
    for index, row in enumerate(rows):
        # No table leaves a single row on a page.
        held = "together" in kinds or index <= heads or index == len(rows) - 2
        cells = _cells(row, widths, styles, keep=keep if row is rows[-1] else held)
        height = _millimetres(row, "height")
        layout = f'<w:trHeight w:val="{twips(height)}"/>' * bool(height) + "<w:tblHeader/>" * (index < heads)
        written.append(_row(cells, layout))
    return _table("DenseGrid" if dense else "TableGrid", widths, "".join(written))


def numbered_equation(element: Element, *, keep: bool) -> str:
    """In a paragraph with its number, Word would set an equation as running text, with small fractions."""
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    lines = "".join(
        paragraph(
            "EquationContinued" if index else "Equation",
            f"<m:oMathPara>{left}{equation(line)}</m:oMathPara>",
            keep=keep,
        )
        for index, line in enumerate(element.iterfind("math"))
    )

    def words(kind: str, style: str) -> str:
        own = (each for each in element if kind in classes(each))
        return "".join(paragraph(style, runs(each, Look()), keep=keep) for each in own)

    lines = words("before", "EquationLead") + lines + words("after", "Where")
    number = "".join(runs(each, Look()) for each in element if "number" in classes(each))
    widths = [twips(TEXT_WIDTH - NUMBER_WIDTH), twips(NUMBER_WIDTH)]
    cells = _cell(widths[:1], lines) + _cell(widths[1:], paragraph("EquationNumber", number, keep=keep))
    return _table("EquationLayout", widths, _row(cells))


def _millimetres(element: Element, name: str) -> float:
    found = re.search(rf"\b{name}: *(\d+(?:\.\d+)?)mm", element.get("style", ""))
    return float(found[1]) if found else 0


def _span(cell: Element) -> int:
    stated = cell.get("colspan", "")
    return max(int(stated), 1) if stated.isdecimal() else 1


def _widths(rows: Sequence[Element], padding: float) -> list[int]:
    """The first row states them, without the padding. The columns that have none share the rest."""
    stated = [_millimetres(cell, "width") / _span(cell) for cell in rows[0] for _ in range(_span(cell))]
    stated += [0] * (max(sum(map(_span, row)) for row in rows) - len(stated))
    widths = [each and each + padding for each in stated]
    share = max((TEXT_WIDTH - sum(widths)) / max(widths.count(0), 1), NARROWEST_COLUMN)
    widths = [each or share for each in widths]
    return [twips(each * TEXT_WIDTH / sum(widths)) for each in widths]


def _cells(row: Element, widths: Sequence[int], styles: dict[str, str], *, keep: bool) -> str:
    cells, column = [], 0
    for cell in row:
        kinds, span = classes(row) + classes(cell), _span(cell)
        style = "TableName" if "name" in kinds else styles.get(str(cell.tag), "TableText")
        content = runs(cell, Look("Strong" if "fails" in kinds else "", small=True))
        cells.append(_cell(widths[column : column + span], paragraph(style, content, keep=keep)))
        column += span
    return "".join(cells)


def _cell(widths: Sequence[int], paragraphs: str) -> str:
    span = f'<w:gridSpan w:val="{len(widths)}"/>' if len(widths) > 1 else ""
    layout = f'<w:tcW w:w="{sum(widths)}" w:type="dxa"/>{span}<w:vAlign w:val="center"/>'
    return f"<w:tc><w:tcPr>{layout}</w:tcPr>{paragraphs}</w:tc>"


def _row(cells: str, layout: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{layout}</w:trPr>{cells}</w:tr>"


def _table(style: str, widths: Sequence[int], rows: str) -> str:
    layout = f'<w:tblStyle w:val="{style}"/><w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/>'
    grid = "".join(f'<w:gridCol w:w="{each}"/>' for each in widths)
    return f"<w:tbl><w:tblPr>{layout}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
