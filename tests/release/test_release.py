"""What was written against the first release, or stored by it, still works."""

import csv
import inspect
import json
import pickle
import pkgutil
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import numpy as np
import pytest
import yaml
from numpy.testing import assert_allclose, assert_array_equal
from paper.workflow.driving import snakemake

import orthonmf
from orthonmf.cli import main

STORED = Path(__file__).parent / "stored"
INTERFACE = json.loads((STORED / "interface.json").read_text())
EXPECTED = dict(np.load(STORED / "expected.npz"))
# Defaults that were changed on purpose. The released value is still taken.
NEW_DEFAULTS = {("cluster", "algorithm")}


def unpickled(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


def header(path):
    with path.open(encoding="utf-8-sig") as stream:
        return next(csv.reader(stream))


def test_every_module_imports():
    code = "\n".join(f"import {name}; {name}.__name__" for name in INTERFACE["modules"])
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize("name", INTERFACE["names"])
def test_a_name_takes_the_arguments_that_it_took(name):
    module, attribute = name.split(":")
    exec(f"from {module} import {attribute}", {})
    if (released := INTERFACE["names"][name]) is None:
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


def test_every_flag_is_still_there(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["cluster", "--help"])
    assert set(INTERFACE["flags"]) <= set(capsys.readouterr().out.replace(",", " ").split())


@pytest.mark.parametrize("name", ["xu", "cd", "em", "bi"])
def test_a_pickled_estimator_transforms_as_it_did(name):
    model = unpickled(name)
    assert_allclose(model.transform(EXPECTED["X"]), EXPECTED[name], atol=1e-8)
    assert model.fit(EXPECTED["X"]).n_features_in_ == EXPECTED["X"].shape[1]


def test_pickled_results_open_whole():
    found, fit = unpickled("clustering"), unpickled("factorization")
    assert isinstance(found, orthonmf.Clustering)
    assert_array_equal(found.document_labels, EXPECTED["labels"])
    assert_array_equal(found.word_strength, found.word_weights.max(axis=1))
    assert isinstance(found.fit, orthonmf.Factorization)
    assert "document_labels" in repr(found)
    assert_array_equal(fit.B, EXPECTED["B"])
    assert (fit.converged, fit.n_iter, len(fit.history["objective"])) == (False, 20, 21)


def test_a_seed_gives_the_fit_that_it_gave():
    fit = orthonmf.factorize(EXPECTED["X"].T, 3, "AU-B", random_state=0)
    assert_allclose(fit.B, EXPECTED["B"], rtol=1e-7, atol=1e-12)


def test_a_config_file_means_what_it_meant():
    def check(now, written):
        if isinstance(written, dict):
            for key in written:
                check(now[key], written[key])
        else:
            assert now == written

    load_settings = pkgutil.resolve_name("orthonmf.pipeline.settings:load_settings")
    file = STORED / "config.yaml"
    check(load_settings(file), yaml.safe_load(file.read_bytes()))


def test_an_output_folder_is_taken_over_and_keeps_its_columns(tmp_path):
    folder = shutil.copytree(STORED / "clusters", tmp_path / "clusters")
    arguments = [str(STORED / "stories.txt"), "--no-header", "-k", "2", "--out", str(folder)]
    assert main(["cluster", *arguments]) == 0
    for name in ("documents.csv", "words.csv"):
        released = header(STORED / "clusters" / name)
        assert header(folder / name)[: len(released)] == released
        assert (folder / name).read_bytes() != (STORED / "clusters" / name).read_bytes()


def test_a_results_folder_is_brought_up_to_date_with_the_same_tables(tmp_path):
    with tarfile.open(STORED / "results.tar.xz") as archive:
        for folder in ("released", "now"):
            archive.extractall(tmp_path / folder, filter="data")
    released, now = (tmp_path / folder / "results" / "toy" for folder in ("released", "now"))
    (now / "notes.txt").write_text("mine")
    snakemake(tmp_path / "now")
    assert (now / "notes.txt").read_text() == "mine"
    for file in released.rglob("*.*"):
        name = file.relative_to(released)
        if name.parts[0] == "work":
            continue
        assert (now / name).stat().st_size, name
        if file.suffix == ".csv":
            assert header(now / name)[: len(header(file))] == header(file)
        if file.suffix == ".md" and file.stem[-2:] not in ("03", "06"):  # those two hold times
            assert (now / name).read_bytes() == file.read_bytes(), name
