"""Where an input and the files that it names come from: the disk, or memory alone."""

import re
import stat
from collections.abc import Mapping
from pathlib import Path
from typing import Protocol

from calcsheet.errors import Place, refusal
from calcsheet.model import limits
from calcsheet.read.spelling import quoted


class Files(Protocol):
    def read(self, name: str, most: int = limits.FILE_BYTES) -> bytes:
        """The file that an input names."""

    def label(self, name: str) -> str:
        """How messages call it."""


def read_file(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise refusal("not_a_file", Place(str(path)), file=str(path))
        with path.open("rb") as file:
            content = file.read(most + 1)
    except FileNotFoundError:
        raise refusal("file_not_found", Place(str(path)), file=str(path)) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise refusal("cannot_read", Place(str(path)), file=quoted(str(path)), reason=reason) from None
    check_size(content, str(path), most)
    return content


def check_size(content: bytes, file: str, most: int = limits.FILE_BYTES) -> None:
    if len(content) > most:
        raise refusal("file_too_large", Place(file), most=most // limits.MEGABYTE)


class Folder:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.opened: list[Path] = []

    def _path(self, name: str) -> Path:
        return self._folder / name.replace("\\", "/")

    def read(self, name: str, most: int = limits.FILE_BYTES) -> bytes:
        self.opened.append(self._path(name))
        return read_file(self._path(name), most)

    def label(self, name: str) -> str:
        return str(self._path(name))


class Uploads:
    """Files by their bare names. Nothing here can reach the disk."""

    def __init__(self, files: Mapping[str, bytes] | None = None) -> None:
        self._files = files or {}
        self.opened: set[str] = set()

    def read(self, name: str, most: int = limits.FILE_BYTES) -> bytes:
        content = self._files.get(self.label(name))
        if content is None:
            raise refusal("file_not_supplied", file=quoted(name))
        self.opened.add(self.label(name))
        check_size(content, self.label(name), most)
        return content

    def label(self, name: str) -> str:
        return re.split(r"[/\\]", name)[-1]
