"""Read plain text and web pages."""

from pathlib import Path


def read_text(path: Path, text: str, options: object) -> str:
    return text


def read_html(path: Path, text: str, options: object) -> str:
    from orthonmf.text.markup import html_text

    return html_text(text)
