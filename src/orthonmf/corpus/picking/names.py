"""The usual names of columns and variables, and how a given name is matched."""

import re
from collections.abc import Callable, Sequence
from itertools import zip_longest

from orthonmf.corpus.files.decoding import tidy
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.errors import InputError

# A name of the first group wins over one of the second. Two of one group are ambiguous.
NAMES = {
    "text_column": (
        "text texts body content contents fulltext",
        "document abstract article message comment comments review description response answer "
        "feedback sentence tweet post texte texto testo tekst",
    ),
    "id_column": ("id ids", "docid documentid identifier uid key filename"),
    "label_column": ("label labels", "class classes category topic target gnd y"),
    "variable": ("a x fea counts matrix data",),
    "words": ("words terms vocabulary vocab featurenames ms",),
}
# Title, abstract and id, in its text files and in its workbooks. Its `ID` holds keywords.
_WEB_OF_SCIENCE = (("TI", "AB", "UT"), ("Article Title", "Abstract", "UT (Unique WOS ID)"))
_LISTED = 20
_LONG = 15  # characters of a name that can be given by its start


def matches(names: Sequence[str], option: str, given: str | None = None) -> list[int]:
    """The indices of the name that was given, or else of the usual names for `option`."""
    if given is not None:
        return _given(names, tidy(str(given)))
    keys = [key(name) for name in names]
    groups = [[i for i, k in enumerate(keys) if k in group.split()] for group in NAMES[option]]
    return next(filter(None, groups), [])


def named_columns(names: Sequence[str], aliases: Sequence[str], given: str) -> list[int]:
    """The columns that the user means: by name or number, by a part of a name, or by its start."""
    given = tidy(given)
    found = _given(names, given) or outermost(names, _given(aliases, given))
    if found or key(given) in ("", "none"):
        return found
    parts = {key(part) for part in given.split(" - ")}
    start = key(given.rstrip(".…")) or key(given)

    def starts(name: str) -> bool:
        rest = key(name).removeprefix(start)
        splits_number = (start[-1] + rest[:1]).isdecimal()  # Q1 is not Q10
        return len(name) >= _LONG and rest != key(name) and not (rest and splits_number)

    rules: list[Callable[[str], bool]] = [
        lambda name: "." in given and key(name).endswith(f".{key(given)}"),  # a nested key's end
        lambda name: parts <= set(map(key, name.split(" - "))),  # a survey's "question - part"
        starts,
    ]
    both = list(zip_longest(names, aliases, fillvalue=""))
    fits = ([i for i, pair in enumerate(both) if any(map(rule, pair))] for rule in rules)
    return next(filter(None, fits), [])


def outermost(names: Sequence[str], found: list[int]) -> list[int]:
    """A key that is nested deeper, as Telegram's `text_entities.text` is, is no rival."""
    depth = min((names[index].count(".") for index in found), default=0)
    return [index for index in found if names[index].count(".") == depth]


def find(where: object, names: Sequence[str], option: str, given: str | None) -> int | None:
    """The index of the one sheet or variable that matches, else None."""
    found = matches(names, option, given)
    if not found and key(str(given)) not in ("", "none"):
        raise InputError(
            f"{where}: has no {given!r}, given as {setting(option)}; it has {listing(names)}"
        )
    if len(found) > 1 and option != "words":
        raise ambiguous(where, names, option, found, listing(names))
    return found[0] if found else None


def ambiguous(
    where: object, names: Sequence[str], option: str, found: list[int], choices: str
) -> InputError:
    rivals = " and ".join(f"{_start(names[i])!r} (number {i + 1})" for i in found[:_LISTED])
    return InputError(
        f"{where}: {rivals} could each be meant; choose one of {choices} with {setting(option)}"
    )


def names_the_text(row: Sequence[str], options: ReadOptions) -> bool:
    """Whether the row could be a header, in that it has the text column's name."""
    given = [key(name) for name in text_columns(options) if not name.strip().isdecimal()]
    wanted = given or " ".join(NAMES["text_column"]).split()
    named = any(cell and len(cell) < 1000 and key(cell) in wanted for cell in row)
    return named or bool(web_of_science(row)[0])


def names_own_text(name: str) -> bool:
    """Whether it is a name of the first rank, such as `text`, which means nothing else."""
    return key(name) in NAMES["text_column"][0].split()


def web_of_science(row: Sequence[str]) -> tuple[list[int], int | None]:
    """The text and id columns, if the row heads an export of Web of Science."""
    names = [cell.strip() for cell in row]
    for *text, accession in _WEB_OF_SCIENCE:
        found = [names.index(name) for name in text if name in names]
        if found and (accession in names or set(text) == {"TI", "AB"} <= set(names)):
            return found, names.index(accession) if accession in names else None
    return [], None


def names_id_or_label(row: Sequence[str]) -> bool:
    usual = f"{NAMES['id_column'][0]} {NAMES['label_column'][0]} category class".split()
    return any(len(cell) < 1000 and key(cell) in usual for cell in row)


def text_columns(options: ReadOptions) -> list[str]:
    given = () if options.text_column is None else options.text_column
    return list(map(str, given if isinstance(given, tuple | list) else [given]))


def key(name: str) -> str:
    """`Doc ID`, `doc_id` and ` DOCID` are one name."""
    return re.sub(r"[\s_\-:*\u200b]+", "", tidy(name).casefold())


def listing(names: Sequence[str], aliases: Sequence[str] = ()) -> str:
    named = [
        repr(_start(name)) + (f" ({_start(alias)})" if key(alias) not in key(name) else "")
        for name, alias in zip_longest(names, aliases, fillvalue="")
        if name
    ]
    shown = ", ".join(named[:_LISTED]) or "(none)"
    return shown + (f" and {len(named) - _LISTED} more" if len(named) > _LISTED else "")


def numbered(count: int) -> list[str]:
    return [str(number) for number in range(1, count + 1)]


def _start(name: str) -> str:
    """Enough of a name to give it by, on one line."""
    line = " ".join(name.split())
    return line if len(line) <= 120 else f"{line[:100].rpartition(' ')[0] or line[:100]}..."


def _given(names: Sequence[str], given: str) -> list[int]:
    if not given:
        return []
    exact = [index for index, name in enumerate(names) if name == given]
    loose = [index for index, name in enumerate(map(key, names)) if name and name == key(given)]
    number = int(given) if re.fullmatch("[0-9]{1,9}", given) else 0
    return exact or loose or ([number - 1] if 1 <= number <= len(names) else [])
