"""Read one e-mail message, or a mailbox of them."""

import re
from collections.abc import Iterator
from email import message_from_bytes
from email.message import Message
from functools import partial
from itertools import islice
from pathlib import Path

from orthonmf.corpus.documents import Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import marked_encoding
from orthonmf.corpus.files.unpacking import UnreadableError, reporting_damage
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.records.mime import body_text, header_text, subject_text

_HEADERS = ("from", "to", "date", "message-id", "x-gmail-labels")
_FIELD = re.compile(rb"[!-9;-~]++:")
# Not every program escapes a sentence that starts with "From ", so look at what follows: a time
# and any header, next to nothing and a usual header, or a header that only programs write.
_REST = rb".*+\n(?:>From .*+\n)?"  # of a separator, which some exports write twice
_USUAL = rb"from|to|date|subject|received|mime-version|content-type|x-[\w-]++"
_WRITTEN = rb"received: (?:from|by) |return-path:|delivered-to:|message-id:|x-mozilla-"
SEPARATOR = re.compile(
    rb"\nFrom (?:\S++ .{0,200}?\d:\d\d%b(?=[!-9;-~]++:)" % _REST
    + rb"|\S*+(?=[ \r]*+\n)%b(?=(?i:%b):)" % (_REST, _USUAL)
    + rb"|%b(?=(?i:%b)))" % (_REST, _WRITTEN)
)
_FIRST_SEPARATOR = re.compile(b"From " + _REST)
_ESCAPED = re.compile(rb"^>(>*+From )", re.MULTILINE)
_APPLE_LENGTH = re.compile(rb"([0-9]{1,12}) *\n")  # .emlx has settings after the message
_DELETED = {"x-mozilla-status": 0x8, "x-mozilla-status2": 0x200000}  # until Thunderbird compacts
# "On <date>, <someone> wrote:" may be folded, but a sentence of the reply above it is no part.
_ATTRIBUTION = r"On (?:(?=.*(?:\d{4}|\d:\d\d)).*+(?<![.!?])\n(?!On ))?.*wrote:$"
_QUOTED_LINES = re.compile(rf"^(?:(?:{_ATTRIBUTION}|.*:)\n++)?(?:>.*\n?)++", re.MULTILINE)
_QUOTED_REST = re.compile(
    rf"^(?:-{{3,}} ?Original Message|From: .*+\n(?:Sent|Date): |{_ATTRIBUTION})", re.MULTILINE
)


def read_mail(path: Path, data: bytes, options: ReadOptions) -> Table:
    encoding, rows = options.encoding, []
    hinted = bool(options.text_column)
    for message in _messages(path, data):
        with reporting_damage(path, "e-mail"):
            row = [subject_text(message, encoding), body_text(message, encoding)]
            rows.append(row + [header_text(message, name, encoding) for name in _HEADERS])
            if not hinted and _is_reply(message) and _unquoted(message, encoding) != row[1]:
                hinted = True
                note(
                    "What a reply quotes counts as its text; to leave that out, give 'subject' "
                    f"and 'unquoted' as {setting('text_column')}"
                )
        limits.check(path, documents=len(rows))

    def cells(index: int, count: int | None = None) -> list[str]:
        if names[index] == "unquoted":
            return [_unquoted(each, encoding) for each in islice(_messages(path, data), count)]
        return [row[index] for row in rows[:count]]

    names = ["subject", "body", *_HEADERS, "unquoted"]
    written = partial(iter, [names[:-1], *rows])
    return Table(str(path), names, cells, text=(0, 1), is_fixed=True, written=written)


def _messages(path: Path, data: bytes) -> Iterator[Message]:
    with reporting_damage(path, "e-mail"):
        for message in map(message_from_bytes, _split(path, data)):
            flags = ((header_text(message, name, None), bit) for name, bit in _DELETED.items())
            if any(re.fullmatch("[0-9a-fA-F]+", own) and int(own, 16) & bit for own, bit in flags):
                note("Messages that were deleted in Thunderbird are not documents")
            else:
                yield message


def _split(path: Path, data: bytes) -> Iterator[bytes]:
    if wide := marked_encoding(data):  # saved again by an editor
        data = data.decode(wide).encode()
    data = data.removeprefix(b"\xef\xbb\xbf").lstrip()
    if length := _APPLE_LENGTH.match(data):
        data = data[length.end() :][: int(length[1])]
    data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if first := _FIRST_SEPARATOR.match(data):
        for message in SEPARATOR.split(data[first.end() :]):
            yield _ESCAPED.sub(rb"\1", message)
    elif _FIELD.match(data):
        yield data
    else:
        raise UnreadableError(f"{path}: damaged, or not e-mail (it does not start with a header)")


def _is_reply(message: Message) -> bool:
    subject = header_text(message, "subject", None)
    return "in-reply-to" in message or subject.lower().startswith(("re:", "aw:", "sv:"))


def _unquoted(message: Message, encoding: str | None) -> str:
    body = _QUOTED_LINES.sub("", body_text(message, encoding, quotes=False))
    return body[: rest.start()] if (rest := _QUOTED_REST.search(body)) else body
