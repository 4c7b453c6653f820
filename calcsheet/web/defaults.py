"""What stands for a blank field. The numbers are read from a trace, so they are the method's own."""

from calcsheet.language import Phrase, Voice
from calcsheet.model.members import MEMBER_TYPES, input_keys
from calcsheet.trace.record import MemberTrace, Step
from calcsheet.wording import numbers
from calcsheet.wording.naming import first_known


def defaults(member: MemberTrace, voice: Voice, *, of_any_member: bool = False) -> dict[str, str]:
    """By key. `of_any_member` leaves out the numbers that were worked out for this one."""
    model, known = MEMBER_TYPES[member.type], member.quantities(0)
    given = {*member.input, *model.load_keys}
    found = {}
    for name, key in input_keys(model).items():
        if key.required:
            continue
        # Some blanks are no one number: they mean "none", or "as another field".
        in_words = first_known(f"blank.{member.type}.{name}", f"blank.{name}", "")
        if in_words:
            found[name] = voice.main[in_words]
        elif name in known and name not in given:
            value = known[name]
            if not isinstance(value, Step) or value.is_constant:
                found[name] = voice.plain(Phrase("on_page.by_default", value=value.value))
            elif not of_any_member:
                rounded = voice.localize(numbers.rounded(value.value))
                found[name] = voice.plain(Phrase("on_page.worked_out", value=rounded))
    return found
