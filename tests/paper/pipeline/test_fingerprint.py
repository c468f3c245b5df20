import ast
from importlib.util import resolve_name

import pytest

from orthonmf.paper.pipeline.bundle import PACKAGE, SCRIPTS
from orthonmf.paper.pipeline.fingerprint import code_files


def imported(file):
    """By Python's own parser."""
    package = (
        ".".join(file.relative_to(PACKAGE.parent).parts[:-1]) if PACKAGE in file.parents else ""
    )
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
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
    names = {name for file in found for name in imported(file)}
    files = {PACKAGE.parent.joinpath(*name.split(".")).with_suffix(".py") for name in names}
    assert found == {script} | {file for file in files if file.is_file()}
