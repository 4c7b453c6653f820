"""A comparison with laboratory tests, as a table and as data."""

from collections.abc import Iterator
from typing import Any

from calcsheet.language import Phrase, Voice
from calcsheet.summary.terminal import TerminalLine, sentence, table
from calcsheet.validation.comparison import ACI, BEAM_GROUPS, METHOD, MODEL_GROUPS, Statistics, Validation

FIGURES = ("n", "mean", "cov", "least", "fractile_5", "below_1")


def _word(key: str, voice: Voice) -> str:
    return voice.plain(Phrase(f"validation.{key}"))


def _cell(row: Statistics, name: str, voice: Voice) -> str:
    value = getattr(row, name)
    if isinstance(value, float):
        return voice.localize(f"{value:.{3 if name == 'cov' else 2}f}")
    return _word(value, voice) if isinstance(value, str) else str(value)


def validation_lines(validation: Validation, voice: Voice) -> Iterator[TerminalLine]:
    header = [_word(name, voice) for name in Statistics._fields]
    rows = [[_cell(row, name, voice) for name in Statistics._fields] for row in validation.statistics()]
    yield sentence(Phrase("validation.ratio"), voice)
    yield from map(TerminalLine, table([header, *rows], right=range(2, len(header))))
    yield sentence(Phrase("validation.outside", count=len(validation.outside)), voice)
    for fault in validation.outside:
        yield TerminalLine(f"  {fault.describe(voice.main.code)}")
    for group in MODEL_GROUPS:
        if models := validation.side_by_side(group):
            yield TerminalLine("")
            yield sentence(Phrase(f"validation.{group}"), voice)
            yield from map(TerminalLine, _side_by_side(models, voice))


def _side_by_side(models: dict[str, list[Statistics]], voice: Voice) -> list[str]:
    rows = [[_word("strengths", voice), "", *(_word(f"model.{model}", voice) for model in models)]]
    for first in models[METHOD]:
        alike = [
            next((row for row in each if row.strengths == first.strengths), None) for each in models.values()
        ]
        for name in FIGURES:
            strengths = _word(first.strengths, voice) if name == FIGURES[0] else ""
            cells = ["—" if row is None else _cell(row, name, voice) for row in alike]
            rows.append([strengths, _word(name, voice), *cells])
    return table(rows, right=range(2, len(rows[0])))


def _model_rows(validation: Validation) -> list[dict[str, Any]]:
    """Programs may read them by position, so ACI's go last."""
    found = [
        {"model": model, **row._asdict()}
        for group in MODEL_GROUPS
        for model, rows in validation.side_by_side(group).items()
        if group in BEAM_GROUPS or model != METHOD
        for row in rows
    ]
    return sorted(found, key=lambda row: row["model"] == ACI)


def validation_data(validation: Validation) -> dict[str, Any]:
    return {
        "statistics": [row._asdict() for row in validation.statistics()],
        "models": _model_rows(validation),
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
