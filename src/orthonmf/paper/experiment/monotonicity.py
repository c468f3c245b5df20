"""When an objective counts as having risen."""

import numpy as np

_ROUNDING = 1e-10


def rises(objective: np.ndarray) -> np.ndarray:
    """Whether each iteration raised the objective by more than rounding could."""
    return np.diff(objective) > _ROUNDING * np.abs(objective[:-1])
