"""The model in, input files out: starters, the JSON Schema, and an input with its bars picked."""
