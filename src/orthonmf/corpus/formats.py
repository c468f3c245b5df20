"""The table of formats. The Snakefile and --help import this, so readers are only named."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple


class Format(NamedTuple):
    group: str  # one of GROUPS
    extensions: str
    reader: str  # a function of the path, the content and the options
    options: str = ""  # that apply to it, beside `labels_file` and `encoding`
    binary: bool = False  # the content is bytes, not decoded text
    signature: str = ""  # how it starts, if it is ever saved under another name
    charset: bytes = b""  # where it declares its encoding


GROUPS = {
    "table": "a document in each row",
    "references": "RIS, PubMed or Web of Science",
    "mail": "a document in each message",
    "matrix": "of word counts",
    "document": "one in each file of a folder",
}
_COLUMNS = "text_column id_column label_column"
_VARIABLES = "documents_as_columns variable id_column label_column"
_FIELD = r"(?:[!-9;-~]++:.*+\n(?:[ \t].*+\n)*+)"  # of a message's header
_TYPE = r"content-type:\s*+\w++/"
_FORM = "body|message|text|comment|description|detail|note|content|question|review"  # its text
# What only a mail program writes, or else an address and a subject above an empty line.
_MAIL = (
    r"(?i)\s*+(?:[0-9]++ *+\n)?(?:from .*+\n(?:>from .*+\n)?)?"
    rf"(?:(?:received: (?:from|by) |return-path: *<|delivered-to:.*@|x-mozilla-status: )"
    rf".*+\n(?:[ \t].*+\n)*+{_FIELD}"
    rf"|(?={_FIELD}*?(?:from|subject):)(?={_FIELD}*?(?:message-id:|mime-version:|{_TYPE}))"
    rf"|(?={_FIELD}*?from:.*@)(?={_FIELD}*?subject:)"
    rf"(?!{_FIELD}*?(?:{_FORM})s?:){_FIELD}++\n)"
    rf"|from \S+ +(?:mon|tue|wed|thu|fri|sat|sun)\b.*\d:\d\d.*+\n(?:>from .*+\n)?{_FIELD}{{2}}"
    rf"|from *+\n(?={_FIELD}*?(?:from|subject):){_FIELD}{{2}}"
)
# How a line of WhatsApp starts. The date's order and the words around the time go by the locale.
_MARKS = r"[\u200e\u200f]*+"  # of the writing's direction
_DATE = rf"\d{{1,4}}(?:{_MARKS}[./-] ?\d{{1,4}}){{2}}"
_TIME = r"\d\d?(?:[:.]| h )\d\d(?:[:.]\d\d)?[^\d\n\]:]{0,16}?"
_WHEN = rf"{_DATE}[^\d\n\]]{{1,16}}{_TIME}"
WHATSAPP_STAMP = (
    rf"{_MARKS}(?:\[{_MARKS}(?:{_WHEN}|{_TIME}, {_DATE})\] "  # iPhones
    rf"|(?!\d{{4}}-\S++ \d\d:\d\d:\d\d){_WHEN}(?: [-–]|:) )"  # the others, but no program's log
)
FORMATS = {
    "delimited": Format(
        "table", "csv tsv tab txt", "orthonmf.corpus.tables.delimited:read_delimited",
        f"{_COLUMNS} header delimiter",
    ),
    "xlsx": Format(
        "table", "xlsx xlsm xlsb xls ods", "orthonmf.corpus.workbooks.read:read_workbook",
        f"{_COLUMNS} header sheet", binary=True, signature="PK\x03\x04|\xd0\xcf\x11\xe0",
    ),
    "json": Format(
        "table", "jsonl ndjson json", "orthonmf.corpus.tables.json_lines:read_json_lines", _COLUMNS
    ),
    "parquet": Format(
        "table", "parquet pq", "orthonmf.corpus.tables.parquet:read_parquet", _COLUMNS,
        binary=True, signature="PAR1\x15",
    ),
    "whatsapp": Format(
        "table", "", "orthonmf.corpus.records.whatsapp:read_whatsapp", _COLUMNS,
        signature=rf"\s*+(?={WHATSAPP_STAMP})(?:.*+\n)*?{WHATSAPP_STAMP}[^:\n]{{1,60}}: ",
    ),
    "ris": Format(
        "references", "ris", "orthonmf.corpus.records.references:read_references", _COLUMNS,
        signature=r'(?:[^"\n]*+\n){0,20}?TY {1,2}- +\w+ *\n+[A-Z][A-Z0-9] {1,2}-',
    ),
    "pubmed": Format(
        "references", "nbib medline", "orthonmf.corpus.records.references:read_references",
        _COLUMNS, signature=r"\s*PMID- *[0-9]+ *\n+[A-Z][A-Z ]{3}-",
    ),
    "wos": Format(
        "references", "ciw isi", "orthonmf.corpus.records.references:read_references", _COLUMNS,
        signature=r"\s*(?:FN .*\n+VR |PT [A-Z] *\n+[A-Z][A-Z0-9] )",
    ),
    "mail": Format(
        "mail", "eml emlx mbox mbx", "orthonmf.corpus.records.mail:read_mail", _COLUMNS,
        binary=True, signature=_MAIL,
    ),
    "mtx": Format(
        "matrix", "mtx mm", "orthonmf.corpus.matrices.matrix_market:parse_matrix_market",
        "documents_as_columns", binary=True,
    ),
    "npz": Format(
        "matrix", "npz", "orthonmf.corpus.matrices.npz:parse_npz", _VARIABLES, binary=True
    ),
    "mat": Format(
        "matrix", "mat", "orthonmf.corpus.matrices.matlab:parse_matlab", _VARIABLES, binary=True
    ),
    "word": Format(
        "document", "docx docm odt", "orthonmf.corpus.texts.word:read_word", binary=True
    ),
    "rtf": Format(
        "document", "rtf", "orthonmf.corpus.texts.plain:read_rtf", binary=True, signature=r"\{\\rtf"
    ),
    "pdf": Format(
        "document", "pdf", "orthonmf.corpus.texts.pdf:read_pdf", binary=True, signature=r"%PDF-\d"
    ),
    "html": Format(
        "document", "html htm xhtml", "orthonmf.corpus.texts.plain:read_html",
        charset=rb"""(?i)<(?:meta\b[^<>]*?charset|\?xml[^<>]*?encoding)\s*=\s*["']?([\w-]+)""",
    ),
    "text": Format("document", "md markdown vtt srt", "orthonmf.corpus.texts.plain:read_text"),
}  # fmt: skip
_KINDS = {extension: kind for kind, row in FORMATS.items() for extension in row.extensions.split()}
_NAME = re.compile(r"(.+?)(?:\.([a-z0-9]+))??(?:\.gz)?", re.IGNORECASE | re.DOTALL)


def named_kind(path: Path) -> str | None:
    return _KINDS.get(split_name(path)[1])


def signed_kind(head: str) -> str | None:
    """The format that starts so. Databases call any export .txt, and mail has no extension."""
    return next((kind for kind, signature in _signatures() if signature.match(head)), None)


def extensions(*groups: str) -> str:
    return ", ".join(f".{end}" for end, kind in _KINDS.items() if FORMATS[kind].group in groups)


def split_name(path: Path) -> tuple[str, str]:
    """`tr23` and `mtx` for `tr23.MTX.gz`."""
    match = _NAME.fullmatch(path.name.strip())
    return (match[1].strip() or "corpus", (match[2] or "").lower()) if match else ("corpus", "")


@cache
def _signatures() -> list[tuple[str, re.Pattern[str]]]:
    return [(kind, re.compile(row.signature)) for kind, row in FORMATS.items() if row.signature]
