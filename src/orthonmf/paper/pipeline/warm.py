"""Import the libraries once for all the jobs on this machine, and fork for each job.

Imports would otherwise cost most jobs more than half a second. Snakemake still starts a process
for each job, start.py, which hands the job over and waits. A job that finds no server runs there.
"""

import contextlib
import gc
import json
import os
import select
import signal
import socket
import subprocess
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from orthonmf.paper.pipeline import job, start

# In the order in which a run needs them.
_LIBRARIES = (
    *("numpy", "scipy.sparse", "llvmlite.binding", "llvmlite.ir", "pandas", "scipy.special"),
    *("matplotlib.figure", "matplotlib.backends.backend_agg", "matplotlib.backends.backend_pdf"),
)
_THREADS = ("OMP_NUM", "GOTO_NUM", "OPENBLAS_NUM", "MKL_NUM", "NUMEXPR_NUM")


@contextlib.contextmanager
def serving() -> Iterator[None]:
    """Jobs that start meanwhile use the server. Only Linux forks safely with these libraries."""
    with contextlib.ExitStack() as stack:
        if sys.platform == "linux":
            with contextlib.suppress(OSError):  # such as a path too long for a socket
                # Only its owner can enter this folder, and so reach the socket.
                address = Path(stack.enter_context(TemporaryDirectory(prefix="orthonmf-")), "jobs")
                stack.callback(stack.enter_context(_spawn(address)).kill)
                os.environ[start.WARM] = str(address)
                stack.callback(os.environ.pop, start.WARM)
        yield


def _spawn(address: Path) -> subprocess.Popen[bytes]:
    with socket.socket(socket.AF_UNIX) as listener:
        listener.bind(str(address))
        listener.listen(socket.SOMAXCONN)
        code = (
            f"import runpy; runpy.run_path({start.__file__!r})['use_this_package'](); "
            f"from {__name__} import serve; serve({listener.fileno()})"
        )
        return subprocess.Popen(
            [sys.executable, "-P", "-c", code],
            env=os.environ | {f"{name}_THREADS": "1" for name in _THREADS},
            pass_fds=[listener.fileno()],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )


def serve(descriptor: int) -> None:
    """Until standard input closes, as it does however Snakemake ends. Jobs go before imports."""
    listener, pending = socket.socket(fileno=descriptor), list(_LIBRARIES)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGCHLD, _reap)
    gc.disable()
    while sys.stdin not in (
        ready := select.select([listener, sys.stdin], [], [], 0 if pending else None)[0]
    ):
        if not ready:
            with contextlib.suppress(Exception):  # the job that needs it will name the fault
                import_module(pending.pop(0))
            continue
        with listener.accept()[0] as client:
            gc.freeze()  # a job's collections then skip the libraries, and copy none of their pages
            if os.fork() == 0:
                try:
                    listener.close()
                    client.sendall(bytes([_work(client)]))
                finally:
                    os._exit(0)


def _reap(*_: object) -> None:
    """A job reports its own status, but `time` counts its CPU seconds only if it is waited for."""
    with contextlib.suppress(ChildProcessError):
        while os.waitpid(-1, os.WNOHANG)[0]:
            pass


def _work(client: socket.socket) -> int:
    """Become the process that the client would have been."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    gc.enable()
    for number, stream in enumerate(socket.recv_fds(client, 1, 3)[1]):
        os.dup2(stream, number)
        os.close(stream)
    request = json.loads(client.makefile("rb").readline())
    os.chdir(request["folder"])
    os.environ.clear()
    os.environ.update(request["environment"])
    return job.run_script(request["arguments"])
