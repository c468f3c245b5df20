"""The command line itself."""

import re
import shlex
import subprocess
import sys
from dataclasses import fields
from pathlib import Path
from types import SimpleNamespace

import pytest

from orthonmf import __version__
from orthonmf.cli import build_parser, main
from orthonmf.corpus.options import ReadOptions, setting

DOCS = Path(__file__).parents[1] / "docs"


@pytest.fixture
def cluster_help(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["cluster", "--help"])
    return capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [("--version", __version__), ("--help", "reproduce"), ("cluster --help", "examples:")],
)
def test_help_and_version_import_nothing_heavy(arguments, expected):
    command = [sys.executable, "-X", "importtime", "-m", "orthonmf", *arguments.split()]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert expected in done.stdout
    assert "orthonmf.cli" in done.stderr
    assert "numpy" not in done.stderr


def test_examples_in_the_help_and_docs_parse(cluster_help):
    pages = [page.read_text("utf-8") for page in DOCS.glob("*.md")]
    lines = [line.strip() for line in "\n".join([cluster_help, *pages]).splitlines()]
    examples = [line for line in lines if re.match("orthonmf (cluster|assign) ", line)]
    assert len(examples) > 5
    for example in examples:
        assert build_parser().parse_args(shlex.split(example, comments=True)[1:]).input


def test_the_walk_through_prints_what_it_shows(tmp_path, monkeypatch, capsys):
    blocks = dict(re.findall(r"(?s)```(\w+)\n(.*?)```", (DOCS / "your-documents.md").read_text()))
    monkeypatch.chdir(tmp_path)
    Path("feedback.csv").write_text(blocks["csv"])
    assert main(["cluster", "feedback.csv", "-k", "3"]) == 0

    def words(summary):  # clusters of one size, and words of one weight, come in any order
        lines = re.sub(r"[01]\.\d\d", "stability", summary).replace("\\", "/").splitlines()
        return sorted(sorted(re.findall(r"[^\s,]+", line)[1:]) for line in lines)

    assert words(capsys.readouterr().out) == words(blocks["text"])


def described_flags(help_text):
    return dict(re.findall(r"(?m)^  (-[\w-]+(?: \S+)?)\s{2,}(\S.*)", help_text))


def test_the_table_of_flags_is_the_help(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "500")
    flags = {}
    for command in ("cluster", "assign"):
        with pytest.raises(SystemExit, match="0"):
            main([command, "--help"])
        flags[command] = described_flags(capsys.readouterr().out)
    assert flags["assign"].keys() <= flags["cluster"].keys()
    expected = [
        "| `{}`{} | {} |".format(flag.replace("|", "\\|"), "†" * (flag in flags["assign"]), text)
        for flag, text in flags["cluster"].items()
    ]
    lines = (DOCS / "commands.md").read_text("utf-8").splitlines()
    assert [line for line in lines if line.startswith("| `-")] == expected, "\n".join(expected)


def test_messages_name_real_flags(cluster_help):
    flags = {line.split()[0] for line in cluster_help.splitlines() if line.startswith("  --")}
    assert {setting(field.name).split()[0] for field in fields(ReadOptions)} <= flags


@pytest.mark.parametrize("arguments", [[], ["--help"], ["--config", "a=b c", "--", "-k", "-n"]])
def test_reproduce_gets_its_arguments_untouched(monkeypatch, arguments):
    seen = []
    module = SimpleNamespace(reproduce=lambda given: seen.append(given) or 7)
    monkeypatch.setitem(sys.modules, "orthonmf.paper.command", module)
    assert main(["reproduce", *arguments]) == 7
    assert seen == [arguments]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("cluster a.csv -k 12-4", "'12-4' is not a range that goes up"),
        ("cluster a.csv -k 0-4", "'0-4' is not a range"),
        ("cluster a.csv -k 4-", "or a range such as 4-12"),
        ("assign clusters", "required: INPUT"),
        ("cluster a.csv -k 0", "'0' is not a whole number of 1 or more"),
        ("cluster a.csv -k 2.5", "'2.5' is not a whole number"),
        ("cluster a.csv -k 2 --seed -1", "'-1' is not a whole number of 0 or more"),
        ("cluster '' -k 2", "is empty"),
        ("a.csv", "invalid choice"),
    ],
)
def test_bad_arguments_give_one_line(capsys, arguments, message):
    with pytest.raises(SystemExit, match="2"):
        main(shlex.split(arguments))
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line


@pytest.mark.parametrize(
    ("text", "k"), [("7", 7), ("4-12", range(4, 13)), ("4 – 12", range(4, 13)), ("5-5", 5)]
)
def test_k_is_a_number_or_a_range_with_both_ends(text, k):
    assert build_parser().parse_args(["cluster", "a.csv", "-k", text]).k == k


def test_no_arguments_show_the_help(capsys):
    assert main([]) == 2
    assert "examples:" in capsys.readouterr().err
