"""The crane crossbar of a two-branch column."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcsheet.errors import Fault
from calcsheet.model.bars import Reinforcement
from calcsheet.model.keys import bars, choice, position, size
from calcsheet.model.members import Load
from calcsheet.model.members.spanning import Spanning

USUAL_A_C = 40
M_SIGNS = {"either": (1, -1), "plus": (1,), "minus": (-1,)}


@dataclass(frozen=True, kw_only=True)
class Crossbar(Spanning):
    type = "crossbar"
    load_keys = ("F", "F_h", "e0", "F_crane", "M")
    crane_key = "F_crane"
    numbered_schemes = True

    l0: float = size()
    h_b: float = size(bearing=True)
    h_c: float = size()
    offset: float | None = position(default=None)
    x_crane: float | None = size(default=None)
    l_sup_top: float | None = size(10, default=None, rare=True, bearing=True)
    column_bars: Reinforcement | None = bars("A_s_c", "R_s_c", pickable=False, default=None, rare=True)
    M_sign: str = choice(*M_SIGNS, rare=True)
    a_c: float | None = size(10, default=None, rare=True)

    @property
    def harmed_by(self) -> tuple[str, ...]:
        return ("F_h",)

    @property
    def moment_signs(self) -> tuple[int, ...]:
        return M_SIGNS[self.M_sign]

    def contradictions(self) -> Iterator[Fault]:
        yield from super().contradictions()
        offset = self.offset or 0
        reach, edge = abs(offset) + self.h_c / 2, self.l0 / 2 + self.h_b
        if reach > edge:
            yield self.fault("column_overhangs", "offset" if offset else "h_c", overhang=reach - edge)
        if self.x_crane is None:
            if any(load.F_crane for load in self.loads):
                yield self.fault("crane_needs_position", "x_crane")
        elif self.x_crane < offset + self.h_c / 2:
            yield self.fault("crane_in_column", "x_crane", least=offset + self.h_c / 2)
        if self.column_bars is not None and (self.a_c or USUAL_A_C) >= self.h_c / 2:
            yield self.fault("bars_past_axis", "a_c", most=self.h_c / 2)
        for case, load in enumerate(self.loads):
            if load.M and load.e0:
                yield self.fault("moment_beside_eccentricity", "M", case)
            elif self.column_bars is None and abs(eccentricity(load)) >= self.h_c / 2:
                yield self.fault("force_outside_column", "M" if load.M else "e0", case, most=self.h_c / 2)


def eccentricity(load: Load) -> float:
    """Of F from the upper column's axis, in mm."""
    return 1000 * load.M / load.F if load.M else load.e0 or 0
