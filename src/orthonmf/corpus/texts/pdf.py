"""Read the text of a PDF file."""

import re
from pathlib import Path

import pypdfium2
from pypdfium2.raw import FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY

from orthonmf.corpus.files import limits
from orthonmf.corpus.files.apart import apart
from orthonmf.corpus.files.decoding import with_newlines
from orthonmf.corpus.files.unpacking import UnreadableError, reporting_damage

# How PDFium marks the hyphen of a word that it has joined across two lines, and soft hyphens.
_HYPHEN = re.compile("[\x02\ufffe]|\xad\n?")
_LIGATURES = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "ﬆ": "st"})
_WORKSPACE = 2**27  # bytes for fonts and the like


def read_pdf(path: Path, data: bytes, options: object) -> str:
    fault = f"{path}: damaged, or unpacks to more than the limit of {limits.mebibytes()}"
    text = apart(lambda: _text(path, data), limits.MAX_BYTES + _WORKSPACE, fault)
    return _HYPHEN.sub("", with_newlines(text)).translate(_LIGATURES)


def _text(path: Path, data: bytes) -> str:
    pages, size = [], 0
    with reporting_damage(path, "a PDF file"):
        try:
            document = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY):
                raise UnreadableError(f"{path}: has a password; save a copy without") from error
            raise
        for page in document:
            pages.append(page.get_textpage().get_text_range())
            page.close()
            limits.check_bytes(path, size := size + len(pages[-1]))
    return "\n".join(pages)
