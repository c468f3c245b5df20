"""A job's command, run by a shell as Snakemake would: on its own, and forked from the server."""

import contextlib
import json
import os
import shlex
import subprocess
import sys

import pytest

from orthonmf.paper.pipeline import summary, warm
from orthonmf.paper.pipeline.stages import Stage

SCRIPT = """
import os, sys, warnings
import mine
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.job import run, write_json

def main(job):
    exec(job.settings["code"])
    seen = {"files": len(job.input.files), "last": str(job.input.files[-1]), "mine": mine.VALUE}
    seen |= {"forked": "orthonmf.paper.pipeline.warm" in sys.modules, "set": os.environ["SET"]}
    write_json(job.output.seen, seen | {"path": os.environ["PYTHONPATH"]})

run(main)
"""


@pytest.fixture(params=[False, True], ids=["alone", "forked"])
def forked(request, tmp_path, monkeypatch):
    if request.param and sys.platform != "linux":
        pytest.skip("only Linux has the server")
    (tmp_path / "my modules").mkdir()
    (tmp_path / "my modules/mine.py").write_text("VALUE = 7")
    (tmp_path / "script.py").write_text(SCRIPT)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "my modules"))
    with warm.serving() if request.param else contextlib.nullcontext():
        yield request.param


def start(folder, code="", files=("a",), threads=1):
    stage = Stage(folder / "script.py", {"code": code}, folder)
    command = stage.command({}, {"files": files}, {"seen": "seen.json", "receipt": "receipt"})
    (folder / "job.sh").write_text(f"set -euo pipefail; {command} {threads} {shlex.quote('a log')}")
    environment = os.environ | {"SET": "for this job"}
    return subprocess.run(["bash", "job.sh"], cwd=folder, env=environment, capture_output=True)


def test_a_job_gets_any_number_of_files_and_the_users_environment(tmp_path, forked):
    files = [f"results/{'long' * 20}/l'été %s \\n $x {n}.json" for n in range(30_000)]
    assert start(tmp_path, files=files).returncode == 0
    assert json.loads((tmp_path / "seen.json").read_text()) == {
        **{"files": 30_000, "last": files[-1], "mine": 7, "forked": forked},
        **{"set": "for this job", "path": str(tmp_path / "my modules")},
    }
    assert (tmp_path / "receipt").exists()


def test_a_job_with_threads_loads_its_own_libraries(tmp_path, forked):
    start(tmp_path, threads=2)
    assert not json.loads((tmp_path / "seen.json").read_text())["forked"]


@pytest.mark.parametrize(
    ("code", "cause", "shown"),
    [
        ("warnings.warn('odd'); raise InputError('a.csv: bad')", "a.csv: bad", b"warning: odd"),
        ("import absent", "ModuleNotFoundError: No module named 'absent'", b"Traceback"),
        ("os.kill(os.getpid(), 9)", "it was killed", b""),
    ],
)
def test_a_failure_leaves_its_cause_in_the_log(tmp_path, forked, code, cause, shown):
    done = start(tmp_path, code)
    assert done.returncode != 0
    assert shown in done.stderr
    assert not (tmp_path / "receipt").exists()
    first, second = summary.failure("fit", [tmp_path / "a log"], 1)
    assert cause in first
    assert "a log" in second
