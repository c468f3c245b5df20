"""Each language's stop list and stemmer."""

from collections.abc import Callable

import stopwords

from orthonmf.errors import InputError

STEMMERS = ("snowball", "porter", "none")

_MISSPELT = {"ukrainian": "ukranian"}
# These lists were published in the wrong code page: as what they were read, and what they are.
_GARBLED = {
    "hungarian": ("latin-1", "cp1250"),
    "lithuanian": ("latin-1", "cp1257"),
    "turkish": ("latin-1", "cp1254"),
    "ukrainian": ("koi8-r", "koi8-u"),
}
# Common function words, added by a model because the published lists lack some of them.
_ADDED = {
    "danish": "at en et er har ikke den de der som til med på om sig han hun jeg vi man fra",
    "dutch": "niet op zijn voor er maar om ook aan bij naar uit door over deze worden wordt heeft",
    "french": "de un une à ne se au aux qu lui leur leurs cette plus sont ont était on vous",
    "german": "um noch so hat haben wurde wurden diese dieser einem einen einer war wird kann",
    "italian": "non per in si da dal dalla dei degli delle dell all nell sul alla gli più ma è",
    "norwegian": "og å er at det en et den de som til på av ikke har jeg være vært fra med",
    "portuguese": "de que do da dos das no na nos nas ao aos à às se por com mais foi são pela",
    "spanish": "de que del se un al no es con para por su sus lo le les más ha han fue como",
}

LANGUAGES = (*sorted({*stopwords.languages(), *_MISSPELT} - {*_MISSPELT.values()}), "none")


def language_name(language: str) -> str:
    """The entry of `LANGUAGES` for a name in any case, or for a code such as `fr`."""
    name = language.strip().lower()
    name = stopwords.LANGUAGE_MAPPING.get(name, name)
    name = next((right for right, wrong in _MISSPELT.items() if name == wrong), name)
    if name not in LANGUAGES:
        raise InputError(f"unknown language {language!r}; choose from {', '.join(LANGUAGES)}")
    return name


def stop_list(language: str) -> list[str]:
    if language == "none":
        return []
    # Some lists have two words on a line.
    words = " ".join(stopwords.get_stopwords(_MISSPELT.get(language, language))).split()
    if language in _GARBLED:
        wrong, right = _GARBLED[language]
        words += [word.encode(wrong, "replace").decode(right, "replace") for word in words]
    return words + _ADDED.get(language, "").split()


def stem_function(stemmer: str, language: str) -> Callable[[str], str]:
    """A language for which Snowball has no stemmer keeps its words whole."""
    if stemmer == "porter":
        from nltk.stem.porter import PorterStemmer

        return PorterStemmer(mode=PorterStemmer.ORIGINAL_ALGORITHM).stem
    if stemmer == "snowball" and language != "none":
        from nltk.stem.snowball import SnowballStemmer

        language = "portuguese" if language == "brazilian" else language
        if language in SnowballStemmer.languages:
            return SnowballStemmer(language).stem
    return str
