"""What was written against a release, or stored by it, still works."""

import csv
import dataclasses
import inspect
import json
import pickle
import pkgutil
import shutil
import tarfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from numpy.testing import assert_allclose, assert_array_equal
from paper.workflow.driving import snakemake

import orthonmf
from orthonmf.cli import main
from orthonmf.corpus.read import read_corpus
from orthonmf.paper.pipeline.settings import load_settings
from orthonmf.text.words import count_words

FIRST, SECOND = (Path(__file__).parent / "stored" / commit for commit in ("a95916d", "193d23d"))
# Defaults that were changed on purpose. The released value is still taken.
NEW_DEFAULTS = {("cluster", "algorithm")}
RELEASED_READING = [
    "reuters={datelines: false}",
    "preprocessing={stop_lists: [], stop_stems: false}",
]


@pytest.fixture(params=[FIRST, SECOND], ids=lambda folder: folder.name)
def stored(request):
    return request.param


def interface(stored):
    return json.loads((stored / "interface.json").read_text())


def expected(stored):
    return dict(np.load(stored / "expected.npz"))


def unpickled(stored, name):
    return pickle.loads((stored / f"{name}.pickle").read_bytes())


def header(path):
    with path.open(encoding="utf-8-sig") as stream:
        return next(csv.reader(stream))


@pytest.mark.parametrize(
    ("release", "name"),
    [(release, name) for release in (FIRST, SECOND) for name in interface(release)["names"]],
    ids=lambda value: getattr(value, "name", value),
)
def test_a_name_takes_the_arguments_that_it_took(release, name):
    module, attribute = name.split(":")
    exec(f"from {module} import {attribute}", {})
    if (released := interface(release)["names"][name]) is None:
        return
    now = inspect.signature(pkgutil.resolve_name(name)).parameters
    for place, (key, kind, *default) in enumerate(released):
        if kind == "POSITIONAL_OR_KEYWORD":
            assert (list(now)[place], now[key].kind.name) == (key, kind)
        assert key in now
        if default and (attribute, key) not in NEW_DEFAULTS:
            assert repr(now[key].default) == repr(default[0]), key
    added = set(now) - {key for key, *_ in released}
    assert all(now[key].default is not inspect.Parameter.empty for key in added)


def test_every_flag_is_still_there(stored, capsys):
    for command, flags in interface(stored)["flags"].items():
        with pytest.raises(SystemExit, match="0"):
            main([command, "--help"])
        assert set(flags) <= set(capsys.readouterr().out.replace(",", " ").split())


@pytest.mark.parametrize("name", ["xu", "cd", "em", "bi"])
def test_a_pickled_estimator_transforms_as_it_did(stored, name):
    model, then = unpickled(stored, name), expected(stored)
    assert_allclose(model.transform(then["X"]), then[name], atol=1e-8)
    assert model.fit(then["X"]).n_features_in_ == then["X"].shape[1]


def test_pickled_results_open_whole(stored):
    found, fit = unpickled(stored, "clustering"), unpickled(stored, "factorization")
    assert isinstance(found, orthonmf.Clustering)
    assert_array_equal(found.document_labels, expected(stored)["labels"])
    assert_array_equal(found.word_strength, found.word_weights.max(axis=1))
    assert isinstance(found.fit, orthonmf.Factorization)
    assert "document_labels" in repr(found)
    assert_array_equal(fit.B, expected(stored)["B"])
    assert (fit.converged, fit.n_iter, len(fit.history["objective"])) == (False, 20, 21)


@pytest.mark.parametrize("name", ["clustering", "clustering-chosen", "clustering-em"])
def test_a_pickled_clustering_predicts_as_it_did_and_has_a_stability(name):
    found, then = unpickled(SECOND, name), expected(SECOND)
    assert_array_equal(found.predict(then["X"] + then["X"][::-1]), then[name])
    assert found.stability.shape == found.shaky.shape == (found.k,)
    assert ((found.stability > 0) & (found.stability <= 1)).all()
    assert pickle.loads(pickle.dumps(found)).k == found.k


def test_a_pickled_clustering_keeps_its_choice_and_the_stability_that_it_had():
    found = unpickled(SECOND, "clustering-chosen")
    assert_array_equal(found.stability, expected(SECOND)["stability"])
    assert (found.choice.verdict, list(found.choice.ks)) == ("none", [2, 3, 4])
    assert found.choice.sentence


def test_a_pickled_corpus_and_pickled_options_can_be_used():
    corpus = unpickled(SECOND, "corpus")
    assert read_corpus(SECOND / "new.csv", unpickled(SECOND, "options")).ids == corpus.ids
    assert corpus.texts[1] == "C++"
    assert corpus.table is None  # a field that is newer than the pickle
    assert dataclasses.replace(corpus) == corpus
    counted = count_words(["<b>Die Züge</b> und der Zug"], unpickled(SECOND, "tokenization"))
    assert counted.counts.toarray().tolist() == [[2]]


def test_a_seed_gives_the_fit_that_it_gave(stored):
    fit = orthonmf.factorize(expected(stored)["X"].T, 3, "AU-B", random_state=0)
    assert_allclose(fit.B, expected(stored)["B"], rtol=1e-7, atol=1e-12)


def test_a_config_file_means_what_it_meant(stored):
    def check(now, written):
        if isinstance(written, dict):
            for key in written:
                check(now[key], written[key])
        else:
            assert now == written

    file = stored / "config.yaml"
    check(load_settings(file), yaml.safe_load(file.read_bytes()))


@pytest.mark.parametrize(
    ("release", "documents"),
    [(FIRST, [FIRST / "stories.txt", "--no-header"]), (SECOND, [SECOND / "questions.csv"])],
    ids=[FIRST.name, SECOND.name],
)
def test_an_output_folder_is_taken_over_and_keeps_its_columns(release, documents, tmp_path):
    folder = shutil.copytree(release / "clusters", tmp_path / "clusters")
    assert main(["cluster", *map(str, documents), "-k", "2", "--out", str(folder)]) == 0
    for name in ("documents.csv", "words.csv"):
        released = header(release / "clusters" / name)
        assert header(folder / name)[: len(released)] == released
        assert (folder / name).read_bytes() != (release / "clusters" / name).read_bytes()


@pytest.mark.parametrize("name", ["clusters", "clusters-em"])
def test_a_saved_model_assigns_as_it_did(name, tmp_path):
    """The strengths show any change in how stop words, markup, `C++` or German are read."""
    released = SECOND / f"{name}-assigned"
    folder = shutil.copytree(released, tmp_path / "assigned")
    assert main(["assign", str(SECOND / name), str(SECOND / "new.csv"), "--out", str(folder)]) == 0
    then, now = (pd.read_csv(each / "documents.csv") for each in (released, folder))
    assert list(now)[: then.shape[1]] == list(then)
    kept = ["id", "cluster", "strength", "second_cluster", "cluster_name", "stability", "shaky"]
    pd.testing.assert_frame_equal(now[kept], then[kept], atol=1.5e-4)


@pytest.mark.parametrize(
    ("release", "targets"),
    [(FIRST, []), (SECOND, ["all", "evidence"])],
    ids=[FIRST.name, SECOND.name],
)
def test_a_results_folder_is_brought_up_to_date_with_the_same_tables(release, targets, tmp_path):
    with tarfile.open(release / "results.tar.xz") as archive:
        for folder in ("released", "now"):
            archive.extractall(tmp_path / folder, filter="data")
    released, now = (tmp_path / folder / "results" / "toy" for folder in ("released", "now"))
    (now / "notes.txt").write_text("mine")
    snakemake(tmp_path / "now", *targets, "--config", *RELEASED_READING)
    assert (now / "notes.txt").read_text() == "mine"
    assert (now / "provenance.json").read_bytes() != (released / "provenance.json").read_bytes()
    for file in released.rglob("*.*"):
        name = file.relative_to(released)
        if name.parts[0] == "work":
            continue
        assert (now / name).stat().st_size, name
        if file.suffix == ".csv":
            assert header(now / name)[: len(header(file))] == header(file)
        if file.suffix == ".md" and file.stem[-2:] not in ("03", "06"):  # those two hold times
            assert (now / name).read_bytes() == file.read_bytes(), name
