"""Members as input data: the reference ones, ones that take each branch of the method, and random ones."""

import json
import random
from pathlib import Path

import yaml

from calcsheet import InputError
from calcsheet.read.project import read_content, read_path
from calcsheet.read.sources import Uploads
from calcsheet.solve import accepted, solve_project

CASES_FOLDER = Path(__file__).resolve().parents[1] / "cases"
CASES = {each["mark"]: each for each in yaml.safe_load((CASES_FOLDER / "cases.yaml").read_bytes())["members"]}
CORBEL, RIGID, BEAM = CASES["corbel"], CASES["corbel-rigid"], CASES["beam-central"]
DAPPED = CASES["dapped"]
UNNOTCHED = ("hinged", "rigid", "point", "eccentric", "two-point", "uniform", "I", "II", "III", "IV")
SCHEMES = (*UNNOTCHED, "dapped")


def changed(member, **keys):
    """None takes a key away."""
    return {key: value for key, value in (member | keys).items() if value is not None}


def project_of(*members, **sections):
    return accepted(read_content(json.dumps({**sections, "members": members}).encode(), "in.json", Uploads()))


def trace_of(*members, **sections):
    return solve_project(project_of(*members, **sections))


def trace_of_file(path):
    return solve_project(accepted(read_path(path)))


def solved(member, **keys):
    return trace_of(changed(member, **keys)).members[0]


def values(member, case=0):
    return {name: quantity.value for name, quantity in member.quantities(case).items()}


def utilizations(member):
    return {name: check.utilization for name, (check, _) in member.checks.items()}


# What the reference members leave out.
BRANCHES = [
    changed(CORBEL, mark="barely", F=713.69),
    changed(CORBEL, mark="bare", stirrups_h=None, stirrups_v="2Ø8 A240 @100", b_sup=300, phi_loc=2, F_h=-40),
    changed(CORBEL, mark="far-out", a=600, length=800, h_end=250, phi_b=1.1, gamma_b=0.7, gamma_s=0.9),
    changed(RIGID, mark="relieved", M=900, gamma_n=1.1, l_w=400),
    changed(RIGID, mark="erected", h_col=400, F_erection=300, A_anchor=9000, gamma_n=1.1),
    changed(CORBEL, mark="end-straight", h_col=800, length=360),
    changed(CORBEL, mark="end-bent", h_col=400),
    changed(CORBEL, mark="end-anchored", h_col=360),
    changed(CORBEL, mark="end-welded", h_col=300, F=1100),
    changed(CORBEL, mark="two-sided", h_col=400, sides=2, length=400),
    changed(RIGID, mark="sagging", M=-150, F_h=30),
    changed(BEAM, mark="capped", stirrups_v="4Ø16 A600 @50", stirrups_i="2Ø8 A240 @100", A_ef=400000),
    changed(BEAM, mark="sparse", stirrups_v="2Ø8 A240 @400", phi_b=1.5, cracks="forbidden", a=1300),
    changed(BEAM, mark="slender", span=9000, l_sup_top=50, l_sup_bottom=50, tie="2Ø36+1Ø10 A240",
            stirrups_v="2Ø8 A240 @200"),
    changed(CASES["lintel"], mark="wide-plate", l_sup_top=1400, h_b=1500, l0=300, tie="auto A500", h=640),
    changed(CASES["lintel"], mark="two-rows", b=200, h=640, tie="auto A240", loading="two-point", a=150,
            l_sup_top=200),
    changed(CASES["anchored"], mark="straight", overhang=500, A_anchor=None, long_term=0, cover=15, F_h=40),
    changed(CASES["anchored"], mark="lasting", long_term=0.05, a_crc_long=0.2, tie="14Ø12 A240", cover=None),
    changed(BEAM, mark="by-area", tie={"area": 1500, "R_s": 435}, cover=30, a=150, l_sup_top=99),
    changed(CASES["crossbar-crane-on-branch"], mark="on-branch", gamma_n=1.1, cracks="forbidden"),
    changed(CASES["crossbar-IV"], mark="heavy-crane", F=300, F_crane=1500, x_crane=500),
    changed(CASES["crossbar-I"], mark="short-plate", l_sup_top=200, gamma_n=1.2, F_crane=300, x_crane=400),
    changed(CASES["crossbar-moment"], mark="pulled-near-middle", offset=100, M=-130, gamma_n=1.1, a_c=50),
    changed(CASES["crossbar-moment"], mark="no-struts", offset=-510, M=-40, F_h=10, en1992="required"),
    changed(CASES["crossbar-moment"], mark="crane-alone", offset=-510, M=-60, x_crane=200, F_crane=30),
    changed(CASES["crossbar-moment"], mark="hogging", offset=-510, M=-100, x_crane=800, F_crane=100),
    changed(DAPPED, mark="flat-nib", a=330, bars_i="4Ø20 A600", bar_angle=60, gamma_n=1.1, aci318="shown",
            en1992="shown",
            hangers="9Ø10 A240", hanger_legs=4, cover=20, A_anchor=9000, b_sup=200),
    changed(DAPPED, mark="steep", h=700, h0=640, h1=450, h01=400, a=65, a_w=30, F_h=None, concrete="B20",
            tie="3Ø20 A500", hangers="4Ø18 A400", hanger_legs=4, stirrups_v="3Ø12 A400 @100"),
    changed(CASES["dapped-nib-stirrups"], mark="looped-nib", stirrups_h="2Ø8 A400 @75",
            stirrups_nib="2Ø6 A240 @100", tie_bottom="12Ø20 A500", sp63_sections="off"),
    changed(DAPPED, mark="out-of-range", h1=200, h01=160, a_w=150, F=40, F_h=-50, stirrups_v="2Ø6 A240 @300"),
    changed(CORBEL, mark="en-far-out", a=500, F_h=60, stirrups_v="2Ø10 A400 @100", en1992="required"),
    changed(CORBEL, mark="en-no-links", a=500, F=2500, concrete={"class": "B25", "R_bn": 15}, en1992="shown"),
    changed(RIGID, mark="en-pulled", M=-150, stirrups_i="2Ø8 A240 @100", en1992="shown", gamma_c=1.4,
            aci318="shown"),
    changed(BEAM, mark="en-sparse", stirrups_v="2Ø12 A600 @350", stirrups_h="2Ø8 A240 @200", concrete="B70",
            F_h=1200, en1992="shown", aci318="shown"),
    changed(CASES["crossbar-II"], mark="cases", F=None, F_crane=None, en1992="shown", aci318="required",
            loads=[{"F": 1200, "F_crane": 600, "e0": -40}, {"name": "wind", "F": 900, "e0": 250, "F_h": 80}]),
]  # fmt: skip


def random_members(count, seed, schemes=UNNOTCHED):
    """Possible ones, in turn of each scheme, with a / h0 from 0.25 to 1.5."""
    dice, found = random.Random(seed), []
    while len(found) < count:
        scheme = schemes[len(found) % len(schemes)]
        member = _random_end(dice) if scheme == "dapped" else _random_member(dice, scheme)
        member |= {"mark": f"M{len(found) + 1}"}
        try:
            solved(member)
        except InputError:
            continue
        found.append(member)
    return found


def _random_end(dice):
    """Anywhere within the range of its truss."""

    def between(low, high):
        return 5 * round(dice.uniform(low, high) / 5)

    b, h = between(200, 600), between(400, 1200)
    h1 = between(0.41 * h, 0.79 * h)
    h0, h01 = h - between(40, 70), h1 - between(35, 60)
    a_w = between(40, min(0.24 * h0, 0.6 * h01))
    a = between(45, 1.48 * h01 - a_w)
    F = round(dice.uniform(0.5, 3) * b * h01 / 1000, 1)
    member = {
        "type": "dapped-end", "b": b, "h": h, "h0": h0, "h1": h1, "h01": h01, "a": a, "a_w": a_w,
        "l_sup": between(60, min(1.9 * a, 250)), "overhang": dice.choice((None, 20)),
        "F": F, "F_h": dice.choice((None, round(F * dice.uniform(-0.4, 0.4), 1))),
        "concrete": dice.choice(("B20", "B30", "B50")), "gamma_n": dice.choice((None, 1.1)),
        "tie": f"{dice.randint(2, 5)}Ø{dice.choice((12, 18, 25))} A500",
        "hangers": f"{dice.choice((2, 4, 6, 8))}Ø{dice.choice((10, 14, 18))} A400",
        "stirrups_v": f"2Ø{dice.choice((6, 8, 12))} A400 @{between(50, 250)}",
        "tie_bottom": f"{dice.randint(2, 4)}Ø{dice.choice((12, 20, 28))} A500",
    }  # fmt: skip
    if dice.random() < 0.5:
        member |= {"bars_i": f"2Ø{dice.choice((10, 16, 22))} A500", "bar_angle": between(30, 60)}
    return changed(member)


def _random_member(dice, scheme):
    def between(low, high):
        return 5 * max(1, round(dice.uniform(low, high) / 5))

    def sometimes(value, chance=0.35):
        return value if dice.random() < chance else None

    def stirrups(chance):
        return sometimes(
            f"2Ø{dice.choice((6, 8, 12))} {dice.choice(('A240', 'A600'))} @{between(50, 350)}", chance
        )

    b, h0 = between(200, 600), between(300, 1600)
    a, F = between(0.25 * h0, 1.5 * h0), round(dice.uniform(0.5, 5) * b * h0 / 1000, 1)
    member = {
        "b": b, "h": h0 + between(40, 100), "h0": h0,
        "F": F, "F_h": sometimes(round(F * dice.uniform(-0.2, 0.2), 1)),
        "concrete": dice.choice(("B15", "B25", "B40", "B60")), "gamma_n": sometimes(1.1),
        "tie": f"{dice.randint(2, 6)}Ø{dice.choice((12, 18, 25, 36))} {dice.choice(('A400', 'A500'))}",
        "stirrups_h": stirrups(0.6), "stirrups_v": stirrups(0.5), "stirrups_i": stirrups(0.2),
    }  # fmt: skip
    if scheme in ("hinged", "rigid"):
        a = between(0.25 * h0, 0.8 * h0)
        member |= {"type": "corbel", "a": a, "l_sup": between(0.4 * a, 1.8 * a), "joint": scheme}
        if scheme == "rigid":
            joint = {
                "h0_beam": between(400, 900),
                "beam_top": "3Ø25 A500",
                "k_f": 8,
                "l_w": between(100, 300),
            }
            member |= joint | {"M": round(F * dice.uniform(-0.1, 0.6), 1)}
    elif scheme in ("I", "II", "III", "IV"):
        h_b = between(0.2 * a, 0.7 * a)
        l0, h_c = 2 * a - h_b, between(0.4 * a, 1.2 * a)
        member |= {"type": "crossbar", "l0": l0, "h_b": h_b, "h_c": h_c}
        if scheme in ("III", "IV"):
            member |= {
                "e0": dice.choice((-1, 1)) * between(5, 0.4 * h_c),
                "offset": sometimes(-between(5, 0.4 * a)),
            }
        if scheme in ("II", "IV"):
            member |= {"x_crane": between(h_c / 2, 0.9 * a), "F_crane": round(F * dice.uniform(0.2, 0.8), 1)}
    else:
        span = {"eccentric": between(1.3 * a, 1.9 * a), "two-point": between(2.6 * a, 4 * a)}.get(
            scheme, 2 * a
        )
        support = between(0.15 * a, 0.6 * a)
        supports = {"type": "short-beam", "span": span, "l_sup_bottom": support}
        member |= dice.choice((supports, {"type": "lintel", "l0": span - support, "h_b": support}))
        member |= {"loading": "point" if scheme == "eccentric" else scheme, "A_ef": sometimes(b * h0 // 2)}
        member |= {"l_sup_top": None if scheme == "uniform" else between(0.15 * a, 0.6 * a)}
        member |= {"a": a if scheme in ("eccentric", "two-point") else None}
    return changed(member)
