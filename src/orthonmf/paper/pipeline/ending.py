"""How a run ends: its findings and where they are, what is out of date, or why it failed."""

import contextlib
import csv
import time
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from orthonmf.atomic import write_text
from orthonmf.output.console import complain, one_line
from orthonmf.paper.pipeline.checksums import digest
from orthonmf.paper.pipeline.corpus_source import Source
from orthonmf.paper.pipeline.settings import Settings, departures
from orthonmf.paper.pipeline.stages import Stages

_SCORE_TABLES = {str(number) for number in range(9, 17)}
_OURS = "Our own question"  # as in experiment/claims.py, which is slow to import
_UNSETTLED = "With so few trials, some verdicts change with the seed: run the target `evidence`."
_NO_EFFECT = {"corpus", "results", "trials_per_job", "version"}  # the corpus goes by its contents
_MOST_WARNINGS = 4


class Ending:
    def __init__(
        self,
        stages: Stages,
        targets: Mapping[str, Iterable[str]],
        settings: Settings,
        source: Source,
    ) -> None:
        """`targets` has each one's files, receipts too, by its folder; the default one's is ""."""
        self._stages, self._results, self._began = stages, stages.results, time.time()
        self._targets = {name: list(map(Path, files)) for name, files in targets.items()}
        self._settings, self._source = settings, source

    def summary(self) -> list[str]:
        """Of the targets that were asked for, whether made now or before."""
        wanted = {stage.receipt for stage in self._stages if stage.wanted}
        asked = [name for name in self._targets if self._receipts(name) <= wanted]
        lines = [
            f"Out of date: {self._results / name} has outputs of other settings or code."
            for name in self._outdated()
        ]
        if judged := [name for name in ("evidence", "") if name in asked]:
            lines += findings(self._results / judged[0], hint=not judged[0])
            if self._source.is_toy:
                lines += ["This is the toy corpus: its findings say nothing about the paper."]
            elif changes := departures(self._settings):
                lines += [f"Not the paper's settings: {', '.join(changes)}."]
        lines += [f"Outputs: {self._results / name}" for name in asked if name not in judged]
        lines += [f"Report: {self._results / name / 'report.html'}" for name in reversed(judged)]
        return list(map(one_line, lines if asked else [*lines, f"Outputs: {self._results}"]))

    def repeat_logs(self, *more: Path) -> list[Path]:
        """Show the warnings and the first error of this run's jobs. Return the logs with errors."""
        warnings, errors = [], []
        logs = [log for stage in self._stages for log in sorted(stage.folder.glob("*log"))]
        for log in (*logs, *more):
            if log.exists() and log.stat().st_mtime >= self._began:
                said = log.read_text(encoding="utf-8", errors="replace").splitlines()
                warnings += [line for line in said if line.startswith("orthonmf: warning: ")]
                errors += [(line, log) for line in said if line.startswith("orthonmf: error: ")]
        warnings = list(dict.fromkeys(warnings))
        if (rest := len(warnings) - _MOST_WARNINGS) > 0:
            warnings[_MOST_WARNINGS:] = [f"{rest} more warnings are in {self._results / 'work'}"]
        for line in warnings + [f"{line} (job log: {log})" for line, log in errors[:1]]:
            complain(line.removeprefix("orthonmf: "))
        return [log for _, log in errors]

    def set_aside_outdated(self) -> None:
        """If the corpus or a shared setting has changed, move the other targets' old outputs.

        Outputs that differ only in code, or in their target's own section, may have been made so on
        purpose. They stay, and the summary names them.
        """
        record, aside = self._results / "work" / "shared-settings", self._results / "outdated"
        shared = self._settings.keys() - _NO_EFFECT - self._targets.keys()
        now = digest([self._source.digest, {key: self._settings[key] for key in shared}])
        changed = not record.exists() or record.read_text() != now
        outdated = list(self._outdated())
        for name in filter(None, self._targets):
            move = changed and name in outdated
            for file in self._outputs(name):
                moved = aside / file.relative_to(self._results)
                moved.unlink(missing_ok=True)
                if move:
                    moved.parent.mkdir(parents=True, exist_ok=True)
                    file.replace(moved)
            if move:
                complain(f"`{name}` was of other settings, and has moved to {aside / name}")
            for folder in self._results / name, aside / name, aside:
                with contextlib.suppress(OSError):  # it is not empty
                    folder.rmdir()
        write_text(record, now)

    def _outdated(self) -> Iterator[str]:
        for name in self._targets:
            made = self._outputs(name) if name else (self._results / "report.html").exists()
            if made and not all(receipt.exists() for receipt in self._receipts(name)):
                yield name

    def _receipts(self, target: str) -> set[Path]:
        return {file for file in self._targets[target] if file.name == "receipt"}

    def _outputs(self, target: str) -> list[Path]:
        work = self._results / "work"
        return [f for f in self._targets[target] if f.exists() and not f.is_relative_to(work)]


def findings(folder: Path, *, hint: bool) -> list[str]:
    """The verdicts, and how many of the published scores agree."""
    try:
        claims, cells = _rows(folder / "claims.csv"), _rows(folder / "comparison.csv")
        width = max(len(row["verdict"]) for row in claims)
        lines = ["The paper's claims, and our own questions (*):"]
        for row in claims:
            mark = " *" if row["source"] == _OURS else ""
            lines += [f"  {row['verdict']:<{width}}  {row['claim']}{mark}"]
        cells = [c for c in cells if c["table"] in _SCORE_TABLES and c["dataset"] != "Average"]
        if cells := [cell for cell in cells if cell["verdict"]]:
            agree = sum(cell["verdict"] == "agrees" for cell in cells)
            near = sum(abs(float(cell["gap_in_se"] or "inf")) <= 2 for cell in cells) / len(cells)
            lines += [
                f"{agree} of {len(cells)} published scores agree with ours, "
                f"and {near:.0%} are within two standard errors."
            ]
        return lines + [_UNSETTLED] * (hint and any(row["settled"] == "no" for row in claims))
    except (OSError, ValueError, KeyError, csv.Error):  # the files were edited by hand
        return []


def _rows(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream, restval=""))
