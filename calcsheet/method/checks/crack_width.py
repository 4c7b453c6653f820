"""The width of vertical cracks in a member on two supports, by SP 63, clauses 8.2.5 to 8.2.18."""

from calcsheet.formula.basis import GEOMETRY, assumed, sp63
from calcsheet.formula.expression import Expr, expression, greatest, least, limit
from calcsheet.formula.units import KN, MM, MPA, RATIO
from calcsheet.method.section import CrossSection
from calcsheet.model.bars import Bars
from calcsheet.model.materials import KNOWN_STEELS
from calcsheet.model.members.spanning import Spanning
from calcsheet.trace.calculation import Calculation
from calcsheet.trace.record import Role

WIDTH = sp63("F8.128")
LIMITS = sp63("8.2.6")


class CrackWidth:
    def __init__(
        self, calc: Calculation, member: Spanning, section: CrossSection, E_s: Expr, d: Expr | None
    ) -> None:
        self.member, self.section, self.E_s, self.d = member, section, E_s, d
        ready = any(not load.combination for load in member.loads)
        self.share = (
            calc.given("long_term", member.long_term, RATIO)
            if ready and member.long_term is not None
            else None
        )

    def check(
        self, calc: Calculation, T_ser: Expr, M_crc: Expr, share: Expr | None, *, in_tension: bool
    ) -> None:
        """For a case in which vertical cracks form."""
        bars, section, d = self.member.tie, self.section, self.d
        if not isinstance(bars, Bars) or d is None:
            calc.warn("crack_width_needs_bars")
            calc.leave_out("vertical_crack_width")
            return
        calc.begin("crack_width")
        phi2 = calc.constant("phi2", 0.8 if KNOWN_STEELS[bars.steel].smooth else 0.5, sp63("8.2.15"))
        pulled = (1.2, sp63("8.2.15") + assumed("phi3")) if in_tension else (1, sp63("8.2.15"))
        phi3 = calc.constant("phi3", *pulled)
        spacing = 0.5 * (0.5 * section.b * section.h / section.A_s) * d
        l_s = calc.step("l_s", limit(spacing, greatest(10 * d, 100), least(40 * d, 400)), MM, sp63("F8.136"))

        def width(name: str, load: str, N: Expr) -> Expr:
            sigma = calc.step(f"sigma_s_{load}", N / (0.8 * section.A_s), MPA, sp63("F8.132"))
            uneven = limit(1 - 0.8 * M_crc / (N * section.h0), low=0.2)
            psi = calc.step(f"psi_s_{load}", uneven, RATIO, sp63("F8.138") + assumed("psi_s"))
            return calc.step(name, phi2 * phi3 * psi * (sigma / self.E_s) * l_s, MM, WIDTH)

        whole = width("a_crc2", "ser", T_ser)
        if share is None or share.value == 1:
            # With no short-term load, the last two terms of formula (8.120) cancel.
            basis = WIDTH + assumed("long_term") if share is None else WIDTH
            long = short = calc.step("a_crc1", 1.4 * whole, MM, basis)
        elif share.value == 0:
            long, short = expression(0), whole
        else:
            lasting = width("a_crc3", "l", calc.step("T_l", share * T_ser, KN, GEOMETRY))
            long = calc.step("a_crc1", 1.4 * lasting, MM, WIDTH)
            short = long + whole - lasting
        self._compare(calc, long, short, "no_share" if share is None else "")

    def _compare(self, calc: Calculation, long: Expr, short: Expr, topic: str) -> None:
        member = self.member
        a_long = calc.constant("a_crc_long", 0.3, LIMITS, override=member.a_crc_long, unit=MM)
        a_short = calc.constant("a_crc_short", 0.4, LIMITS, override=member.a_crc_short, unit=MM)
        calc.check("crack_width_long", long <= a_long, MM, LIMITS + sp63("F8.119"), Role.REQUIREMENT, topic)
        calc.check(
            "crack_width_short", short <= a_short, MM, LIMITS + sp63("F8.120"), Role.REQUIREMENT, topic
        )
