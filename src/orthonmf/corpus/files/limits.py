"""Limits on an input's size, which are checked before memory is spent on it."""

from orthonmf.errors import InputError

MAX_BYTES = 2**30  # of a file once unpacked, or of a folder's files together
MAX_DOCUMENTS = 5_000_000
MAX_WORDS = 20_000_000  # columns of a matrix, empty ones included
MAX_CELLS = 50_000_000  # of a table


def check_bytes(where: object, size: int, limit: int | None = None) -> None:
    if size > (limit := limit or MAX_BYTES):
        raise InputError(f"{where}: holds more than the limit of {mebibytes(limit)}")


def mebibytes(limit: int | None = None) -> str:
    return f"{(limit or MAX_BYTES) / 2**20:,g} MiB"


def check(where: object, *, documents: int = 0, words: int = 0, cells: int = 0) -> None:
    sizes = (documents, MAX_DOCUMENTS), (words, MAX_WORDS), (cells, MAX_CELLS)
    for things, (count, limit) in zip(("documents", "words", "cells"), sizes, strict=True):
        if count > limit:
            raise InputError(f"{where}: has more than the limit of {limit:,} {things}")
