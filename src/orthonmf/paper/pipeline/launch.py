"""The process in which `orthonmf reproduce` runs Snakemake: `launch OUT ERR ARGUMENTS...`.

OUT and ERR are pipes to the command. A run that starts jobs moves its output there, for the command
to log. Any other mode keeps the terminal, and so prints just what `snakemake` would.
"""

import os
import sys
from pathlib import Path
from typing import Any

from orthonmf.corpus.reuters.download import download_reuters
from orthonmf.corpus.reuters.locate import find_reuters
from orthonmf.errors import InputError
from orthonmf.output.console import complain, exit_status
from orthonmf.paper.pipeline.bundle import SNAKEFILE, config_file
from orthonmf.paper.pipeline.hooks import check_deployment
from orthonmf.paper.pipeline.origin import DOWNLOAD
from orthonmf.paper.pipeline.settings import load_settings

# Snakemake's modes that run no jobs, by the names that its parser gives them.
NO_JOBS = (
    *("dryrun", "touch", "lint", "list_rules", "list_target_rules", "print_compilation", "unlock"),
    *("dag", "rulegraph", "filegraph", "d3dag", "summary", "detailed_summary", "archive"),
    *("list_changes", "list_input_changes", "list_params_changes", "list_untracked"),
    *("cleanup_metadata", "cleanup_shadow", "delete_all_output", "delete_temp_output"),
    *("conda_cleanup_envs", "conda_create_envs_only", "list_conda_envs", "containerize"),
    *("container_cleanup_images", "generate_unit_tests", "deploy_sources"),
)
# Whoever gives one of these wants to read the log.
_WORDY = ("verbose", "printshellcmds", "debug", "debug_dag", "show_failed_logs", "logger")
_TOY_NOTICE = (
    "this run is on the TOY corpus, a small invented newswire, because Reuters-21578 was not to "
    "be had. Its numbers, in results/toy, say nothing about the paper. Set REUTERS_DIR to a copy "
    "and run again."
)


def launch(pipes: list[int], arguments: list[str]) -> int:
    from snakemake.cli import args_to_api
    from snakemake.exceptions import print_exception

    given = [each for each in arguments if each != "--show-log"]
    parser, parsed = _parse(["--snakefile", str(SNAKEFILE), "--rerun-incomplete", *given])
    overrides = _overrides(parsed)
    settings = load_settings(config_file(), overrides)
    toy = False
    if runs_jobs(parsed):
        check_deployment(parsed.software_deployment_method, use_conda=parsed.use_conda)
        if toy := not _has_corpus(settings, by_name="corpus" in overrides):
            complain(_TOY_NOTICE)
            parsed.config = [*(parsed.config or ()), "corpus=toy", "results=results/toy"]
        if given == arguments and not any(getattr(parsed, name) for name in _WORDY):
            for stream, pipe in enumerate(pipes, 1):
                os.dup2(pipe, stream)
    try:
        succeeded = args_to_api(parsed, parser)
    except Exception as error:
        print_exception(error)
        succeeded = False
    if toy:
        complain(_TOY_NOTICE)
    return 0 if succeeded else 1


def runs_jobs(parsed: Any) -> bool:
    reports = (parsed.report or parsed.reporter) and not parsed.report_after_run
    pretends = parsed.executor in ("dryrun", "touch")
    return not (reports or pretends or any(getattr(parsed, name) for name in NO_JOBS))


def _parse(arguments: list[str]) -> tuple[Any, Any]:
    """As Snakemake does, with what its profiles say."""
    from snakemake.cli import parse_args
    from snakemake.utils import available_cpu_count

    sys.argv = ["snakemake", *arguments]  # for its log
    try:
        parser, parsed = parse_args(arguments)
    except Exception as error:  # of any kind, from a profile that it cannot read
        raise InputError(f"profile: {' '.join(str(error).split())}") from None
    if parsed.directory:
        raise InputError("--directory is not supported: change to that directory instead")
    if not (parsed.cores or parsed.jobs) and parsed.executor in (None, "local"):
        parsed.cores = available_cpu_count()
    if not (parsed.profile or any(each.startswith("--scheduler") for each in arguments)):
        parsed.scheduler = "greedy"  # the default one starts a solver before every job
    return parser, parsed


def _overrides(parsed: Any) -> dict[str, Any]:
    from snakemake.cli import parse_config
    from snakemake.settings.types import ConfigSettings
    from snakemake_interface_common.exceptions import WorkflowError

    try:
        files = [Path(file) for file in parsed.configfile or ()]
        return dict(ConfigSettings(parse_config(parsed.config), files).overwrite_config)
    except (ValueError, WorkflowError) as error:
        raise InputError(f"config: {error}") from None


def _has_corpus(settings: dict[str, Any], *, by_name: bool) -> bool:
    """Download Reuters if need be. A corpus that was asked for by name is never replaced."""
    if settings["corpus"] == "reuters" and not find_reuters(DOWNLOAD.parent):
        try:
            download_reuters(DOWNLOAD, sha256=settings["reuters"]["sha256"])
        except InputError as error:
            if by_name:
                raise
            complain(str(error))
            return False
    return True


if __name__ == "__main__":
    sys.exit(exit_status(lambda: launch(list(map(int, sys.argv[1:3])), sys.argv[3:])))
