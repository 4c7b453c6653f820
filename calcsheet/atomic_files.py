"""Writing files so that nothing is lost: whole or not at all, and never over an input."""

import errno
import os
import re
import secrets
import tempfile
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from calcsheet.errors import Place, failure, refusal
from calcsheet.language import Phrase

WINDOWS_DEVICES = re.compile(
    r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\$|conout\$)\s*(\.|$)", re.IGNORECASE
)
LONGEST_NAME = 60  # characters; at four bytes each, still a legal name
DISK_FULL = (errno.ENOSPC, errno.EDQUOT)
NO_ROOM = (*DISK_FULL, errno.EFBIG)


def check_target(path: Path, suffixes: Sequence[str], inputs: Iterable[Path] = ()) -> None:
    """Refuse an output that could not be written, before any work is spent on it."""
    place = Place(str(path))
    if path.suffix.lower() not in suffixes:
        raise refusal("output_format", place, formats=list(suffixes))
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise refusal("output_is_input", place)
    check_replaceable(path)


def check_replaceable(path: Path) -> None:
    """Refuse a name that is held by a folder, by a protected file, or by one that a program has open."""
    place = Place(str(path))
    if path.is_dir():
        raise refusal("output_is_folder", place)
    if not path.exists():
        return
    if not os.access(path, os.W_OK):
        raise refusal("output_read_only", place)
    with _reporting(path), _renaming(path):
        path.rename(path)  # changes nothing, but Windows refuses it while the file is open


@contextmanager
def staged() -> Iterator[Callable[[Path, bytes], None]]:
    """Gives a function that writes a file. The files take their names only when the block has succeeded."""
    pending: list[tuple[Path, Path]] = []

    def write(path: Path, content: bytes) -> None:
        temporary = _beside(path, "tmp")
        pending.append((temporary, path))
        with _reporting(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            with temporary.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())

    try:
        yield write
        if len(pending) == 1:
            _put_in_place(*pending[0])
        else:
            _put_all_in_place(pending)
    finally:
        for temporary, _ in pending:
            with suppress(OSError):
                temporary.unlink()


def write_file(path: Path, content: bytes) -> None:
    with staged() as write:
        write(path, content)


def _put_in_place(temporary: Path, path: Path) -> None:
    with _reporting(path), _renaming(path):
        temporary.replace(path)


def _put_all_in_place(pending: Sequence[tuple[Path, Path]]) -> None:
    """All or none: the earlier files are set aside first, and come back if any step fails."""
    for _, path in pending:
        check_replaceable(path)
    earlier = {path: _beside(path, "old") for _, path in pending if path.exists()}
    try:
        for path, aside in earlier.items():
            with _reporting(path), _renaming(path):
                path.replace(aside)
        for temporary, path in pending:
            _put_in_place(temporary, path)
    except BaseException:
        for _, path in pending:
            with suppress(OSError):
                if path in earlier:
                    earlier[path].replace(path)
                else:
                    path.unlink()
        raise
    for aside in earlier.values():
        with suppress(OSError):
            aside.unlink()


def _beside(path: Path, suffix: str) -> Path:
    return path.with_name(f".calcsheet-{secrets.token_hex(6)}.{suffix}")


@contextmanager
def _reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise failure("cannot_write", file=str(path), reason=reason_of(error)) from error


def reason_of(error: OSError) -> Phrase | str:
    return Phrase("error.disk_full") if error.errno in DISK_FULL else error.strerror or str(error)


@contextmanager
def using_temporary_files() -> Iterator[None]:
    """Libraries keep files in the temporary folder, which may be on another disk than the output."""
    try:
        folder = tempfile.gettempdir()
    except FileNotFoundError:  # it has tried to write into each of the usual ones
        raise failure("no_room_anywhere") from None
    try:
        yield
    except OSError as error:
        if error.errno not in NO_ROOM:
            raise
        raise failure("cannot_write_temporary", folder=folder, reason=reason_of(error)) from error


@contextmanager
def _renaming(path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        raise refusal("output_locked", Place(str(path))) from error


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
