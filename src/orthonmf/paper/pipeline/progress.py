"""Turn Snakemake's log into a file, a progress bar and the few lines that matter."""

import contextlib
import os
import re
import sys
import time
from collections import deque
from pathlib import Path
from typing import Any

from orthonmf.output.console import complain, one_line

_TOTAL = re.compile(r"total +(\d+)")
_DONE = re.compile(r"(\d+) of (\d+) steps \(.*\) done")
_RULE = re.compile(r"(?:local)?rule (\w+):")
_OURS = re.compile(r"orthonmf: (.*)")
_MOST_WARNINGS, _MOST_MESSAGES, _TAIL = 4, 8, 20
_BAR = "{percentage:3.0f}% |{bar}| {n_fmt}/{total_fmt} jobs, {elapsed}  {desc:<22.22}"


class Progress:
    def __init__(self) -> None:
        name = f"{time.strftime('%Y-%m-%dT%H%M%S')}-{os.getpid()}.orthonmf.log"
        self._log = Path(".snakemake", "log", name)
        self._tail: deque[str] = deque(maxlen=_TAIL)
        self._warnings: list[str] = []
        self._messages: list[str] = []
        self._bar: Any = None
        self._quarters = 0

    def read(self, line: bytes) -> None:
        with contextlib.suppress(OSError):  # a full disk must not hide the run's own complaint
            if not self._tail:
                self._log.parent.mkdir(parents=True, exist_ok=True)
            with self._log.open("ab") as stream:
                stream.write(line + b"\n")
        self._tail.append(text := line.decode(errors="replace"))
        if match := _TOTAL.fullmatch(text.strip()):
            self._start(int(match[1]))
        elif match := _DONE.fullmatch(text):
            self._advance(int(match[1]), int(match[2]))
        elif (match := _RULE.fullmatch(text)) and self._bar is not None:
            self._bar.set_description_str(match[1].replace("_", " "))
        elif match := _OURS.search(text):
            self._hear(match[1])

    def tick(self) -> None:
        if self._bar is not None:
            self._bar.refresh()

    def close(self, summary: str, status: int, *, interrupted: bool) -> None:
        if self._bar is not None:
            self._bar.close()
        if not self._tail:  # the run kept the terminal
            return
        if len(self._warnings) > _MOST_WARNINGS:
            complain(f"{len(self._warnings) - _MOST_WARNINGS} more warnings are in the log")
        if interrupted and status:
            self._messages = ["interrupted; the same command goes on from here"]
        elif status and not any(each.startswith("error") for each in self._messages):
            print(*map(one_line, self._tail), sep="\n", file=sys.stderr)
            self._messages.append(f"error: Snakemake ended with status {status}")
        elif not status:  # a job that failed was tried again
            self._messages = [each for each in self._messages if not each.startswith("error")]
        if self._log.exists() and not all(map(_OURS.match, self._tail)):
            print(f"Log: {self._log}", file=sys.stderr, flush=True)
        print(summary, end="", flush=True)
        for message in self._messages[-_MOST_MESSAGES:]:
            complain(message)

    def _start(self, total: int) -> None:
        if sys.stderr.isatty() and os.environ.get("TERM") != "dumb":
            from tqdm import tqdm

            sized = os.get_terminal_size(sys.stderr.fileno()).columns > 0
            shape: Any = {"dynamic_ncols": True} if sized else {"ncols": 80, "nrows": 24}
            self._bar = tqdm(total=total, bar_format=_BAR, **shape)
        else:
            print(f"Running {total} job{'s' * (total != 1)}", file=sys.stderr)

    def _advance(self, done: int, total: int) -> None:
        if self._bar is not None:
            self._bar.n = done
            self._bar.set_description_str("" if done == total else self._bar.desc)
        elif (quarters := 4 * done // total) > self._quarters:
            self._quarters = quarters
            print(f"{done} of {total} jobs done", file=sys.stderr)

    def _hear(self, message: str) -> None:
        """Warnings are shown at once, and the rest when the run is over. Each only once."""
        if not message.startswith("warning"):
            self._messages = [*(each for each in self._messages if each != message), message]
        elif message not in self._warnings:
            self._warnings.append(message)
            if len(self._warnings) <= _MOST_WARNINGS:
                if self._bar is not None:
                    self._bar.clear()
                complain(message)
