"""Remarks that are shown in more places than the member's own sheets. Their words are `remark.ID`."""

# An override raises a capacity above the default's. The member's row in a summary is marked.
RAISE_CAPACITY = frozenset({"raised_factor", "raised_capacity"})
