"""Laid-out fragments kept between runs. The cache is only a short cut: any trouble with it is ignored."""

import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path

from calcsheet.atomic_files import write_file
from calcsheet.errors import CalcsheetError
from calcsheet.note.pdf.fragment import Fragment, PageMarks

MOST_BYTES = 256 * 1024 * 1024
SUFFIX = ".pages"
CHECKSUM_BYTES = 32


def cache_folder() -> Path:
    import platformdirs

    return Path(
        os.environ.get("CALCSHEET_CACHE") or platformdirs.user_cache_dir("calcsheet", appauthor=False)
    )


def _checksum(key: str, content: bytes) -> bytes:
    """It covers the key, so an entry under another's name counts as damaged."""
    return hashlib.sha256(key.encode() + content).digest()


def load(folder: Path, key: str) -> Fragment | None:
    path = folder / f"{key}{SUFFIX}"
    try:
        entry = path.read_bytes()
    except OSError:
        return None
    checksum, content = entry[:CHECKSUM_BYTES], entry[CHECKSUM_BYTES:]
    if checksum != _checksum(key, content):
        return None
    with suppress(OSError):
        os.utime(path)  # the least recently used go first
    marks, _, pdf = content.partition(b"\n")
    return Fragment(pdf, [PageMarks(*page) for page in json.loads(marks)])


def store(folder: Path, key: str, fragment: Fragment) -> None:
    content = json.dumps(fragment.pages).encode() + b"\n" + fragment.pdf
    with suppress(CalcsheetError, OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_file(folder / f"{key}{SUFFIX}", _checksum(key, content) + content)


def trim(folder: Path, most: int = MOST_BYTES) -> None:
    with suppress(OSError):
        entries = sorted(
            ((path.stat(), path) for path in folder.glob(f"*{SUFFIX}")), key=lambda e: -e[0].st_mtime
        )
        for status, path in entries:
            most -= status.st_size
            if most < 0:
                path.unlink()
