"""Opens an input that has faults, so that the page can edit it. Each fault shows again at its field."""

from calcsheet.web.lenient.reader import Lenient, lenient_members, read_leniently

__all__ = ["Lenient", "lenient_members", "read_leniently"]
