"""Read a tar or zip archive in memory, so that no member can be written anywhere."""

import gzip
import io
import tarfile
import zipfile
import zlib
from pathlib import Path

from orthonmf.errors import InputError

MAX_BYTES = 128 * 2**20  # Reuters-21578 unpacks to 27 MiB
MAX_MEMBERS = 1000

_GZIP = b"\x1f\x8b"
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")  # with members, and without
_ZIP_ENTRY = b"PK\x01\x02"
# What the standard library raises on a damaged archive. RuntimeError: a password or unknown method.
_DAMAGE = (
    tarfile.TarError,
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    IndexError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)


def read_archive(path: Path) -> list[tuple[str, bytes]]:
    """Return the name and content of each member. The format is told from the content."""
    data = read_file(path)
    if not data:
        raise InputError(f"{path}: the file is empty")
    try:
        if data.startswith(_GZIP):
            # tarfile alone would stop short of gzip's checksum, and so accept damaged text.
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_BYTES + 1)
            _check_limits(path, size=len(data))
        if is_web_page(data):
            raise InputError(f"{path}: a web page (an error page?), not an archive")
        return _unzip(path, data) if data.startswith(_ZIP) else _untar(path, data)
    except InputError:
        raise
    except _DAMAGE as error:
        cause = " ".join(str(error).split()) or type(error).__name__
        raise InputError(
            f"{path}: truncated, damaged or not a tar or zip archive ({cause})"
        ) from error


def read_file(path: Path) -> bytes:
    """Return the content of a file that is within the size limit."""
    try:
        _check_limits(path, size=path.stat().st_size)
        if not path.is_file():
            raise InputError(f"{path}: not a regular file")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from error


def is_tar(path: Path) -> bool:
    """Whether the file starts with a tar header, gzipped or not."""
    try:
        with path.open("rb") as stream:
            head = stream.read(tarfile.BLOCKSIZE)
        if head.startswith(_GZIP):
            with gzip.open(path) as unpacked:
                head = unpacked.read(tarfile.BLOCKSIZE)
        tarfile.TarInfo.frombuf(head, "utf-8", "replace")
    except _DAMAGE:
        return False
    return True


def zip_names(path: Path) -> list[str]:
    """The names in a zip file; none for any other file."""
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.namelist()
    except _DAMAGE:
        return []


def is_web_page(data: bytes) -> bool:
    """Whether the data is HTML, as servers and proxies send in place of a file."""
    head = data[:512].lower().removeprefix(b"\xef\xbb\xbf").lstrip()
    return head.startswith(b"<") and any(
        tag in head for tag in (b"<!doctype html", b"<html", b"<head>", b"<h1>")
    )


def _untar(path: Path, data: bytes) -> list[tuple[str, bytes]]:
    members: list[tuple[str, bytes]] = []
    size = 0
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        for member in archive:
            size += abs(member.size)  # a sparse member is larger than the bytes that store it
            _check_limits(path, size=size, members=len(members) + 1)
            stream = archive.extractfile(member) if member.isfile() else None  # follow no link
            members.append((member.name, stream.read() if stream else b""))
        # tarfile takes a cut or a damaged header for the archive's end.
        if not data.startswith(bytes(tarfile.BLOCKSIZE), archive.offset):
            raise tarfile.ReadError("no end marker")
    return members


def _unzip(path: Path, data: bytes) -> list[tuple[str, bytes]]:
    members = []
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        listed = archive.infolist()
        _check_limits(path, size=sum(member.file_size for member in listed), members=len(listed))
        # zipfile lets a damaged length in its directory swallow the entries that follow.
        if data.count(_ZIP_ENTRY, archive.start_dir) > len(listed):
            raise zipfile.BadZipFile("the directory hides members")
        for member in listed:
            # zipfile puts no bound on what the other methods unpack to.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(f"{path}: unsupported zip compression; unpack it into a folder")
            with archive.open(member) as stream:
                members.append((member.filename, stream.read(member.file_size + 1)))
    return members


def _check_limits(path: Path, *, size: int, members: int = 0) -> None:
    if size > MAX_BYTES:
        raise InputError(f"{path}: holds more than the limit of {MAX_BYTES / 2**20:g} MiB")
    if members > MAX_MEMBERS:
        raise InputError(f"{path}: holds more than the limit of {MAX_MEMBERS} members")
