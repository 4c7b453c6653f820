"""A member's bars as shapes in real millimetres. Schedules and drawings come from here."""
