"""The reinforcement drawing, in real millimetres. The DXF and the note both print it."""
