"""Take out the style rules that are left when an export strips only the tags around them."""

import re

from orthonmf.text.elements import ELEMENTS

_BLOCK = re.compile(r"(\{[^{}]*+\})")
_PROPERTY = re.compile(
    r"[{;]\s*+(?:(?:background|border|font|margin|padding|mso|text|line|list|max|min|-\w++)-[\w-]++"
    r"|background|behavior|border|color|display|font|margin|padding|page|size|width)\s*+:",
    re.I,
)
_SELECTOR = re.compile(r"[.#@*][\w-]*|\w+(?:\\?:|[.#\[])[\w*]\S*|WordSection\d|[>+~]")
# What stands between rules: media queries, comments, and Word's settings.
_BETWEEN = re.compile(
    r"@media[^{}@]*+\{|/\*[^*]*+\*/|\bNormal\s++0\s(?:\s*+(?:\d++|false|true|[A-Z-]{2,7})\b)++"
    r"(?:\s*+MicrosoftInternetExplorer4)?"
)
_PIECE = re.compile(r"\S+\s*")
_LONGEST_SELECTOR = 500


def without_style_rules(text: str) -> str:
    parts = _BLOCK.split(text)
    for place in range(1, len(parts), 2):
        if _PROPERTY.search(parts[place]):
            parts[place - 1] = _without_selector(_BETWEEN.sub(" ", parts[place - 1]))
            parts[place], parts[place + 1] = " ", parts[place + 1].lstrip("} \n")
    return "".join(parts)


def _without_selector(text: str) -> str:
    end = len(text)
    for piece in reversed(list(_PIECE.finditer(text, max(end - _LONGEST_SELECTOR, 0)))):
        names = piece[0].strip().strip(",").split(",")
        # Many elements are also words, so a bare name must be the last, or one of a list.
        listed = end == len(text) or "," in piece[0]
        if not all(_SELECTOR.fullmatch(n) or (listed and n.lower() in ELEMENTS) for n in names):
            break
        end = piece.start()
    return text[:end]
