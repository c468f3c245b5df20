"""Find the labelled texts that `snakemake quality` is given. The Snakefile imports this."""

from pathlib import Path

from orthonmf.corpus.formats import named_kind
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.corpus_source import Source, find_source
from orthonmf.paper.pipeline.settings import Settings, load_settings


def with_texts(matrices: dict[str, Source], settings: Settings) -> dict[str, Source]:
    """The matrices and, by their names, the tables that are named or lie in a folder that is."""
    sources = dict(matrices)
    for given in settings["quality"]["texts"]:
        path = Path(given).expanduser()
        files = [path]
        if path.is_dir():
            files = [f for f in sorted(path.iterdir()) if named_kind(f) in ("delimited", "json")]
        if not files:
            raise InputError(f"quality.texts: {path} holds no CSV or JSON Lines file")
        for file in files:
            source = find_source(load_settings(None, {"corpus": str(file.absolute())}))
            if (other := sources.setdefault(source.name, source)) != source:
                raise InputError(f"{other.path} and {source.path} have the same name")
    return sources
