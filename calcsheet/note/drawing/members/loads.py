"""What stands on the top face of a member on two supports."""

from calcsheet.geometry import rectangle
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.canvas import Canvas
from calcsheet.note.drawing.figure import named

UPPER_COLUMN = 5  # how much of it is drawn, on paper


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
    canvas.load(at(e), "F_c" if pulled else canvas.factored("F"))
    if "A_s_c" in canvas.known:
        _column_bars(canvas, axis, top)
    if "M" in canvas.known:
        canvas.note(complex(axis, top), canvas.text(canvas.factored("M")), 150, "M", beside=True)
    if not centred:
        canvas.line([at(e - canvas["l_sup"] / 2), at(e + canvas["l_sup"] / 2)], "tie", "l_sup_top")
        canvas.note(at(e - 0.4 * canvas["l_sup"]), canvas.text("l_sup"), 200, "l_sup_top")
        for start, end, name in ((0.0, axis, "offset"), (0.0, e, "e_c") if pulled else (axis, e, "e0")):
            if name in canvas.known:
                canvas.dimension("above", at(start), at(end), name)
    if "F_crane" in canvas.known:
        x_crane = canvas["x_crane"]
        canvas.load(at(x_crane), canvas.factored("F_crane"))
        canvas.dimension("above", at(0), at(x_crane), "x_crane")
    if "l3" in canvas.known:
        origin = 0.25 * h_c if centred else e
        canvas.load(heads[1], "R", resultant=True)
        if centred:  # the scheme takes the same crane on the other side too
            canvas.arrow(at(-x_crane) + 1j * canvas.mm(UPPER_COLUMN), at(-x_crane), "F_crane")
            canvas.note(
                at(-x_crane) + 1j * canvas.mm(UPPER_COLUMN), named("F_crane"), 110, "F_crane", beside=True
            )
        canvas.dimension("above", at(origin), heads[1], "l3")
        canvas.dimension("above", at(origin), at(origin + canvas["c"]), "c")
    return top - canvas.mm(1)
