"""What a workflow script is given, and how it reports a fault."""

import json
import sys
import time
import traceback
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any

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
    """Call `work` with the job on the command line: `Stage.command`, the threads, the log."""
    text, threads, log = sys.argv[1:]
    given = json.loads(text)
    inputs, outputs = _files(given["input"]), _files(given["output"])
    job = Job(given["settings"], given["wildcards"], inputs, outputs, int(threads))

    def logged() -> int:
        with Path(log).open("w", encoding="utf-8", errors="backslashreplace") as stream:
            print(json.dumps(given, indent=1), file=stream, flush=True)
            try:
                work(job)
            except Exception as error:
                print(*traceback.format_exception_only(error), file=stream)
                raise
            print(f"finished in {time.process_time():.2f} CPU seconds", file=stream)
        if hasattr(outputs, "receipt"):
            write_text(outputs.receipt, "")
        return 0

    claim_job()
    warnings.showwarning = lambda message, *_: complain(f"warning: {message}")
    sys.exit(exit_status(logged))


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def write_json(path: Path, value: Any, indent: int | None = None) -> None:
    write_text(path, json.dumps(value, indent=indent) + "\n")


def _files(named: dict[str, str | list[str]]) -> SimpleNamespace:
    return SimpleNamespace(
        **{k: Path(v) if isinstance(v, str) else list(map(Path, v)) for k, v in named.items()}
    )
