"""`./run` picks its Python. Stand-ins claim a version, and note who is asked for a venv."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

STAND_IN = """#!/bin/sh
case "$1 $2" in
"-m venv") mkdir -p .venv/bin; cp -n "$0" .venv/bin/python ;;
-m*) echo "$2 under 3.{minor}: $*" ;;
"-c import snakemake" | "-c import {lacks}") exit 1 ;;
"-c import pip" | "-c import ensurepip") ;;
*) exec "{real}" -S -c "import sys; sys.version_info = (3, {minor}, 0); $2" ;;
esac
"""


def run(folder, versions, *arguments, lacking=None, **environment):
    (tools := folder / "bin").mkdir(exist_ok=True)
    for tool in "dirname", "cat", "cksum", "mkdir", "cp", "rm":
        if not (tools / tool).exists():
            (tools / tool).symlink_to(shutil.which(tool))
    for name, minor in versions.items():
        lacks = "ensurepip" if name == lacking else "nothing"
        (tools / name).write_text(STAND_IN.format(minor=minor, real=sys.executable, lacks=lacks))
        (tools / name).chmod(0o755)
    for name in "run", "pyproject.toml", "constraints.txt":
        shutil.copy(Path(__file__).parents[3] / name, folder)
    environment["PATH"] = os.fspath(tools)
    command = [folder / "run", *arguments]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    return done.stdout + done.stderr


@pytest.mark.parametrize(
    ("versions", "options", "chosen"),
    [
        ({"python3": 15, "python3.12": 12}, {}, 12),
        ({"python3": 14, "python": 11}, {}, 11),
        ({"python3": 9, "python3.13": 13, "python3.11": 11}, {}, 13),
        ({"python3": 12, "python3.13": 13}, {}, 12),
        ({"python3": 12, "python3.11": 11}, {"lacking": "python3"}, 11),
        ({"python3": 14}, {}, 14),
        ({"python3": 12, "mine": 15}, {"PYTHON": "mine"}, 15),
    ],
)
def test_a_python_with_wheels_comes_first(tmp_path, versions, options, chosen):
    said = run(tmp_path, versions, **options)
    assert f"orthonmf under 3.{chosen}" in said
    assert ("newer than 3.13" in said) == (chosen > 13)


def test_a_venv_that_was_too_new_to_install_in_is_made_again(tmp_path):
    run(tmp_path, {"python3": 15})
    assert "pip under 3.12" in run(tmp_path, {"python3.12": 12})


@pytest.mark.parametrize(
    ("commands", "installs"),
    [(["all", "all", "test", "test", "all"], [".", ".[test]"]), (["test", "all"], [".[test]"])],
)
def test_the_test_tools_come_only_with_the_tests_and_nothing_twice(tmp_path, commands, installs):
    said = "".join(run(tmp_path, {"python3": 12}, command) for command in commands)
    assert re.findall("--editable (.*)", said) == installs


@pytest.mark.parametrize("options", [{}, {"PYTHON": "nowhere"}])
def test_no_python_is_one_line(tmp_path, options):
    (line,) = run(tmp_path, {"python3": 12 if options else 10}, **options).splitlines()
    assert "needs Python 3.11 or later" in line
