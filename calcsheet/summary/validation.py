"""A comparison with laboratory tests, as a table, as data and as a plot."""

from collections.abc import Callable, Iterator
from typing import Any

from calcsheet.language import Phrase, Voice
from calcsheet.model.specimen import Specimen
from calcsheet.study.validation import BEAM_GROUPS, METHOD, Statistics, Validation
from calcsheet.summary.terminal import Line, sentence, table

MARKERS: dict[str, dict[str, Any]] = {
    "beams_with_stirrups": {"marker": "o", "facecolors": "none", "edgecolors": "0.25", "s": 9},
    "beams_without_stirrups": {"marker": "x", "color": "0.45", "s": 9},
    "corbels_with_stirrups": {"marker": "^", "color": "black", "s": 8},
    "corbels_without_stirrups": {"marker": "+", "color": "black", "s": 18},
}
FIGURES = ("n", "mean", "cov", "least", "fractile_5", "below_1")


def _word(key: str, voice: Voice) -> str:
    return voice.plain(Phrase(f"validation.{key}"))


def _cell(row: Statistics, name: str, voice: Voice) -> str:
    value = getattr(row, name)
    if isinstance(value, float):
        return voice.localize(f"{value:.{3 if name == 'cov' else 2}f}")
    return _word(value, voice) if isinstance(value, str) else str(value)


def validation_lines(validation: Validation, voice: Voice) -> Iterator[Line]:
    header = [_word(name, voice) for name in Statistics._fields]
    rows = [[_cell(row, name, voice) for name in Statistics._fields] for row in validation.statistics()]
    yield sentence(Phrase("validation.ratio"), voice)
    yield from map(Line, table([header, *rows], right=range(2, len(header))))
    yield sentence(Phrase("validation.outside", count=len(validation.outside)), voice)
    for fault in validation.outside:
        yield Line(f"  {fault.describe(voice.main.code)}")
    for group in BEAM_GROUPS:
        if models := validation.side_by_side(group):
            yield Line("")
            yield sentence(Phrase(f"validation.{group}"), voice)
            yield from map(Line, _side_by_side(models, voice))


def _side_by_side(models: dict[str, list[Statistics]], voice: Voice) -> list[str]:
    rows = [[_word("strengths", voice), "", *(_word(f"model.{model}", voice) for model in models)]]
    for index, first in enumerate(models[METHOD]):
        for name in FIGURES:
            strengths = _word(first.strengths, voice) if name == FIGURES[0] else ""
            cells = [_cell(each[index], name, voice) for each in models.values()]
            rows.append([strengths, _word(name, voice), *cells])
    return table(rows, right=range(2, len(rows[0])))


def validation_data(validation: Validation) -> dict[str, Any]:
    return {
        "statistics": [row._asdict() for row in validation.statistics()],
        "models": [
            {"model": model, **row._asdict()}
            for group in BEAM_GROUPS
            for model, rows in validation.side_by_side(group).items()
            for row in rows
        ],
        "specimens": [
            {
                "file": each.specimen.place.file,
                "line": each.specimen.place.line,
                "group": each.group,
                **each.ratios,
                "opinions": each.opinions,
            }
            for each in validation.comparisons
        ],
        "outside": [
            {"file": f.place.file, "line": f.place.line, "cause": f.cause} for f in validation.outside
        ],
    }


def validation_plot(validation: Validation, voice: Voice, suffix: str) -> bytes:
    """The method at measured strengths: test against prediction, and their ratio against three properties."""
    from calcsheet.note.charts import plotting

    def words(key: str) -> str:
        return "\n".join(voice.versions(Phrase(f"validation.{key}")))

    properties: dict[str, Callable[[Specimen], float]] = {
        r"$a\,/\,h_0$": lambda specimen: specimen.a / specimen.h0,
        words("fc"): lambda specimen: specimen.fc,
        words("depth"): lambda specimen: specimen.h,
    }
    with plotting.figure(150) as figure:
        main, *others = figure.subplots(2, 2).flat
        for group, marker in MARKERS.items():
            found = [
                (each.specimen, each.ratios["measured"])
                for each in validation.comparisons
                if each.subgroup == group
            ]
            if found:
                tested, ratios = [specimen.V_test for specimen, _ in found], [ratio for _, ratio in found]
                predicted = [load / ratio for load, ratio in zip(tested, ratios, strict=True)]
                main.scatter(predicted, tested, label=words(group), linewidths=0.5, **marker)
                for panel, measure in zip(others, properties.values(), strict=True):
                    panel.scatter(
                        [measure(specimen) for specimen, _ in found], ratios, linewidths=0.5, **marker
                    )
        main.set(xscale="log", yscale="log", xlabel=words("predicted"), ylabel=words("tested"))
        ends = [0.8 * min(main.dataLim.min), 1.25 * max(main.dataLim.max)]
        main.plot(ends, ends, color="black", linewidth=0.8)
        main.set(xlim=ends, ylim=ends)
        for panel, title in zip(others, properties, strict=True):
            panel.axhline(1, color="black", linewidth=0.8)
            panel.set_xlabel(title, parse_math=True)
            panel.set_ylabel(words("ratio"))
            panel.set_ylim(bottom=0)
        for panel in (main, *others):
            plotting.localize_ticks(panel, voice)
        figure.legend(loc="outside lower center", ncols=2, handlelength=1.5, markerscale=1.5)
        return plotting.saved(figure, suffix)
