"""A comparison with laboratory tests, as a plot."""

from collections.abc import Callable
from typing import Any

from calcsheet.language import Phrase, Voice
from calcsheet.model.specimen import Specimen
from calcsheet.validation.comparison import Validation

MARKERS: dict[str, dict[str, Any]] = {
    "beams_with_stirrups": {"marker": "o", "facecolors": "none", "edgecolors": "0.25", "s": 9},
    "beams_without_stirrups": {"marker": "x", "color": "0.45", "s": 9},
    "corbels_with_stirrups": {"marker": "^", "color": "black", "s": 8},
    "corbels_without_stirrups": {"marker": "+", "color": "black", "s": 18},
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
