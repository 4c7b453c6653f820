"""Writing files so that nothing is lost: whole or not at all, and never over an input."""

import os
import re
import secrets
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from calcsheet.errors import Place, failure, refusal

WINDOWS_DEVICES = re.compile(
    r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\$|conout\$)\s*(\.|$)", re.IGNORECASE
)
LONGEST_NAME = 60  # characters; at four bytes each, still a legal name


def check_target(path: Path, suffixes: Sequence[str], inputs: Iterable[Path] = ()) -> None:
    """Refuse an output that could not be written, before any work is spent on it."""
    place = Place(str(path))
    if path.suffix.lower() not in suffixes:
        raise refusal("output_format", place, formats=list(suffixes))
    if path.is_dir():
        raise refusal("output_is_folder", place)
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise refusal("output_is_input", place)


@contextmanager
def staged() -> Iterator[Callable[[Path, bytes], None]]:
    """Gives a function that writes a file. The files take their names only when the block has succeeded."""
    pending: list[tuple[Path, Path]] = []

    @contextmanager
    def reporting(path: Path) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise failure("cannot_write", file=str(path), reason=error.strerror or str(error)) from error

    def write(path: Path, content: bytes) -> None:
        temporary = path.with_name(f".calcsheet-{secrets.token_hex(6)}.tmp")
        pending.append((temporary, path))
        with reporting(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            with temporary.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())

    try:
        yield write
        for temporary, path in pending:
            with reporting(path):
                temporary.replace(path)
    finally:
        for temporary, _ in pending:
            with suppress(OSError):
                temporary.unlink()


def write_file(path: Path, content: bytes) -> None:
    with staged() as write:
        write(path, content)


def file_stems(marks: Iterable[str]) -> list[str]:
    """A name for each mark that is legal on Windows, stays in its folder, and differs in more than case."""
    stems: list[str] = []
    taken: set[str] = set()
    for mark in marks:
        base = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "_", unicodedata.normalize("NFC", mark))
        base = base[:LONGEST_NAME].strip(" .") or "_"
        if WINDOWS_DEVICES.match(base):
            base = f"_{base}"
        stem, copy = base, 1
        while stem.upper().casefold() in taken:
            copy += 1
            stem = f"{base} ({copy})"
        taken.add(stem.upper().casefold())
        stems.append(stem)
    return stems
