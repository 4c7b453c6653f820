"""A dapped end's hangers along the beam, from the notch's face."""

from calcsheet.reinforcement.rules import GAP_BETWEEN_LEGS
from calcsheet.trace.record import MemberTrace


def hanger_layers(member: MemberTrace) -> list[float]:
    """The axis of each layer, closed up if they would leave the concrete. An area is one layer."""
    known = member.quantities(0)
    centre = known["a_w"].value
    if "n_w" not in known:
        return [centre]
    layers = round(known["n_w"].value)
    pitch = min(known["d_w"].value + GAP_BETWEEN_LEGS, 2 * centre / layers)
    return [centre + pitch * (layer - (layers - 1) / 2) for layer in range(layers)]
