"""Compares two issues of a project, each a note or an input."""
