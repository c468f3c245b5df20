"""The geometry of the cluster page's matrix and curves. Matplotlib would cost a run two seconds."""

import base64
import struct
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from orthonmf.clustering.page.findings import Findings

_PIXELS = 400  # on a side, at most
_ENTRIES = 1_000_000  # about as many are drawn, at most
_TICKS = 12
_INK, _PAPER = np.array([16, 58, 110]), np.array([255, 255, 255])


@dataclass(frozen=True)
class Block:
    """One cluster's documents and words, in percent of the picture."""

    number: int
    left: float
    top: float
    width: float
    height: float


@dataclass(frozen=True)
class MatrixFigure:
    png: str  # in base64
    blocks: list[Block]


@dataclass(frozen=True)
class Curve:
    points: str  # for an SVG polyline in a box of 100 × 100
    low: float
    high: float
    last: int  # iteration


@dataclass(frozen=True)
class ScoreCurve:
    """The score of each k that was tried, in percent of the picture."""

    dots: list[tuple[int, float, float, float]]  # k, its score, x and y
    ticks: list[tuple[int, float]]  # k and x
    low: float
    high: float


def matrix_figure(findings: Findings) -> MatrixFigure:
    """Documents × words, both sorted by cluster. A pixel darkens with the words present."""
    found, k = findings.clustering, len(findings.groups)
    rows = _order(found.document_labels, found.document_strength)
    rows = rows[:: max(min(findings.counts.nnz // _ENTRIES, len(rows) // _PIXELS), 1)]
    columns = _order(found.word_labels, found.word_strength)
    columns = columns[found.word_strength[columns] > 0]  # the fit left out the rarest words
    heights = _shares(found.document_labels[rows], k)
    widths = _shares(found.word_labels[columns], k)
    tops, lefts = np.cumsum(heights) - heights, np.cumsum(widths) - widths
    blocks = list(map(Block, found.numbers.tolist(), lefts, tops, widths, heights))

    y, x = _pixel_of(len(rows)), _pixel_of(len(columns))
    at_row, at_column = findings.counts[rows][:, columns].nonzero()
    area = np.outer(np.bincount(y), np.bincount(x))
    hits = np.bincount(y[at_row] * area.shape[1] + x[at_column], minlength=area.size)
    density = hits.reshape(area.shape) / np.maximum(area, 1)
    # A few words are in most documents, and would leave the rest of the picture white.
    darkest = np.quantile(density[density > 0], 0.95) if density.any() else 1.0
    return MatrixFigure(_png(np.minimum(density / darkest, 1) ** 0.75), blocks)


def curve(values: Sequence[float], *, logarithmic: bool = False) -> Curve | None:
    """None if there are not two points to join."""
    y = np.asarray(values, dtype=float)
    x = np.flatnonzero(np.isfinite(y) & ((y > 0) | (not logarithmic)))
    if len(x) < 2:
        return None
    scaled = np.log10(y[x]) if logarithmic else y[x]
    heights = (scaled - scaled.min()) / (np.ptp(scaled) or 1)
    pairs = zip(x / (len(y) - 1), heights, strict=True)
    points = " ".join(f"{100 * a:.2f},{100 * (1 - b):.2f}" for a, b in pairs)
    return Curve(points, float(y[x].min()), float(y[x].max()), len(y) - 1)


def score_curve(ks: Iterable[int], scores: Iterable[float], chosen: int) -> ScoreCurve | None:
    """None if there are not two points to join. A wide range of k gets a logarithmic axis."""
    pairs = sorted((int(k), float(s)) for k, s in zip(ks, scores, strict=True) if np.isfinite(s))
    if len(pairs) < 2:
        return None
    along, values = np.array(pairs).T
    along = np.log(along) if along[-1] - along[0] > 2 * _TICKS else along
    xs = 100 * (along - along[0]) / np.ptp(along)
    ys = 100 * (values.max() - values) / (np.ptp(values) or 1)
    dots = [(*pair, round(x, 2), round(y, 2)) for pair, x, y in zip(pairs, xs, ys, strict=True)]
    ticks: list[tuple[int, float]] = []
    for k, _, x, _ in sorted(dots, key=lambda dot: dot[0] != chosen):
        if all(abs(x - other) > 80 / _TICKS for _, other in ticks):
            ticks.append((k, x))
    return ScoreCurve(dots, ticks, float(values.min()), float(values.max()))


def _order(labels: np.ndarray, strength: np.ndarray) -> np.ndarray:
    order = np.lexsort((-strength, labels))
    return order[labels[order] >= 0]


def _shares(labels: np.ndarray, k: int) -> np.ndarray:
    return 100 * np.bincount(labels, minlength=k) / max(len(labels), 1)


def _pixel_of(count: int) -> np.ndarray:
    return np.arange(count) * min(count, _PIXELS) // max(count, 1)


def _png(shade: np.ndarray) -> str:
    """An image of 16 colours, from paper at 0 to ink at 1."""

    def chunk(kind: bytes, data: bytes) -> bytes:
        return (
            struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
        )

    shade = shade if shade.size else np.zeros((1, 1))
    palette = np.linspace(_PAPER, _INK, 16).round().astype(np.uint8)
    lines = np.pad(np.ceil(shade * 15).astype(np.uint8), ((0, 0), (1, 0)))  # each starts with 0
    image = (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", struct.pack(">IIBBBBB", *shade.shape[::-1], 8, 3, 0, 0, 0))
        + chunk(b"PLTE", palette.tobytes())
        + chunk(b"IDAT", zlib.compress(lines.tobytes()))
        + chunk(b"IEND", b"")
    )
    return base64.b64encode(image).decode()
