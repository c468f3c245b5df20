"""The kinds of value that flags take."""

import argparse
import re
from collections.abc import Callable
from pathlib import Path


def at_least(least: int) -> Callable[[str], int]:
    def whole_number(text: str) -> int:
        if not text.strip().isdecimal() or int(text) < least:
            raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of {least} or more")
        return int(text)

    return whole_number


def number_or_range(text: str) -> int | range:
    """`8`, or `4-12` with both ends."""
    if not (ends := re.fullmatch(r"\s*(\d{1,9})\s*(?:[-–:]|\.\.)\s*(\d{1,9})\s*", text)):
        try:
            return at_least(1)(text)
        except argparse.ArgumentTypeError as error:
            raise argparse.ArgumentTypeError(f"{error}, or a range such as 4-12") from None
    first, last = map(int, ends.groups())
    if not 1 <= first <= last:
        raise argparse.ArgumentTypeError(f"{text!r} is not a range that goes up from 1 or more")
    return first if first == last else range(first, last + 1)


def path(text: str) -> Path:
    if not text:  # Path("") is the current folder
        raise argparse.ArgumentTypeError("is empty")
    return Path(text)
