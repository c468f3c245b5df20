"""Write `stored/` from the toy corpus. Run it once, with the released code (a95916d) installed."""

import ast
import inspect
import json
import pickle
import pkgutil
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from importlib import import_module
from pathlib import Path

import numpy as np
from orthonmf.command.arguments import build_parser
from orthonmf.corpus.words import Tokenization, count_words

import orthonmf
from orthonmf.corpus.read import read_corpus

RELEASE = Path(orthonmf.__file__).parents[2]
STORED = Path(__file__).resolve().parent / "stored"
SMALL = """\
corpus: toy
datasets: [2, 4]
algorithms: [LS, MU-U, AU-B]
trials: 2
sweep: {values: [0.1, 100], trials: 1}
ablations: []
"""


def parameters(thing):
    if not callable(thing) or (inspect.isclass(thing) and issubclass(thing, Exception)):
        return None
    plain = (bool, int, float, str, type(None))
    return [
        [p.name, p.kind.name, *([p.default] if isinstance(p.default, plain) else [])]
        for p in inspect.signature(thing).parameters.values()
    ]


def interface():
    """Every module, and every name that the docs or the tests import."""
    sources = [path.read_text() for path in RELEASE.glob("tests/**/*.py")]
    for page in RELEASE.glob("docs/*.md"):
        sources += re.findall(r"^```python\n(.*?)^```", page.read_text(), re.M | re.S)
    names = {f"orthonmf:{name}" for name in orthonmf.__all__}
    for node in (node for source in sources for node in ast.walk(ast.parse(source))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("orthonmf"):
            names |= {f"{node.module}:{alias.name}" for alias in node.names}
    modules = [each.name for each in pkgutil.walk_packages(orthonmf.__path__, "orthonmf.")]
    for module in modules:
        import_module(module)
    cluster = build_parser()._subparsers._group_actions[0].choices["cluster"]
    return {
        "modules": modules,
        "names": {name: parameters(pkgutil.resolve_name(name)) for name in sorted(names)},
        "flags": [flag for action in cluster._actions for flag in action.option_strings],
    }


def pickles(texts):
    X = count_words(texts, Tokenization()).counts.toarray()[:, ::8]
    models = {
        "xu": orthonmf.XuNormalizer().fit(X),
        "cd": orthonmf.OrthogonalNMF(3, random_state=0).fit(X),
        "em": orthonmf.OrthogonalNMF(3, algorithm="EM-U", random_state=0).fit(X),
        "bi": orthonmf.BiOrthogonalNMF(3, random_state=0, tol=1e-3).fit(X),
    }
    results = {
        "clustering": orthonmf.cluster(X, 3),
        "factorization": orthonmf.factorize(X.T, 3, "AU-B", random_state=0),
    }
    for name, each in (models | results).items():
        (STORED / f"{name}.pickle").write_bytes(pickle.dumps(each))
    np.savez_compressed(
        STORED / "expected.npz",
        X=X,
        labels=results["clustering"].document_labels,
        B=results["factorization"].B,
        **{name: model.transform(X) for name, model in models.items()},
    )


def folders(texts):
    command = [sys.executable, "-m", "orthonmf"]
    (STORED / "stories.txt").write_text("".join(" ".join(t.split()) + "\n" for t in texts))
    cluster = ["cluster", "stories.txt", "--no-header", "-k", "3"]
    subprocess.run([*command, *cluster], cwd=STORED, check=True)
    with tempfile.TemporaryDirectory() as name:
        (Path(name) / "config.yaml").write_text(SMALL)
        subprocess.run([*command, "reproduce"], cwd=name, check=True)
        with tarfile.open(STORED / "results.tar.xz", "w:xz") as archive:
            for entry in ("config.yaml", "results"):  # logs hold the paths of one machine
                archive.add(
                    Path(name) / entry, entry, filter=lambda m: None if m.name[-3:] == "log" else m
                )


if __name__ == "__main__":
    stories = read_corpus(RELEASE / "data" / "toy").texts[:60]
    (STORED / "interface.json").write_text(json.dumps(interface(), indent=1) + "\n")
    shutil.copy(RELEASE / "config.yaml", STORED)
    pickles(stories)
    folders(stories)
