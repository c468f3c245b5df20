import ast
import re
from importlib.util import resolve_name

import numpy
import pytest

from orthonmf.paper.pipeline import fingerprint
from orthonmf.paper.pipeline.bundle import PACKAGE, SCRIPTS
from orthonmf.paper.pipeline.fingerprint import code_files, used_files
from orthonmf.paper.pipeline.origin import find_origin
from orthonmf.paper.pipeline.settings import load_settings
from orthonmf.paper.pipeline.stages import Stages


def imported(file):
    """By Python's own parser."""
    package = (
        ".".join(file.relative_to(PACKAGE.parent).parts[:-1]) if PACKAGE in file.parents else ""
    )
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.Constant) and re.fullmatch(r"orthonmf\.\S+", str(node.value)):
            yield node.value.partition(":")[0]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (module, *(f"{module}.{alias.name}" for alias in node.names))
            # What the package loads lazily would go unseen.
            assert module != "orthonmf" or all(
                alias.name == "__version__" or (PACKAGE / f"{alias.name}.py").exists()
                for alias in node.names
            )


@pytest.mark.parametrize("script", sorted(SCRIPTS.glob("*.py")), ids=lambda path: path.stem)
def test_a_stage_depends_on_exactly_the_modules_that_it_imports(script):
    found = code_files(script)
    names = {name for file in found for name in imported(file)} - {"orthonmf"}
    paths = {PACKAGE.parent.joinpath(*name.split(".")) for name in names}
    files = {file for path in paths for file in (path.with_suffix(".py"), path / "__init__.py")}
    computed = [file.parent for file in found if "import_module(" in file.read_text()]
    files |= {file for package in computed for file in package.rglob("*.py")}
    assert found == {script} | {file for file in files if file.is_file()}


def test_data_and_late_imports_count_and_litter_does_not(tmp_path, monkeypatch):
    counted = {
        "script.py": "def f():\n    from orthonmf.a import x\n",
        "orthonmf/a/__init__.py": "from .table import x",
        "orthonmf/a/table.py": 'resolve_name("orthonmf.b.reader:read")',
        "orthonmf/a/lists/deep/dutch.txt": "",
        "orthonmf/b/reader.py": "import_module(name)",
        "orthonmf/b/by_name.py": "",
        "orthonmf/b/weights.json": "",
    }
    others = "unused.py lists/.DS_Store lists/x.txt~ __pycache__/x templates/x c/__init__.py c/x"
    for name, text in (counted | {f"orthonmf/a/{name}": "" for name in others.split()}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    monkeypatch.setattr(fingerprint, "PACKAGE", tmp_path / "orthonmf")
    assert used_files(tmp_path / "script.py") == {tmp_path / name for name in counted}


def test_every_declared_library_counts_unless_it_is_absent(tmp_path, monkeypatch):
    (tmp_path / "pyproject.toml").write_text(
        '[project]\ndependencies = ["NumPy>=2", "tqdm", "pluggy ; os_name != \'\'"]\n'
        '[project.optional-dependencies]\nmore = ["scipy[all]", "not-here>=1"]\ntest = ["pytest"]'
    )
    monkeypatch.setattr(fingerprint, "ROOT", tmp_path)
    found = fingerprint.library_versions.__wrapped__()
    assert list(found) == ["llvmlite", "numpy", "pluggy", "scipy"]
    assert found["numpy"] == numpy.__version__


def test_a_corpus_is_known_by_its_contents(tmp_path):
    def stage(folder):
        labels = {"labels_file": str(folder / "labels.txt")}
        settings = load_settings(None, {"corpus": str(folder / "mine.txt"), "input": labels})
        return Stages(tmp_path).add("parse_corpus", find_origin(settings).reading(settings)).folder

    for folder, labels in ("here", "a\nb\n"), ("there/too", "a\nb\n"), ("other", "b\na\n"):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "mine.txt").write_text("one two\ntwo three\n")
        (tmp_path / folder / "labels.txt").write_text(labels)
    assert stage(tmp_path / "here") == stage(tmp_path / "there/too") != stage(tmp_path / "other")


def test_the_real_corpus_may_lie_in_a_folder_of_any_name(reuters, tmp_path):
    (tmp_path / "moved").mkdir()
    for file in reuters.glob("reut2-*"):
        (tmp_path / "moved" / file.name).symlink_to(file)
    here, there = (
        find_origin(load_settings(None, {"corpus": str(path)}))
        for path in (reuters, tmp_path / "moved")
    )
    assert (here.title, here.digest) == (there.title, there.digest)
