"""Writes the note as an editable Word file, from the HTML and SVG that the templates render.

Word is strict about the order of elements, so all XML here follows the schema's.
"""
