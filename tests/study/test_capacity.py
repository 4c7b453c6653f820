import math

import pytest

from calcsheet.method.engine import work_out
from calcsheet.study.capacity import failure_factor, last_holding, scaled
from tests.support.members import CASES, CORBEL, SCHEMES, project_of, random_members


def factor_of(member):
    return failure_factor(member, work_out(member))


def test_the_published_corbel_carries_717_kn():
    (member,) = project_of(CASES["published"]).members
    assert 700 * factor_of(member) == pytest.approx(717, abs=0.5)


def test_anchors_limit_the_capacity():
    (member,) = project_of(CORBEL | {"A_anchor": 10_000}).members
    assert 700 * factor_of(member) == pytest.approx(0.9 * 14.5 * 10 * 670 / 350)  # R_b A tg α


def test_every_strength_check_holds_at_the_factor_and_one_fails_just_above():
    for member in project_of(*random_members(33, seed=21, schemes=SCHEMES)).members:
        factor = factor_of(member)
        below, above = (work_out(scaled(member, factor * share)) for share in (1 - 1e-6, 1 + 1e-6))
        assert below.worst_strength.ok and not above.worst_strength.ok, member.mark


@pytest.mark.parametrize(
    ("utilization", "factor"),
    [
        (lambda k: k / 4, 4),
        (lambda k: max(k - 2, 0), 3),
        (lambda k: k**2 * 4, 0.5),
        (lambda k: 0.2 * k if k < 1.7 else 2 * k, 1.7),
        (lambda k: 0.5 if k < 0.3 else math.inf, 0.3),
        (lambda k: math.inf, 0),
        (lambda k: k / (k + 1) / 2, math.inf),
    ],
)
def test_the_solver_finds_a_crossing_or_a_jump(utilization, factor):
    assert last_holding(utilization, utilization(1)) == pytest.approx(factor)
