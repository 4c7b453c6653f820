"""Renders the note's content as HTML, through the Jinja templates."""
