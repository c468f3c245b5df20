"""The languages, and each one's stop list and stemmer."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache
from importlib.resources import files

from orthonmf.errors import InputError

STEMMERS = ("snowball", "porter", "none")

# Each language's ISO 639 codes and other names.
_ALIASES = {
    "arabic": "ar ara",
    "armenian": "hy hye",
    "basque": "eu eus",
    "brazilian": "pt-br",
    "bulgarian": "bg bul",
    "catalan": "ca cat",
    "chinese": "zh zho mandarin 中文",
    "croatian": "hr hrv bs bosnian",
    "czech": "cs ces čeština",
    "danish": "da dan dansk",
    "dutch": "nl nld nederlands",
    "english": "en eng",
    "estonian": "et est",
    "finnish": "fi fin suomi",
    "french": "fr fra fre français",
    "galician": "gl glg",
    "german": "de deu ger deutsch",
    "greek": "el ell",
    "hebrew": "he heb",
    "hindi": "hi hin",
    "hungarian": "hu hun magyar",
    "indonesian": "id ind ms malay",
    "irish": "ga gle",
    "italian": "it ita italiano",
    "japanese": "ja jpn 日本語",
    "korean": "ko kor",
    "kurdish": "ku kur",
    "latin": "la lat",
    "latvian": "lv lav",
    "lithuanian": "lt lit",
    "marathi": "mr mar",
    "norwegian": "no nb nn nor norsk",
    "persian": "fa fas farsi",
    "polish": "pl pol polski",
    "portuguese": "pt por português",
    "romanian": "ro ron",
    "russian": "ru rus русский",
    "serbian": "sr srp",
    "slovak": "sk slk",
    "slovenian": "sl slv slovene",
    "spanish": "es spa español",
    "swedish": "sv swe svenska",
    "thai": "th tha",
    "turkish": "tr tur türkçe",
    "ukrainian": "uk ukr ukranian",
    "urdu": "ur urd",
    "vietnamese": "vi vie",
}
LANGUAGES = (*_ALIASES, "none")
NAMES = {alias: name for name in LANGUAGES for alias in (name, *_ALIASES.get(name, "").split())}

_DIALECTS = {"brazilian": "portuguese"}
# Here people leave accents off, in capitals or in haste, and no other word results.
_ACCENTS_OPTIONAL = {"french", "greek", "italian", "portuguese", "romanian", "spanish"}
# Letters that older keyboards have in place of the right ones.
_STAND_INS = {
    "persian": str.maketrans("یک", "يك"),
    "romanian": str.maketrans("șț", "şţ"),
    "russian": str.maketrans("ё", "е"),
}
# Korean writes its particles on to the noun. Those of one syllable also end many short nouns.
_PARTICLES = re.compile(
    "(?:(?<=.)(?:에서|에게|으로|부터|까지|보다|처럼|입니다|를)"
    "|(?<=..)[은는이가을의에도로과와만들])+$"
)


def language_name(language: str) -> str:
    """The entry of `LANGUAGES` for a name in any case, or for a code such as `fr` or `fr_CA`."""
    given = unicodedata.normalize("NFC", language).strip().lower().replace("_", "-")
    if name := NAMES.get(given) or NAMES.get(given.partition("-")[0]):
        return name
    raise InputError(f"unknown language {language!r}; choose from {', '.join(LANGUAGES)}")


def stop_list(language: str) -> list[str]:
    return [] if language == "none" else list(_stop_list(_DIALECTS.get(language, language)))


@cache
def _stop_list(language: str) -> tuple[str, ...]:
    if language == "english":
        import stopwords

        return tuple(filter(None, stopwords.get_stopwords(language)))
    text = (files(__package__) / "stop_lists" / f"{language}.txt").read_text(encoding="utf-8")
    spellings = [text, text.translate(_STAND_INS.get(language, {}))]
    if language in _ACCENTS_OPTIONAL:
        spellings.append(re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text)))
    return tuple(dict.fromkeys(" ".join(spellings).split()))


def stem_function(stemmer: str, language: str) -> Callable[[str], str]:
    """`str` where words are kept whole, as in a language that has no stemmer."""
    if stemmer == "none":
        return str
    if stemmer == "porter":
        # Slow to import. But Snowball's `porter` differs on a few words of the paper's corpus.
        from nltk.stem.porter import PorterStemmer

        return PorterStemmer(mode=PorterStemmer.ORIGINAL_ALGORITHM).stem
    if language == "korean":
        return lambda word: _PARTICLES.sub("", word)
    import Stemmer

    name = "serbian" if language == "croatian" else _DIALECTS.get(language, language)
    # No cache, because each word comes once.
    return Stemmer.Stemmer(name, 0).stemWord if name in Stemmer.algorithms() else str
