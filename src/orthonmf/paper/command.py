"""`orthonmf reproduce`: the workflow in any directory, on the toy corpus if there is no other."""

import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any

from orthonmf.corpus.reuters.download import download_reuters
from orthonmf.corpus.reuters.locate import find_reuters
from orthonmf.errors import InputError
from orthonmf.output.console import complain
from orthonmf.paper.pipeline.bundle import SNAKEFILE, config_file
from orthonmf.paper.pipeline.origin import DOWNLOAD
from orthonmf.paper.pipeline.settings import load_settings

_TOY_NOTICE = (
    "this run is on the TOY corpus, a small invented newswire, because Reuters-21578 was not to "
    "be had. Its numbers, in results/toy, say nothing about the paper. Set REUTERS_DIR to a copy "
    "and run again."
)
_USAGE = """\
usage: orthonmf reproduce [snakemake arguments]

Make the paper's tables and figures, and the report, under results/ in this directory.
Settings come from config.yaml, if there is one here. Reuters-21578 is looked for in REUTERS_DIR,
then under data/, and is otherwise downloaded.

examples:
  orthonmf reproduce
  orthonmf reproduce --cores 4 --config alpha=0.5 iterations=50
  orthonmf reproduce --config corpus=my-labelled-documents.csv
  orthonmf reproduce quality

`snakemake --help` lists the arguments."""


def reproduce(arguments: list[str]) -> int:
    if {"-h", "--help"} & set(arguments):
        print(_USAGE)
        return 0
    parsed, entries = _parse(arguments)
    overrides = _overrides(parsed, entries)
    settings = load_settings(config_file(), overrides)
    runs_jobs = not (parsed.dryrun or parsed.unlock or parsed.lint or parsed.list_rules)
    toy = False
    if settings["corpus"] == "reuters" and runs_jobs and not find_reuters(DOWNLOAD.parent):
        try:
            download_reuters(DOWNLOAD, sha256=settings["reuters"]["sha256"])
        except InputError as error:
            if "corpus" in overrides:  # asked for by name
                raise
            complain(str(error))
            complain(_TOY_NOTICE)
            toy = True

    # Before the user's arguments, which so take precedence; the last --config alone counts.
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(SNAKEFILE)]
    command += [] if parsed.cores or parsed.jobs or parsed.profile else ["--cores", "all"]
    command += ["--rerun-incomplete", *arguments]
    if toy:
        end = command.index("--") if "--" in command else len(command)
        command[end:end] = ["--config", *entries, "corpus=toy", "results=results/toy"]
    status = _run(command)
    if toy:
        complain(_TOY_NOTICE)
    return status


def _parse(arguments: list[str]) -> tuple[Any, list[str]]:
    from snakemake.cli import get_argument_parser

    parsed = get_argument_parser().parse_args(arguments)
    if parsed.directory:
        raise InputError("--directory is not supported: change to that directory instead")
    return parsed, parsed.config or []


def _overrides(parsed: Any, entries: list[str]) -> dict[str, Any]:
    from snakemake.cli import parse_config
    from snakemake.settings.types import ConfigSettings
    from snakemake_interface_common.exceptions import WorkflowError

    try:
        files = [Path(file) for file in parsed.configfile or ()]
        return dict(ConfigSettings(parse_config(entries), files).overwrite_config)
    except (ValueError, WorkflowError) as error:
        raise InputError(f"config: {error}") from None


def _run(command: list[str]) -> int:
    """Ctrl-C reaches Snakemake too, so wait while it cleans up. Hand on a request to end."""
    with subprocess.Popen(command, env=os.environ) as snakemake:
        previous = {
            signal.SIGINT: signal.signal(signal.SIGINT, signal.SIG_IGN),
            signal.SIGTERM: signal.signal(signal.SIGTERM, lambda *_: snakemake.terminate()),
        }
        status = snakemake.wait()
    for number, handler in previous.items():
        signal.signal(number, handler)
    return status if status >= 0 else 128 - status
