"""The title block's numbers as fields. The title page is page 0, so a page's number is its sheet's."""

from markupsafe import Markup

LAST_SHEET = "_LastSheet"
# Word knows this namespace and takes the choice. LibreOffice, which does no sums, takes the fallback.
BY_PROGRAM = Markup(
    '<mc:AlternateContent xmlns:wp14="http://schemas.microsoft.com/office/word/2010/wordprocessingDrawing">'
    '<mc:Choice Requires="wp14">{word}</mc:Choice><mc:Fallback>{others}</mc:Fallback></mc:AlternateContent>'
)


def number_field(what: str, look: Markup, *, first_page: int, sheet: int, sheets: int) -> Markup:
    """`what` is `sheet`, `sheets` or `page` (in the volume), and `look` is the properties of its runs.

    `sheet` and `sheets` give the stored results, which stand until a word processor lays the pages out.
    """
    own = _field(look, "PAGE", shown=sheet)
    if what == "sheet":
        return own
    if what == "sheets":
        word = _field(look, "=", _field(look, "NUMPAGES", shown=sheets + 1), "- 1", shown=sheets)
        return BY_PROGRAM.format(word=word, others=_field(look, f"PAGEREF {LAST_SHEET}", shown=sheets))
    # LibreOffice has no field for this, and an empty box is better than a wrong number.
    word = _field(look, "=", own, f"+ {first_page}", shown=first_page + sheet)
    return BY_PROGRAM.format(word=word, others="")


def _field(look: Markup, *code: str, shown: int) -> Markup:
    """A piece of `code` is text, or the markup of an inner field."""

    def run(content: str, value: str) -> Markup:
        return Markup("<w:r>{}{}</w:r>").format(look, Markup(content).format(value))

    begin, separate, end = (
        run('<w:fldChar w:fldCharType="{}"/>', each) for each in ("begin", "separate", "end")
    )
    instruction = Markup().join(
        piece
        if isinstance(piece, Markup)
        else run('<w:instrText xml:space="preserve"> {} </w:instrText>', piece)
        for piece in code
    )
    return begin + instruction + separate + run("<w:t>{}</w:t>", str(shown)) + end
