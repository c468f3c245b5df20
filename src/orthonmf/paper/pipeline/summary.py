"""The lines that end a run: its findings and where they are, or why it failed."""

import contextlib
import csv
from collections.abc import Iterable
from pathlib import Path

from orthonmf.output.console import one_line

_SCORE_TABLES = {str(number) for number in range(9, 17)}
_MOST_CLAIMS = 16  # with the progress and the warnings, a run prints 40 lines at most
_UNSETTLED = "With so few trials, some verdicts change with the seed: run the target `evidence`."
_ERROR = "orthonmf: error: "


def setting(toy: bool, departures: list[str]) -> str:
    """Why the findings are not the paper's, if that is so."""
    if toy:
        return "This is the toy corpus: its findings say nothing about the paper."
    return f"Not the paper's settings: {', '.join(departures)}." if departures else ""


def summarize(results: Path, files: Iterable[Path], caveat: str, jobs: int) -> list[str]:
    """`files` are the outputs of all that was asked for, whether made now or before."""
    names = {file.relative_to(results) for file in files if file.is_relative_to(results)}
    lines = [] if jobs else ["Nothing to be done: the results are up to date."]
    evidence, claims = Path("evidence", "claims.csv"), Path("claims.csv")
    with contextlib.suppress(OSError, ValueError, KeyError, csv.Error):  # edited since, by hand
        if names & {evidence, claims}:
            file = results / (evidence if evidence in names else claims)
            lines += _verdicts(_rows(file))
            lines += _agreement(_rows(file.with_name("comparison.csv")))
            if evidence not in names and any(row.get("settled") == "no" for row in _rows(file)):
                lines += [_UNSETTLED]
            lines += [caveat] if caveat else []
    return list(map(one_line, lines + _places(results, names)))


def failure(rule: str, logs: list[Path], jobs: int) -> list[str]:
    """The cause, from the job's log: on a cluster it has been shown nowhere else."""
    others = f", as did {jobs - 1} more" if jobs > 1 else ""
    try:
        said = logs[0].read_text(encoding="utf-8", errors="replace").splitlines()
    except (OSError, IndexError):
        return [f"the job {rule} failed{others}, and left no log"]
    causes = [line.removeprefix(_ERROR) for line in said if line.startswith(_ERROR)]
    if not causes and not (said and said[-1].startswith("finished")):
        causes = ["a job ended without a word: it was killed, perhaps for memory or time"]
    where = f"the job {rule} failed{others}; its log is {logs[0]}"
    return [*(f"error: {cause}" for cause in causes[-1:]), where]


def _rows(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream, restval=""))


def _agreement(comparison: list[dict[str, str]]) -> list[str]:
    verdicts = [
        row["verdict"]
        for row in comparison
        if row["table"] in _SCORE_TABLES and row["dataset"] != "Average" and row["verdict"]
    ]
    agree = verdicts.count("agrees")
    return [f"{agree} of {len(verdicts)} published scores agree with ours."] if verdicts else []


def _verdicts(claims: list[dict[str, str]]) -> list[str]:
    width = max((len(row["verdict"]) for row in claims), default=0)
    lines = [f"  {row['verdict']:<{width}}  {row['claim']}" for row in claims]
    if len(lines) > _MOST_CLAIMS:
        lines[_MOST_CLAIMS - 1 :] = [f"  and {len(lines) - _MOST_CLAIMS + 1} more in the report"]
    return ["The paper's claims:", *lines]


def _places(results: Path, names: set[Path]) -> list[str]:
    """Each report, and each folder that no report stands for."""
    reports = sorted((name for name in names if name.name == "report.html"), key=str, reverse=True)
    folders = {name.parts[0] if name.parent.parts else "" for name in names} - {"work"}
    folders -= {report.parent.name for report in reports}
    if Path("report.html") in names:
        folders -= {"tables", "figures"}
    lines = [f"Outputs: {results / folder}" for folder in sorted(folders)]
    return lines + [f"Report: {results / name}" for name in reports] or [f"Outputs: {results}"]
