"""The second opinions, by the input key that asks for each. Their words are `opinion.KEY`."""

from typing import NamedTuple

from calcsheet.formula.namespaces import EN, SP, Namespace


class Opinion(NamedTuple):
    namespace: Namespace
    """All of its steps and parts are recorded in it."""
    strength: tuple[str, ...]
    """Its checks of strength."""
    requirements: tuple[str, ...] = ()
    borrowed: tuple[str, ...] = ()
    """Checks of the method that its code asks for too."""

    @property
    def checks(self) -> tuple[str, ...]:
        return self.strength + self.requirements

    @property
    def failure_checks(self) -> tuple[str, ...]:
        """The greatest utilization of these is the opinion's."""
        return self.strength + self.borrowed


OPINIONS = {
    "sp63_sections": Opinion(SP, ("sp63_bending", "sp63_shear"), borrowed=("section",)),
    "en1992": Opinion(EN, ("en_strut", "en_tie", "en_node"), ("en_scope", "en_mesh", "en_links")),
}
OPINION_CHECKS = frozenset(name for opinion in OPINIONS.values() for name in opinion.checks)
