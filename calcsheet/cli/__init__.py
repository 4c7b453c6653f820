"""The command line: each command's arguments, messages and exit status."""

from calcsheet.cli.commands import app, main

__all__ = ["app", "main"]
