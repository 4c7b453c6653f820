"""The sources that a note can cite, in the order of its list of references."""

from calcsheet.formula.basis import GOST18105, GOST27751, RESEARCH, SP13, SP20, SP63
from calcsheet.trace_ids.opinions import OPINIONS

DOCUMENTS = {
    each.kind: each
    for each in (
        SP63,
        RESEARCH,
        SP20,
        GOST27751,
        SP13,
        GOST18105,
        *(opinion.source for opinion in OPINIONS.values()),
    )
}
