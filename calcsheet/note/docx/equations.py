"""A formula as Word's own equations (OMML)."""

from dataclasses import dataclass
from html import escape
from itertools import groupby

from calcsheet.language import Voice
from calcsheet.note.math.breaking import broken
from calcsheet.note.math.tree import (
    Formula,
    Fraction,
    Node,
    Power,
    Root,
    Row,
    Symbol,
    Upright,
    raised_fraction,
    width,
)

# In ems. Shorter than in the PDF: Word's math font is wider, and LibreOffice sets equations at 12 pt.
LINE_WIDTH = 33.0
OPERATORS = {" = ": "=", " + ": "+", " − ": "-"}


@dataclass(frozen=True)
class WordMath:
    voice: Voice

    def write(self, formula: Formula) -> str:
        """Each line rides through the templates in an attribute, where no parser of HTML changes it."""
        lines = broken(formula.unbroken, LINE_WIDTH, self.voice) if formula.unbroken else formula.lines
        return "<br>".join(
            f'<math data-omml="{escape(_row(line))}" data-ems="{width(line):.1f}"></math>' for line in lines
        )


def _row(row: Row) -> str:
    # A sign at the end of a line lacks an operand, and LibreOffice would mark it as an error.
    inner = range(1, len(row) - 1)
    signs = [
        OPERATORS.get(node.text) if isinstance(node, Upright) and index in inner else None
        for index, node in enumerate(row)
    ]
    written = []
    for is_text, group in groupby(
        zip(row, signs, strict=True), key=lambda pair: isinstance(pair[0], Upright) and not pair[1]
    ):
        if is_text:
            written.append(_text("".join(node.text for node, _ in group if isinstance(node, Upright))))
        else:
            written += [_math(sign) if sign else _node(node) for node, sign in group]
    return "".join(written)


def _node(node: Node) -> str:
    match node:
        case Upright():
            return _text(node.text)
        case Symbol(subscript=""):
            return _text(node.function) + _math(node.letter)
        case Symbol():
            below = _text(node.subscript, italic=not node.subscript.isdigit())
            letters = f"<m:sSub><m:e>{_math(node.letter)}</m:e><m:sub>{below}</m:sub></m:sSub>"
            return _text(node.function) + letters
        case Fraction():
            return f"<m:f><m:num>{_row(node.above)}</m:num><m:den>{_row(node.below)}</m:den></m:f>"
        case Root():
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            degree = hidden if node.degree == 2 else f"<m:deg>{_text(str(node.degree))}</m:deg>"
            return f"<m:rad>{degree}<m:e>{_row(node.inside)}</m:e></m:rad>"
        case Power():
            exponent = raised_fraction(node.numerator, node.denominator).removesuffix("/1")
            return f"<m:sSup><m:e>{_row(node.base)}</m:e><m:sup>{_text(exponent)}</m:sup></m:sSup>"


def _math(text: str) -> str:
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    return f"<m:r>{font}<m:t>{escape(text)}</m:t></m:r>"


def _text(text: str, *, italic: bool = False) -> str:
    """As "normal text": it is upright, and a decimal comma gets no space after it."""
    if not text:
        return ""
    slant = "<w:rPr><w:i/></w:rPr>" if italic else ""
    return f'<m:r><m:rPr><m:nor/></m:rPr>{slant}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
