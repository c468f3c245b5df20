"""Download the SGML edition of Reuters-21578.

Not through pooch, which unpacks an archive that a server labels `Content-Encoding: gzip` and then
refuses it, and which waits as long for an absent network as for a busy server.
"""

import contextlib
import hashlib
import os
import sys
import time
import zlib
from pathlib import Path
from typing import Any

from orthonmf.atomic import writing
from orthonmf.corpus.reuters import archive
from orthonmf.corpus.reuters.locate import ARCHIVE_NAME, ARCHIVE_SHA256
from orthonmf.errors import InputError

ADDRESSES = (
    f"https://kdd.ics.uci.edu/databases/reuters21578/{ARCHIVE_NAME}",
    f"https://archive.ics.uci.edu/ml/machine-learning-databases/reuters21578-mld/{ARCHIVE_NAME}",
)
TIMEOUT = (5.0, 30.0)  # seconds to connect, and of silence once connected
PAUSES = (0.5, 1.0, 2.0, 4.0)  # seconds before each further try
_LONGEST_PAUSE = 30.0
_BUSY = (408, 429, 500, 502, 503, 504)
_BROKE_OFF = "the transfer broke off"


class _AddressError(Exception):
    """Why one address gave no archive."""


class _PassingError(_AddressError):
    """One that may be gone in a moment: in `seconds`, if the server says so."""

    def __init__(self, cause: str, seconds: float = 0) -> None:
        super().__init__(cause)
        self.seconds = seconds


def download_reuters(target: Path, *, sha256: str = ARCHIVE_SHA256) -> Path:
    """Save the archive as `target` (or in it, if it is a folder), unless it is there already.

    `REUTERS_URL` replaces the addresses; separate several by whitespace.
    """
    if target.is_dir():
        target = target / ARCHIVE_NAME
    sha256 = sha256.lower()
    if target.exists() and hashlib.sha256(archive.read_file(target)).hexdigest() == sha256:
        return target
    failures = []
    for address in os.environ.get("REUTERS_URL", "").split() or ADDRESSES:
        try:
            data = _persist(address, sha256)
        except _AddressError as error:
            failures.append(f"{address}: {error}")
            continue
        try:
            with writing(target) as stream:
                stream.write(data)
        except OSError as error:
            raise InputError(f"{target}: cannot be written ({error.strerror})") from error
        return target
    raise InputError(
        f"Cannot download Reuters-21578 ({'; '.join(failures)}). Save {ARCHIVE_NAME} as {target}, "
        "or set REUTERS_DIR to a copy or REUTERS_URL to a mirror."
    )


def _persist(address: str, sha256: str) -> bytes:
    for pause in PAUSES:
        try:
            return _fetch(address, sha256)
        except _PassingError as error:
            time.sleep(min(max(pause, error.seconds), _LONGEST_PAUSE))
    return _fetch(address, sha256)


def _fetch(address: str, sha256: str) -> bytes:
    import requests

    headers = {"Accept-Encoding": "identity"}
    try:
        with requests.get(address, headers=headers, stream=True, timeout=TIMEOUT) as response:
            cause, wait = f"HTTP status {response.status_code}", response.headers.get("Retry-After")
            if response.status_code in _BUSY:
                raise _PassingError(cause, float(wait) if wait and wait.isdecimal() else 0)
            if not response.ok:
                raise _AddressError(cause)
            data = _receive(response)
    except (OSError, ValueError) as error:  # all of requests' errors are among these
        raise _failure(error) from error
    # Some servers call the archive's own gzip an encoding; others really pack it once more.
    if hashlib.sha256(data).hexdigest() != sha256 and "Content-Encoding" in response.headers:
        data = _unpacked(data)
    if (found := hashlib.sha256(data).hexdigest()) == sha256:
        return data
    if archive.is_web_page(data):
        raise _AddressError("an error page instead of the archive")
    raise _AddressError(f"wrong checksum, {len(data)} bytes with SHA-256 {found}, not {sha256}")


def _receive(response: Any) -> bytes:
    """The bytes as they were sent."""
    from urllib3.exceptions import HTTPError

    data, began = bytearray(), time.perf_counter()
    response.raw.enforce_content_length = True
    try:
        for chunk in response.raw.stream(2**16, decode_content=False):
            data += chunk
            if len(data) > archive.MAX_BYTES:
                raise _AddressError("far larger than the archive")
    except HTTPError as error:
        raise _PassingError(_BROKE_OFF) from error
    megabytes, seconds = len(data) / 1e6, time.perf_counter() - began
    print(f"Fetched {megabytes:.1f} MB at {megabytes / seconds:.1f} MB/s", file=sys.stderr)
    return bytes(data)


def _unpacked(data: bytes) -> bytes:
    """Without one layer of gzip or deflate, if it has one."""
    for window in (zlib.MAX_WBITS | 32, -zlib.MAX_WBITS):  # with either header, and with none
        with contextlib.suppress(zlib.error):
            return zlib.decompressobj(window).decompress(data, archive.MAX_BYTES)
    return data


def _failure(error: Exception) -> _AddressError:
    from requests import exceptions
    from urllib3.exceptions import ProtocolError

    if error.args and isinstance(error.args[0], ProtocolError):  # it hung up without an answer
        return _PassingError(_BROKE_OFF)
    causes = {  # the more specific first
        exceptions.SSLError: "the secure connection failed",
        exceptions.ProxyError: "no connection to the proxy",
        exceptions.Timeout: "no answer in time",
        exceptions.ConnectionError: "no network, or the server is unreachable",
        exceptions.MissingSchema: "not an http or https address",
        exceptions.InvalidSchema: "not an http or https address",
    }
    known = (cause for kind, cause in causes.items() if isinstance(error, kind))
    return _AddressError(next(known, " ".join(str(error).split())))
