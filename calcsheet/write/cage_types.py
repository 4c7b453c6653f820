"""What is said of the cages that members share."""

from collections.abc import Iterator

from calcsheet.language import Phrase, Voice
from calcsheet.study.cage_types import Family
from calcsheet.summary.terminal import TerminalLine, sentence


def family_masses(family: Family, voice: Voice, of_estimate: str = "types.estimate") -> Phrase:
    def figure(value: float, sign: str = "") -> str:
        return voice.localize(f"{value:{sign}.1f}")

    return Phrase(
        of_estimate if family.is_estimate else "types.mass",
        cages=len(family.cages),
        mass=figure(family.mass),
        separate=family.separate_cages,
        separate_mass=figure(family.separate_mass),
        extra=figure(100 * (family.mass / family.separate_mass - 1), "+"),
    )


def family_lines(families: list[Family], most: int, voice: Voice) -> Iterator[TerminalLine]:
    if not families:
        yield sentence(Phrase("types.none"), voice)
    number = 0
    for family in families:
        for cage in family.cages:
            number += 1
            bars = "; ".join(f"{key} = {each}" for key, each in cage.bars.items())
            marks = [each.member.mark for each in cage.members]
            yield sentence(Phrase("types.cage", number=number, bars=bars, marks=marks), voice)
        yield sentence(family_masses(family, voice), voice)
        if len(family.cages) > most:
            yield sentence(Phrase("types.too_few", most=most), voice, False)
