"""The `orthonmf` command. What is slow to import is imported late, so that --help is instant."""

import sys
from collections.abc import Sequence

from orthonmf.command.arguments import build_parser
from orthonmf.command.console import exit_status, lenient_encoding


def main(arguments: Sequence[str] | None = None) -> int:
    """Return the exit status: 1 for bad input, 2 for bad arguments, 130 when interrupted."""
    lenient_encoding()
    return exit_status(lambda: _run(list(sys.argv[1:] if arguments is None else arguments)))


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
