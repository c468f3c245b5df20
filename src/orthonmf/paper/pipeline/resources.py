"""What a job asks of a cluster, from the size of its input. Each allows a slower machine."""

import math
from collections.abc import Callable
from typing import Any

_MINUTES_PER_MB = 1e-4  # for one iteration: twice the slowest solver's time


def memory(base_mb: int, per_input_mb: float) -> Callable[..., int]:
    return lambda wildcards, input: base_mb + math.ceil(per_input_mb * input.size_mb)


def minutes(iterations: int = 0) -> Callable[[Any, Any], int]:
    """Five for starting and compiling, and more for the input and the solvers' iterations."""
    per_mb = 0.05 + iterations * _MINUTES_PER_MB
    return lambda wildcards, input: 5 + math.ceil(per_mb * input.size_mb)
