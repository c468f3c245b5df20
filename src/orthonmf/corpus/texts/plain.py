"""Read plain text, web pages and RTF."""

from pathlib import Path

from orthonmf.corpus.files.decoding import marked_encoding
from orthonmf.corpus.files.unpacking import reporting_damage
from orthonmf.text.rich_text import rtf_text


def read_text(path: Path, text: str, options: object) -> str:
    return text


def read_html(path: Path, text: str, options: object) -> str:
    from orthonmf.text.markup import html_text

    return html_text(text)


def read_rtf(path: Path, data: bytes, options: object) -> str:
    try:
        text, raw = data.decode(marked_encoding(data) or "utf-8-sig"), False
    except UnicodeDecodeError:
        text, raw = data.decode("latin-1"), True
    with reporting_damage(path, "an RTF document"):
        if not (text.lstrip().startswith("{\\rtf") and text.rstrip("\0 \r\n").endswith("}")):
            raise ValueError("it lacks its start or its end")
        return rtf_text(text, raw=raw)
