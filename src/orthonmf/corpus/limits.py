"""Limits on an input's size, which are checked before memory is spent on it."""

from orthonmf.errors import InputError

MAX_BYTES = 2**30  # of a file once unpacked, or of a folder's files together
MAX_DOCUMENTS = 5_000_000
MAX_WORDS = 20_000_000  # columns of a matrix, empty ones included
MAX_CELLS = 50_000_000  # of a table


def check_bytes(where: object, size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(f"{where}: holds more than the limit of {MAX_BYTES / 2**20:,g} MiB")


def check_documents(where: object, documents: int) -> None:
    if documents > MAX_DOCUMENTS:
        raise InputError(f"{where}: has more than the limit of {MAX_DOCUMENTS:,} documents")


def check_words(where: object, words: int) -> None:
    if words > MAX_WORDS:
        raise InputError(f"{where}: has more than the limit of {MAX_WORDS:,} words")


def check_cells(where: object, cells: int) -> None:
    if cells > MAX_CELLS:
        raise InputError(f"{where}: has more than the limit of {MAX_CELLS:,} cells")
