import pytest
from snakemake.pathvars import Pathvars

from orthonmf.errors import InputError
from orthonmf.paper.pipeline.corpus_source import find_source, results_folder
from orthonmf.paper.pipeline.settings import load_settings


def folder(**overrides):
    settings = load_settings(None, overrides)
    return str(results_folder(settings, find_source(settings)))


@pytest.mark.parametrize("name", ["<i>x", "<results>", "<a<b_1>>", "a<b", "<I>", "<1>", "{x}"])
def test_snakemake_expands_nothing_in_a_corpus_name(tmp_path, name):
    (corpus := tmp_path / f"{name}.csv").write_text("text,label\none,a\n")
    found = folder(corpus=str(corpus))
    assert Pathvars.with_defaults().apply(found) == found
    assert "{" not in found


@pytest.mark.parametrize("name", ["<logs>/mine", "{x}"])
def test_a_results_folder_that_it_would_expand_is_refused(name):
    with pytest.raises(InputError, match="results: Snakemake takes"):
        folder(corpus="toy", results=name)
