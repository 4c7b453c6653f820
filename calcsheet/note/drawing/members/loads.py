"""What stands on the top face of a member on two supports."""

from calcsheet.geometry import direction, rectangle
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.canvas import Canvas
from calcsheet.note.drawing.figure import Run, named

UPPER_COLUMN = 5  # how much of it is drawn, on paper
FORK, NODE = 3.6, 0.8  # on paper: the height at which two forces join, and the radius of the struts' node


def draw_loads(canvas: Canvas, span: float, heads: list[complex]) -> float:
    """`heads` are where the struts meet the face. Gives the level above which dimensions may stand."""
    if canvas.member.type == "crossbar":
        return _upper_column(canvas, heads)
    if canvas.scheme == "uniform":
        return _uniform(canvas, span)
    return _plates(canvas, span)


def _uniform(canvas: Canvas, span: float) -> float:
    h = canvas["h"]
    top, arrows = h + canvas.mm(6), max(2, round(span / canvas.mm(7)))
    canvas.line([complex(-span / 2, top), complex(span / 2, top)], "thin", "F")
    for step in range(arrows + 1):
        x = span * (step / arrows - 0.5)
        canvas.arrow(complex(x, top), complex(x, h), "F")
    canvas.note(top * 1j, canvas.text(canvas.factored("F")), 90, "F", beside=True)
    return top


def _plates(canvas: Canvas, span: float) -> float:
    h, a = canvas["h"], canvas["a"]
    length = "l_v" if "l_v" in canvas.known else "l_sup_top"
    paired = canvas.scheme == "two-point"
    for middle in (a - span / 2, span / 2 - a)[: 1 + paired]:
        seat = canvas.plate(middle, canvas[length], h, 1, "l_sup_top")
        canvas.load(complex(middle, seat), canvas.factored("F"), half=paired)
    edges = [complex(middle + side * canvas[length] / 2, seat) for side in (-1, 1)]
    canvas.dimension("above", edges[0], edges[1], length, "l_sup_top")
    canvas.dimension("above", complex(-span / 2, h), complex(a - span / 2, seat), "a")
    return seat


def thrust_position(canvas: Canvas) -> float:
    """Where the upper column's concrete bears, from mid-span."""
    return canvas.get("e_c", canvas["e"])


def _column_bars(canvas: Canvas, axis: float, top: float) -> None:
    """They run down to the tie. Those on the side away from the force are pulled."""
    tie, reach = canvas["h"] - canvas["h0"], canvas["h_c"] / 2 - canvas["a_c"]
    side = -1 if canvas.get("e0") >= 0 else 1
    for x in (axis - reach, axis + reach):
        canvas.line([complex(x, tie), complex(x, top)], "tie", "column_bars")
    x, runs = axis + side * reach, canvas.bars("column_bars", "A_s_c")
    if "N_t" in canvas.known:
        canvas.arrow(complex(x, top), complex(x, top + canvas.mm(6)), "column_bars")
        runs = [*canvas.text("N_t"), UNDER_SHELF, *runs]
    spots = [complex(x, level) for level in (top - canvas.mm(2), tie + 0.85 * canvas["h0"])]
    canvas.note(spots, runs, 90 - 60 * side, "column_bars")


def _join(canvas: Canvas, node: complex, places: tuple[float, float]) -> None:
    """Dashed lines lead from the forces at `places` to their resultant, which acts on the struts' node."""
    fork, level = node + 1j * canvas.mm(FORK + NODE), node.imag + canvas.mm(2 * FORK)
    canvas.line([complex(places[0], level), fork, complex(places[1], level)], "resultant")
    canvas.arrow(fork, node + 1j * canvas.mm(NODE))
    canvas.line([node + canvas.mm(NODE) * direction(30 * step) for step in range(12)], "solid")


def _upper_column(canvas: Canvas, heads: list[complex]) -> float:
    h, h_c, centred = canvas["h"], canvas["h_c"], canvas.scheme in ("I", "II")
    axis, e = (0.0, 0.0) if centred else (canvas.get("offset"), thrust_position(canvas))
    top = h + canvas.mm(UPPER_COLUMN)
    column = rectangle(axis - h_c / 2, h, axis + h_c / 2, top)
    canvas.line(column, "concrete")
    canvas.line([column[0], column[3]], "outline", "h_c")
    canvas.line([column[1], column[2]], "outline", "h_c")
    canvas.break_line(column[3], column[2])
    canvas.dimension("above", column[3], column[2], "h_c", inner=True)
    canvas.line([-1j * canvas.mm(2), 1j * (h + canvas.mm(2))], "centre")

    def at(x: float) -> complex:
        return complex(x, h)

    pulled = "N_t" in canvas.known
    force = "F_c" if pulled else canvas.factored("F")
    moment = canvas.factored("M") if "M" in canvas.known else ""
    halved = centred and "l3" in canvas.known
    origin = 0.25 * h_c if halved else e
    canvas.load(at(origin), force, half=halved, moment="" if pulled else moment)
    if "A_s_c" in canvas.known:
        _column_bars(canvas, axis, top)
    if moment and pulled:
        canvas.note(complex(axis, top), canvas.text(moment), 150, "M", beside=True)
    if not centred:
        canvas.line([at(e - canvas["l_sup"] / 2), at(e + canvas["l_sup"] / 2)], "tie", "l_sup_top")
        canvas.note(
            [at(e + share * canvas["l_sup"]) for share in (-0.4, 0.4)], canvas.text("l_sup"), 200, "l_sup_top"
        )
        for start, end, name in ((0.0, axis, "offset"), (0.0, e, "e_c") if pulled else (axis, e, "e0")):
            if name in canvas.known:
                canvas.dimension("above", at(start), at(end), name)
    if "F_crane" in canvas.known:
        x_crane = canvas["x_crane"]
        canvas.load(at(x_crane), canvas.factored("F_crane"))
        canvas.dimension("above", at(0), at(x_crane), "x_crane")
    if "l3" in canvas.known:
        share = named(force, "/2" * halved)
        _join(canvas, heads[1], (origin, x_crane))
        total = [*named("R", "\u00a0=\u00a0"), *share, Run("\u00a0+\u00a0"), *named("F_crane")]
        canvas.note(heads[1], [*total, UNDER_SHELF, *canvas.text("R")], -25)
        if halved:  # the scheme takes the same crane on the other side too
            _join(canvas, heads[0], (-origin, -x_crane))
            canvas.load(at(-origin), force, half=True)
            tail = at(-x_crane) + 1j * canvas.mm(2.5 * FORK)
            canvas.arrow(tail, at(-x_crane), "F_crane")
            canvas.note(tail, named("F_crane"), 110, "F_crane", beside=True)
        canvas.dimension("above", at(origin), heads[1], "l3")
        canvas.dimension("above", at(origin), at(origin + canvas["c"]), "c")
    return top - canvas.mm(1)
