"""Parses YAML, JSON, CSV and XLSX into nodes. Every value is still text."""
