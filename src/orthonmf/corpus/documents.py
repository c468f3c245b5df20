"""Documents, and the table in which a reader hands them over."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from orthonmf.errors import InputError

if TYPE_CHECKING:
    from scipy.sparse import csr_array

    from orthonmf.corpus.source_table import SourceTable


@dataclass(frozen=True)
class Corpus:
    """Documents in input order, as `texts` or as `counts` (documents × words), never both."""

    ids: list[str]
    labels: list[str] | None = None  # "" marks a document without a label
    texts: list[str] | None = None
    counts: csr_array | None = None
    words: list[str] | None = None  # names of the columns of `counts`, if the file has them
    text_columns: tuple[str, ...] = ()
    table: SourceTable | None = None


class Table(NamedTuple):
    where: str  # for messages
    names: list[str]
    cells: Callable[[int, int | None], list[str]]  # of a column: so many, or all
    aliases: Sequence[str] = ()  # a second name for each column
    text: Sequence[int] = ()  # the columns that the format suggests
    id: int | None = None
    is_fixed: bool = False  # its columns are the format's own, so usual names mean nothing
    # The header and then every row, as written. By default they are `names` and `cells`.
    written: Callable[[], Iterator[Sequence[str]]] | None = None
    places: Sequence[int] | None = None  # each document's row of those, if some rows are none
    numbered_from: int = 1  # the row that is number 1, below any further rows of the header


class EmptyError(InputError):
    """The file holds no document."""
