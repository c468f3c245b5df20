"""Take markup and web addresses out of text.

A cell may be HTML or prose about `a < b`, and an HTML parser would eat the second, so each thing
that looks like a tag is judged by itself. Every pattern here takes linear time.
"""

import html.entities
import re
from contextlib import suppress

from orthonmf.text.addresses import without_addresses
from orthonmf.text.elements import BLOCKS, ELEMENTS, SEAMLESS, UNCLOSED, html_text
from orthonmf.text.escapes import unescaped
from orthonmf.text.rich_text import rtf_text
from orthonmf.text.style_sheets import without_style_rules

__all__ = ["clean", "html_text"]

# Escaped any number of times; or without the `;` or `&` that some exports lose.
_ENTITY = re.compile(
    r"&(?:amp;|#0*38;)*(#\d{1,7};|#x[\da-f]{1,6};|[a-z][a-z\d]{1,31};|(?:nbsp|quot|amp)\b)", re.I
)
_MAIMED_ENTITY = re.compile(r" ?#(?:39|146|8217);|\bquot;|nbsp;")
_MAIMED_END = re.compile(r";(?:(?<=#39;)|(?<=#146;|8217;|quot;|nbsp;))")  # quicker to look for
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*+m")  # in saved terminal output

_HIDDEN = re.compile(r"<!--|<(style|script|head|xml|svg)(?=[\s>])[^<>]*+(?<!/)>", re.I)
_SCRIPT = re.compile(r"(?!\s*+(?:[a-z]++,? ){3})[^<]{0,80}?(?:[={]|\w\()")  # not a sentence
_DECLARATION = re.compile(
    r"<!\[CDATA\[|\]\]>|<!(?:doctype|--\[|\[)[^<>]*+>|<\?xml[^<>]*+>|<!--|-->", re.I
)
_TAG = re.compile(
    r"""<(\\?/)?([a-z][a-z\d_-]*+(?::[a-z][\w-]*+)?)"""
    r"""((?:[\s/](?:=\s*+"[^"]*+"|=\s*+'[^']*+'|[^<>=]++|=){0,200}+)?)(>|\Z|(?=<))""",
    re.I,
)
_CLOSING = re.compile(r"[<\[]\\?/([a-z][\w:-]*+)\s*+[>\]]", re.I)
_QUOTED_VALUE = re.compile(r"""(?:\s++[\w-]++(?!\s*+=))?\s++[\w:@.-]++\s?=\s?\\?["'“”]""")
_PAIRS = re.compile(r"""(?:\s*+[\w:-]++\s*+=\s*+(?:"[^"]*+"?|'[^']*+'?|\S*+))*+""")
_FLAGS = "allowfullscreen|async|checked|controls|defer|disabled|hidden|noshade|nowrap|selected"
_ATTRIBUTES = re.compile(rf"(?:\s++(?:{_FLAGS})\b)*+\s*+(?:\Z|[\w:-]++\s*+=(?!=))", re.I)
# BBCode and WordPress's shortcodes, then Jira's macros.
_BRACKET_TAG = re.compile(r"\[(/?)([a-z]++\d?)(:\w++|=[^\[\]\n]*+| \w++=[^\[\]\n]*+)?\]", re.I)
_ATTACHMENT = re.compile(r"\[(img|attach|youtube)\b[^\[\]]*+\][^\s\[\]]*+\[/\1\]", re.I)
_BRACKET_NAMES = {"url", "quote", "color", "size", "font", "img", "list", "email", "spoiler"}
_MACRO = re.compile(r"\{(code|color|noformat|panel|quote)(:[\w#][^{}\n]*+)?\}")


def clean(text: str) -> str:
    """The text without tags, style sheets, scripts, entities, escapes and web addresses."""
    if text.startswith("{\\rtf"):
        with suppress(ValueError):
            text = rtf_text(text)
    text = unescaped(text)
    if "&" in text:
        text = _ENTITY.sub(_character, text)
    if ";" in text and _MAIMED_END.search(text):
        text = _MAIMED_ENTITY.sub(lambda entity: "'" if "#" in entity[0] else " ", text)
    text = without_colour_codes(text)
    if "<" in text:
        text = _without_tags(text)
    if "[" in text:
        text = _without_bracket_tags(text)
    if "{" in text:
        text = without_style_rules(_without_macros(text))
    return without_addresses(text)


def without_colour_codes(text: str) -> str:
    return _COLOUR_CODE.sub("", text) if "\x1b" in text else text


def _character(entity: re.Match[str]) -> str:
    name = entity[1].removesuffix(";") + ";"
    for spelling in (name, name.lower()):
        if name[0] == "#" or spelling in html.entities.html5:
            return html.unescape(f"&{spelling}")
    return entity[0].replace("amp;", "")


def _closed(text: str) -> set[str]:
    return {name.lower() for name in _CLOSING.findall(text)}


def _without_tags(text: str) -> str:
    closed = _closed(text)

    def replace(tag: re.Match[str]) -> str:
        if not _is_markup(tag, closed):
            return tag[0]
        if not tag[4]:  # its `>` is lost, so prose may follow the attributes
            return _PAIRS.sub(" ", tag[3], count=1)
        name = tag[2].lower()
        return "" if name in SEAMLESS else "\n" if name in BLOCKS else " "

    text = _without_hidden(text)
    if "<!" in text or "<?" in text:
        text = _DECLARATION.sub(" ", text)
    return _TAG.sub(replace, text)


def _is_markup(tag: re.Match[str], closed: set[str]) -> bool:
    slash, written, attributes, end = tag.groups()
    name = written.lower()
    known = name in ELEMENTS or name in closed or ":" in name
    if attributes.strip("/ \t\r\n"):
        return bool(_QUOTED_VALUE.match(attributes)) or (
            known and bool(_ATTRIBUTES.match(attributes)) and bool(end or "=" in attributes)
        )
    if not end:
        return bool(slash) and known
    if slash or "/" in attributes or name in closed or name in UNCLOSED or ":" in name:
        return True
    # What is left was never closed: `List<Object>`, `centre a <div> in a page`, or a cut text.
    before = tag.string[max(tag.start() - 1, 0) : tag.start()]
    after = tag.string[tag.end() : tag.end() + 1]
    if not known or (written.istitle() and before.isalnum()):
        return False
    return before in ("", ">", "\n") or after == "<" or after.isalnum()


def _without_hidden(text: str) -> str:
    """Drop comments, and the elements whose content is not for reading."""
    kept, start, position = [], 0, 0
    endless: set[str] = set()  # looking twice for an end that is not there would be quadratic
    while opening := _HIDDEN.search(text, position):
        name, position = (opening[1] or "").lower(), opening.end()
        end = None
        if name not in endless:
            # Outlook's `<!--[if !mso]><!-->` and `<!-->` end where they begin.
            closing = re.compile(rf"<\\?/{name}\s*+>" if name else "-->", re.I)
            end = closing.search(text, position if name else position - 2)
        if end:
            position = end.end()
        else:
            endless.add(name)
            if name not in ("style", "script") or not _SCRIPT.match(text, position):
                continue
            position = found if (found := text.find("<", position)) >= 0 else len(text)
        kept.append(text[start : opening.start()])
        start = position
    return " ".join([*kept, text[start:]])


def _without_macros(text: str) -> str:
    closed = {name for name, options in _MACRO.findall(text) if not options}
    return _MACRO.sub(lambda macro: " " if macro[1] in closed else macro[0], text)


def _without_bracket_tags(text: str) -> str:
    text = _ATTACHMENT.sub(" ", text)
    closed = _closed(text)

    def replace(tag: re.Match[str]) -> str:
        name = tag[2].lower()
        return " " if tag[1] or name in closed or (tag[3] and name in _BRACKET_NAMES) else tag[0]

    return _BRACKET_TAG.sub(replace, text)
