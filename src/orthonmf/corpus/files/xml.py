"""Stream the XML inside an office file, without building a tree."""

from collections.abc import Callable
from typing import IO
from xml.parsers import expat


def parse_xml(
    stream: IO[bytes],
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    data: Callable[[str], None] | None = None,
) -> None:
    """Names lose their prefix, so that strict and transitional Open XML read alike."""

    def local(name: str) -> str:
        return name.rpartition(":")[2]

    def refuse(*_: object) -> None:
        raise ValueError("it declares entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.EntityDeclHandler = refuse
    parser.StartElementHandler = lambda tag, attributes: start(
        local(tag), {local(name): value for name, value in attributes.items()}
    )
    parser.EndElementHandler = (lambda tag: end(local(tag))) if end else None
    parser.CharacterDataHandler = data
    while chunk := stream.read(2**20):
        parser.Parse(chunk)
    parser.Parse(b"", True)
