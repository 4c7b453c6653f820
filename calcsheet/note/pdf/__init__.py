"""HTML in, the PDF out. Its fragments are laid out apart, then joined, framed and numbered."""
