"""Draws a member to scale from its trace. templates/drawing.svg prints the figure."""
