"""The local web page. All engineering stays here on the server; the browser only edits an input."""
