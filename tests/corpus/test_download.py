"""Downloads, from a server on loopback only."""

import hashlib
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from corpus.newswire import ERROR_PAGE, edition, fault, tar

from orthonmf.corpus.reuters import archive, download
from orthonmf.corpus.reuters.download import download_reuters
from orthonmf.corpus.reuters.read import read_reuters

ARCHIVE = tar(edition())
SHA256 = hashlib.sha256(ARCHIVE).hexdigest()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        body = {"/page": ERROR_PAGE, "/other": b"other"}.get(self.path, ARCHIVE)
        self.send_response(404 if self.path == "/gone" else 200)
        if self.path != "/unsized":
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[:100] if self.path == "/cut" else body)

    def log_message(self, *args):
        pass


@pytest.fixture
def serve(monkeypatch):
    """Point REUTERS_URL at the named paths, and return the list of those asked for."""
    monkeypatch.setenv("no_proxy", "*")
    with (
        ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server,
        socket.create_server(("127.0.0.1", 0)) as silent,
        socket.socket() as refused,
    ):
        refused.bind(("127.0.0.1", 0))
        ports = {"silent": silent.getsockname()[1], "refused": refused.getsockname()[1]}
        server.asked = []
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()

        def serve(*names):
            urls = [f"http://127.0.0.1:{ports.get(n, server.server_port)}/{n}" for n in names]
            monkeypatch.setenv("REUTERS_URL", " \n".join(urls))
            return server.asked

        yield serve
        server.shutdown()


@pytest.mark.parametrize("good", ["good", "unsized"])
def test_the_second_address_is_tried_and_no_more(serve, tmp_path, capsys, good):
    asked = serve("gone", good, "page")
    target = tmp_path / "new folder" / "copy.tar"
    assert download_reuters(target, sha256=SHA256) == target
    assert asked == ["/gone", f"/{good}"]
    assert list(target.parent.iterdir()) == [target]
    assert len(read_reuters(target).ids) == 6
    assert "B/s" in capsys.readouterr().err


def test_only_a_bad_copy_is_fetched_again(serve, tmp_path):
    asked = serve("good")
    (tmp_path / "reuters21578.tar.gz").write_bytes(ERROR_PAGE)
    for _ in range(2):
        assert download_reuters(tmp_path, sha256=SHA256).read_bytes() == ARCHIVE
    assert asked == ["/good"]


def test_each_address_has_its_cause(serve, tmp_path):
    causes = {
        "refused": "no network",
        "gone": "HTTP status 404",
        "page": "an error page instead of the archive",
        "other": "wrong checksum",
        "cut": "the transfer broke off",
    }
    serve(*causes)
    message = fault(download_reuters, tmp_path / "copy", sha256=SHA256)
    for name, cause in causes.items():
        assert f"/{name}: {cause}" in message
    assert "REUTERS_DIR" in message
    assert not list(tmp_path.iterdir())


def test_the_published_checksum_is_the_default(serve, tmp_path):
    serve("good")
    assert f"{SHA256}, not 3bae43c9b14e387f" in fault(download_reuters, tmp_path)


def test_a_silent_server(serve, tmp_path, monkeypatch):
    serve("silent")
    monkeypatch.setattr(download, "TIMEOUT", (5, 0.05))
    assert "no answer in time" in fault(download_reuters, tmp_path)


def test_an_oversized_answer(serve, tmp_path, monkeypatch):
    serve("good")
    monkeypatch.setattr(archive, "MAX_BYTES", 1000)
    assert "far larger" in fault(download_reuters, tmp_path, sha256=SHA256)


def test_a_target_that_cannot_be_written(serve, tmp_path):
    serve("good")
    (tmp_path / "file").touch()
    assert "cannot be written" in fault(download_reuters, tmp_path / "file" / "a", sha256=SHA256)
