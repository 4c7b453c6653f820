"""Writes input files: starters, schedules, the JSON Schema, and an input with its bars picked."""
