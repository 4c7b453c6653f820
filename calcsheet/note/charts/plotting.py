"""matplotlib, set to the note's fonts, to black and white, and to the same bytes on every run."""

import io
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from calcsheet.language import Voice
from calcsheet.note.fonts import FACES, FALLBACKS
from calcsheet.resources import FONTS

WIDTH = 170 / 25.4
NO_DATES: dict[str, dict[str, Any]] = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}, ".png": {}}
# matplotlib's settings belong to the whole process.
_one_at_a_time = threading.Lock()


def _family(face: str) -> str:
    return FACES[face].family.replace("-", "")  # its font patterns read a hyphen as the start of a size


@cache
def _settings() -> dict[str, Any]:
    for name, face in FACES.items():
        entry = font_manager.FontEntry(
            str(FONTS / face.file), name=_family(name), style=face.style, weight=face.weight, size="scalable"
        )
        font_manager.fontManager.ttflist.append(entry)
    sans = _family("sans")
    return {
        "font.family": list(dict.fromkeys(map(_family, ("sans", *FALLBACKS)))),
        "font.size": 8.5,
        "mathtext.fontset": "custom",
        **{f"mathtext.{kind}": sans for kind in ("rm", "bf", "bfit", "cal", "sf", "tt")},
        "mathtext.it": f"{sans}:italic",
        "text.parse_math": False,
        "axes.titlesize": 9,
        "axes.grid": True,
        "grid.color": "0.82",
        "grid.linewidth": 0.4,
        "legend.frameon": False,
        "legend.handlelength": 3.6,
        "svg.hashsalt": "calcsheet",
        "pdf.fonttype": 42,
        "savefig.dpi": 150,
    }


@contextmanager
def figure(height: float) -> Iterator[Figure]:
    """`height` is in mm."""
    with _one_at_a_time, matplotlib.style.context(["default", _settings()]):
        yield Figure(figsize=(WIDTH, height / 25.4), layout="constrained")


def localize_ticks(axes: Axes, voice: Voice) -> None:
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: voice.number(round(value, 9))))


def saved(drawn: Figure, suffix: str) -> bytes:
    content = io.BytesIO()
    drawn.savefig(content, format=suffix[1:], metadata=NO_DATES[suffix])
    return content.getvalue()
