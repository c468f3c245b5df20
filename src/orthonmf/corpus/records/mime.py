"""The text of a message, out of its parts, transfer encodings and charsets."""

import re
from binascii import a2b_base64, a2b_qp
from collections.abc import Callable
from contextlib import suppress
from email import message_from_bytes
from email.errors import HeaderParseError
from email.header import decode_header
from email.message import Message
from typing import Any

from orthonmf.corpus.files.decoding import decode_declared, with_newlines
from orthonmf.corpus.notes import note, warn
from orthonmf.corpus.options import setting

_ENCODED_WORDS = re.compile(
    r"(?:=\?[^?\s]++\?[bq]\?[^?]*+\?=(?:\s++(?==\?))?){1,200}+", re.IGNORECASE
)
_PREFIXES = re.compile(
    r"(?:(?:re|fwd?|aw|wg|sv|tr|rv|antw)(?:\[[0-9]+\])? ?:\s*+)*+", re.IGNORECASE
)
_FORWARDED = ("message/rfc822", "message/global")
_DECODERS: dict[str, Callable[[bytes], bytes]] = {"base64": a2b_base64, "quoted-printable": a2b_qp}
_HTML = re.compile(r"\s*+<(?:!doctype html|html)", re.IGNORECASE)
_STUB = re.compile(r"\b(?:html|browser|online)\b", re.IGNORECASE)  # "View this in your browser"


def subject_text(message: Message, encoding: str | None) -> str:
    """Without Re: and Fwd:, which would be words."""
    return _PREFIXES.sub("", header_text(message, "subject", encoding), count=1)


def header_text(message: Message, name: str, encoding: str | None) -> str:
    raw = message.get(name, "")
    if not isinstance(raw, str):  # it has bytes beyond ASCII
        data = b"".join(part for part, _ in decode_header(raw))
        raw = _decoded(data, message.get_content_charset(), encoding)

    def words(encoded: re.Match[str]) -> str:
        with suppress(HeaderParseError, ValueError):
            parts = decode_header(encoded[0])
            return "".join(_decoded(data, charset, encoding) for data, charset in parts)
        return encoded[0]

    return " ".join(_ENCODED_WORDS.sub(words, " ".join(raw.split())).split())


def body_text(part: Message, encoding: str | None, quotes: bool = True) -> str:
    """What a mail program shows: one of the alternatives, and no attachment.

    Without `quotes`, a quotation in HTML is a line with only `>`.
    """
    kind, transfer = part.get_content_type(), _transfer_encoding(part)
    payload: Any = part.get_payload() if part.is_multipart() else None
    if kind in _FORWARDED and payload:
        inner = payload[0]
        if transfer in _DECODERS:  # against the standard, so Python has parsed it undecoded
            with suppress(ValueError):
                inner = message_from_bytes(_DECODERS[transfer](inner.as_bytes()))
        return f"{subject_text(inner, encoding)}\n{body_text(inner, encoding, quotes)}"
    if kind.endswith(("/encrypted", "pkcs7-mime")):
        warn("an encrypted message is read as its subject alone")
        return ""
    if kind == "multipart/alternative" and payload:
        return _alternative(payload, encoding, quotes)
    if kind.startswith("multipart/") and payload:
        return "\n".join(filter(None, (_inline(each, encoding, quotes) for each in payload)))
    if kind not in ("text/plain", "text/html") and not kind.startswith("multipart/"):
        return ""
    data: Any = part.get_payload(decode=True) or b""
    if kind.startswith("multipart/") or any("Length" in type(d).__name__ for d in part.defects):
        warn("a message is damaged or cut short, so its text may be garbled")
    text = with_newlines(_decoded(data, part.get_content_charset(), encoding))
    if kind == "text/html" or _HTML.match(text):
        from orthonmf.text.markup import html_text

        return html_text(text, quotes=quotes)
    if str(part.get_param("delsp")).lower() == "yes":  # lines were broken inside words
        text = text.replace(" \n", "")
    return text.strip()


def _alternative(parts: list[Message], encoding: str | None, quotes: bool) -> str:
    """The plain one, unless it is empty or only points to the other."""
    plain, *others = sorted(parts, key=lambda part: part.get_content_type() != "text/plain")
    text = body_text(plain, encoding, quotes)
    if text and not (len(text) < 300 and _STUB.search(text)):
        return text
    return next(filter(None, (body_text(part, encoding, quotes) for part in others)), text)


def _inline(part: Message, encoding: str | None, quotes: bool) -> str:
    disposition = part.get_content_disposition()
    attached = disposition == "attachment" or (not disposition and part.get_filename())
    if attached and part.get_content_type() not in _FORWARDED:
        note("Attachments are not read")
        return ""
    return body_text(part, encoding, quotes)


def _transfer_encoding(part: Message) -> str:
    """Mends the header too: Python decodes nothing if it has a space, a fold or a comment."""
    name = "content-transfer-encoding"
    if not (found := re.search(r"[\w-]+", str(part.get(name, "")))):
        return ""
    part.replace_header(name, found[0])
    return found[0].lower()


def _decoded(data: bytes, charset: str | None, encoding: str | None) -> str:
    if (text := decode_declared(data, charset and charset.partition("*")[0], encoding)) is not None:
        return text
    warn(
        "some mail does not declare its charset rightly, so it is read as Windows-1252; if accents "
        f"look wrong, give {setting('encoding')}"
    )
    return data.decode("cp1252", "replace")
