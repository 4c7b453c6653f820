"""Calculates a member and records its trace. This is the engineering, and it prints nothing."""
