"""An office's templates that were made for another version, and would leave out what this one prints."""

import re
from collections.abc import Callable
from pathlib import Path

import jinja2

from calcsheet.errors import Fault, InputError, Place, refusal
from calcsheet.resources import TEMPLATES

# The bundled templates that print the calculation carry it. Title blocks and styles do not.
MARK = re.compile(r"\{#\s*made for calcsheet (\d+\.\d+)\s*#\}")
COMMENT = re.compile(r"\{#.*?#\}", re.DOTALL)
LAYERED_STYLES = ("note.css", "sheets.css", "screen.css")


def refuse_outdated(office: Path) -> None:
    faults = []
    for bundled in sorted(TEMPLATES.glob("*.html")):
        own = office / bundled.name
        wanted = MARK.search(_text(bundled)) if own.is_file() else None
        if wanted and wanted[1] not in MARK.findall(_text(own)) and not _includes_original(own):
            values = {"version": wanted[1], "original": str(bundled), "mark": wanted[0]}
            faults.append(Fault("outdated_template", values, Place(str(own))))
    if faults:
        raise InputError(faults)


def refuse_frames_with_no_page(office: Path, frames: str) -> None:
    """For a note that is part of a volume. The frames of 1.0.0 have no place for its pages."""
    own = office / "frames.html"
    if own.is_file() and "number:page:" not in frames:
        raise refusal("frames_have_no_page", Place(str(own)), original=str(TEMPLATES / own.name))


def _text(template: Path) -> str:
    return template.read_text("utf-8", errors="replace")


def _includes_original(template: Path) -> bool:
    tag = rf"""\{{%[-+]?\s*include\s+["']bundled/{re.escape(template.name)}["']"""
    return bool(re.search(tag, COMMENT.sub("", _text(template))))


class OfficeLoader(jinja2.FileSystemLoader):
    """Lays a style sheet over the bundled one, which has the rules for whatever is newer than it."""

    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        source, path, is_current = super().get_source(environment, template)
        if template in LAYERED_STYLES:
            source = f'{{% include "bundled/{template}" %}}{source}'
        return source, path, is_current
