"""The named styles, which hold the whole look of the text. They follow note.css.

Word knows its built-in styles by their English names, and an office's document gives them its own look.
"""

from html import escape

from docx.oxml.ns import nsdecls

TWIPS_PER_MM = 1440 / 25.4
TEXT_WIDTH = 175  # mm
KEEP = "<w:keepNext/><w:keepLines/>"
WHOLE = "<w:keepLines/>"
CENTRED = '<w:jc w:val="center"/>'
BOLD = "<w:b/>"
GREY = '<w:color w:val="444444"/>'
REGIONS = {"ru": "ru-RU", "en": "en-GB"}


def twips(mm: float) -> int:
    return round(mm * TWIPS_PER_MM)


def language_tag(code: str) -> str:
    return escape(REGIONS.get(code, code))


def _size(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>'


def _space(before: float, after: float) -> str:
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}"/>'


def _indent(left: float, hanging: float = 0) -> str:
    return f'<w:ind w:left="{twips(left)}" w:hanging="{twips(hanging)}"/>'


def _borders(sides: str, eighths: int, gap: int = 0) -> str:
    line = f'w:val="single" w:sz="{eighths}" w:space="{gap}" w:color="auto"'
    return "".join(f"<w:{side} {line}/>" for side in sides.split())


def _margins(mm: float) -> str:
    sides = "".join(f'<w:{side} w:w="{twips(mm)}" w:type="dxa"/>' for side in ("left", "right"))
    return f"<w:tblCellMar>{sides}</w:tblCellMar>"


def _style(kind: str, name: str, base: str, content: str, *, own: bool = False, then: str = "") -> str:
    """Its id is its name in CamelCase. The style that has no base is the default of its kind."""
    flags = ' w:customStyle="1"' * own + ' w:default="1"' * (not base)
    links = f'<w:basedOn w:val="{base}"/>' * bool(base) + f'<w:next w:val="{then}"/>' * bool(then)
    return (
        f'<w:style w:type="{kind}"{flags} w:styleId="{name.title().replace(" ", "")}">'
        f'<w:name w:val="{name}"/>{links}<w:qFormat/>{content}</w:style>'
    )


def _paragraph(name: str, base: str, layout: str = "", font: str = "", *, own: bool = False) -> str:
    then = "BodyText" if name.startswith("heading") else ""
    return _style(
        "paragraph", name, base, f"<w:pPr>{layout}</w:pPr><w:rPr>{font}</w:rPr>", own=own, then=then
    )


def _character(name: str, font: str, *, own: bool = False) -> str:
    return _style("character", name, "DefaultParagraphFont", f"<w:rPr>{font}</w:rPr>", own=own)


def _table(name: str, base: str, layout: str, *, own: bool = False) -> str:
    return _style("table", name, base, f"<w:tblPr>{layout}</w:tblPr>", own=own)


def _heading(level: int, before: float, after: float, points: float) -> str:
    layout = f'{KEEP}{_space(before, after)}<w:outlineLvl w:val="{level - 1}"/>'
    return _paragraph(f"heading {level}", "Normal", layout, BOLD + _size(points))


def _styles() -> list[str]:
    to_page_number = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(TEXT_WIDTH)}"/></w:tabs>'
    dashed = '<w:numPr><w:numId w:val="1"/></w:numPr>'
    box = f"<w:pBdr>{_borders('top left bottom right', 12, 5)}</w:pBdr>"
    inset = f'<w:ind w:left="{twips(2.3)}" w:right="{twips(2.3)}"/>'
    grid = f"<w:tblBorders>{_borders('top left bottom right insideH insideV', 4)}</w:tblBorders>"
    return [
        _paragraph("Normal", ""),
        _style("character", "Default Paragraph Font", "", ""),
        _table("Normal Table", "", _margins(1.9)),
        _paragraph("Body Text", "Normal", WHOLE + _space(1, 1)),
        _heading(1, 4.5, 2, 14),
        _heading(2, 2.8, 1, 12),
        _heading(3, 1.6, 0.5, 11),
        _paragraph("TOC Heading", "Heading1", '<w:outlineLvl w:val="9"/>'),
        _paragraph("toc 1", "Normal", to_page_number + _space(0, 0.5), _size(10)),
        _paragraph("toc 2", "Normal", to_page_number + _space(0, 0.5) + _indent(5), _size(10)),
        _paragraph("caption", "Normal", WHOLE + _space(2.5, 1), _size(10)),
        _paragraph("List Bullet", "BodyText", dashed + _space(0, 0.4)),
        _paragraph("List", "BodyText", _space(0, 0.8) + _indent(6, 6)),
        _paragraph("Small Text", "BodyText", font=_size(10), own=True),
        _paragraph("Small Bullet", "ListBullet", font=_size(10), own=True),
        _paragraph("Small List", "List", font=_size(10), own=True),
        _paragraph("Verdict", "BodyText", KEEP + box + _space(3, 3) + inset, BOLD, own=True),
        _paragraph("Figure", "Normal", KEEP + _space(2, 0) + CENTRED, own=True),
        _paragraph("Figure Caption", "Caption", _space(1.5, 2) + CENTRED, own=True),
        _paragraph("Equation Lead", "BodyText", KEEP + _space(0.7, 0), own=True),
        _paragraph("Equation", "Normal", _space(0.3, 0.5) + _indent(5), own=True),
        _paragraph("Equation Continued", "Equation", _indent(11), own=True),
        _paragraph("Equation Number", "Normal", '<w:jc w:val="right"/>', _size(10), own=True),
        _paragraph("Where", "BodyText", _space(0, 0.7), own=True),
        _paragraph("Table Text", "Normal", _space(0.4, 0.3) + CENTRED, _size(10), own=True),
        _paragraph("Table Name", "TableText", '<w:jc w:val="left"/>', own=True),
        _paragraph("Table Heading", "TableText", KEEP, BOLD + _size(9), own=True),
        _paragraph("Small Table Text", "TableText", font=_size(8.5), own=True),
        _paragraph("Small Table Heading", "TableHeading", font=_size(8.5), own=True),
        _character("Strong", BOLD),
        _character("Emphasis", "<w:i/>"),
        _character("Second Language", GREY + _size(9.5), own=True),
        _character("Small Second Language", GREY + _size(8), own=True),
        _table("Table Grid", "NormalTable", grid + _margins(1.2)),
        _table("Dense Grid", "TableGrid", _margins(0.5), own=True),
        _table("Equation Layout", "NormalTable", _margins(0), own=True),
    ]


def styles_xml(language: str) -> str:
    faces = " ".join(f'w:{script}="Times New Roman"' for script in ("ascii", "hAnsi", "eastAsia", "cs"))
    font = f'<w:rFonts {faces}/>{_size(11)}<w:lang w:val="{language_tag(language)}"/>'
    return (
        f"<w:styles {nsdecls('w')}><w:docDefaults><w:rPrDefault><w:rPr>{font}</w:rPr></w:rPrDefault>"
        f"<w:pPrDefault/></w:docDefaults>{''.join(_styles())}</w:styles>"
    )


def numbering_xml() -> str:
    """The dash of List Bullet."""
    return (
        f'<w:numbering {nsdecls("w")}><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">'
        '<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/>'
        '<w:lvlText w:val="–"/><w:lvlJc w:val="left"/>'
        f"<w:pPr>{_indent(5, 5)}</w:pPr></w:lvl></w:abstractNum>"
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>'
    )
