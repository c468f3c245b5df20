"""Bring a sheet's far cells near, since calamine lays out all that lies between them."""

import re
from bisect import bisect_right
from collections.abc import Callable

from orthonmf.corpus.files import limits

_WIDE = re.compile(rb""" r=["']([A-Z]{2,3})""")
_ROW = re.compile(rb"""row\s[^<>]*?\br=["']([0-9]{1,9})""")
_FILLED = re.compile(rb"""<(?:\w++:)?c\s[^<>]*?\br=["']([A-Z]{1,3})([0-9]{1,9})[^<>]*+(?<!/)>""")
_PLACED = re.compile(rb"""(<(?:\w++:)?(?:c|row|mergeCell)\s[^<>]*?\br(?:ef)?=["'])([A-Z0-9:]++)""")
_PART = re.compile(rb"([A-Z]{1,3})|[0-9]{1,9}")
_SMALL = 5_000_000  # cells
_GAP = 50  # empty rows or columns; so many may be part of a table, and keep their numbers


def without_gaps(xml: bytes) -> bytes:
    """Excel's Solver, for one, leaves its settings in the last cells of the last column."""
    width = max(map(_number, {cell[1] for cell in _WIDE.finditer(xml)}), default=0)
    height = max(map(int, _ROW.findall(xml)), default=2**20) if width else 0
    if width * height <= min(len(xml), limits.MAX_CELLS) or width * height < _SMALL:
        return xml  # laid out, it is not much larger than it is now
    letters, rows = set(), set()
    for cell in _FILLED.finditer(xml):
        letters.add(cell[1])
        rows.add(int(cell[2]))
    row, column = _closing(rows), _closing(set(map(_number, letters)))

    def moved(part: re.Match[bytes]) -> bytes:
        return _letters(column(_number(part[1]))) if part[1] else b"%d" % row(int(part[0]))

    return _PLACED.sub(lambda tag: tag[1] + _PART.sub(moved, tag[2]), xml)


def _closing(used: set[int]) -> Callable[[int], int]:
    """A function from a place to where it is once each long gap is one empty place."""
    starts, ends, shifts = [0], [0], [0]  # of each run of places that moves as one
    for place in sorted(used):
        if ends[-1] and (gap := place - ends[-1] - 1) > _GAP:
            starts.append(place)
            ends.append(place)
            shifts.append(shifts[-1] + gap - 1)
        ends[-1] = place

    def closed(place: int) -> int:
        run = bisect_right(starts, place) - 1
        return min(place, ends[run] + 1) - shifts[run]

    return closed


def _number(letters: bytes) -> int:
    return 26 * _number(letters[:-1]) + letters[-1] - 64 if letters else 0


def _letters(number: int) -> bytes:
    return _letters((number - 1) // 26) + bytes([65 + (number - 1) % 26]) if number else b""
