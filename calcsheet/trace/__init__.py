"""The record of a calculation: its types, what writes it step by step, and its JSON."""
