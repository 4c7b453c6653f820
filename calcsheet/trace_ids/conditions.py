"""The two kinds of condition, and those that replace one another. The words of each are `condition.ID`."""

# These leave a check to the engineer, and have the words `unchecked.ID` too. Any other is a requirement.
LEFT_TO_CHECK = ("erection_stage", "least_force", "fatigue", "shear_elsewhere", "load_acts_downward")

# Each list is about one detail, from the mildest. Of those that the cases ask for, only the last stands.
ESCALATIONS: tuple[tuple[str, ...], ...] = (
    ("end_anchors", "end_welds"),
    ("turned_down", "anchors_in_column", "welds_in_column"),
    ("unwelded_anchors", "end_loops"),
    ("turned_down", "unwelded_in_column", "loops_in_column"),
)
