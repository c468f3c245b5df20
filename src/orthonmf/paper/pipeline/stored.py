"""Hand a parsed corpus from one job to the next."""

import json
from pathlib import Path

from orthonmf.atomic import write_text
from orthonmf.corpus.documents import Corpus

_PARTS = ("data", "indices", "indptr")


def save_corpus(corpus: Corpus, path: Path) -> None:
    fields = dict(vars(corpus))
    if (counts := corpus.counts) is not None:
        fields["counts"] = [[getattr(counts, part).tolist() for part in _PARTS], counts.shape]
    write_text(path, json.dumps(fields))


def load_corpus(path: Path) -> Corpus:
    from scipy.sparse import csr_array  # parsing Reuters does without

    fields = json.loads(path.read_bytes())
    if fields["counts"] is not None:
        parts, shape = fields["counts"]
        fields["counts"] = csr_array(tuple(parts), shape=shape)
    return Corpus(**fields)
