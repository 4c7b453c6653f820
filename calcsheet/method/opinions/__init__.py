"""A member's section and forces in, the checks of one design code out: a second opinion beside the method.

Each code has a module, with that code's own symbols as names.
"""

from calcsheet.trace.record import Role


def role(choice: str, if_required: Role = Role.STRENGTH) -> Role:
    """An opinion that is only shown never changes the verdict."""
    return if_required if choice == "required" else Role.INFORMATION
