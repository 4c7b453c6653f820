"""The local page and its server. All engineering stays on the server; the browser only edits an input."""
