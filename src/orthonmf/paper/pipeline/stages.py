"""Keep results from going stale.

Each rule works in a folder named after a checksum of all that its outputs depend on: its settings,
its code, its input files and the stages before it. Any change names a folder that does not exist
yet, so Snakemake reruns the rule, whatever the files' times and its own records say.
"""

import json
import os
import re
import shlex
import shutil
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from orthonmf.atomic import PARTIAL_SUFFIX
from orthonmf.paper.pipeline import start
from orthonmf.paper.pipeline.bundle import SCRIPTS
from orthonmf.paper.pipeline.fingerprint import checksum, digest, library_versions, used_files

_FOLDER = re.compile(r"\w+-[0-9a-f]{16}")


@dataclass(frozen=True)
class Stage:
    script: Path
    settings: dict[str, Any]
    folder: Path

    @property
    def receipt(self) -> Path:
        """An output that ties those with fixed names, such as tables, to this stage's folder."""
        return self.folder / "receipt"

    def command(self, wildcards: Any, input: Any, output: Any) -> str:
        """The shell command of one job, for a rule's `params`. start.py takes it from there."""
        job = {
            "settings": self.settings,
            "wildcards": dict(wildcards.items()),
            "input": {name: _paths(files) for name, files in input.items()},
            "output": {name: _paths(files) for name, files in output.items()},
        }
        # Not `script:`, which fails when the interpreter's path has a space in it.
        python = [sys.executable, "-P", start.__file__, str(self.script)]
        # The shell's own printf, which has no limit on the length of its arguments.
        return f"printf %s {shlex.quote(json.dumps(job, default=os.fspath))} | {shlex.join(python)}"


class Stages:
    """All the stages of one results folder."""

    def __init__(self, results: Path) -> None:
        self.results = results
        self._folders: set[Path] = set()

    def add(
        self,
        script: str,
        settings: dict[str, Any] | None = None,
        *,
        after: Iterable[Stage] = (),
        files: Iterable[Path] = (),
    ) -> Stage:
        """`files` are those that the script reads besides the rule's inputs.

        A `Path` among the settings reaches the job as text, and does not count: where a file lies
        changes no result. Give a checksum of its contents beside it.
        """
        path = SCRIPTS / f"{script}.py"
        identity = {
            "settings": settings,
            "after": [stage.folder.name for stage in after],
            "files": sorted(map(checksum, {*used_files(path), *files})),
            "libraries": library_versions(),
        }
        folder = self.results / "work" / f"{script}-{digest(identity)}"
        self._folders.add(folder)
        return Stage(path, settings or {}, folder)

    def tidy(self) -> None:
        """Remove what runs at other settings, and interrupted ones, left behind."""
        for folder in self.results.glob("work/*"):
            if _FOLDER.fullmatch(folder.name) and folder not in self._folders:
                shutil.rmtree(folder)
        for pattern in ("", "*/", "work/*/"):
            for partial in self.results.glob(f"{pattern}.*{PARTIAL_SUFFIX}"):
                partial.unlink()


def _paths(files: Any) -> str | list[str]:
    return str(files) if isinstance(files, str) else list(map(str, files))
