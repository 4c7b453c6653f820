"""Writes the results as tables, for a terminal or a spreadsheet."""
