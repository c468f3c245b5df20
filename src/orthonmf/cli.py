"""The `orthonmf` command. What is slow to import is imported late, so that --help is instant."""

import os
import sys
from collections.abc import Sequence

from orthonmf.command.arguments import build_parser
from orthonmf.command.console import complain, lenient_encoding
from orthonmf.errors import InputError


def main(arguments: Sequence[str] | None = None) -> int:
    """Return the exit status: 1 for bad input, 2 for bad arguments, 130 when interrupted."""
    lenient_encoding()
    try:
        status = _run(list(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
        return status
    except InputError as error:
        complain(f"error: {error}")
    except BrokenPipeError:  # as with `| head`; Python would report it again on its last flush
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        complain(f"error: {where}{error.strerror or error}")
    except MemoryError:
        complain("error: out of memory")
    except KeyboardInterrupt:
        complain("interrupted")
        return 130
    return 1


def _run(arguments: list[str]) -> int:
    if arguments[:1] == ["reproduce"]:  # argparse must not see Snakemake's arguments
        from orthonmf.pipeline.reproduce import reproduce

        return reproduce(arguments[1:])
    parser = build_parser()
    if not arguments:
        parser.print_help(sys.stderr)
        return 2
    parsed = parser.parse_args(arguments)

    from orthonmf.command.cluster import run

    run(parsed)
    return 0
