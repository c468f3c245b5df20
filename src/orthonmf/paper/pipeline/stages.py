"""Keep results from going stale.

Each rule works in a folder named after a checksum of all that its outputs depend on: its settings,
its code, its input files and the stages before it. Any change names a folder that does not exist
yet, so Snakemake reruns the rule, whatever the files' times and its own records say.
"""

import json
import os
import re
import shutil
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from orthonmf.atomic import PARTIAL_SUFFIX, write_text
from orthonmf.paper.pipeline.checksums import checksum, code_checksums, digest, library_versions

# The packages that a stage's job may import. The contracts in pyproject.toml hold the jobs to them.
READING = ("atomic", "errors", "manifest", "version", "corpus", "text", "paper.pipeline")
FITTING = (*READING, "factorization", "metrics", "paper.experiment")
REPORTING = (*FITTING, "output", "paper.report")
_ESTIMATORS = "estimator_base", "estimators", "projective_nmf"
BENCHMARKING = (*REPORTING, *_ESTIMATORS, "benchmarks", "clustering")

# What is written while Snakemake plans goes here, so that a dry run leaves the results alone.
PLANS = Path(".snakemake", "orthonmf")
_FOLDER = re.compile(r"\w+-[0-9a-f]{16}")


@dataclass
class Stage:
    settings: dict[str, Any]
    folder: Path
    wanted: bool = False  # whether Snakemake has planned for its reminder

    @property
    def receipt(self) -> Path:
        """An output which says that those with fixed names, such as tables, are this stage's."""
        return self.folder / "receipt"

    def settings_file(self, wildcards: object) -> Path:
        """For a rule's `params`: the settings as JSON, in a file named after the checksum."""
        file = self._plan(".json")
        text = json.dumps(self.settings, indent=1, default=os.fspath)
        if not file.exists() or file.read_text(encoding="utf-8") != text:  # a corpus may move
            write_text(file, text)
        return file

    @property
    def reminder(self) -> Callable[[object], Path]:
        """An input for a rule with fixed output names: newer than they, until it has its receipt.

        Snakemake notices changed `params` only if it has a record of the old ones. Without this, a
        table in a copied folder would pass for current when it is asked for by name.
        """
        file = self._plan(".reminder")
        if not file.exists():  # now, because Snakemake lists a folder only once as it plans
            write_text(file, "")

        def when_planned(wildcards: object) -> Path:
            self.wanted = True
            write_text(file, str(time.time()))
            if self.receipt.exists():
                os.utime(file, (1, 1))
            return file

        return when_planned

    def _plan(self, suffix: str) -> Path:
        return PLANS / digest(str(self.folder.parent)) / (self.folder.name + suffix)


class Stages(list[Stage]):
    """All the stages of one results folder."""

    def __init__(self, results: Path) -> None:
        self.results = results

    def add(
        self,
        job: str,
        packages: Iterable[str],
        settings: dict[str, Any] | None = None,
        *,
        after: Iterable[Stage] = (),
        files: Iterable[Path] = (),
    ) -> Stage:
        """`job` is the module that the rule runs, and `files` what it reads besides its inputs.

        A `Path` among the settings reaches the job as text, and does not count: where a file lies
        changes no result. Give a checksum of its contents beside it.
        """
        identity = {
            "settings": settings,
            "after": [stage.folder.name for stage in after],
            "code": [code_checksums(name) for name in (job, *packages)],
            "files": [checksum(file) for file in files],
            "libraries": library_versions(),
        }
        name = f"{job.rpartition('.')[2]}-{digest(identity)}"
        self.append(Stage(settings or {}, self.results / "work" / name))
        return self[-1]

    def tidy(self) -> None:
        """Remove what runs at other settings, and interrupted ones, left behind."""
        for folder in set(self.results.glob("work/*")) - {stage.folder for stage in self}:
            if _FOLDER.fullmatch(folder.name):
                shutil.rmtree(folder)
        for pattern in ("", "*/", "work/*/"):
            for partial in self.results.glob(f"{pattern}.*{PARTIAL_SUFFIX}"):
                partial.unlink()
