"""Download the SGML edition of Reuters-21578."""

import hashlib
import io
import os
from pathlib import Path

from orthonmf.atomic import writing
from orthonmf.corpus.reuters import archive
from orthonmf.corpus.reuters.locate import ARCHIVE_NAME, ARCHIVE_SHA256
from orthonmf.errors import InputError

ADDRESSES = (
    f"https://kdd.ics.uci.edu/databases/reuters21578/{ARCHIVE_NAME}",
    f"https://archive.ics.uci.edu/ml/machine-learning-databases/reuters21578-mld/{ARCHIVE_NAME}",
)
TIMEOUT = (5.0, 30.0)  # seconds to connect, and of silence once connected
_BROKE_OFF = "the transfer broke off"


class _AddressError(Exception):
    """Why one address gave no archive."""


class _Buffer(io.BytesIO):
    """Holds the download until it is checked, and ends one that never would."""

    def write(self, chunk: bytes) -> int:  # type: ignore[override]
        if self.tell() + len(chunk) > archive.MAX_BYTES:
            raise _AddressError("far larger than the archive")
        return super().write(chunk)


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
            data = _fetch(address, sha256)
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


def _fetch(address: str, sha256: str) -> bytes:
    import pooch
    from tqdm import tqdm

    buffer = _Buffer()
    # pooch sets the real total, but ignores a bar whose total is zero.
    with tqdm(total=1, desc=ARCHIVE_NAME, unit="B", unit_scale=True, leave=False) as bar:
        download = pooch.HTTPDownloader(
            progressbar=bar,
            chunk_size=2**16,
            timeout=TIMEOUT,
            headers={"Accept-Encoding": "identity"},  # the checksum is that of the packed bytes
        )
        try:
            download(address, buffer, None)
        except (OSError, ValueError) as error:  # all of requests' errors are among these
            # requests calls a stall in mid-transfer a connection error.
            raise _AddressError(_BROKE_OFF if buffer.tell() else _cause(error)) from error
    data = buffer.getvalue()
    if (found := hashlib.sha256(data).hexdigest()) == sha256:
        return data
    if archive.is_web_page(data):
        raise _AddressError("an error page instead of the archive")
    raise _AddressError(f"wrong checksum, {len(data)} bytes with SHA-256 {found}, not {sha256}")


def _cause(error: Exception) -> str:
    from requests import exceptions

    if isinstance(error, exceptions.HTTPError) and error.response is not None:
        return f"HTTP status {error.response.status_code}"
    causes = {  # the more specific first
        exceptions.SSLError: "the secure connection failed",
        exceptions.ProxyError: "no connection to the proxy",
        exceptions.Timeout: "no answer in time",
        exceptions.ConnectionError: "no network, or the server is unreachable",
        exceptions.ChunkedEncodingError: _BROKE_OFF,
        exceptions.MissingSchema: "not an http or https address",
        exceptions.InvalidSchema: "not an http or https address",
    }
    fallback = " ".join(str(error).split())
    return next((cause for kind, cause in causes.items() if isinstance(error, kind)), fallback)
