"""Declares how each check, part and curve of a trace is shown.

The method records these ids, and the note, the terminal and the page look them up here. So neither side
imports the other. An id that a release recorded stays declared, for the traces that users have stored.
"""
