"""Reads an input into a project, or reports every fault at its place."""
