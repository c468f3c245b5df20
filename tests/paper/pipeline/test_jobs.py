"""A job, started from a command line."""

import json
import subprocess
import sys

import pytest

JOB = """
import warnings
from pathlib import Path
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.job import run, write_json

def main(code: str, seen: Path, files: list[Path], *, threads: int, more: list[Path]):
    exec(code)
    write_json(seen, [len(files), files[-1].name, threads + 1, more])

run(main)
"""


def start(folder, code="", files=("a",)):
    command = [sys.executable, "-c", JOB, code, "seen.json", *files, "--more", "--threads", "2"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_a_job_gets_its_arguments_by_their_types(tmp_path):
    files = [f"results/l'été %s $x {n}.json" for n in range(10_000)]
    assert start(tmp_path, files=files).returncode == 0
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert seen == [10_000, "l'été %s $x 9999.json", 3, []]


@pytest.mark.parametrize(
    ("code", "cause", "before"),
    [
        ("warnings.warn('odd'); raise InputError('a.csv: bad')", "a.csv: bad", "warning: odd"),
        ("import absent", "ModuleNotFoundError: No module named 'absent'", "Traceback"),
    ],
)
def test_a_failure_ends_in_its_cause(tmp_path, code, cause, before):
    done = start(tmp_path, code)
    assert done.returncode == 1
    assert before in done.stderr.splitlines()[0]
    assert done.stderr.endswith(f"orthonmf: error: {cause}\n")
