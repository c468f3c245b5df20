"""What happens around Snakemake's run. All that relies on its inner workings is here.

`onsuccess` and its kin are not called when nothing needs doing, or under `--no-hooks`, and the log
goes on after them. A log handler hears of each step, and is closed last.
"""

import contextlib
import logging
import sys
import threading
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from orthonmf.errors import InputError
from orthonmf.output.console import complain, exit_status
from orthonmf.paper.pipeline import summary, warm
from orthonmf.paper.pipeline.locks import claim_run
from orthonmf.paper.pipeline.origin import Origin
from orthonmf.paper.pipeline.outdated import Outputs
from orthonmf.paper.pipeline.settings import Settings, departures
from orthonmf.paper.pipeline.stages import Stages

_FEW_JOBS = 3  # these do not repay a server's imports


def check_deployment(methods: Iterable[Any], *, use_conda: bool = False) -> None:
    if use_conda or "CONDA" in {method.name for method in methods}:
        raise InputError(
            "--sdm conda (--use-conda) is not supported: jobs run in Snakemake's own environment. "
            "Use `conda env create -f environment.yml`, activate it, and leave the flag out"
        )


class Hooks(logging.Handler):
    def __init__(self, workflow: Any, stages: Stages, settings: Settings, origin: Origin) -> None:
        super().__init__()
        self._workflow, self._stages = workflow, stages
        self._settings, self._origin = settings, origin
        self._outputs: Outputs | None = None  # stays None for --dag and the like
        self._errors: list[Any] = []
        self._server = contextlib.ExitStack()

    def attach(self) -> None:
        claim_run()
        _ignore_times(self._stages.results)
        logging.getLogger("snakemake.logging").addHandler(self)

    def emit(self, record: Any) -> None:
        event = getattr(record, "event", None)
        if event == "workflow_started":
            self._before_planning()
        elif event == "run_info" and self._runs_jobs():
            self._before_jobs(record.stats["total"])
        elif event in ("job_error", "error"):
            self._errors.append(record)

    def close(self) -> None:
        self._server.close()
        if self._runs_jobs() and (outputs := self._outputs):
            self._outputs = None  # logging closes it again on exit
            exit_status(lambda: self._finish(outputs))
        super().close()

    def _runs_jobs(self) -> bool:
        """Snakemake knows this only after it has announced its start."""
        return self._outputs is not None and not (self._workflow.dryrun or self._workflow.touch)

    def _before_planning(self) -> None:
        workflow, results = self._workflow, self._stages.results
        made = {
            Path(rule.output.receipt): list(map(Path, rule.output))
            for rule in workflow.rules
            if "receipt" in rule.output.keys() and not rule.has_wildcards()  # noqa: SIM118
        }
        # A file that is asked for by name must be of these settings too.
        asked = {Path(target).resolve() for target in workflow.dag_settings.targets}
        if receipts := {str(r) for r in made if asked & {file.resolve() for file in made[r]}}:
            workflow.dag_settings.targets = {*workflow.dag_settings.targets, *receipts}
        main = map(Path, workflow.get_rule(workflow.default_target).input)
        self._outputs = Outputs(results, made, main, self._settings, self._origin.digest)

    def _before_jobs(self, jobs: int) -> None:
        self._stages.tidy()
        if self._workflow.local_exec and jobs > _FEW_JOBS:
            self._server.enter_context(warm.serving())

    def _finish(self, outputs: Outputs) -> int:
        workflow = self._workflow
        for thread in threading.enumerate():
            if isinstance(thread, threading.Timer):  # the scheduler's, which holds up the exit
                thread.cancel()
        planned = workflow.scheduler is not None
        if not planned or list(workflow.dag.needrun_jobs()):  # not errors: a retry may succeed
            if planned and outputs.renewed():
                outputs.settle()
            for line in self._causes():
                complain(line)
            return 1
        notes = outputs.settle()
        quiet = {each.name for each in workflow.output_settings.quiet or ()}
        if "ALL" not in quiet and not workflow.remote_execution_settings.immediate_submit:
            files = [Path(file) for job in workflow.dag.jobs for file in job.output]
            setting = summary.setting(self._origin.is_toy, departures(self._settings))
            lines = summary.summarize(self._stages.results, files, setting, len(workflow.dag))
            text, encoding = "\n".join(["", *notes, *lines]), sys.stdout.encoding or "utf-8"
            print(text.encode(encoding, "backslashreplace").decode(encoding))  # α, on any terminal
        return 0

    def _causes(self) -> list[str]:
        """Of the first job that failed; if none did, Snakemake's own first complaint."""
        if jobs := [record for record in self._errors if record.event == "job_error"]:
            return summary.failure(jobs[0].rule_name, list(map(Path, jobs[0].log)), len(jobs))
        return [f"error: {' '.join(str(record.msg).split())[:800]}" for record in self._errors[:1]]


def _ignore_times(results: Path) -> None:
    """Stages go by contents. Snakemake would also rerun on file times, which a copy shuffles.

    Its `ancient` flag is no cure: that also keeps a job from rerunning after the job before it.
    """
    from snakemake.io import _IOFile

    is_newer, folder = _IOFile.is_newer, results.absolute()

    async def is_newer_outside(file: Any, time: float) -> bool:
        return not Path(file).absolute().is_relative_to(folder) and await is_newer(file, time)

    _IOFile.is_newer = is_newer_outside
