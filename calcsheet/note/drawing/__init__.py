"""Drawings to scale, from the trace. Geometry is worked out here; templates/drawing.svg prints it."""
