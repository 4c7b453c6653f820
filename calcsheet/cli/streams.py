"""Standard output and standard error, made to behave alike on every system."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from calcsheet.atomic_files import NO_ROOM, reason_of
from calcsheet.errors import failure


def keep_every_character() -> None:
    """A file or a pipe gets UTF-8: Windows would give it a code page that lacks Ø, ≤ and ²."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")


@contextmanager
def ending_if_closed(stream: TextIO, ending: Exception) -> Iterator[None]:
    """The reader of a pipe may go away, as `head` does. Windows reports that as an invalid argument."""
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL, *NO_ROOM):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # or Python complains again as it exits
        if error.errno in NO_ROOM and stream is sys.stdout:
            raise failure("cannot_print", reason=reason_of(error)) from None
        raise ending from None
