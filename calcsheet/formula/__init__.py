"""Expressions, and the trace that records them. Knows nothing of concrete."""
