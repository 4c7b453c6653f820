"""Formulas that no member has, written by hand and read back by the calculator."""

import json
import random
import re
from fractions import Fraction

import pytest

from calcsheet.formula.expression import Expr, cbrt, greatest, least, limit, sin, sqrt
from calcsheet.formula.units import DEGREE, FACTOR, KN, KNM, MM, MPA, N_PER_MM, RATIO
from calcsheet.note.html.markup import Renderer
from calcsheet.note.math.formulas import Formulas
from calcsheet.note.pdf.glyphs import GLYPH_MATH, as_letters
from calcsheet.note.style import Style
from calcsheet.trace.record import Step
from tests.support.calculator import confirm, formulas

PRINTER = Renderer(Style("en"))
VALUES = {
    "R": (1.05, MPA), "b": (400, MM), "h0": (500, MM), "a": (150, MM), "q": (84, N_PER_MM),
    "F": (210, KN), "M": (63, KNM), "alpha": (30, DEGREE),
}  # fmt: skip


def step_of(name, value, unit, tree):
    return Step(name, value, unit, (), tree, "", "")


KNOWN = {name: step_of(name, value, unit, value) for name, (value, unit) in VALUES.items()}
R, b, h0, a, q, F, M, alpha = (Expr(value * FACTOR[unit], name) for name, (value, unit) in VALUES.items())


def formula_of(expr, unit):
    return Formulas(PRINTER.voice, KNOWN).step(step_of("x", expr.value / FACTOR[unit], unit, expr.tree))


def line(expr, unit):
    """As printed, without spaces, once the calculator has confirmed it."""
    html = f'<p class=formula data-id="x">{PRINTER.math(formula_of(expr, unit))}<span class=number>'
    [(_, text)] = formulas(html)
    assert confirm(text, ".")
    return re.sub(r"\s", "", text)


@pytest.mark.parametrize(
    ("expr", "unit", "ending"),
    [
        (sqrt(2 * R * b * h0**2 / q), MM, "=√(2·1.05·400·500²/84)=1581mm"),
        (sqrt(greatest(h0**2 - 2 * a * b, 0)), MM, "=360.6mm"),
        (sqrt(greatest(a**2 - 2 * a * b, 0)), MM, "=0mm"),
        (sqrt(M / q), MM, "=√(63·10⁶/84)=866.0mm"),
        (F / q, MM, "=210·10³/84=2500mm"),
        (F * a, KNM, "=210·150·10⁻³=31.5kN·m"),
        (q * least(h0, F / q), KN, "=84·min(500·10⁻³,210/84)=42kN"),
        (a * greatest(F, R * b * h0, M / a), KNM, "=63kN·m"),
        (F**2 / q, KNM, "=525kN·m"),
        ((h0 / a) ** Fraction(2, 3), RATIO, "=(500/150)^(2/3)=2.231"),
        (sin(alpha) ** 2, RATIO, "=(sin30°)²=0.25"),
        (limit(F / q, h0, 2 * h0), MM, "=2500mm>2§=2·500=1000mm;take§=1000mm"),
        (limit(q * a, F / 2, M / a), KN, "=105kN;take§=105kN"),
        (limit(q * a, 5000, 20000), KN, "=12.6kN;5≤§≤20"),
        (limit(a / 2, 2 * h0, 2 * b), MM, "=2·400=800mm;take§=800mm"),
    ],
)
def test_a_formula_prints_its_hand_value(expr, unit, ending):
    assert line(expr, unit).endswith(ending)


def test_random_formulas_compute_as_printed():
    choose = random.Random(3).choice

    def length(depth):
        if not depth:
            return choose([a, b, h0])
        x, y, force = length(depth - 1), length(depth - 1), choose([F, q * a, F + R * a * b, M / h0])
        return choose([
            x + y, least(x, force / q), greatest(x, M / force), sqrt(force * x / q), cbrt(M / R) + x,
            force**2 / (q * F), (force * x / R) ** Fraction(1, 3), x * (force / F) ** Fraction(-2, 3),
        ])  # fmt: skip

    for _ in range(100):
        x = length(choose([1, 2]))
        for expr, unit in ((x, MM), (q * x, KN), (F * x, KNM)):
            line(expr, unit)


def test_a_fractional_power_is_plain_json():
    assert json.loads(json.dumps((a ** Fraction(2, 3)).tree)) == ["^", "a", ["/", 2, 3]]
    assert (a ** Fraction(4, 2)).tree == ("^", "a", 2)


@pytest.mark.parametrize("power", [2 / 3, 2.0, True, a])
def test_any_other_power_is_refused(power):
    with pytest.raises(TypeError, match="an int or a Fraction"):
        b**power


def test_a_constant_has_its_symbol_value_and_unit():
    formula = Formulas(PRINTER.voice, KNOWN).constant(KNOWN["h0"])
    assert PRINTER.math(formula) == "<i>h<sub class=n>0</sub></i> = 500\u00a0mm"


def test_the_pdf_spells_symbols_without_tags():
    spelled = Renderer(Style("en"), GLYPH_MATH).symbol
    assert spelled("h0") == "\U000f0068\U000f8030"
    assert as_letters(spelled("R_b")) == "Rb"
    assert spelled("R_ж") == "<i>R<sub>ж</sub></i>"


def test_a_template_cannot_print_the_bare_tree():
    with pytest.raises(TypeError, match="`math` filter"):
        PRINTER.jinja.from_string("{{ formula }}").render(formula=formula_of(a + b, MM))
