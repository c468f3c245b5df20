"""Take web and e-mail addresses out of text."""

import re

# Chinese, Japanese, Korean and Thai go on after an address with no space.
_REST = r"""[^\s<>"|\[\]\u0e00-\u0eff\u2013-\u2026\u2e80-\ud7ff\uff00-\uffef]"""
# Without `www.`, only a path tells an address from a firm's name; and `asp.net/mvc` is neither.
_SUFFIX = r"(?:com|org|edu|gov|info|co|ly|gl|be|me|tv|eu|de|fr|uk|nl|ru|cn|jp|br|(?<!asp\.)net)/"
_ADDRESS = re.compile(
    rf"(?<![a-zA-Z\d])(?:(?i:[a-z]{{2,10}}:\\?/\\?/|www\d?\.(?=\w)|mailto:|cid:(?=\S)|data:\w++/)"
    rf"|(?<![.-])[a-z\d-]++(?:(?!\.{_SUFFIX})\.[a-z\d-]++)*+(?<!\bvb)\.{_SUFFIX}){_REST}*+"
)
# Each of these begins with one fixed character, which makes looking for it quick.
_SCHEME = re.compile(r":(?:\\?/|(?<=mailto:)|(?<=cid:)|(?<=data:))")
_HOST = re.compile(rf"\.(?:(?<=[wW]{{3}}\.)|(?<=www\d\.)|{_SUFFIX})")
_MAIL_HOST = re.compile(r"@[a-z\d-]++(?:\.[a-z][a-z\d-]++)++", re.I | re.A)
_MAIL = re.compile(rf"(?<![\w.+-])[\w.+-]++{_MAIL_HOST.pattern}", re.I | re.A)
# The target must look like one, because `handlers[name](event)` is code.
_MARKDOWN_LINK = re.compile(
    r"""(?<![a-zA-Z\d_\]])!?\[([^\[\]]*+)\]\((?=[^\s()\[\]]*?[/#.:]\w)(?:[^\s()\[\]]++|\([^\s()\[\]]*+\))++"""
    r"""(?: "[^"\n]*+")?\)"""
)


def without_addresses(text: str) -> str:
    """A link keeps its label, and a sentence its full stop."""
    if "](" in text:
        text = _MARKDOWN_LINK.sub(r"\1", text)
    if _HOST.search(text) or (":" in text and _SCHEME.search(text)):
        text = _ADDRESS.sub(lambda found: found[0][len(found[0].rstrip(".,;:!?)'")) :], text)
    return _MAIL.sub("", text) if "@" in text and _MAIL_HOST.search(text) else text
