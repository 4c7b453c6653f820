"""Prepares what the templates show: the cover, the rows of tables, and the lines of the working."""
