"""The digest by which a note names the templates that made it."""

import hashlib
from collections.abc import Callable, Iterable
from pathlib import Path, PurePosixPath, PureWindowsPath

from calcsheet.note.office.idle_files import with_unix_line_ends

TEMPLATE_SUFFIXES = (".html", ".svg", ".css", ".yaml", ".xmp")


def digest_of(folder: Path, suffixes: Iterable[str], read: Callable[[Path], bytes] = Path.read_bytes) -> str:
    # Paths themselves sort in one way on Windows and in another elsewhere.
    return _digest(folder, sorted(_files(folder, suffixes), key=PurePosixPath), read)


def _digest(folder: Path, paths: Iterable[Path], read: Callable[[Path], bytes]) -> str:
    digest = hashlib.sha256()
    for path in paths:
        digest.update(
            f"{path.relative_to(folder).as_posix()}\0".encode() + hashlib.sha256(read(path)).digest()
        )
    return digest.hexdigest()


def has_templates(office: Path | None, own_digest: str, digest: str) -> bool:
    """Whether a note's digest is of this office's templates. Version 1.0.0 took the bytes as they lay."""
    if digest == own_digest or office is None:
        return digest == own_digest
    paths = _files(office, TEMPLATE_SUFFIXES)
    return any(
        digest == _digest(office, sorted(paths, key=order), read)
        for order in (PurePosixPath, PureWindowsPath)
        for read in (Path.read_bytes, with_unix_line_ends, _with_windows_line_ends)
    )


def _with_windows_line_ends(path: Path) -> bytes:
    return with_unix_line_ends(path).replace(b"\n", b"\r\n")


def _files(folder: Path, suffixes: Iterable[str]) -> list[Path]:
    return [path for suffix in suffixes for path in folder.rglob(f"*{suffix}") if path.is_file()]
