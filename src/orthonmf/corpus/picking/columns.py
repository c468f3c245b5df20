"""Pick the text, id and label among a table's columns."""

import logging
from collections.abc import Sequence

from orthonmf.corpus.documents import Corpus, Table
from orthonmf.corpus.files.decoding import tidy
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import find, listing, numbered, text_columns
from orthonmf.errors import InputError

log = logging.getLogger(__name__)


def table_corpus(table: Table, options: ReadOptions) -> Corpus:
    where, names, cells = table
    given: Sequence[str | None] = text_columns(options)
    text = [find(where, names, "text_column", name) for name in given or [None]]
    chosen = [index for index in text if index is not None]
    if not chosen and not options.header and len(names) == 1:
        chosen = [0]
    if not chosen:
        raise InputError(
            f"{where}: cannot tell which column holds the text; choose one of {listing(names)} "
            f"with {setting('text_column')}"
            + (f", or give {setting('header')} if no row names them" if options.header else "")
        )
    # What was chosen as the text is not also found as something else.
    rest = ["" if index in chosen else name for index, name in enumerate(names)]
    ids = find(where, names if options.id_column else rest, "id_column", options.id_column)
    label = None
    if not options.labels_file:
        among = names if options.label_column else rest
        label = find(where, among, "label_column", options.label_column)

    texts = ["\n".join(parts).strip() for parts in zip(*map(cells, chosen), strict=True)]
    if not texts:
        raise InputError(f"{where}: has no rows below its header")
    used = [("text", index) for index in chosen] + [("ids", ids), ("labels", label)]
    log.info(
        "Columns: %s", ", ".join(f"{use} from {names[i]!r}" for use, i in used if i is not None)
    )
    return Corpus(
        ids=numbered(len(texts)) if ids is None else list(map(tidy, cells(ids))),
        labels=None if label is None else list(map(tidy, cells(label))),
        texts=texts,
    )
