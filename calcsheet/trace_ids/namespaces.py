"""Every namespace of the trace, and how an id is parted from its own."""

from functools import cache

from calcsheet.formula.namespaces import FAR, NIB, Namespace
from calcsheet.trace_ids.opinions import OPINIONS

NAMESPACES = (FAR, NIB, *(opinion.namespace for opinion in OPINIONS.values()))


@cache
def unqualified(name: str) -> tuple[str, tuple[Namespace, ...]]:
    """An id without its namespaces, and those namespaces, the outermost first."""
    for namespace in NAMESPACES:
        if name.endswith(namespace.of("")):
            bare, outer = unqualified(name.removesuffix(namespace.of("")))
            return bare, (*outer, namespace)
    return name, ()
