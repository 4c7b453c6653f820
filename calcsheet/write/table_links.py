"""The key `forces` of an input, for a copy of that input in another folder."""

import os
from pathlib import Path
from typing import Any

from calcsheet.read.nodes import Items, Node, Scalar
from calcsheet.read.spelling import resolve


def relinked(node: Node, source: Path, target: Path) -> Any:
    """As plain data. `source` and `target` are the two inputs' folders."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        return [relinked(item, source, target) for item in node.items]
    return {
        key.text: path_from(target, source / value.text.replace("\\", "/"))
        if resolve(key.text, ("file",)) and isinstance(value, Scalar)
        else relinked(value, source, target)
        for key, value in node.inherited[::-1] + node.entries
    }


def path_from(folder: Path, file: Path) -> str:
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # on another drive
        return file.resolve().as_posix()
