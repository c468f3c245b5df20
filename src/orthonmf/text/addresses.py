"""Take web addresses out of text."""

import re

# Chinese, Japanese, Korean and Thai go on after an address with no space.
_REST = r"""[^\s<>"|\[\]\u0e00-\u0eff\u2013-\u2026\u2e80-\ud7ff\uff00-\uffef]"""
# Without `www.`, only a path tells an address from a firm's name; and `asp.net/mvc` is neither.
_DOMAIN = r"\.(?:com|org|edu|gov|info|co|ly|gl|be|me|tv|eu|de|fr|uk|nl|ru|cn|jp|br|(?<!asp\.)net)/"
_BARE = re.compile(_DOMAIN)
_ADDRESS = re.compile(
    rf"(?<![a-zA-Z\d])(?:(?i:[a-z]{{2,10}}:\\?/\\?/|www\d?\.(?=\w)|mailto:|cid:(?=\S)|data:\w++/)"
    rf"|(?<![.-])[a-z\d-]++(?:(?!{_DOMAIN})\.[a-z\d-]++)*+(?<!\bvb){_DOMAIN}){_REST}*+"
)
_SIGNS = ("://", ":\\/", "www", "WWW", "Www", "mailto:", "cid:", "data:")
_SIGN = re.compile("|".join(map(re.escape, _SIGNS)))
# The target must look like one, because `handlers[name](event)` is code.
_MARKDOWN_LINK = re.compile(
    r"""!?\[([^\[\]]*+)\]\((?=[^\s()\[\]]*?[/#.:])(?:[^\s()\[\]]++|\([^\s()\[\]]*+\))++"""
    r"""(?: "[^"\n]*+")?\)"""
)


def without_addresses(text: str) -> str:
    """A link keeps its label, and a sentence its full stop."""
    if "](" in text:
        text = _MARKDOWN_LINK.sub(r"\1", text)
    if _SIGN.search(text) or ("/" in text and _BARE.search(text)):
        return _ADDRESS.sub(lambda found: found[0][len(found[0].rstrip(".,;:!?)'")) :], text)
    return text
