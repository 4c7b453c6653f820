"""Recomputes a stored note from the input inside it, and lists what differs."""
