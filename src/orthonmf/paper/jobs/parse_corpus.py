"""Files → labelled documents."""

from pathlib import Path
from typing import Any

from orthonmf.errors import InputError
from orthonmf.paper.pipeline.checksums import input_checksums
from orthonmf.paper.pipeline.job import read_json, run, write_json


def main(settings_file: Path, corpus_file: Path, checksums_file: Path) -> None:
    settings = read_json(settings_file)
    path, options = Path(settings["path"]), settings["options"]
    if settings["newswire"]:
        from orthonmf.corpus.reuters.read import read_reuters

        corpus = read_reuters(path, **options)
    else:
        from orthonmf.corpus.read import ReadOptions, read_corpus

        if isinstance(options["text_column"], list):
            options["text_column"] = tuple(options["text_column"])
        corpus = read_corpus(path, ReadOptions(**options))
    if corpus.labels is None:
        raise InputError(
            f"{path}: has no labels, which the experiments need; set input.label_column or "
            "input.labels_file, or use `orthonmf cluster`"
        )
    fields: dict[str, Any] = {"ids": corpus.ids, "labels": corpus.labels, "texts": corpus.texts}
    if (counts := corpus.counts) is not None:
        parts = counts.data, counts.indices, counts.indptr
        fields["counts"] = [*(part.tolist() for part in parts), counts.shape]
    write_json(corpus_file, fields)
    write_json(checksums_file, input_checksums(path, options.get("labels_file")))


if __name__ == "__main__":
    run(main)
