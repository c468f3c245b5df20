"""Start one job: `python -P start.py SCRIPT THREADS LOG`, with the job's JSON on standard input.

A command line would not hold thousands of input files. This file is run by its path, before the
package can be imported, and for every job: it takes little, and only from the standard library.
"""

import json
import os
import signal
import socket
import sys
from pathlib import Path

WARM = "ORTHONMF_WARM_SOCKET"  # where warm.py listens


def main() -> int:
    script, threads, log = sys.argv[1:]
    arguments = [script, sys.stdin.read(), threads, log]
    address = os.environ.pop(WARM, None)
    if address and threads == "1":  # BLAS fixes its threads when it is loaded
        with socket.socket(socket.AF_UNIX) as server:
            if server.connect_ex(address) == 0:
                return _hand_over(server, arguments)
    use_this_package()
    from orthonmf.paper.pipeline.job import run_script

    return run_script(arguments)


def use_this_package() -> None:
    """Make `orthonmf` the one that this file is in, and leave the rest of the path as it is."""
    from importlib.util import find_spec

    package, found = Path(__file__).resolve().parents[2], find_spec("orthonmf")
    if not (found and found.origin and Path(found.origin).resolve().parent == package):
        sys.path.insert(0, str(package.parent))


def _hand_over(server: socket.socket, arguments: list[str]) -> int:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the job too: wait for its end
    request = {"arguments": arguments, "environment": dict(os.environ), "folder": str(Path.cwd())}
    try:
        socket.send_fds(server, [b"\0"], [0, 1, 2])
        server.sendall(json.dumps(request).encode() + b"\n")
        status = server.recv(1)
    except OSError:
        status = b""
    return status[0] if status else 128 + signal.SIGKILL


if __name__ == "__main__":
    sys.exit(main())
