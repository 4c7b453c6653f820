"""Word's tables: those of the note, and the unruled ones that hold an equation beside its number."""

import re
from collections.abc import Sequence

from calcsheet.note.docx.blocks import blocks_in, has_blocks
from calcsheet.note.docx.paragraphs import Element, Look, classes, equation, paragraph, runs
from calcsheet.note.docx.styles import TEXT_WIDTH, twips

NUMBER_WIDTH, OUTCOME_WIDTH = 16, 38  # mm
# In ems: the longest equation that leaves room for an outcome beside it.
SHORT_EQUATION = 25
LIST_STYLES = {"item": "SmallBullet", "numbered": "SmallList"}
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

    def words(kind: str) -> str:
        return "".join(runs(each, Look()) for each in element if kind in classes(each))

    lead, outcome = words("before"), words("after")
    is_short = all(float(line.get("data-ems", 0)) <= SHORT_EQUATION for line in element.iterfind("math"))
    cells = [(paragraph("EquationNumber", words("number"), keep=keep), NUMBER_WIDTH)]
    if outcome and is_short and element.find("*[@class='after short']") is not None:
        cells.insert(0, (paragraph("Where", outcome, keep=keep), OUTCOME_WIDTH))
    elif outcome:
        lines += paragraph("Where", outcome, keep=keep)
    cells.insert(0, (lines, TEXT_WIDTH - sum(width for _, width in cells)))
    row = _row("".join(_cell([twips(width)], content) for content, width in cells))
    layout = _table("EquationLayout", [twips(width) for _, width in cells], row)
    return paragraph("EquationLead", lead) + layout if lead else layout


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
        look = Look("Strong" if "fails" in kinds else "", small=True)
        blocks = list(blocks_in(cell)) if has_blocks(cell) else [cell]
        content = "".join(
            paragraph(_list_style(each) or style, runs(each, look), keep=keep) for each in blocks
        )
        cells.append(_cell(widths[column : column + span], content or paragraph(style, "", keep=keep)))
        column += span
    return "".join(cells)


def _list_style(block: Element) -> str:
    return next((LIST_STYLES[kind] for kind in classes(block) if kind in LIST_STYLES), "")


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
