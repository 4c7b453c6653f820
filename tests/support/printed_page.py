"""What stands on a page of a PDF, by PDFium. Lengths are in points, from the page's top left corner."""

import ctypes
import math
from functools import cached_property

import pypdfium2
from pypdfium2 import raw

UNREADABLE = "\ufffd"  # stands for a glyph that maps to no character
NEAR = 3  # letters that are no further apart than this belong to one line, or one word


class PrintedPage:
    def __init__(self, page):
        self._page = page
        self.width, self.height = page.get_size()

    @cached_property
    def chars(self):
        """In the order in which they were set. A box is one em high, from the font's descent."""
        text, runs = self._page.get_textpage(), {}
        handle, ink, x, y = text.raw, raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
        for index in range(text.count_chars()):
            if raw.FPDFText_IsGenerated(handle, index):
                continue
            run = raw.FPDFText_GetTextObject(handle, index)
            if (key := _address(run)) not in runs:
                runs[key] = _typeface(handle, index, run), []
            (font, upright, low, high), chars = runs[key]
            raw.FPDFText_GetLooseCharBox(handle, index, ink)
            raw.FPDFText_GetCharOrigin(handle, index, x, y)
            bottom, top = (y.value + low, y.value + high) if upright else (ink.bottom, ink.top)
            place = self._place(ink.left, bottom, ink.right, top)
            chars.append({"text": _letter(handle, index), "fontname": font, "upright": upright, **place})
        text.close()
        order = (_address(each) for each, _ in self._objects(raw.FPDF_PAGEOBJ_TEXT))
        found = [char for key in order if key in runs for char in runs.pop(key)[1]]
        assert not runs
        return found

    @cached_property
    def images(self):
        corners = (0, 0), (0, 1), (1, 0), (1, 1)
        return [
            self._around([_matrix(image, outer).on_point(*each) for each in corners])
            for image, outer in self._objects(raw.FPDF_PAGEOBJ_IMAGE)
        ]

    @cached_property
    def shapes(self):
        """Each unbroken path, with its points and the width of its line, which is 0 if it is only filled."""
        found, width, fill, stroke = [], ctypes.c_float(), ctypes.c_int(), ctypes.c_int()
        for path, outer in self._objects(raw.FPDF_PAGEOBJ_PATH):
            matrix = _matrix(path, outer)
            raw.FPDFPath_GetDrawMode(path, fill, stroke)
            raw.FPDFPageObj_GetStrokeWidth(path, width)
            line = width.value * math.hypot(matrix.a, matrix.b) if stroke.value else 0
            for points in _subpaths(path, matrix):
                flipped = [(x, self.height - y) for x, y in points]
                found.append({"points": flipped, "linewidth": line, **self._around(points)})
        return found

    def words(self):
        """The characters of each word."""
        words, last = [], None
        for char in self.chars:
            if char["text"].isspace():
                last = None
                continue
            if not (last and _level(last, char) and last["x0"] - NEAR <= char["x0"] <= last["x1"] + NEAR):
                words.append([])
            words[-1].append(last := char)
        return words

    def extract_text(self, *, use_text_flow=False):
        """A line of text for each line on the page: from the top down, or else as they were set."""
        words, lines = self.words(), []
        for word in words if use_text_flow else sorted(words, key=lambda word: word[0]["top"]):
            if not (lines and _level(lines[-1][-1][0], word[0])):
                lines.append([])
            lines[-1].append(word)
        if not use_text_flow:
            lines = [sorted(line, key=lambda word: word[0]["x0"]) for line in lines]
        return "\n".join(" ".join("".join(char["text"] for char in word) for word in line) for line in lines)

    def _objects(self, kind, form=None, outer=None):
        """Each with the matrix of the forms that hold it."""
        count, get = (
            (raw.FPDFFormObj_CountObjects, raw.FPDFFormObj_GetObject)
            if form
            else (raw.FPDFPage_CountObjects, raw.FPDFPage_GetObject)
        )
        holder, outer = form or self._page.raw, outer or pypdfium2.PdfMatrix()
        for each in (get(holder, index) for index in range(count(holder))):
            found = raw.FPDFPageObj_GetType(each)
            if found == kind:
                yield each, outer
            elif found == raw.FPDF_PAGEOBJ_FORM:
                yield from self._objects(kind, each, _matrix(each, outer))

    def _place(self, left, bottom, right, top):
        return {"x0": left, "x1": right, "top": self.height - top, "bottom": self.height - bottom}

    def _around(self, points):
        xs, ys = zip(*points, strict=True)
        return self._place(min(xs), min(ys), max(xs), max(ys))


def _address(pointer):
    return ctypes.addressof(pointer.contents)


def _level(one, other):
    return abs(one["top"] - other["top"]) <= NEAR


def _matrix(item, outer):
    matrix = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, matrix)
    return pypdfium2.PdfMatrix.from_raw(matrix).multiply(outer)


def _letter(text, index):
    if raw.FPDFText_HasUnicodeMapError(text, index):
        return UNREADABLE
    return "-" if raw.FPDFText_IsHyphen(text, index) else chr(raw.FPDFText_GetUnicode(text, index))


def _typeface(text, index, run):
    """The font's name, whether it stands upright, and its box's bottom and top over the baseline."""
    name, matrix, descent = ctypes.create_string_buffer(200), raw.FS_MATRIX(), ctypes.c_float()
    raw.FPDFText_GetFontInfo(text, index, name, len(name), None)
    raw.FPDFText_GetMatrix(text, index, matrix)
    size = raw.FPDFText_GetFontSize(text, index) * matrix.d
    raw.FPDFFont_GetDescent(raw.FPDFTextObj_GetFont(run), size, descent)
    upright = matrix.a * matrix.d > 0 and abs(matrix.b) < 1e-6
    return name.value.decode(), upright, descent.value, descent.value + size


def _subpaths(path, matrix):
    found, x, y = [], ctypes.c_float(), ctypes.c_float()
    for index in range(raw.FPDFPath_CountSegments(path)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        if raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
            found.append([])
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        found[-1].append(matrix.on_point(x.value, y.value))
    return found
