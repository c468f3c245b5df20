"""What `orthonmf reproduce` and `snakemake` show, and what they make of their arguments."""

import contextlib
import inspect
import os
import pty
import re
import subprocess

import pytest
from paper.workflow.driving import ENVIRONMENT, REPRODUCE, ROOT, SMALL, log, run, snakemake

from orthonmf.paper.pipeline import launch


def test_a_terminal_gets_one_bar_and_a_profile_sets_the_corpus(tmp_path):
    (tmp_path / "profile").mkdir()
    (tmp_path / "profile/config.yaml").write_text("config:\n  - corpus=toy\n  - results=mine\n")
    (tmp_path / "config.yaml").write_text(SMALL.replace("corpus: toy", ""))
    ours, theirs = pty.openpty()
    command = [*REPRODUCE[:-2], "build_datasets", "--profile", "profile"]
    streams = {"stdout": theirs, "stderr": theirs, "env": ENVIRONMENT | {"TERM": "xterm"}}
    with (
        subprocess.Popen(command, cwd=tmp_path, **streams) as process,
        os.fdopen(ours, "rb") as tty,
    ):
        os.close(theirs)
        shown = b""
        with contextlib.suppress(OSError):  # how a terminal ends
            while chunk := tty.read1():
                shown += chunk
    assert process.returncode == 0, shown
    (bar,) = [line for line in shown.decode().split("\r\n") if "%" in line]
    assert re.search(r"\r  0% \|.* 0/2 jobs.*\r100% \|.* 2/2 jobs", bar)
    assert b"download" not in shown
    assert b"rule " not in shown
    assert "rule parse_corpus:" in log(tmp_path)
    assert list(tmp_path.glob("mine/work/build_datasets-*/2.npz"))

    said = run([*command, "--force", "--show-log"], tmp_path)
    assert "rule build_datasets:" in said
    assert said.endswith("Outputs: mine\n")


@pytest.mark.parametrize("mode", ["--dag", "-n"])
def test_a_mode_that_runs_no_jobs_prints_what_snakemake_does_and_downloads_nothing(tmp_path, mode):
    said = run([*REPRODUCE, mode], tmp_path)
    assert {"--dag": "digraph snakemake_dag {", "-n": "rule download_corpus:"}[mode] in said
    assert said.rstrip().endswith(("}", "order of execution."))
    assert "orthonmf:" not in said
    assert [path.name for path in tmp_path.iterdir()] == [".snakemake"]


def test_every_such_mode_is_known():
    from snakemake import cli

    source = inspect.getsource(cli.args_to_api)
    branches = source[source.index("if args.lint:") : source.index("pseudo_executor = None")]
    modes = set(re.findall(r"if args\.(\w+)", branches)) - {"preemptible_rules"}
    assert modes | {"deploy_sources"} == set(launch.NO_JOBS)
    parser = cli.get_argument_parser()
    for arguments in "--report", "--executor dryrun", "--list", "--containerize", "--rulegraph":
        assert not launch.runs_jobs(parser.parse_args(arguments.split())), arguments
    assert launch.runs_jobs(parser.parse_args(["--report", "r.html", "--report-after-run"]))


def test_conda_is_refused_before_anything_is_done(tmp_path):
    for said in (
        run([*REPRODUCE, "--use-conda"], tmp_path, fails=True),
        snakemake(tmp_path, "--sdm", "conda", fails=True),
    ):
        (line,) = said.splitlines()
        assert "conda env create" in line


@pytest.mark.parametrize(
    ("target", "cause"), [("qualty", "No rule to produce qualty"), ("all", "has no labels")]
)
def test_a_failure_is_its_cause_and_little_else(tmp_path, target, cause):
    (tmp_path / "plain.csv").write_text("text\none two\ntwo three\n")
    said = run([*REPRODUCE, target, "--config", "corpus=plain.csv"], tmp_path, fails=True)
    assert said.count(cause) == 1
    assert len(said.splitlines()) <= 5


def test_a_job_that_succeeds_when_tried_again_is_no_failure(tmp_path):
    """Its first attempt finds the corpus without labels; the site's hook then mends it."""
    (tmp_path / "a.csv").write_text("text\none two\ntwo three\n")
    (tmp_path / "sitecustomize.py").write_text(
        "import atexit, pathlib, sys\n"
        "if any('parse_corpus.py' in each for each in sys.orig_argv):\n"
        "    atexit.register(pathlib.Path('a.csv').write_text, 'text,label\\na b,x\\nb c,y')"
    )
    path = {"PYTHONPATH": f"{tmp_path}{os.pathsep}{ROOT / 'src'}"}
    command = [*REPRODUCE, "parse_corpus", "--retries", "1", "--config", "corpus=a.csv"]
    said = run(command, tmp_path, environment=path)
    assert "has no labels" in log(tmp_path)
    assert "error" not in said
    assert said.endswith("Outputs: results/a\n")
