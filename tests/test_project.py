"""The files that must stay in step, and the docs' examples."""

import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml

import orthonmf

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("data/toy/*.md")])
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]


def examples(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def links(page):
    return re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text())


def leads_somewhere(link, start):
    name, _, anchor = link.partition("#")
    target = start.parent / name if name else start
    if not (anchor and target.exists()):
        return target.exists()
    headings = re.findall("^#+ (.*)", target.read_text(), re.MULTILINE)
    return anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


def test_conda_gets_what_pip_gets():
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    expected = {each.partition(";")[0] for each in PROJECT["dependencies"]}
    expected |= {f"python{PROJECT['requires-python']}", "pip"}
    assert {*conda, *pip["pip"]} == expected


def test_every_requirement_is_pinned():
    wanted = PROJECT["dependencies"] + [
        r for e in PROJECT["optional-dependencies"].values() for r in e
    ]
    pinned = re.findall(r"^([\w.-]+)==", (ROOT / "constraints.txt").read_text(), re.MULTILINE)
    assert {re.split("[>=]", each)[0] for each in wanted} <= set(pinned)


def test_the_rules_use_no_private_name():
    """Ruff, which forbids them in Python files, cannot read Snakemake's."""
    for file in ROOT / "Snakefile", *ROOT.glob("workflow/rules/*.smk"):
        assert not re.findall(r".*(?:[\w)\]]\.|import .*\b)_[A-Za-z].*", file.read_text()), file


def test_the_changelog_starts_with_this_version():
    assert (
        re.search("^## (.*)", (ROOT / "CHANGELOG.md").read_text(), re.M)[1] == orthonmf.__version__
    )


def test_the_solvers_load_no_heavy_library():
    code = "from orthonmf import cluster, factorize; import sys; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"sklearn", "nltk", "matplotlib", "snakemake", "pandas"} & set(loaded)


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda p: p.name)
def test_examples_run_and_print_what_their_comments_say(page, tmp_path, monkeypatch, capsys):
    (tmp_path / "data").symlink_to(ROOT / "data")
    monkeypatch.chdir(tmp_path)
    code = "\n".join(examples(page))
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"^print\(.*\) +# (.*)", code, re.M)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    assert [link for link in links(page) if not leads_somewhere(link, page)] == []


def test_the_readme_leads_to_every_page():
    assert {f"docs/{page.name}" for page in ROOT.glob("docs/*.md")} <= {*links(ROOT / "README.md")}


def test_the_pages_that_the_code_names_exist():
    files = [ROOT / "config.yaml", *ROOT.glob("src/**/*.*"), *ROOT.glob("workflow/**/*.*")]
    code = "\n".join(f.read_text() for f in files if f.suffix in (".py", ".html", ".smk", ".yaml"))
    named = set(re.findall(r"\bdocs/[\w-]+\.md(?:#[\w-]+)?", code))
    assert named
    assert [link for link in named if not leads_somewhere(link, ROOT / "README.md")] == []
