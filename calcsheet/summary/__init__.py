"""Results in, tables for a terminal or a spreadsheet out, and the plot of laboratory tests."""
