"""A YAML input's own text with its bars picked, so that its comments and its links stay."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import TypeAlias

from calcsheet.model.members import Member
from calcsheet.model.plain import flow_text, to_yaml
from calcsheet.model.project import Project
from calcsheet.read.formats.yaml_text import parse_yaml
from calcsheet.read.nodes import Entries, Items, Node, Scalar, Span
from calcsheet.read.spelling import resolve
from calcsheet.write.table_links import path_from

Edit: TypeAlias = tuple[Span, str]


def own_value(node: Node | None, name: str) -> Node | None:
    entries = node.entries if isinstance(node, Entries) else []
    return next((value for key, value in entries if resolve(key.text, (name,))), None)


def edited(text: str, project: Project, picked: list[Member], folder: Path) -> str:
    """For a file in `folder`. The bars of a linked schedule go under `picked`."""
    root = parse_yaml(text, "")
    if not isinstance(root, Entries):
        return text
    edits = list(_moved_links(root, project.sources, folder))
    if isinstance(nodes := own_value(root, "members"), Items):
        return _applied(text, [*edits, *_bars_in_place(nodes, project, picked)])
    by_mark = _earlier_picks(own_value(root, "picked"))
    for requested, member in zip(project.members, picked, strict=True):
        for key in requested.auto_keys if member != requested else ():
            by_mark.setdefault(member.mark, {})[key] = str(getattr(member, key))
    text = text.removesuffix("\n") + "\n"
    text = _applied(text, [*edits, *_without_picked(root, text.count("\n"))])
    block = to_yaml({"picked": by_mark}) if by_mark else ""
    return text + (block.replace("\n", "\r\n") if "\r\n" in text else block)


def _earlier_picks(node: Node | None) -> dict[str, dict[str, str]]:
    return {
        mark.text: {key.text: value.text for key, value in bars.entries if isinstance(value, Scalar)}
        for mark, bars in (node.entries if isinstance(node, Entries) else ())
        if isinstance(bars, Entries)
    }


def _without_picked(root: Entries, last_line: int) -> Iterator[Edit]:
    starts = [(key.text, key.span[0]) for key, _ in root.entries if key.span]
    for (name, line), (_, end) in zip(starts, [*starts[1:], ("", last_line)], strict=False):
        if resolve(name, ("picked",)):
            yield (line, 0, end, 0), ""


def _moved_links(node: Node, sources: tuple[Path, ...], folder: Path) -> Iterator[Edit]:
    home, *linked = sources
    if not linked or home.parent.resolve() == folder.resolve():
        return
    if isinstance(node, Scalar):
        if node.span and (file := home.parent / node.text.replace("\\", "/")) in linked:
            yield node.span, flow_text([path_from(folder, file)])[1:-1]
        return
    for inner in node.items if isinstance(node, Items) else (value for _, value in node.entries):
        yield from _moved_links(inner, sources, folder)


def _bars_in_place(nodes: Items, project: Project, picked: list[Member]) -> Iterator[Edit]:
    """Each `auto` is replaced where it stands; one that comes from `defaults` or `<<` is overridden."""
    for node, requested, member in zip(nodes.items, project.members, picked, strict=False):
        for key in requested.auto_keys if member != requested else ():
            value, bars = own_value(node, key), str(getattr(member, key))
            if isinstance(value, Scalar) and value.span:
                yield value.span, bars
            elif isinstance(node, Entries) and node.entries and (span := node.entries[-1][0].span):
                line, column = span[:2]
                parting = ", " if node.inline else "\n" + " " * column
                yield (line, column, line, column), f"{key}: {bars}{parting}"


def _applied(text: str, edits: list[Edit]) -> str:
    starts = [0, *(match.end() for match in re.finditer("\n", text))]
    pieces, position = [], 0
    for (line, column, end_line, end_column), new in sorted(edits):
        start, end = starts[line] + column, starts[end_line] + end_column
        anchor = re.match(r"&\S+\s+", text[start:end])
        pieces += [text[position:start], anchor[0] if anchor else "", new]
        position = end
    return "".join(pieces) + text[position:]
