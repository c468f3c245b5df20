"""Gather a folder's files into one corpus. Subfolders' names are labels."""

from collections.abc import Iterable
from pathlib import Path

from orthonmf.corpus.documents import Corpus, EmptyError, Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import EncodingError, NotTextError, tidy, warn_of_guess
from orthonmf.corpus.files.unpacking import UnreadableError
from orthonmf.corpus.formats import FORMATS
from orthonmf.corpus.notes import note, some, warn
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.columns import pick_columns, table_corpus
from orthonmf.corpus.picking.text_column import NoTextError
from orthonmf.corpus.source_table import SourceTable
from orthonmf.errors import InputError

_NAMED = 100  # files in one message
_SKIPPED_DOCUMENT = (EmptyError, UnreadableError, EncodingError)
_SKIPPED_BATCH = (EmptyError, NoTextError)


class Gathering:
    """Takes what is read from each file, and says at the end what was left out."""

    def __init__(
        self, folder: Path, options: ReadOptions, skipped: Iterable[Path], table: SourceTable | None
    ) -> None:
        self.folder, self.options = folder, options
        self.table = table
        self.text_columns: set[tuple[str, ...]] = set()
        self.ids: list[str] = []
        self.texts: list[str] = []
        self.labels: list[str] = []  # from columns
        self.places: list[tuple[str, ...]] = []  # each document's subfolders
        self.size = 0
        self.text_names: dict[tuple[str, ...], Path] = {}
        self.skipped = list(skipped)
        self.faults: list[InputError] = []
        self.guessed: list[Path] = []
        self.blank: dict[bool, list[Path]] = {True: [], False: []}  # by whether it is plain text

    def add(self, file: Path, kind: str, found: Table | str, *, legacy: bool, guess: bool) -> None:
        name = file.relative_to(self.folder)
        own_id = tidy(name.as_posix())
        if isinstance(found, str):
            ids, texts, labels = [own_id], [found.strip()], None
            self.table = None
        else:
            columns = pick_columns(found, self.options, legacy=legacy, guess=guess)
            corpus = table_corpus(found, columns, legacy=legacy)
            ids, texts, labels = corpus.ids, corpus.texts or [], corpus.labels
            self.text_columns.add(corpus.text_columns)
            if self.table:
                self.table = self.table.joined(found, len(ids))
            if not columns.ids:
                alone = len(ids) == 1 and kind in ("mail", "json")
                ids = [own_id] if alone else [f"{own_id}:{number}" for number in ids]
            if not found.is_fixed:
                self.text_names.setdefault(
                    tuple(found.names[i].lower() for i in columns.text), file
                )
        if texts and not any(texts):
            self.blank[kind == "text"].append(file)
        self.ids += ids
        self.texts += texts
        self.labels += labels or [""] * len(ids)
        self.places += [_mail_place(name) if kind == "mail" else name.parts[:-1]] * len(ids)
        self.size += sum(map(len, texts))  # more than on disk, if it was packed
        limits.check_bytes(self.folder, self.size)
        limits.check(self.folder, documents=len(self.ids))

    def refuse(self, file: Path, kind: str, error: InputError) -> None:
        """One bad document is skipped. A bad batch would lose many, and ends the reading."""
        single = FORMATS[kind].group in ("document", "mail")
        if single and isinstance(error, NotTextError):
            self.skipped.append(file)
        elif isinstance(error, _SKIPPED_DOCUMENT if single else _SKIPPED_BATCH):
            self.faults.append(error)
        else:
            raise error

    def corpus(self) -> Corpus:
        undecoded = [fault for fault in self.faults if isinstance(fault, EncodingError)]
        if len(undecoded) > max(1, len(self.ids) / 10):  # no accident, but the folder's encoding
            raise undecoded[0]
        if not self.ids and self.faults:
            raise self.faults[0]
        if not self.ids:
            others = f", only {some(self.skipped)}; to read a matrix, name it"
            raise InputError(f"{self.folder}: holds no documents{others if self.skipped else ''}")
        if not any(self.texts) and self.blank[False]:
            raise InputError(
                f"{self.folder}: no text (scans?) in {some(self.blank[False], _NAMED)}"
            )
        self._report()
        labels = self.labels
        if not any(labels) and self.options.label_column is None:
            labels = _labels(self.places)
            if any(labels) and not all(labels):
                outside = [self.ids[i] for i, label in enumerate(labels) if not label]
                note(f"In no subfolder, so without a label: {some(outside, 3)}")
        columns = self.text_columns.pop() if len(self.text_columns) == 1 else ()
        return Corpus(self.ids, labels, self.texts, text_columns=columns, table=self.table)

    def _report(self) -> None:
        for fault in self.faults[:_NAMED]:
            warn(f"skipped {fault}")
        if self.faults[_NAMED:]:
            warn(f"skipped {len(self.faults) - _NAMED:,} more files that cannot be read")
        if self.skipped:
            warn(f"skipped what is not plain text or a known format: {some(self.skipped, 3)}")
        if self.guessed:
            warn_of_guess(some(self.guessed))
        if self.blank[False]:
            warn(f"no text (a scan?), so left unassigned: {some(self.blank[False], _NAMED)}")
        if self.blank[True]:
            note(f"Empty, so left unassigned: {some(self.blank[True], _NAMED)}")
        if len(self.text_names) > 1:
            warn(
                f"{some(list(self.text_names.values()), 3)} have their text in columns of "
                f"different names; to read only one, give {setting('text_column')}"
            )


def _labels(places: list[tuple[str, ...]]) -> list[str]:
    """The name of the topmost subfolder that the files do not all share."""
    distinct, depth = set(places), 0
    # Unpacking an archive often wraps everything in one more folder.
    while all(len(parts) > depth + 1 and parts[depth] == places[0][depth] for parts in distinct):
        depth += 1
    names = {parts: tidy(parts[depth]) if parts else "" for parts in distinct}
    return [names[parts] for parts in places]


def _mail_place(name: Path) -> tuple[str, ...]:
    """A maildir's `cur` and `new` say whether a message was seen, and `.Sent` is `Sent`."""
    parts = name.parts[:-1]
    if parts[-1:] in (("cur",), ("new",)) and name.name[:9].isdecimal():
        parts = parts[:-1]
    return tuple(
        part.removeprefix(".").removesuffix(".mbox").removesuffix(".sbd") for part in parts
    )
