"""The hidden file in which a command lists what it wrote to a folder."""

import json
from pathlib import Path

MANIFEST = ".orthonmf.json"


def listed_files(folder: Path) -> set[str]:
    """The names that are our outputs, and so not someone's documents."""
    try:
        return set(json.loads((folder / MANIFEST).read_bytes())["sha256"])
    except (OSError, ValueError, KeyError, TypeError, RecursionError):
        return set()
