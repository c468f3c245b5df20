"""Read one e-mail message, or a mailbox of them."""

import re
from collections.abc import Iterator
from email import message_from_bytes
from email.message import Message
from functools import partial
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
# Not every program escapes a sentence that starts with "From ", so look for a time or a header.
_SEPARATOR = re.compile(
    rb"^From (?:\S++ .{0,200}?\d:\d\d.*+\n(?=[!-9;-~]++:)|\S++ *+\n(?=(?i:from|to|date"
    rb"|subject|received|return-path|message-id|mime-version|content-type|x-[\w-]++):))",
    re.MULTILINE,
)
_ESCAPED = re.compile(rb"^>(>*+From )", re.MULTILINE)
_APPLE_LENGTH = re.compile(rb"([0-9]{1,12}) *\n")  # .emlx has settings after the message
_QUOTED_LINES = re.compile(r"^(?:.*:\n++)?(?:>.*\n?)++", re.MULTILINE)  # with "X wrote:"
_QUOTED_REST = re.compile(
    r"^(?:-{3,} ?Original Message|From: .*+\n(?:Sent|Date): |On .*(?:\n.*)?wrote:$)", re.MULTILINE
)


def read_mail(path: Path, data: bytes, options: ReadOptions) -> Table:
    rows = []
    with reporting_damage(path, "e-mail"):
        for raw in _messages(path, data):
            message = message_from_bytes(raw)
            row = [subject_text(message, options.encoding), body_text(message, options.encoding)]
            if not options.text_column and _is_reply(message) and _unquoted(row[1]) != row[1]:
                note(
                    "What a reply quotes counts as its text; to leave that out, give 'subject' "
                    f"and 'unquoted' as {setting('text_column')}"
                )
            rows.append(row + [header_text(message, name, options.encoding) for name in _HEADERS])
            limits.check(path, documents=len(rows))

    def cells(index: int, count: int | None = None) -> list[str]:
        if index == len(_HEADERS) + 2:
            return list(map(_unquoted, cells(1, count)))
        return [row[index] for row in rows[:count]]

    names = ["subject", "body", *_HEADERS, "unquoted"]
    written = partial(iter, [names[:-1], *rows])
    return Table(str(path), names, cells, text=(0, 1), is_fixed=True, written=written)


def _messages(path: Path, data: bytes) -> Iterator[bytes]:
    if wide := marked_encoding(data):  # saved again by an editor
        data = data.decode(wide).encode()
    data = data.removeprefix(b"\xef\xbb\xbf").lstrip()
    if length := _APPLE_LENGTH.match(data):
        data = data[length.end() :][: int(length[1])]
    data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if data.startswith(b"From "):
        for message in _SEPARATOR.split(data.partition(b"\n")[2]):
            yield _ESCAPED.sub(rb"\1", message)
    elif _FIELD.match(data):
        yield data
    else:
        raise UnreadableError(f"{path}: damaged, or not e-mail (it does not start with a header)")


def _is_reply(message: Message) -> bool:
    subject = header_text(message, "subject", None)
    return "in-reply-to" in message or subject.lower().startswith(("re:", "aw:", "sv:"))


def _unquoted(body: str) -> str:
    body = _QUOTED_LINES.sub("", body)
    return body[: rest.start()] if (rest := _QUOTED_REST.search(body)) else body
