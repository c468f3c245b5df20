"""What a workflow script is given, and how it reports a fault."""

import contextlib
import io
import json
import runpy
import sys
import time
import traceback
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any, TextIO

from orthonmf.atomic import write_text
from orthonmf.output.console import complain, exit_status
from orthonmf.paper.pipeline.locks import claim_job


@dataclass(frozen=True)
class Job:
    settings: dict[str, Any]
    wildcards: dict[str, str]
    input: SimpleNamespace  # the rule's named files: each a Path, or a list of them
    output: SimpleNamespace
    threads: int


def run(work: Callable[[Job], None]) -> None:
    """Call `work` with the job in `sys.argv`, where `run_script` has put it."""
    text, threads, _ = sys.argv[1:]
    given = json.loads(text)
    inputs, outputs = _files(given["input"]), _files(given["output"])
    work(Job(given["settings"], given["wildcards"], inputs, outputs, int(threads)))
    if hasattr(outputs, "receipt"):
        write_text(outputs.receipt, "")


def run_script(arguments: list[str]) -> int:
    """Run a job from its script, JSON, threads and log. What it says also goes to the log."""
    script, text, _, log = sys.argv = arguments

    def execute() -> int:
        write_text(Path(log), json.dumps(json.loads(text), indent=1) + "\n")
        runpy.run_path(script, run_name="__main__")
        _append(log, f"finished in {time.process_time():.2f} CPU seconds\n")
        return 0

    claim_job()
    warnings.showwarning = lambda message, *_: complain(f"warning: {message}")
    with contextlib.redirect_stderr(_Copied(sys.stderr, log)):
        try:
            return exit_status(execute)
        except Exception as error:
            traceback.print_exc()
            complain(f"error: {type(error).__name__}: {error}")
            return 1


class _Copied(io.TextIOBase):
    def __init__(self, stream: TextIO, log: str) -> None:
        self._stream, self._log = stream, log

    def write(self, text: str) -> int:
        _append(self._log, text)
        return self._stream.write(text)

    def flush(self) -> None:
        self._stream.flush()


def _append(log: str, text: str) -> None:
    with contextlib.suppress(OSError), Path(log).open("ab") as stream:  # the disk may be full
        stream.write(text.encode(errors="backslashreplace"))


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def write_json(path: Path, value: Any, indent: int | None = None) -> None:
    write_text(path, json.dumps(value, indent=indent) + "\n")


def _files(named: dict[str, str | list[str]]) -> SimpleNamespace:
    return SimpleNamespace(
        **{k: Path(v) if isinstance(v, str) else list(map(Path, v)) for k, v in named.items()}
    )
