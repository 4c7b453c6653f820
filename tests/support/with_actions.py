"""Members of each type with loads by kind."""

from dataclasses import replace

from calcsheet.model.plain import member_data
from calcsheet.write.starters import starters


def with_actions(kind, scale=1, **changes):
    starter = starters()[kind]
    data = member_data(replace(starter, loads=()))
    data.pop("loads", None)
    F = scale * max(load.F for load in starter.loads)
    push = {} if kind == "crossbar" else {"F_h": round(0.05 * F)}
    actions = [
        {"kind": "dead", "F": round(0.35 * F)},
        {"kind": "live", "F": round(0.2 * F)},
        {"kind": "snow", "F": round(0.15 * F)},
        {"kind": "wind", "F": -round(0.03 * F), **push},
    ]
    return data | {"actions": actions} | changes
