"""Read a column's cells as days. Times of day and time zones are ignored."""

import logging
import re
from collections.abc import Collection
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta

from dateutil import parser

from orthonmf.errors import InputError

_ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
_TIME = re.compile(r"\d\d?:\d\d(:\d\d([.,]\d+)?)?")
_THREE_NUMBERS = re.compile(r"(\d{1,4})[-/.年] ?(\d\d?)[-/.月] ?(\d{4}|\d\d?)\.?(?![\d.])")
_NUMBER = re.compile(r"(?!(19|20)\d{6}$)[\W\d]?[\d., ]+\W*")  # but not 20250314
_ABOUT_TIME = re.compile(r"(?i:time|date|created|updated|utc|^ts$|_at$)|[a-z]At$")
_ABOUT_DAYS = re.compile(r"(?i:(?<![a-z])(date|timestamp|created))|[a-z]Date")
_LONGEST = 80  # characters


def read_days(column: str, cells: Collection[str], order: str | None) -> dict[str, date]:
    """The day of each cell, if most are dates. `order` is that of day, month and year, if known."""
    # With one time of day for all, there are few different texts to parse.
    texts = {cell: _TIME.sub("01:00", cell) for cell in cells if len(cell) < _LONGEST}
    readings: dict[str, dict[str, date]] = {each: {} for each in ([order] if order else _ORDERS)}
    distinct = dict.fromkeys(texts.values())
    for text in distinct:
        for each, days in readings.items():
            with suppress(ValueError, OverflowError):
                days[text] = _day(text, each, column)
    dates = [text for text in distinct if any(text in days for days in readings.values())]
    if 2 * len(dates) <= len(distinct):  # codes, of which some look like dates
        return {}
    days = readings[order or _only_order(column, dates, readings)]
    return {cell: days[text] for cell, text in texts.items() if text in days}


def _day(text: str, order: str, column: str) -> date:
    """Raises ValueError unless the text is a date. dateutil would try other orders if one fails."""
    if found := _THREE_NUMBERS.match(text):
        parts = dict(zip("ymd" if len(found[1]) == 4 else order, found.groups(), strict=True))
        year = "%y" if len(parts["y"]) == 2 else "%Y"
        return datetime.strptime("{y} {m} {d}".format(**parts), f"{year} %m %d").date()
    if _NUMBER.fullmatch(text):  # a date only if the column's name says so
        number = float(text)
        if _ABOUT_DAYS.search(column) and 3e4 < number < 7e4:  # a spreadsheet's, from 1982 to 2091
            return date(1899, 12, 30) + timedelta(int(number))
        seconds = number / (1000 if number > 1e11 else 1)  # Unix time
        if _ABOUT_TIME.search(column) and 6e8 < seconds < 4e9:  # from 1989 to 2096
            return datetime.fromtimestamp(seconds, UTC).date()
    elif re.search(r"(19|20)\d\d|\d\W[A-Za-z]{3,}\W+\d\d", text):  # it has a year
        # dateutil fills in what is missing, so two defaults show whether year and month were there.
        first, second = (
            parser.parse(text, default=datetime(2000 + n, n, 1), ignoretz=True) for n in (4, 8)
        )
        if first == second:
            return first.date()
    raise ValueError(text)


def _only_order(column: str, dates: list[str], readings: dict[str, dict[str, date]]) -> str:
    """The one order that fits all the dates."""
    fitting = {order: days for order, days in readings.items() if len(days) == len(dates)}
    if not fitting:
        misfits = [next(text for text in dates if text not in readings[o]) for o in ("mdy", "dmy")]
        raise InputError(
            f"--by: the dates in {column!r} are not all in one order, as {misfits[0]!r} and "
            f"{misfits[1]!r} show; write them all as year-month-day"
        )
    # Most dates like 24/03/25 could have the year first. It is rare, and would scatter them.
    if "ymd" in fitting and _span(fitting["ymd"]) > min(map(_span, fitting.values())):
        del fitting["ymd"]
    for text in dates:
        if len({days[text] for days in fitting.values()}) > 1:
            ways = (f"{days[text]} (--date-order {order})" for order, days in fitting.items())
            raise InputError(
                f"--by: cannot tell whether the dates in {column!r} have the "
                f"{' or the '.join(map(_ORDERS.__getitem__, fitting))}; say whether "
                f"{text.split()[0]!r} is {' or '.join(ways)}"
            )
    order = next(iter(fitting))
    if readings["dmy"] != readings["mdy"]:
        logging.getLogger(__name__).info("The dates in %r have the %s", column, _ORDERS[order])
    return order


def _span(days: dict[str, date]) -> timedelta:
    return max(days.values()) - min(days.values())
