"""Draws a trace's charts with matplotlib."""
