"""The checks whose columns stand in the middle of the results table."""

# Programs may read columns by position. So these checks keep their places, and any other goes last.
EARLY_CHECKS = frozenset({
    "strut", "tie", "hangers", "second_hanger", "tie_bottom", "anchor", "bearing", "section", "weld",
    "beam_moment", "concrete_class", "stirrups", "stirrup_spacing", "min_steel", "fit_width", "fit_depth",
    "bar_count", "stirrup_fit", "hanger_fit", "scope", "crane_position", "crack_inclined", "crack_vertical",
    "crack_sp63", "crack_width_long", "crack_width_short",
})  # fmt: skip

EARLY_OPINIONS = ("sp63_sections", "en1992")  # their checks had columns only where the input required them
LATE_OPINIONS = ("aci318",)  # all their columns go last
