from dataclasses import replace
from itertools import combinations, product

import pytest

from calcsheet.errors import InputError
from calcsheet.method.engine import work_out
from calcsheet.solve import design_each
from calcsheet.study.advice import advise
from calcsheet.study.cage_types import share_cages
from calcsheet.study.options import options
from calcsheet.study.steel_mass import estimated_mass
from tests.support.members import project_of

STOCK = {"diameters": [12, 16, 20, 25], "stirrup_diameters": [8, 10], "spacings": [100, 120]}
CORBEL = {"mark": "K", "type": "corbel", "b": 400, "h": 700, "h0": 650, "a": 300, "l_sup": 200, "F": 700}
CORBEL |= {"concrete": "B25", "tie": "auto A500", "stirrups_h": "auto A240"}


def corbels(counts):
    shares = (0.2, 0.35, 0.5, 0.65, 0.8)
    members = (
        CORBEL | {"mark": f"K{n}", "F": round(share * CORBEL["F"]), "count": count}
        for n, (share, count) in enumerate(zip(shares, counts, strict=True))
    )
    return project_of(*members, stock=STOCK).members


def test_auto_and_advice_take_only_what_is_in_stock():
    member = corbels([1] * 5)[-1]
    assert {bars.thickest for bars in options(member, "tie")} <= {12, 16, 20, 25}
    assert {(bars.thickest, bars.spacing) for bars in options(member, "stirrups_h")} == set(
        product((8, 10), (100, 120))
    )
    weak = project_of(CORBEL | {"tie": "2Ø10 A500"}, stock={"diameters": [25]}).members[0]
    assert advise(weak).bars["tie"].thickest == 25


@pytest.mark.parametrize(
    ("stock", "cause"),
    [
        ({"diameters": [13]}, "not_a_diameter"),
        ({"diameters": [6]}, "nothing_in_stock"),
        ({"spacings": [500]}, "nothing_in_stock"),
        ({"spacing_": [100]}, "unknown_key"),
    ],
)
def test_a_stock_that_cannot_serve_is_refused(stock, cause):
    with pytest.raises(InputError) as caught:
        design_each(project_of(CORBEL, stock=stock).members)
    assert [fault.cause for fault in caught.value.faults] == [cause]


@pytest.mark.parametrize(("most", "counts"), [(1, [1] * 5), (2, [50, 1, 1, 1, 1]), (2, [1, 1, 1, 50, 1])])
def test_shared_cages_pass_and_are_near_the_lightest_of_all(most, counts):
    members = corbels(counts)
    (family,) = share_cages([each[:2] for each in design_each(members)], most)
    served = [each.member for cage in family.cages for each in cage.members]
    assert len(family.cages) <= most < family.separate_cages
    assert sorted(each.mark for each in served) == [each.mark for each in members]
    assert all(work_out(each).ok for each in served)

    def cost(member, tie, stirrups):
        tried = replace(member, tie=tie, stirrups_h=stirrups)
        return member.count * estimated_mass(tried) if work_out(tried).ok else float("inf")

    cages = product(options(members[0], "tie"), options(members[0], "stirrups_h")[:2])
    costs = [[cost(member, *cage) for member in members] for cage in cages]
    least = min(sum(map(min, zip(*some, strict=True))) for some in combinations(costs, most))
    # A separate pick may itself take 15 % more steel for a simpler tie.
    assert sum(each.count * estimated_mass(each) for each in served) <= 1.15 * least < float("inf")


def test_members_of_other_sizes_share_nothing():
    members = project_of(CORBEL, CORBEL | {"mark": "wide", "b": CORBEL["b"] + 50}).members
    assert len(share_cages([each[:2] for each in design_each(members)], 1)) == 2
