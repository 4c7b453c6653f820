"""Turns a trace's ids and values into phrases and rounded numbers, for the note, terminal and page."""
