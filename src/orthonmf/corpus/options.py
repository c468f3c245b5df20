"""What the user can say about an input, where the file does not."""

from dataclasses import dataclass

_FLAGS = {"labels_file": "--labels", "header": "--no-header"}


@dataclass(frozen=True)
class ReadOptions:
    """A column is given by name or by number from 1. In .mat and .npz files it is a variable."""

    text_column: str | tuple[str, ...] | None = None  # several are joined
    id_column: str | None = None  # "none" to ignore one that would be found by name
    label_column: str | None = None  # the same
    labels_file: str | None = None  # one label a line, in the documents' order
    documents_as_columns: bool = False
    encoding: str | None = None
    delimiter: str | None = None  # one character, or "tab"
    header: bool = True
    sheet: str | None = None
    variable: str | None = None  # the matrix in a .mat or .npz file


def setting(key: str) -> str:
    """Name an option for a message, as both the command and the pipeline spell it."""
    return f"{_FLAGS.get(key, '--' + key.replace('_', '-'))} (config: input.{key})"
