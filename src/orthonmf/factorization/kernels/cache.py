"""Machine code on disk. A file's name stands for all that its code depends on.

So processes that race write the same thing, and a stale file is never read.
"""

import hashlib
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from orthonmf.atomic import writing

_SEAL = hashlib.sha256().digest_size


def cached(name: str, make: Callable[[], bytes]) -> bytes:
    """What `make` gave before. If that is lost or damaged, it is made and stored again."""
    files = [folder / f"{name}.kernel" for folder in _folders()]
    for file in files:
        with suppress(OSError):
            stored = file.read_bytes()
            if stored[:_SEAL] == _seal(name, stored[_SEAL:]):
                return stored[_SEAL:]
    code = make()
    for file in files:
        with suppress(OSError):  # nowhere to write, or a full disk
            with writing(file) as stream:
                stream.write(_seal(name, code) + code)
            break
    return code


def _seal(name: str, code: bytes) -> bytes:
    return hashlib.sha256(name.encode() + code).digest()


def _folders() -> list[Path]:
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return [Path(chosen, "orthonmf")]
    folders = [Path(__file__).with_name("__pycache__")]
    with suppress(RuntimeError):  # a user without a home
        folders.append(Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "orthonmf"))
    return folders
