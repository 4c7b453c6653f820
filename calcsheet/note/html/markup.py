"""The Jinja environment, and the few filters through which all words reach a template."""

import re
import traceback
from functools import cache, lru_cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jinja2
from markupsafe import Markup, escape

from calcsheet.errors import CalcsheetError, Place, refusal
from calcsheet.language import Phrase
from calcsheet.note import fitting
from calcsheet.note.content.lines import check_sentence
from calcsheet.note.content.rules import rule_rows
from calcsheet.note.html.packing import packed
from calcsheet.note.math.html import HTML_MATH
from calcsheet.note.math.tree import Formula, MathWriter
from calcsheet.note.math.typeset import symbol_node
from calcsheet.note.office.outdated import OfficeLoader, refuse_frames_with_no_page, refuse_outdated
from calcsheet.note.style import Style, voice_of
from calcsheet.resources import TEMPLATES
from calcsheet.wording import (
    capacity,
    citations,
    combinations,
    naming,
    numbers,
    opinions,
    phrases,
    reservations,
    table_rows,
)

# Templates, an office's too, know these three modules by one name.
PHRASES = SimpleNamespace(**vars(naming) | vars(citations) | vars(phrases))
SYMBOL = re.compile(r"\$(\w+)\$")


class Renderer:
    """`math` writes every formula and symbol, so it is what differs between the formats."""

    def __init__(self, style: Style, math: MathWriter = HTML_MATH) -> None:
        self.style, self._math = style, math
        self.voice = voice = voice_of(style)
        self._with_symbols = cache(
            lambda entry: SYMBOL.sub(lambda match: self.symbol(match[1]), str(escape(entry)))
        )
        if style.office:
            refuse_outdated(style.office)
        bundled = jinja2.FileSystemLoader(TEMPLATES)
        office = [OfficeLoader(style.office)] if style.office else []
        self.jinja = jinja2.Environment(
            loader=jinja2.ChoiceLoader([jinja2.PrefixLoader({"bundled": bundled}), *office, bundled]),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.jinja.filters.update(
            say=self.say,
            inline=self.inline,
            plain=voice.plain,
            versions=voice.versions,
            math=self.math,
            symbol=self.symbol,
            unit=voice.unit,
            number=voice.number,
            utilization=lambda check: voice.localize(numbers.utilization(check)),
        )
        self.jinja.globals.update(
            t=Phrase,
            check_sentence=check_sentence,
            rule_rows=lambda member: rule_rows(member, voice),
            packed=lambda line: packed(line, voice),
            phrases=PHRASES,
            capacity=capacity,
            combinations=combinations,
            table_rows=table_rows,
            opinions=opinions,
            reservations=reservations,
            fit=fitting.fit,
            voice=voice,
            style=style,
        )

    def math(self, formula: Formula) -> Markup:
        return Markup(self._math.write(formula))

    def symbol(self, name: str) -> Markup:
        return self.math(Formula([[symbol_node(name, self.voice)]])) if name else Markup()

    def _versions(self, item: object) -> list[str]:
        return self.voice.versions(item, self._with_symbols, lambda text: str(escape(text)))

    def say(self, item: object, ending: str = "") -> Markup:
        """In a bilingual note, the second language goes under the first."""
        first, *others = (version + ending for version in self._versions(item))
        return Markup(
            first + "".join(f'<span class=under lang="{self.voice.notation.code}">{o}</span>' for o in others)
        )

    def inline(self, item: object) -> Markup:
        first, *others = self._versions(item)
        return Markup(
            first
            + "".join(f'<span class=beside lang="{self.voice.notation.code}"> / {o}</span>' for o in others)
        )

    def render(self, template: str, **context: Any) -> Markup:
        try:
            text = self.jinja.get_template(template).render(**context)
        except (CalcsheetError, MemoryError):
            raise
        except Exception as error:
            if self.style.office is None:
                raise
            place, detail = _place_in_office(error, self.style.office), str(error).rstrip(".")
            raise refusal("template_failed", place, detail=detail, originals=str(TEMPLATES)) from error
        if self.style.office and template == "frames.html" and context["project"]["first_page"]:
            refuse_frames_with_no_page(self.style.office, text)
        return Markup(text)


def _place_in_office(error: Exception, office: Path) -> Place:
    """Jinja puts a template's own file and line into the traceback. A bundled one is never to blame."""
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(frame.filename).is_relative_to(office) and not frame.filename.endswith(".py"):
            return Place(frame.filename, frame.lineno or 0)
    # A bundled template has missed a macro, and the message names the file that it asked.
    asked = (office / name for name in re.findall(r"template '([^']+)'", str(error)))
    return Place(str(next(filter(Path.is_file, asked), office)))


@lru_cache(maxsize=8)
def renderer(style: Style, math: MathWriter = HTML_MATH) -> Renderer:
    return Renderer(style, math)
