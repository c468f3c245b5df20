"""HTML's elements, and the text that a whole document shows."""

import re


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


BLOCKS = _names(
    "address article aside blockquote body br caption center dd details div dl dt fieldset "
    "figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html legend li main nav ol p pre "
    "section summary table tbody tfoot thead title tr ul"
)
# These may fall inside a word, as Word's spans do.
SEAMLESS = _names("b big del em font i ins mark nobr s small span strike strong sub tt u wbr")
# These are often left open, and are hardly ever a word.
UNCLOSED = _names("b br dd dt em h1 h2 h3 h4 h5 h6 hr i li nobr ol p strong td th tr u ul wbr")
ELEMENTS = (BLOCKS | SEAMLESS | UNCLOSED) | _names(
    "a abbr acronym area audio base button canvas cite code col colgroup embed frame head iframe "
    "img input kbd label link map meta noscript object option param picture q samp script select "
    "source style sup svg textarea time var video"
)

_UNSEEN = _names("datalist nav noscript rp rt script select style svg template title xml")
_HIDING_STYLE = re.compile(r"display\s*+:\s*+none", re.I)
_SPACES = re.compile(r"\s+")


def html_text(html: str) -> str:
    """The text that a browser would show, less its menus, with a line for each block."""
    from lxml import etree

    parser = etree.HTMLParser(target=_Reader(), encoding="utf-8", huge_tree=True)
    parser.feed(html.replace("\0", " ").encode(errors="replace") or b" ")
    lines = (" ".join(line.split()) for line in parser.close().split("\n"))
    return "\n".join(filter(None, lines))


class _Reader:
    """Takes the parser's events, because a tree has a limit on its depth."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self.hidden = 0  # how deep inside an element that is not shown
        self.preformatted = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        hides = "hidden" in attributes or _HIDING_STYLE.search(attributes.get("style", ""))
        # A hidden body is waiting for a script to show it.
        if self.hidden or tag in _UNSEEN or (hides and tag not in ("html", "body")):
            self.hidden += 1
        else:
            self.preformatted += tag == "pre"
            self._separate(tag)

    def end(self, tag: str) -> None:
        if self.hidden:
            self.hidden -= 1
        else:
            self.preformatted -= tag == "pre"
            self._separate(tag)

    def data(self, text: str) -> None:
        if not self.hidden:
            self.parts.append(text if self.preformatted else _SPACES.sub(" ", text))

    def close(self) -> str:
        return "".join(self.parts)

    def _separate(self, tag: str) -> None:
        if tag not in SEAMLESS:
            self.parts.append("\n" if tag in BLOCKS else " ")
