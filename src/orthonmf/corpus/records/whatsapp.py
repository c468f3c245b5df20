"""Read a chat that WhatsApp has exported, on any phone and in any language."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, pairwise
from pathlib import Path

from orthonmf.corpus.documents import Table
from orthonmf.corpus.formats import WHATSAPP_STAMP
from orthonmf.corpus.notes import note, warn

_STAMP = re.compile(f"^{WHATSAPP_STAMP}", re.MULTILINE)
_DATE = re.compile(r"(\d{1,4}(?:[./-] ?\d{1,4}){2})")
_DIRECTION = re.compile("[\u200e\u200f\u202a-\u202e]")
# A notice may quote a group's name that has a colon.
_SENDER = re.compile(r'((?:[^:\n"“„«]|["“„«][^:\n"“”»]*+["“”»]){1,60}+):(?:\s|\Z)')
_LOG_LEVELS = {"TRACE", "DEBUG", "INFO", "WARN", "WARNING", "ERROR", "FATAL"}
_FILE = r".{1,200}\.(?:jpe?g|png|webp|gif|mp[34]|opus|m4a|aac|pdf|docx?|xlsx?|pptx?|vcf|zip)"
# What the app writes into a message. An iPhone puts U+200E before it, in any language.
_MARKED = re.compile(
    rf"""\A\u200e.* | \A{_FILE}[ ](?:•.*)?\u200e.* | \u200e(?:\S++[ ]?){{1,4}}\Z
    | (?<!\S)<[^<>\n]{{1,80}}>\Z  # <Media omitted>
    | \A{_FILE}[ ]\([^()\n]{{1,30}}\)$  # photo.jpg (file attached)
    | \A\w++:[ ]https://maps\.google\.\S++\Z
    | (?<!\S)@(?:\u2068[^\u2069\n]*+\u2069|[0-9]{{8,}}+)  # a mention
    | \APOLL:$ | ^\u200e?OPTION:[ ] | [ ]\([0-9]++[ ]votes?\)$""",
    re.VERBOSE | re.MULTILINE,
)
# Android marks none of these, which stand for a whole message.
_PLACEHOLDER = re.compile(
    r"(?:null|live location shared|waiting for this message.*|missed \w+ call"
    r"|messages and calls are end-to-end.*"
    r"|(?:image[nm]?|v[ií]d[eé]o|[aá]udio|sticker|gif|do[ck]umento?|bild|immagine) "
    r"(?:omitted|weggelassen|omitid[ao]|ocultad[ao]|absente?|omess[ao])"
    r"|this message was deleted|you deleted this message"
    r"|diese nachricht wurde gelöscht|du hast diese nachricht gelöscht"
    r"|(?:se eliminó|eliminaste) este mensaje|este mensaje fue eliminado"
    r"|ce message a été supprimé|vous avez supprimé ce message"
    r"|mensagem apagada|es[st]a mensagem foi apagada|você apagou esta mensagem"
    r"|questo messaggio è stato eliminato|hai eliminato questo messaggio"
    r"|dit bericht is verwijderd|je hebt dit bericht verwijderd)\.?",
    re.IGNORECASE,
)


def read_whatsapp(path: Path, text: str, options: object) -> Table:
    """A row for each message or notice. Only what someone wrote is a document."""
    names, rows = ["date", "time", "sender", "text"], list(_messages(text))
    said = {place: words for place, row in enumerate(rows, 1) if (words := _said(*row[2:]))}
    note("Each message of the WhatsApp chat is a document, and the app's notices are not")
    if (notices := sum(not row[2] for row in rows)) > max(len(said), 1):
        warn(f"{path}: read as a WhatsApp chat, so {notices:,} entries with no sender are left out")

    def cells(index: int, count: int | None = None) -> list[str]:
        return (list(said.values()) if index == 3 else [rows[p - 1][index] for p in said])[:count]

    written = partial(iter, [names, *rows])
    return Table(
        str(path), names, cells, text=(3,), is_fixed=True, written=written, places=list(said)
    )


def is_chat(text: str) -> bool:
    """A diary or a program's log has such stamps too, but few of its entries have a sender."""
    senders = [row[2] for row in _messages(text)] if _STAMP.match(text.lstrip()) else []
    return 1 < len(senders) <= 2 * sum(map(bool, senders)) and _LOG_LEVELS.isdisjoint(senders)


def whatsapp_text(text: str) -> str:
    """All that was said, for a chat that is one document among others."""
    return "\n".join(filter(None, (_said(*row[2:]) for row in _messages(text))))


def _messages(text: str) -> Iterator[tuple[str, str, str, str]]:
    """The date, time, sender and text of each. A message goes on until the next stamp."""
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
    if not sender or _PLACEHOLDER.fullmatch(message):
        return ""
    return _DIRECTION.sub("", _MARKED.sub("", message)).strip()
