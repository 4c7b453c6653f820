"""What all members on two supports have."""

from dataclasses import dataclass

from calcsheet.formula.units import MM, MM2, RATIO
from calcsheet.model.bars import Auto
from calcsheet.model.keys import choice, coefficient, number, size, stress
from calcsheet.model.members.base import Member

FLATTEST_TRANSVERSE = 45


@dataclass(frozen=True, kw_only=True)
class Spanning(Member):
    """A member on two supports."""

    family = "spanning"

    A_ef: float | None = number(MM2, 100, 1e9, default=None, rare=True)
    cracks: str = choice("allowed", "forbidden", rare=True)
    sp63_sections: str | None = choice("required", "shown", "off", rare=True, keeps_default=True)
    long_term: float | None = number(RATIO, 0, 1, default=None)
    a_crc_long: float | None = number(MM, 0.05, 0.3, default=None, rare=True)
    a_crc_short: float | None = number(MM, 0.05, 0.4, default=None, rare=True)
    gamma_f: float | None = coefficient(1, 2)
    omega_bt: float | None = coefficient(0.01, 1)
    l_bt: float | None = size(default=None, rare=True)
    sigma_s: float | None = stress(0, 250, default=None, rare=True)

    @property
    def has_steep_stirrups(self) -> bool:
        """Inclined ones that SP 63 takes as transverse bars."""
        return self.stirrups_i is not None and self.stirrup_slope >= FLATTEST_TRANSVERSE

    @property
    def transverse_keys(self) -> list[str]:
        return ["stirrups_v"] * (self.stirrups_v is not None) + ["stirrups_i"] * self.has_steep_stirrups

    def default_stirrups(self) -> dict[str, Auto]:
        needed = [] if self.has_steep_stirrups else ["stirrups_v"]
        if "required" in (self.en1992, self.aci318):  # each asks for a mesh
            needed = ["stirrups_v", "stirrups_h"]
        return {key: Auto("A240") for key in needed if getattr(self, key) is None}
