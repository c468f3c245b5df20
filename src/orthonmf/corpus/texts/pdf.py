"""Read the text of a PDF file."""

import re
from pathlib import Path

import pypdfium2
from pypdfium2.raw import FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY, FPDF_PAGEOBJ_IMAGE

from orthonmf.corpus.files import limits
from orthonmf.corpus.files.child_process import in_child_process
from orthonmf.corpus.files.decoding import with_newlines
from orthonmf.corpus.files.unpacking import UnreadableError, reporting_damage
from orthonmf.corpus.notes import warn

# How PDFium marks the hyphen of a word that it has joined across two lines, and soft hyphens.
_HYPHEN = re.compile("[\x02\ufffe]|\xad\n?")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "ﬆ": "st"})
_WORKSPACE = 2**27  # bytes for fonts and the like
_STAMP = 100  # characters: a scanner's name or a page number, on a page that is a picture


def read_pdf(path: Path, data: bytes, options: object) -> str:
    fault = f"{path}: damaged, or unpacks to more than the limit of {limits.mebibytes()}"
    pages, scans = in_child_process(
        lambda: _pages(path, data), limits.MAX_BYTES + _WORKSPACE, fault
    )
    text = "\n".join(pages)
    if scans and text.strip():  # a file with no text at all is named with the others
        warn(
            f"{path}: has a picture and next to no text on {scans:,} of {len(pages):,} "
            "page(s); a scan needs OCR first"
        )
    return _HYPHEN.sub("", with_newlines(text)).translate(_LIGATURES)


def _pages(path: Path, data: bytes) -> tuple[list[str], int]:
    """Each page's text, and how many look scanned."""
    pages, size, scans = [], 0, 0
    with reporting_damage(path, "a PDF file"):
        try:
            document = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY):
                raise UnreadableError(f"{path}: has a password; save a copy without") from error
            raise
        for page in document:
            pages.append(page.get_textpage().get_text_range())
            scans += len(pages[-1].strip()) < _STAMP and _is_picture(page)
            page.close()
            limits.check_bytes(path, size := size + len(pages[-1]))
    return pages, scans


def _is_picture(page: pypdfium2.PdfPage) -> bool:
    """Over half of it, perhaps in strips."""
    boxes = (image.get_bounds() for image in page.get_objects([FPDF_PAGEOBJ_IMAGE]))
    area = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return area > page.get_width() * page.get_height() / 2
