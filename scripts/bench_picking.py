"""Members that are hard to pick bars for and to advise on, and a sweep of random ones that looks for more."""

import importlib
import random
import statistics
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import calcsheet
from calcsheet.model.bars import Auto, Bars
from calcsheet.model.members import Member, bar_keys
from calcsheet.note.pdf.workers import collect_garbage_rarely
from calcsheet.solve import design
from calcsheet.study.advice import advise

ROOT = Path(__file__).resolve().parent.parent
RANDOM_MEMBERS = 330
SEED = 1
SLOWEST = 3


def example(name: str) -> Member:
    return calcsheet.load(ROOT / "examples" / f"{name}.yaml").members[0]


def with_auto(member: Member) -> Member:
    pickable = (name for name, key in bar_keys(type(member)).items() if key.kind != "fixed_bars")
    own = {name: getattr(member, name) for name in pickable}
    wanted: dict[str, Any] = {name: Auto(bars.steel) for name, bars in own.items() if isinstance(bars, Bars)}
    return replace(member, **wanted)


def with_cases(member: Member, number: int, overload: float = 1) -> Member:
    """Each has 60 to 100 % of its first load's F, and an F_h of up to 4 % of that load's F."""
    chance, first = random.Random(SEED), member.loads[0]
    loads = (
        replace(
            first,
            name=None,
            F=round(first.F * overload * chance.uniform(0.6, 1), 1),
            F_h=round(first.F * chance.uniform(0, 0.04), 1),
        )
        for _ in range(number)
    )
    return replace(member, loads=tuple(loads))


def hard_members() -> Iterator[tuple[str, Member, int]]:
    """Each with the exit status that `design` must give."""
    weak: dict[str, Any] = {"tie_bottom": Bars.from_text("2Ø12 A500")}
    yield "a dapped end with weak bottom bars", replace(example("dapped-end"), **weak), 1
    crossbar = with_auto(example("crossbar-4"))
    for number in (10, 100, 1_000):
        yield f"an overloaded crossbar, {number:,} cases", with_cases(crossbar, number, overload=3), 1
    yield "a sound crossbar, 1,000 cases", with_cases(crossbar, 1_000), 0


def random_members(number: int) -> Iterator[Member]:
    """Those of the tests, of every scheme. A third keep their bars, and a third all but the tie."""
    sys.path.append(str(ROOT))
    source = importlib.import_module("tests.support.members")
    members = source.project_of(*source.random_members(number, SEED, source.SCHEMES)).members
    for index, member in enumerate(members):
        yield (member, replace(member, tie=Auto(member.tie.steel)), with_auto(member))[index % 3]


def sweep(B: float, number: int = RANDOM_MEMBERS) -> list[Member]:
    """Prints the processor's time for picking and advice, and gives the slowest members."""
    collect_garbage_rarely()
    timed, failing, cut_short = [], 0, 0
    for member in random_members(number):
        started = time.process_time()
        if not design(member).trace.ok:
            failing += 1
            cut_short += not advise(member).is_complete
        timed.append((time.process_time() - started, member))
    timed.sort(key=lambda each: -each[0])
    median = statistics.median(seconds for seconds, _ in timed)
    print(f"\nOf {number} random members {failing} fail, and the advice runs out for {cut_short}.")
    print(f"Picking and advice, without the start: median {median / B:.2f} B.")
    for seconds, member in timed[:SLOWEST]:
        print(f"{member.mark}, {member.type}: {seconds:.2f} s, {seconds / B:.2f} B")
    return [member for _, member in timed[:SLOWEST]]
