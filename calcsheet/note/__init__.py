"""Makes the calculation note from a trace. It does no engineering."""
