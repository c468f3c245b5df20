"""Files → labelled documents."""

from pathlib import Path

from orthonmf.errors import InputError
from orthonmf.paper.pipeline.fingerprint import input_checksums
from orthonmf.paper.pipeline.job import Job, run, write_json
from orthonmf.paper.pipeline.stored import save_corpus


def main(job: Job) -> None:
    path, options = Path(job.settings["path"]), job.settings["options"]
    if job.settings["newswire"]:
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
    save_corpus(corpus, job.output.corpus)
    write_json(job.output.checksums, input_checksums(path, options.get("labels_file")))


run(main)
