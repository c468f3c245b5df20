"""Read plain text, web pages and RTF."""

from pathlib import Path

from orthonmf.corpus.files.decoding import rough_text
from orthonmf.corpus.files.unpacking import reporting_damage
from orthonmf.text.rich_text import rtf_text


def read_text(path: Path, text: str, options: object) -> str:
    return text


def read_html(path: Path, text: str, options: object) -> str:
    from orthonmf.text.markup import html_text

    return html_text(text)


def read_rtf(path: Path, data: bytes, options: object) -> str:
    with reporting_damage(path, "an RTF document"):
        text = rough_text(data)
        if not (text.lstrip().startswith("{\\rtf") and text.rstrip("\0 \n").endswith("}")):
            raise ValueError("it lacks its start or its end")
        return rtf_text(text)
