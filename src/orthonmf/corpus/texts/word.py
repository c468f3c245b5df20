"""Read a Word or OpenDocument text: paragraphs, tables, text boxes and notes, as last edited."""

import re
from pathlib import Path

from orthonmf.corpus.files.unpacking import OLE, UnreadableError, open_office, reporting_damage
from orthonmf.corpus.files.xml import parse_xml

# Running headers, footers and reviewers' comments are parts of their own, and are left out.
_PARTS = (r"word/document\d*\.xml|content\.xml", r"word/(foot|end)notes\.xml")
# Word stores a text box twice, and both keep what was deleted while changes were tracked.
_UNSEEN = {"Fallback", "del", "moveFrom", "rt", "tabs", "tracked-changes", "annotation"}
_UNSEEN |= {"note-citation", "title", "desc"}
_GAPS = {"tab": " ", "ptab": " ", "s": " ", "noBreakHyphen": "-"}
_GAPS |= dict.fromkeys(("p", "h", "br", "cr", "line-break"), "\n")


def read_word(path: Path, data: bytes, options: object) -> str:
    if data.startswith(OLE):
        raise UnreadableError(f"{path}: has a password, or is an old .doc; save it as plain .docx")
    with reporting_damage(path, "a Word document"), open_office(path, data) as archive:
        main, notes = ([n for n in archive.namelist() if re.fullmatch(p, n)] for p in _PARTS)
        if not main:
            raise ValueError("it has no main part")
        # Word's text is in <t>; what lies beside it is field codes and positions.
        reader = _Reader({"p", "h"} if main == ["content.xml"] else {"t"})
        for name in main + notes:
            with archive.open(name) as stream:
                parse_xml(stream, reader.start, reader.end, reader.data)
    return "\n".join(line for line in "".join(reader.parts).split("\n") if line.strip())


class _Reader:
    def __init__(self, holders: set[str]) -> None:
        self.holders = holders
        self.parts: list[str] = []
        self.unseen = self.holding = 0  # depths

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.unseen += tag in _UNSEEN
        self.holding += tag in self.holders
        if tag in _GAPS and not self.unseen:
            self.parts.append(_GAPS[tag])

    def end(self, tag: str) -> None:
        self.unseen -= tag in _UNSEEN
        self.holding -= tag in self.holders
        if tag in ("p", "h") and not self.unseen:
            self.parts.append("\n")

    def data(self, text: str) -> None:
        if self.holding and not self.unseen:
            self.parts.append(text)
