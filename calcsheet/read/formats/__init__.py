"""Parses YAML, JSON, CSV and workbooks into nodes. Every value is still text."""
