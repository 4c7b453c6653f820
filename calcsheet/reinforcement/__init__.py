"""Where the bars lie, in a member's own millimetres. The checks share its rules, and drawings draw it."""
