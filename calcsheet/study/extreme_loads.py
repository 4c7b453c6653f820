"""A guess at the loads that govern, made from their forces alone."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import nlargest
from itertools import product
from operator import mul

from calcsheet.model.members import Load

FORCES = ("F", "F_h", "M", "F_crane")
EACH_WAY = 3


def extreme_loads(loads: Sequence[Load]) -> list[int]:
    """The indices of those with the most and the least of each force, and of each sum or difference."""
    kinds: dict[object, list[int]] = defaultdict(list)
    for index, load in enumerate(loads):
        kinds[load.limit_states, load.gamma_b1, load.is_derived].append(index)
    return sorted({kind[at] for kind in kinds.values() for at in _outermost([loads[i] for i in kind])})


def _outermost(loads: list[Load]) -> Iterator[int]:
    columns = ([getattr(load, name) or 0 for load in loads] for name in FORCES)
    spans = ((column, max(column) - min(column)) for column in columns)
    scaled = [[value / span for value in column] for column, span in spans if span]
    yield 0
    for signs in filter(any, product((-1, 0, 1), repeat=len(scaled))):
        reach = [sum(map(mul, signs, forces)) for forces in zip(*scaled, strict=True)]
        yield from nlargest(EACH_WAY, range(len(loads)), key=reach.__getitem__)
