"""A formula as HTML that stays text: WeasyPrint has no MathML."""

from html import escape

from calcsheet.note.math.tree import (
    SUBSCRIPT_SIZE,
    SUPERSCRIPTS,
    Formula,
    Fraction,
    Node,
    Power,
    Root,
    Row,
    Symbol,
    Upright,
    raised_fraction,
)

ROOT_SIGNS = {2: "√", 3: "∛"}
RAISED = f"font-size:{SUBSCRIPT_SIZE}em;line-height:0;vertical-align:0.5em"


class HtmlMath:
    def write(self, formula: Formula) -> str:
        return "<br>".join(map(self._row, formula.lines))

    def letters(self, symbol: Symbol) -> str:
        """A symbol's letter and subscript."""
        upright = " class=n" if symbol.subscript.isdigit() else ""
        below = f"<sub{upright}>{escape(symbol.subscript)}</sub>" if symbol.subscript else ""
        return f"<i>{escape(symbol.letter)}{below}</i>"

    def _row(self, row: Row) -> str:
        return "".join(map(self._node, row))

    def _node(self, node: Node) -> str:
        match node:
            case Upright():
                return escape(node.text)
            case Symbol():
                return escape(node.function) + self.letters(node)
            case Fraction():
                stack = f"<span>{self._row(node.above)}</span>{self._row(node.below)}"
                return f'<span class=frac style="width:{node.width:.2f}em">{stack}</span>'
            case Root():
                bar = f'<span class=root style="width:{node.bar:.2f}em">{self._row(node.inside)}</span>'
                return ROOT_SIGNS[node.degree] + bar
            case Power(denominator=1):
                return self._row(node.base) + str(node.numerator).translate(SUPERSCRIPTS)
            case Power():
                exponent = raised_fraction(node.numerator, node.denominator)
                return f'{self._row(node.base)}<sup style="{RAISED}">{exponent}</sup>'


HTML_MATH = HtmlMath()
