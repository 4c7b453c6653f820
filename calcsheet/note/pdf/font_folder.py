"""The temporary folder into which WeasyPrint copies the fonts, for Fontconfig to read."""

import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from calcsheet.atomic_files import NO_ROOM
from calcsheet.errors import failure
from calcsheet.note.pdf.windows import ascii_temporary_folders

PREFIX = "calcsheet-fonts-"
_made: list[Path] = []


def new_font_folder() -> Path:
    parents: Sequence[str] = ascii_temporary_folders() if sys.platform == "win32" else [tempfile.gettempdir()]
    for parent in parents:
        try:
            _made.append(Path(tempfile.mkdtemp(prefix=PREFIX, dir=parent)))
        except OSError as error:
            if error.errno in NO_ROOM:
                raise
        else:
            return _made[-1]
    raise failure("no_temporary_folder", folder=tempfile.gettempdir())


def remove_font_folders() -> None:
    for folder in _made:
        shutil.rmtree(folder, ignore_errors=True)
