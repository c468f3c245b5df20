"""Read a file's bytes, through gzip or zip, within the size limit."""

import copy
import gzip
import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from orthonmf.corpus import limits
from orthonmf.errors import InputError

ZIP = b"PK\x03\x04"
_GZIP = b"\x1f\x8b"


def read_bytes(path: Path) -> bytes:
    """Return the content, unpacked if it is gzipped."""
    try:
        limits.check_bytes(path, path.stat().st_size)
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from error
    if not data.startswith(_GZIP):
        return data
    try:
        # Measure first and keep nothing, so that a bomb costs no memory.
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            while stream.read(2**20):
                limits.check_bytes(path, stream.tell())
            stream.seek(0)
            return stream.read()
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: truncated or damaged gzip data ({error})") from error


def open_zip(path: Path, data: bytes) -> zipfile.ZipFile:
    """Open an archive whose members are all as small as it says, and together within the limit."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    limits.check_bytes(path, sum(member.file_size for member in archive.infolist()))
    for member in archive.infolist():
        # zipfile puts no bound on what the other methods unpack to.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{path}: unsupported zip compression; save the file again")
        # Read in one go, a member is unpacked whole, whatever size it states. So look for a byte
        # more, in pieces.
        probe = copy.copy(member)
        probe.file_size += 1
        with archive.open(probe) as stream:
            if sum(map(len, iter(partial(stream.read, 2**20), b""))) != member.file_size:
                raise zipfile.BadZipFile("a member is not of its stated size")
    return archive


@contextmanager
def reporting_damage(path: Path, kind: str) -> Iterator[None]:
    """Turn whatever a parser of binary data raises into one line: they promise no one type."""
    try:
        yield
    except (InputError, MemoryError, ImportError):
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:120] or type(error).__name__
        raise InputError(f"{path}: truncated, damaged or not {kind} ({cause})") from error
