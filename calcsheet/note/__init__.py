"""The trace into HTML and PDF: numbers, typesetting, drawings and languages. It does no engineering."""
