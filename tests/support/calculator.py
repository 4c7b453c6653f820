"""A reviewer's calculator: it reads formulas from rendered HTML, and knows nothing of how they were made."""

import math
import re
from html import unescape
from itertools import pairwise

FUNCTIONS = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "sqrt": math.sqrt, "cbrt": math.cbrt, "pi": math.pi, "min": min, "max": max, "abs": abs,
}  # fmt: skip
RELATIONS = {"≤": float.__le__, "≥": float.__ge__, "<": float.__lt__, ">": float.__gt__}
SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
SYMBOL = "§"


def formulas(html):
    """Each formula's id, and its text on one line."""
    pattern = r'<p class=(formula|"formula run-in") data-id="(\w+)">(.*?)<span class=number>'
    for kind, name, line in re.findall(pattern, html):
        inner = line.split("&ensp;")["run-in" in kind]  # words may stand before it and after it
        text = re.sub(r"<i>.*?</i>", SYMBOL, inner)
        text = re.sub(r"<sup[^>]*>(.*?)</sup>", r"^(\1)", text)
        while "class=root" in text:  # the innermost first
            text = re.sub(r"<span class=root[^>]*>([^<]*)</span>", r"(\1)", text)
        text = re.sub(r"<span class=frac[^>]*><span>(.*?)</span>(.*?)</span>", r"((\1)/(\2))", text)
        text = re.sub(r"( \S+ )<br>\1", r"\1", text).replace("<br>", "")
        yield name, unescape(text).removesuffix(",")


def evaluate(text, decimal):
    text = re.sub(r"\u00a0\S+$|°", "", text.strip())
    assert {",": ".", ".": ";"}[decimal] not in text, f"another language's punctuation: {text}"
    text = (
        text.replace(decimal, ".").replace(";", ",").replace("−", "-").replace("tg", "tan").replace("^", "**")
    )
    text = re.sub(r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(SUPERSCRIPTS)})", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    text = re.sub(r"(sin|cos|tan)\u2006([\d.]+)", r"\1(\2)", text)
    for sign, python in (("·", "*"), ("×", "*"), ("√", "sqrt"), ("∛", "cbrt"), ("π", "pi"), ("\u2005", "")):
        text = text.replace(sign, python)
    assert not re.search(r"[-+*/] *-", text.replace("**(-", "")), (
        f"a negative operand has no brackets: {text}"
    )
    return float(eval(text, {"__builtins__": {}}, FUNCTIONS))


def confirm(formula, decimal):
    """Asserts that each `=` and inequality holds as printed. Gives how many substitutions it worked out."""
    worked_out = 0
    for clause in formula.split(";\u2003"):
        parts = re.split(r" ([≤≥<>]) ", clause)
        results = []
        for chain in parts[::2]:
            numeric = [stage for stage in chain.split(" = ") if SYMBOL not in stage]
            results.append(evaluate(numeric[-1], decimal) if numeric else None)
            for stage in numeric[:-1]:
                decimals = re.search(rf"\d+(?:{re.escape(decimal)}(\d+))?", numeric[-1])[1] or ""
                last_digit = 0.5 * 10 ** -len(decimals) if len(decimals) > 1 else 0
                assert math.isclose(
                    evaluate(stage, decimal), results[-1], rel_tol=0.002, abs_tol=last_digit + 1e-9
                ), formula
                worked_out += 1
        for sign, (left, right) in zip(parts[1::2], pairwise(results), strict=True):
            assert left is None or right is None or RELATIONS[sign](left, right), formula
    return worked_out
