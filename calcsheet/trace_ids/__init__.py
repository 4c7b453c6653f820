"""An id of the trace in, what is known of it out: how a check, a part or a curve is to be shown.

The method records these ids, and the note, the terminal and the page look them up here. So neither side
imports the other. An id that a release recorded stays declared, for the traces that users have stored.
"""
