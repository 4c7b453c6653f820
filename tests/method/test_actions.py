"""Loads by kind, against a plain enumeration of every combination."""

import random
from itertools import permutations, product

import pytest

from calcsheet import InputError
from tests.support.members import CASES, CORBEL, DAPPED, RIGID, changed, solved, values

FACTORS = {
    "dead": (1.1, None), "finishes": (1.3, None), "equipment": (1.05, 1), "storage": (1.2, 1),
    "live": (1.3, 0.35), "snow": (1.4, 0.5), "wind": (1.4, 0), "temperature": (1.1, 1), "crane": (1.2, 0.7),
}  # fmt: skip
LONG = ("equipment", "storage")
FORCES = ("F", "F_h", "M", "F_crane")
UNLOADED = dict.fromkeys(FORCES)
CRANE = {"kind": "crane", "duty": "5K", "base": 4400, "crane_width": 5600, "lifted": 200, "trolley": 60}


def ways(action, long_term):
    """Each set of design forces that an action can give, before ψ."""
    gamma_f, share = FACTORS[action["kind"]]
    crane, signs = action["kind"] == "crane", (1, -1) if action.get("reversible") else (1,)
    if share is None:
        return [{key: factor * action.get(key, 0) for key in FORCES} for factor in (gamma_f, 0.9)]
    found = [None]
    for sign, braking in product(signs, (0,) if long_term else (1, -1)):
        turned = {"F": 1, "F_crane": 1, "M": sign, "F_h": braking} if crane else dict.fromkeys(FORCES, sign)
        forces = {
            key: gamma_f * (share if long_term else 1) * turned[key] * action.get(key, 0) for key in FORCES
        }
        found += [forces] * (forces not in found)
    return found


def rankings(kinds, factors):
    for order in permutations(kinds):
        yield {kind: factors[min(rank, len(factors) - 1)] for rank, kind in enumerate(order)}


def every_combination(actions):
    found = set()
    for long_term in (False, True):
        for chosen in product(*(ways(action, long_term) for action in actions)):
            acting = [(action, forces) for action, forces in zip(actions, chosen, strict=True) if forces]
            groups = [action["group"] for action, _ in acting if "group" in action]
            variable = {action["kind"] for action, _ in acting if FACTORS[action["kind"]][1] is not None}
            short = set() if long_term else variable - set(LONG)
            if len(groups) > len(set(groups)) or not (long_term or short):
                continue
            for first, second in product(
                rankings(variable - short, (1, 0.95)), rankings(short, (1, 0.9, 0.7))
            ):
                psi = first | second
                sums = (sum(psi.get(a["kind"], 1) * forces[key] for a, forces in acting) for key in FORCES)
                found.add((0.9 if long_term else 1, *(round(each, 6) for each in sums)))
    return found


def random_actions(dice, member):
    scale, has_moment = member["F"], member["type"] == "crossbar" or "joint" in member
    actions = [{"kind": "dead", "F": round(0.4 * scale)}]
    for kind in dice.choices(list(FACTORS), k=3):
        action = {"kind": kind, "F": round(dice.uniform(0.02, 0.3) * scale)}
        if kind == "crane" and "x_crane" in member:
            action = {"kind": kind, "F_crane": action["F"]}
        if dice.random() < 0.5:
            action["F_h"] = round(dice.uniform(-0.06, 0.06) * scale, 1)
        if has_moment:
            action["M"] = round(dice.uniform(-0.01, 0.01) * scale, 1)
        if kind == "wind":
            action |= {"F": round(0.05 * scale), "reversible": True}
        if FACTORS[kind][1] is not None and dice.random() < 0.3:
            action["group"] = "one"
        actions.append(action)
    return actions


MEMBERS = [
    CORBEL, changed(RIGID, h_col=400), CASES["anchored"], CASES["lintel-uniform"], DAPPED,
    CASES["dapped-inclined"], changed(CASES["crossbar-IV"], e0=None, column_bars="3Ø20 A400"),
]  # fmt: skip


@pytest.mark.parametrize("member", MEMBERS, ids=lambda each: each["mark"])
@pytest.mark.parametrize("seed", range(3))
def test_the_result_is_that_of_trying_every_combination(member, seed):
    actions = random_actions(random.Random(f"{member['mark']}{seed}"), member)
    member = changed(member, **UNLOADED)
    taken = [key for key in FORCES if any(key in action for action in actions)]
    loads = [
        {"gamma_b1": gamma_b1}
        | {key: force for key, force in zip(FORCES, forces, strict=True) if key in taken}
        for gamma_b1, *forces in sorted(every_combination(actions))
    ]
    found, expected = solved(member, actions=actions, fatigue="off"), solved(member, loads=loads)
    for name, (check, _) in expected.checks.items():
        if not name.startswith("crack"):
            assert found.checks[name].check.severity == pytest.approx(check.severity, rel=1e-6), name
    asked = {(each.id, amount.id): amount.value for each in found.conditions for amount in each.amounts}
    assert asked == pytest.approx(
        {(c.id, a.id): a.value for c in expected.conditions for a in c.amounts}, rel=1e-6
    )


def test_splitting_a_load_into_rows_does_not_lower_it():
    def heaviest(*rows):
        actions = [
            {"kind": "dead", "F": 100},
            {"kind": "snow", "F": 50},
            *({"kind": "live", "F": F} for F in rows),
        ]
        trace = solved(CORBEL, F=None, actions=actions)
        return max(values(trace, case)["F"] for case in range(len(trace.cases)))

    assert heaviest(200) == pytest.approx(110 + 1.3 * 200 + 0.9 * 1.4 * 50) == heaviest(120, 50, 30)


@pytest.mark.parametrize(("wheel", "bay", "vertical"), [(155, 6000, 293.8), (161, 12000, 438.5)])
def test_the_two_worked_cranes(wheel, bay, vertical):
    """They were worked with γ_f = 1.1 and γ_n = 0.95."""
    found = values(solved(CORBEL, F=None, weld_group=0, actions=[CRANE | {"wheel": wheel, "bay": bay}]))
    assert found["D_max_1"] * 1.1 * 0.95 == pytest.approx(vertical, abs=0.15)
    assert bay != 6000 or found["H_crane_1"] * 1.1 * 0.95 == pytest.approx(12.32, abs=0.01)


def test_uplift_names_its_combination():
    actions = [{"name": "Girder", "kind": "dead", "F": 42}, {"name": "Gust", "kind": "wind", "F": -30}]
    with pytest.raises(InputError, match=r"0.9 × Girder \+ Gust.*−4.2"):
        solved(CORBEL, F=None, actions=actions)


def test_too_many_combinations_are_refused():
    actions = [
        {"kind": "dead", "F": 500},
        *({"kind": "live", "F": 1 + 2**n / 1e5, "M": 1} for n in range(24)),
    ]
    with pytest.raises(InputError, match="20000"):
        solved(changed(RIGID, **UNLOADED), actions=actions)
