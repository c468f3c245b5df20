"""Run a job from a command line, and hand JSON from one job to the next."""

import argparse
import inspect
import json
import sys
import time
import traceback
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

from orthonmf.atomic import write_text
from orthonmf.output.console import complain, exit_status


def run(main: Callable[..., None]) -> None:
    """Call `main` with the command's arguments. Its keyword-only parameters are the options."""
    parser = argparse.ArgumentParser(description=sys.modules[main.__module__].__doc__)
    for name, parameter in inspect.signature(main).parameters.items():
        flag = f"--{name}" if parameter.kind is parameter.KEYWORD_ONLY else name
        if parameter.annotation == list[Path]:
            parser.add_argument(flag, type=Path, nargs="*")
        else:
            parser.add_argument(flag, type=parameter.annotation)

    def work() -> int:
        main(**vars(parser.parse_args()))
        print(f"finished in {time.process_time():.2f} CPU seconds", file=sys.stderr)
        return 0

    warnings.showwarning = lambda message, *_: complain(f"warning: {message}")
    try:
        sys.exit(exit_status(work))
    except Exception as error:
        traceback.print_exc()
        complain(f"error: {type(error).__name__}: {error}")
        sys.exit(1)


def read_json(path: Path) -> Any:
    return json.loads(path.read_bytes())


def write_json(path: Path, value: Any, indent: int | None = None) -> None:
    write_text(path, json.dumps(value, indent=indent) + "\n")
