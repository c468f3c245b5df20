"""What the test of a claim gives: a verdict, a sentence, the data of a picture, and the numbers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from orthonmf.paper.experiment.intervals import Interval

SCORE_NAMES = {"mi": "MI", "entropy": "entropy", "purity": "purity", "fmeasure": "F-measure"}


@dataclass(frozen=True)
class Row:
    label: str
    algorithm: str  # gives its colour
    interval: Interval
    group: str = ""


@dataclass(frozen=True)
class Rows:
    """Estimates with their intervals, along one axis."""

    axis: str
    rows: Sequence[Row]
    line: float | None = None  # what they are held against
    margin: float = 0.0  # shaded, on both sides of the line
    log: bool = False


@dataclass(frozen=True)
class Series:
    label: str
    algorithm: str
    x: Sequence[float]
    y: Sequence[float]
    dashed: bool = False


@dataclass(frozen=True)
class Curves:
    x_axis: str
    y_axis: str
    series: Sequence[Series]
    log: str = ""  # "x", "y" or both
    line: float | None = None  # a level of y


@dataclass(frozen=True)
class Outcome:
    verdict: str
    sentence: str
    picture: Rows | Curves | None = None
    numbers: Sequence[str] = ()


def listed(names: Iterable[str]) -> str:
    """`a, b and c`"""
    *rest, last = names
    return f"{', '.join(rest)} and {last}" if rest else last


def rough(value: float) -> str:
    """To two digits, and without an exponent unless it is far from 1."""
    return f"{float(f'{value:.2g}'):,g}"
