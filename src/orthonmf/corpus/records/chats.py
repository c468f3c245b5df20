"""Read WhatsApp's exports, and tell Slack's messages from its notices and ids."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, pairwise
from pathlib import Path

from orthonmf.corpus.documents import Table
from orthonmf.corpus.formats import WHATSAPP_STAMP
from orthonmf.corpus.notes import note

_STAMP = re.compile(f"^{WHATSAPP_STAMP}", re.MULTILINE)
_DATE = re.compile(r"(\d{1,4}(?:[./-] ?\d{1,4}){2})")
_DIRECTION = re.compile("[\u200e\u200f\u202a-\u202e]")
_SENDER = re.compile(r'([^:\n"“„«]{1,60}):(?:\s|\Z)')  # a notice may quote a name with a colon
# What the app writes into a message. An iPhone puts U+200E before it, in any language.
_FROM_THE_APP = re.compile(
    r"""\A\u200e.* | \u200e(?:\S++[ ]?){1,4}\Z | <[^<>\n]{1,80}>\Z | @\u2068[^\u2069\n]*+\u2069
    | \A.{1,200}\.\w{3,4}[ ]\(\w++[ ]\w++\)$  # photo.jpg (file attached)
    | \A(?:null | (?:This[ ]message[ ]was[ ]deleted|You[ ]deleted[ ]this[ ]message)\.?
        | Missed[ ]\w++[ ]call | (?:image|video|audio|sticker|GIF|document)[ ]omitted
        | Messages[ ]and[ ]calls[ ]are[ ]end-to-end.*)\Z""",
    re.VERBOSE | re.MULTILINE,
)

_SLACK_TIME = re.compile(r"[0-9]{10}(?:\.[0-9]+)?")
_SLACK_NOTICE = re.compile(r"(?:channel|group)_\w+|bot_(?!message)\w+|\w*pinned_item|tombstone")
_SLACK_JOINING = re.compile(r"<@[^<>]*+> has (?:joined|left) the \w+")
_SLACK_ID = re.compile(r"<[@#!][^<>]*+>|(?<![^\s:]):[a-z+][a-z0-9_+-]*+:")  # or an emoji's name
_SLACK_LINK = re.compile(r"<(\w++:[^<>|]*+)(?:\|([^<>]*+))?>")


def read_whatsapp(path: Path, text: str, options: object) -> Table:
    """A row for each message or notice. Only what someone wrote is a document."""
    names, rows = ["date", "time", "sender", "text"], list(_messages(text))
    said = {place: words for place, row in enumerate(rows, 1) if (words := _said(*row[2:]))}
    note("Each message of the WhatsApp chat is a document, and the app's notices are not")

    def cells(index: int, count: int | None = None) -> list[str]:
        return (list(said.values()) if index == 3 else [rows[p - 1][index] for p in said])[:count]

    written = partial(iter, [names, *rows])
    return Table(
        str(path), names, cells, text=(3,), is_fixed=True, written=written, places=list(said)
    )


def whatsapp_text(text: str) -> str:
    """All that was said, for a chat that is one document among others."""
    return "\n".join(filter(None, (_said(*row[2:]) for row in _messages(text))))


def _messages(text: str) -> Iterator[tuple[str, str, str, str]]:
    """A message goes on until the next stamp."""
    for stamp, following in pairwise(chain(_STAMP.finditer(text), [None])):
        assert stamp
        message = text[stamp.end() : following.start() if following else None].strip()
        before, date, after = _DATE.split(_DIRECTION.sub("", stamp[0]), maxsplit=1)
        time = (before + after).strip("[]-–:.,، ")
        if sender := _SENDER.match(message):
            yield date, time, _DIRECTION.sub("", sender[1]), message[sender.end() :]
        else:
            yield date, time, "", message


def _said(sender: str, message: str) -> str:
    return _FROM_THE_APP.sub("", message).strip() if sender else ""


def without_slack_markup(table: Table, *, keep_rows: bool) -> Table:
    """If the table is Slack's messages: without its notices, and with no ids in the text."""
    stamps = [name for name in table.names if name.rpartition(".")[2] == "ts"]
    prefix = min(stamps, key=len, default="ts").removesuffix("ts")
    own = {n.removeprefix(prefix): i for i, n in enumerate(table.names) if n.startswith(prefix)}
    if not ({"ts", "text"} <= own.keys() and _column(table, own, "type", 1) == ["message"]):
        return table
    if not _SLACK_TIME.fullmatch(table.cells(own["ts"], 1)[0]):
        return table
    texts = table.cells(own["text"], None)
    kinds = _column(table, own, "subtype", None) or [""] * len(texts)
    said = {
        row: _SLACK_LINK.sub(lambda link: link[2] or link[1], _SLACK_ID.sub("", text))
        for row, (kind, text) in enumerate(zip(kinds, texts, strict=True))
        if not (_SLACK_NOTICE.fullmatch(kind) or _SLACK_JOINING.fullmatch(text))
    }
    if len(said) < len(texts):
        note("Slack's notices, such as who joined a channel, are not text")
    rows = range(len(texts)) if keep_rows else list(said)

    def cells(index: int, count: int | None = None) -> list[str]:
        if index == own["text"]:
            return [said.get(row, "") for row in rows[:count]]
        return list(map(table.cells(index, None).__getitem__, rows[:count]))

    places = table.places or range(1, len(texts) + 1)
    return table._replace(
        cells=cells, text=(own["text"],), is_fixed=True, places=[places[row] for row in rows]
    )


def _column(table: Table, columns: dict[str, int], name: str, count: int | None) -> list[str]:
    return table.cells(columns[name], count) if name in columns else []
