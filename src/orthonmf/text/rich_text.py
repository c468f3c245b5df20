"""The text of an RTF document, which databases also keep in their cells."""

import re
from collections.abc import Iterator

_TOKEN = re.compile(
    r"(?:\\\*\s*+(?=\\(?:footnote|shpinst|do)\b))?\\(?P<word>[a-zA-Z]++)(?P<number>-?[0-9]++)? ?"
    r"|(?P<text>\\'[0-9a-fA-F]{2}|\\[\\{}]|[^\\{}\r\n\x80-\xff]++|[\x80-\xff])|\\.|[{}]",
    re.DOTALL,
)
_NOTES_AND_BOXES = {"footnote", "shp", "shpgrp", "shpinst", "shptxt", "do", "dptxbxtext"}
_HIGH_BYTE = re.compile(r"\\'[89a-fA-F].")


def rtf_text(rtf: str, *, raw: bool = False) -> str:
    """If it is `raw`, its characters are bytes of its code page. Raises ValueError if damaged."""
    from striprtf.striprtf import rtf_to_text

    try:
        text = rtf_to_text("".join(_simplified(rtf, raw)), errors="replace")
    except (TypeError, LookupError, OverflowError) as error:
        raise ValueError(error) from error
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # joins the pairs


def _simplified(rtf: str, raw: bool) -> Iterator[str]:
    """The same document, in the part of RTF that striprtf reads as Word shows it."""
    hiding: list[set[str]] = [set()]  # for each open group, of "v" and "deleted"
    position, after_high_byte = 0, False
    while token := _TOKEN.search(rtf, position):  # which passes over line ends
        position, word, text = token.end(), token["word"], token["text"]
        if token[0] == "{":
            hiding.append(hiding[-1])
        elif token[0] == "}":
            del hiding[max(len(hiding) - 1, 1) :]
        elif word in ("v", "deleted"):
            hiding[-1] = hiding[-1] - {word} if token["number"] == "0" else hiding[-1] | {word}
        elif word == "plain":
            hiding[-1] = set()

        if hiding[-1] and (text or word == "u"):
            continue
        if text:
            # striprtf decodes only escaped bytes, and a character's second byte may be a letter.
            if not text.startswith("\\'") and (text[0] == "\\" or after_high_byte or text > "\x7f"):
                text = text[-1] if text[0] == "\\" else text
                text = f"\\'{ord(text[0]):02x}{text[1:]}" if raw or text[0].isascii() else text
            yield text
        elif word in _NOTES_AND_BOXES:  # it would leave these out
            yield "\\line "
        elif word and word.startswith("bin"):  # it takes any of these for the bytes of a picture
            position += max(int(token["number"] or 0), 0) if word == "bin" else 0
        else:  # with this space it also leaves out links' targets, whose search is slow
            yield f"\\{word}{token['number'] or ''} " if word else token[0]
        after_high_byte = bool(text and _HIGH_BYTE.fullmatch(text))
