"""`help()` is the reference for every name that docs/api.md calls public.

pytest runs the docstrings' examples along with all others in src/.
"""

import inspect
import json
import pkgutil
import re
from pathlib import Path

import pytest

import orthonmf

ROOT = Path(__file__).parents[1]
GUIDE = (ROOT / "docs/api.md").read_text(encoding="utf-8")
PUBLIC = {
    name: pkgutil.resolve_name(f"{module}:{name}")
    for module, names in re.findall(r"^\| `(orthonmf[\w.]*)` \|(.*)", GUIDE, re.MULTILINE)
    for name in re.findall(r"`(\w+)`", names)
}
# With those that a class inherits from ours, but not from scikit-learn.
METHODS = {
    f"{name}.{key}": method
    for name, public in PUBLIC.items()
    if inspect.isclass(public)
    for key, method in inspect.getmembers(public, inspect.isfunction)
    if not key.startswith("_") and method.__module__.startswith("orthonmf")
}


def sections(public):
    """The text under each numpydoc heading, and the summary under ""."""
    text = inspect.cleandoc(public.__doc__ or "")
    parts = re.split(r"^(\w.*)\n-{3,}\n", text, flags=re.MULTILINE)
    return dict(zip(["", *parts[1::2]], parts[::2], strict=True))


def entries(public, heading):
    """The names that a section describes, from its lines like `alpha, beta : float`."""
    section = sections(public).get(heading, "")
    heads = re.findall(r"^\**(\w+(?:, \w+)*)(?: :|$)", section, re.MULTILINE)
    return {name for head in heads for name in head.split(", ")}


def visible(names):
    return {name for name in names if name != "self" and not name.startswith("_")}


def test_the_guide_lists_what_the_package_exports_and_the_releases_named():
    releases = [
        json.loads(file.read_bytes()) for file in ROOT.glob("tests/release/*/*/inter*.json")
    ]
    named = {name.partition(":")[2] for release in releases for name in release["names"]}
    assert len(releases) >= 2
    assert visible(named) | set(orthonmf.__all__) <= set(PUBLIC)


@pytest.mark.parametrize("name", PUBLIC | METHODS)
def test_the_docstring_describes_the_parameters_and_results(name):
    public = (PUBLIC | METHODS)[name]
    taken = set() if public is orthonmf.InputError else set(inspect.signature(public).parameters)
    parameters = entries(public, "Parameters")
    assert sections(public)[""].strip()
    assert visible(taken) - parameters - entries(public, "Attributes") == set()  # a result's fields
    assert parameters - taken == set()
    assert inspect.isclass(public) or "Returns" in sections(public)


@pytest.mark.parametrize("name", PUBLIC)
def test_the_docstring_has_an_example(name):
    assert ">>>" in sections(PUBLIC[name]).get("Examples", "")


@pytest.mark.parametrize("name", [name for name in PUBLIC if "fit" in dir(PUBLIC[name])])
def test_an_estimator_describes_all_that_a_fit_sets(name):
    model = PUBLIC[name]().fit([[3, 4, 0], [6, 8, 1], [0, 0, 2]])
    fitted = {key for key in visible(dir(model)) if key.endswith("_")} - {"n_features_in_"}
    assert fitted - entries(PUBLIC[name], "Attributes") == set()
