"""Undo the escapes that a text keeps when one program writes it and another reads it."""

import re

_EXCEL = re.compile(r"_x(00[0-7][0-9A-F])_")  # mostly a carriage return: `_x000D_`
_UNICODE = re.compile(r"(?:\\u[0-9a-fA-F]{4})++")
_BYTES = re.compile(r"(?:\\x[0-9a-f]{2}){2,}+")  # UTF-8, as Python prints it
_SPACE = re.compile(r"\\[nrt\\]")
# A backslash that starts no escape: the text is TeX, a path or a pattern.
_FOREIGN = re.compile(r"""\\(?![nrt"'/]|u[0-9a-fA-F]{4}|x[0-9a-f]{2}|\Z)""")
# Not as in `C:\new`, `the \nabla sign` or `$\nu$`.
_LINE_BREAK = re.compile(r"""\\n(?:(?![a-z])|(?<=[\w.,;!?)"]\\n)|(?<=\w\w:\\n))""")


def unescaped(text: str) -> str:
    if "_x00" in text:
        text = _EXCEL.sub(lambda escape: chr(int(escape[1], 16)), text)
    if "\\" not in text:
        return text
    bare = text.replace("\\\\", "")
    if _LINE_BREAK.search(bare) and not _FOREIGN.search(bare):
        text = _SPACE.sub(lambda escape: escape[0] if escape[0] == "\\\\" else "\n", text)
    text = _UNICODE.sub(lambda run: _decoded(run[0], "\\u", "utf-16-be"), text)
    return _BYTES.sub(lambda run: _decoded(run[0], "\\x", "utf-8"), text)


def _decoded(run: str, mark: str, encoding: str) -> str:
    try:
        return bytes.fromhex(run.replace(mark, "")).decode(encoding)
    except UnicodeDecodeError:
        return run
