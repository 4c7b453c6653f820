"""The PDF. Its parts are laid out apart, then joined, framed and numbered."""
