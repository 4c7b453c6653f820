"""The frame's shapes in VML, for Word 2007 and other programs that do not know the newer ones."""

from markupsafe import Markup

from calcsheet.note.docx.placed import Box, Lines

STEPS_PER_MM = 100
LINES = Markup(
    '<v:shape style="{place};z-index:-1" coordsize="{width},{height}" path="{path} e" filled="f"'
    ' strokeweight="{pen:.2f}mm"/>'
)
TEXT_BOX = Markup(
    '<v:rect style="{place};z-index:1" filled="f" stroked="f">'
    '<v:textbox style="{flow}mso-fit-shape-to-text:t" inset="0,0,0,0">'
    "<w:txbxContent>{paragraphs}</w:txbxContent></v:textbox></v:rect>"
)
TURNED = "layout-flow:vertical;mso-layout-flow-alt:bottom-to-top;"


def lines(box: Box, drawn: Lines) -> Markup:
    path = " ".join(
        f"{'l' if index else 'm'}{_steps(x - box.x)},{_steps(y - box.y)}"
        for chain in drawn.chains
        for index, (x, y) in enumerate(chain)
    )
    size = {"width": _steps(box.width), "height": _steps(box.height)}
    return LINES.format(place=_place(box), path=path, pen=drawn.width, **size)


def text_box(box: Box, paragraphs: Markup, *, turned: bool) -> Markup:
    return TEXT_BOX.format(place=_place(box), flow=TURNED * turned, paragraphs=paragraphs)


def _steps(millimetres: float) -> int:
    return round(millimetres * STEPS_PER_MM)


def _place(box: Box) -> str:
    return (
        f"position:absolute;margin-left:{box.x:.2f}mm;margin-top:{box.y:.2f}mm;"
        f"width:{box.width:.2f}mm;height:{box.height:.2f}mm;"
        "mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    )
