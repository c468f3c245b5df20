"""The picture of the clusters: a disc for each, as large as it is, and near to those like it."""

import unicodedata
from dataclasses import dataclass

import numpy as np

WIDTH, HEIGHT = 480, 340
MOST = 150  # discs; the smallest clusters beyond that are left out
_FILLED = 0.42  # the share of the picture that the discs cover, before they are fitted into it
_GAP, _SMALLEST = 5.0, 5.0
_ROUNDS = 60


@dataclass(frozen=True)
class Disc:
    label: int  # of its cluster
    x: float
    y: float
    radius: float

    @property
    def font(self) -> float:
        return round(min(1.1 * self.radius, max(10, self.radius / 4.5), 15), 1)

    def lines(self, name: str) -> list[str]:
        """A name's first terms, if they fit below the number, whole or with a word to a line."""
        lines: list[str] = []
        for term in name.split(", "):
            ways = [[*lines, term], [*lines, *term.split()]]
            if not (fitting := next(filter(self._holds, ways), None)):
                break
            lines = fitting
        return lines

    def _holds(self, lines: list[str]) -> bool:
        for place, line in enumerate(lines, 1):
            ems = sum(1 if unicodedata.east_asian_width(c) in "WF" else 0.58 for c in line)
            height = abs(1.2 * place - 0.6 * len(lines)) + 0.4
            if self.font * np.hypot(ems / 2, height) > self.radius:
                return False
        return True


def discs(sizes: np.ndarray, closeness: np.ndarray) -> list[Disc]:
    shown = np.sort(np.argsort(-sizes, kind="stable")[:MOST])
    areas = sizes[shown] / max(sizes[shown].sum(), 1) * _FILLED * WIDTH * HEIGHT
    radii = np.maximum(np.sqrt(areas / np.pi), _SMALLEST)
    places = np.zeros((1, 2))
    if len(shown) > 1:
        places = _arrange(radii, closeness[np.ix_(shown, shown)])
    low, high = (places - radii[:, None]).min(axis=0), (places + radii[:, None]).max(axis=0)
    frame = np.array([WIDTH, HEIGHT])
    scale = ((frame - 2 * _GAP) / (high - low)).min()
    places = (places - (low + high) / 2) * scale + frame / 2
    rows = np.column_stack([places, radii * scale]).round(1).tolist()
    return [Disc(label, *row) for label, row in zip(shown.tolist(), rows, strict=True)]


def _arrange(radii: np.ndarray, closeness: np.ndarray) -> np.ndarray:
    """Multidimensional scaling of the gaps between discs, which grow as closeness falls."""
    touching = radii + radii[:, None] + _GAP
    others = ~np.eye(len(radii), dtype=bool)
    # Ranks, since nearly all cosines between clusters are small.
    ordered = np.sort(-closeness[others])
    closer = (ordered.searchsorted(-closeness) + ordered.searchsorted(-closeness, "right")) / 2
    closer = closer / len(ordered)
    wanted = (touching + closer * 0.75 * HEIGHT * (1 - 2 / len(radii))) * others

    centring = np.eye(len(radii)) - 1 / len(radii)
    values, vectors = np.linalg.eigh(-centring @ wanted**2 @ centring / 2)
    places = vectors[:, :-3:-1] * np.sqrt(np.maximum(values[:-3:-1], 0))
    turns = 2.4 * np.arange(len(radii))  # so that no two start in one place
    places += np.column_stack([np.cos(turns), np.sin(turns)])

    # Stress majorization. Near pairs weigh most: it is those that a reader looks for.
    weights = others / (closer + 0.5 / len(radii)) ** 1.5
    weights /= weights.sum(axis=1, keepdims=True)
    for _ in range(_ROUNDS):
        distances, directions = _between(places)
        places += np.einsum("ij,ijd->id", weights * (wanted - distances), directions) / 2
    for _ in range(3):  # parting the discs makes the whole rounder, so it is drawn in again
        places = _separate(_to_frame(places, radii), touching * others)
    return places


def _to_frame(places: np.ndarray, radii: np.ndarray) -> np.ndarray:
    """Turn the long side across, and draw the discs in until they fill the frame."""
    places = places - places.mean(axis=0)
    places = places @ np.linalg.svd(places, full_matrices=False)[2].T
    places *= np.where(places[0] > 0, -1, 1)  # the first cluster at the top left
    room = np.array([WIDTH, HEIGHT]) - 2 * radii.mean()
    scales = room / np.maximum(np.ptp(places, axis=0), 1e-9)
    # Stretching bends the distances, which is worth it only where room is short.
    return places * np.minimum(scales, scales.min() * (1 + len(radii) / 100))


def _separate(places: np.ndarray, touching: np.ndarray) -> np.ndarray:
    for _ in range(10 * _ROUNDS):
        distances, directions = _between(places)
        overlaps = np.maximum(touching - distances, 0)
        if overlaps.max() < _GAP / 2:
            break
        places = places + np.einsum("ij,ijd->id", overlaps, directions) / 2
    return places


def _between(places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    differences = places[:, None] - places
    distances = np.hypot(differences[..., 0], differences[..., 1])
    return distances, differences / np.maximum(distances, 1e-9)[..., None]
