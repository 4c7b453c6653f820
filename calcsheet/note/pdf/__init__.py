"""Makes the PDF from HTML. Its fragments are laid out apart, then joined, framed and numbered."""
