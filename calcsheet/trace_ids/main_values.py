"""For each family of members, the values from which a row of a typical package can be redone."""

from typing import NamedTuple


class MainValues(NamedTuple):
    quantities: tuple[str, ...]
    capacities: dict[str, str]
    """Checks whose capacity is no step, each with the id that gives its symbol and its name."""
    picks_strut: str = ""
    """The check by which one of two struts is shown."""


MAIN_VALUES = {
    "corbel": MainValues(
        ("R_b", "R_bt", "R_s", "A_s", "mu_w", "tg_alpha", "S", "N_s", "T", "l_b", "phi_b", "Q_b", "Q_ult"),
        {"tie": "T_ult"},
    ),
    "spanning": MainValues(
        ("R_b", "R_s", "A_s", "l", "tg_alpha", "S", "T", "l_b", "phi_b", "S_b", "Q_sw"),
        {"tie": "T_ult"},
        picks_strut="strut",
    ),
    "dapped": MainValues(
        (
            "R_b",
            "R_s",
            "A_s",
            "N_w",
            "N_inc",
            "q_sw",
            "V_w",
            "T",
            "x2",
            "T_b",
            "tg_theta",
            "Q_b",
            "Q_max",
            "S2",
        ),
        {"tie": "T_ult"},
    ),
}
