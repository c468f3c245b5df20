"""Split text into tokens, and give each one spelling."""

import re
import unicodedata

import regex

ASCII_TOKEN = re.compile("[a-z]+")

_INVISIBLE = r"\u00ad\u200c\u200d\u2060\ufeff\ufe00-\ufe0f"  # soft hyphens and joiners
_REST = rf"(?:[\p{{L}}\p{{N}}\p{{M}}{_INVISIBLE}]++|(?<=[lL])·(?=[lL]))*+"  # Catalan has l·l
# A token keeps its apostrophes until the stop list, which has "don't", has been consulted.
_TOKEN = regex.compile(rf"[\p{{L}}\p{{N}}]{_REST}(?:['’]\p{{L}}{_REST})*+")
# C++, C# and .NET. Only a lone letter takes a sign, so `order#` is still `order`.
SIGNED_WORD = r"(?<![a-zA-Z0-9À-ɏ'’])[a-zA-Z](?:\+\+|#)|(?<![0-9.])\.(?i:net)(?![a-zA-ZÀ-ɏ])"
_SIGNED_WORD = re.compile(f"({SIGNED_WORD})")
_UNSEEN = re.compile(f"[{_INVISIBLE}]+")
_PILED_MARKS = regex.compile(r"(\p{M}{30})\p{M}+")  # normalizing them takes quadratic time
UNSPACED_SCRIPTS = r"\p{Han}\p{Hiragana}\p{Katakana}ーｰﾞﾟ\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
# The bound keeps the dictionary's search linear.
_UNSPACED = regex.compile(rf"([{UNSPACED_SCRIPTS}][{UNSPACED_SCRIPTS}\p{{M}}]{{0,999}}+)")
# Arabic's and Hebrew's vowel signs, which most writers leave out, and the stretching stroke.
_OPTIONAL = re.compile("[\u05b0-\u05bd\u05c1\u05c2\u0640\u064b-\u0652]")
_APOSTROPHE = regex.compile(r"(?<!\p{Cyrillic})['’]|['’](?!\p{Cyrillic})")
_SYLLABLE = regex.compile(r"[\p{Han}\p{Hangul}]")


def split(text: str, signs: bool = True) -> list[str]:
    """The tokens, as they are written. With `signs`, `C++`, `C#` and `.NET` keep theirs."""
    if text.isalnum() and max(text) < "\u0e00":  # where Thai begins
        return [text]
    pieces = enumerate(_SIGNED_WORD.split(text) if signs else [text])
    return [token for place, piece in pieces for token in ([piece] if place % 2 else _plain(piece))]


def _plain(text: str) -> list[str]:
    tokens = _TOKEN.findall(text)
    if text.isascii() or not _UNSPACED.search(text):
        return tokens
    return [word for token in tokens for word in _segment(token)]


def _segment(token: str) -> list[str]:
    """Scripts without spaces are split by ICU's dictionaries."""
    from icu4py.breakers import WordBreaker

    words: list[str] = []
    for place, run in enumerate(_UNSPACED.split(token)):
        words += WordBreaker(run, "en") if place % 2 else _TOKEN.findall(run)
    return words


def parts(token: str) -> list[str]:
    """What lies between its apostrophes. In Ukrainian the apostrophe is part of the spelling."""
    return _APOSTROPHE.split(token)


def lower(token: str, turkish: bool = False) -> str:
    """The form in which a token is shown."""
    if not token.isascii():
        token = _PILED_MARKS.sub(r"\1", _UNSEEN.sub("", token))
        token = unicodedata.normalize("NFC", token).replace("’", "'").replace("ʼ", "'")
    return (token.replace("I", "ı") if turkish else token).lower().replace("i\u0307", "i")


def fold(word: str) -> str:
    """Make equal what lower-casing does not: `straße` and `STRASSE`, `ﬁ` and `fi`, `ａ` and `a`."""
    if word.isascii():
        return word.lower()
    word = _OPTIONAL.sub("", unicodedata.normalize("NFKC", word))
    return unicodedata.normalize("NFC", word.casefold())


def length(word: str) -> int:
    """A Chinese character or a Korean syllable can be a word, so it counts as two letters."""
    return len(word) if word.isascii() else len(word) + len(_SYLLABLE.findall(word))
