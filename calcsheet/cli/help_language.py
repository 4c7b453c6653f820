"""The language of help and of usage errors, which come before any input is read."""

import locale
import os
import re
from collections.abc import Sequence

from calcsheet.language import BOTH, DEFAULT_LANGUAGE, FALLBACK_LANGUAGE, bundled_languages

LOCALE_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG")


def help_language(arguments: Sequence[str]) -> str:
    """--lang is found by hand, since it must count even among arguments that cannot be parsed."""
    named = re.findall(r"(?:^|\0)--lang[=\0]([^\0]*)", "\0".join(arguments))
    code = named[-1].lower() if named else _system_language()
    if code in (BOTH, "russian"):  # Windows names its locale Russian_Russia
        return DEFAULT_LANGUAGE
    return code if code in bundled_languages() else FALLBACK_LANGUAGE


def _system_language() -> str:
    name = next(filter(None, map(os.environ.get, LOCALE_VARIABLES)), locale.setlocale(locale.LC_CTYPE))
    return re.split(r"[-_.@]", name)[0].lower()
