"""An office's folder of templates: a file with no effect is refused, since it is likely misspelt."""

import difflib
from collections.abc import Iterable
from fnmatch import fnmatch
from pathlib import Path

import jinja2
from jinja2 import nodes

from calcsheet.errors import Fault, InputError, Place
from calcsheet.language import bundled_languages
from calcsheet.resources import TEMPLATES

WORDS_SUFFIXES = (".yaml", ".yml")
MARKUP_SUFFIXES = (".html", ".htm", ".css", ".xmp", ".jinja", ".j2")


def with_unix_line_ends(path: Path) -> bytes:
    """Git and editors change line ends unasked, and templates print the same with any."""
    return path.read_bytes().replace(b"\r\n", b"\n")


def refuse_idle_files(office: Path) -> None:
    replaceable = [
        path.name for path in TEMPLATES.iterdir() if path.is_file() and path.suffix not in WORDS_SUFFIXES
    ]
    files = [
        path
        for path in sorted(office.rglob("*"))
        if path.is_file() and not any(part.startswith(".") for part in path.relative_to(office).parts)
    ]
    used = _with_helpers({office / name for name in replaceable}.intersection(files), files, office)
    used |= {office / "words" / f"{path.stem.lower()}.yaml" for path in office.glob("words/*.yaml")}
    known = [*replaceable, *(f"words/{code}.yaml" for code in bundled_languages())]
    faults = [
        Fault("overrides_nothing", place=Place(str(path)), nearest=_nearest(path, known))
        for path in files
        if path not in used and _is_template(path, known) and not _is_plain_copy(path, office)
    ]
    if faults:
        raise InputError(faults)


def _is_template(path: Path, known: Iterable[str]) -> bool:
    name = Path(path.name.lower().removesuffix(".txt"))  # Notepad adds it, and Windows hides it
    if name.suffix == ".svg":  # a picture, unless it is named much like a template
        return bool(difflib.get_close_matches(name.name, known, cutoff=0.85))
    return name.suffix in (*MARKUP_SUFFIXES, *WORDS_SUFFIXES)


def _is_plain_copy(path: Path, office: Path) -> bool:
    """An office may start from a copy of the whole folder. No edit is lost in a file that has none."""
    original = TEMPLATES / path.relative_to(office)
    return original.is_file() and with_unix_line_ends(original) == with_unix_line_ends(path)


def _nearest(path: Path, known: Iterable[str]) -> str:
    by_file_name = {Path(name).name: name for name in known}
    matches = difflib.get_close_matches(path.name.lower(), by_file_name, n=1)
    return by_file_name[matches[0]] if matches else ""


def _with_helpers(templates: set[Path], files: list[Path], office: Path) -> set[Path]:
    """The templates, and all the files that they bring in, directly or not."""
    used: set[Path] = set()
    while templates:
        used |= templates
        patterns = [pattern.removeprefix("./") for path in templates for pattern in _brought_in(path)]
        templates = {
            path
            for path in files
            if any(fnmatch(path.relative_to(office).as_posix(), pattern) for pattern in patterns)
        } - used
    return used


def _brought_in(template: Path) -> list[str]:
    try:
        tree = jinja2.Environment().parse(template.read_text("utf-8"))
    except (OSError, ValueError, jinja2.TemplateSyntaxError):
        return ["*"]  # the renderer reports this fault, with its line
    tags = tree.find_all((nodes.Include, nodes.Import, nodes.FromImport, nodes.Extends))
    return [_pattern(next(tag.iter_child_nodes(only=("template",)))) for tag in tags]


def _pattern(name: nodes.Node) -> str:
    """A template's name, with a star for whatever is known only when it is rendered."""
    if isinstance(name, nodes.Const):
        return str(name.value)
    if isinstance(name, nodes.Concat):
        return "".join(map(_pattern, name.nodes))
    return "*"
