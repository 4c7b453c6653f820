"""Where the bundled templates and fonts are: inside an installed package, and beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

PACKAGE = _PACKAGE
TEMPLATES = _ROOT / "templates"
FONTS = _ROOT / "fonts"
