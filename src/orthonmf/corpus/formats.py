"""The table of formats. The Snakefile and --help import this, so readers are only named."""

import re
from pathlib import Path
from typing import NamedTuple


class Format(NamedTuple):
    group: str  # under which --help lists it
    extensions: str
    reader: str  # a function of the path, the content and the options
    options: str = ""  # that apply to it, beside `labels_file` and `encoding`
    binary: bool = False  # the content is bytes, not decoded text
    signature: bytes = b"(?!)"  # how it starts, if it is ever saved as .csv or .json


_COLUMNS = "text_column id_column label_column"
_VARIABLES = "documents_as_columns variable id_column label_column"
GROUPS = {"table": "with one document a row", "matrix": "of word counts"}
FORMATS = {
    "delimited": Format(
        "table", "csv tsv tab txt", "orthonmf.corpus.tables.delimited:read_delimited",
        f"{_COLUMNS} header delimiter",
    ),
    "xlsx": Format(
        "table", "xlsx xlsm", "orthonmf.corpus.tables.workbook:read_workbook",
        f"{_COLUMNS} header sheet", binary=True, signature=b"PK\x03\x04|\xd0\xcf\x11\xe0",
    ),
    "json": Format(
        "table", "jsonl ndjson json", "orthonmf.corpus.tables.json_lines:read_json_lines", _COLUMNS
    ),
    "mtx": Format(
        "matrix", "mtx mm", "orthonmf.corpus.matrices.matrix_market:parse_matrix_market",
        "documents_as_columns", binary=True,
    ),
    "npz": Format("matrix", "npz", "orthonmf.corpus.matrices.npz:parse_npz", _VARIABLES, True),
    "mat": Format(
        "matrix", "mat", "orthonmf.corpus.matrices.matlab:parse_matlab", _VARIABLES, True
    ),
}  # fmt: skip
_KINDS = {extension: kind for kind, row in FORMATS.items() for extension in row.extensions.split()}
_NAME = re.compile(r"(.+?)(?:\.([a-z0-9]+))??(?:\.gz)?", re.IGNORECASE | re.DOTALL)


def named_kind(path: Path) -> str | None:
    return _KINDS.get(split_name(path)[1])


def true_kind(named: str, data: bytes) -> str:
    """People rename a workbook to .csv."""
    signed = (kind for kind, row in FORMATS.items() if re.match(row.signature, data))
    return named if FORMATS[named].binary else next(signed, named)


def extensions(*groups: str) -> str:
    return ", ".join(f".{end}" for end, kind in _KINDS.items() if FORMATS[kind].group in groups)


def split_name(path: Path) -> tuple[str, str]:
    """`tr23` and `mtx` for `tr23.MTX.gz`."""
    match = _NAME.fullmatch(path.name.strip())
    return (match[1].strip() or "corpus", (match[2] or "").lower()) if match else ("corpus", "")
