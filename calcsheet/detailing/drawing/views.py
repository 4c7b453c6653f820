"""A member's whole drawing: its views at a standard scale, and the notes that go with them."""

from collections.abc import Sequence

from calcsheet.detailing.drawing.cross_section import cross_section
from calcsheet.detailing.drawing.elevation import concrete_extent, elevation
from calcsheet.detailing.drawing.picture import LARGE_TEXT, Picture
from calcsheet.language import Phrase, Voice
from calcsheet.reinforcement.cage.record import Cage
from calcsheet.wording.reservations import full_text

SCALES = (5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000)  # of GOST 2.302
LONGEST_TITLE = 30


def _scale(size: complex, room: complex) -> int:
    return next(
        (each for each in SCALES if size.real / each <= room.real and size.imag / each <= room.imag),
        SCALES[-1],
    )


def views(cage: Cage, voice: Voice, room: complex, section_room: complex | None = None) -> list[Picture]:
    """The elevation, then the sections. A room is the paper for the concrete; one room gives one scale."""
    low, high = concrete_extent(cage)
    scale = _scale(high - low, room)
    # The heading beside a drawing has the whole mark.
    name = cage.mark if len(cage.mark) <= LONGEST_TITLE else cage.mark[: LONGEST_TITLE - 1] + "…"
    found = [_entitled(elevation(cage, scale, voice), name, (low + high).real / 2)]
    if section_room:
        scale = _scale(complex(cage.outline.b, cage.outline.ys[-1]), section_room)
    for number, cut in enumerate(cage.outline.cuts, 1):
        found.append(_entitled(cross_section(cage, cut, scale), f"{number}–{number}", cage.outline.b / 2))
    return found


def _entitled(picture: Picture, name: str, middle: float) -> Picture:
    level = picture.extent[1].imag + 3.5 * picture.scale
    picture.write(f"{name} (1:{picture.scale})", complex(middle, level), LARGE_TEXT)
    return picture


def general_notes(cages: Sequence[Cage]) -> list[Phrase]:
    others = any(not position.number for cage in cages for position in cage.positions)
    return [Phrase(f"bar_drawing.{name}") for name in ("axes", "holding_bars", *["other_bars"] * others)]


def still_to_do(cage: Cage, voice: Voice) -> list[Phrase]:
    return [full_text(condition, voice) for condition in cage.to_do]
