"""What the kernels are compiled for: this processor, unless Numba's variables name another."""

import os

import llvmlite.binding as llvm


def _features() -> str:
    try:
        return "" if NAME == "generic" else llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # not every system tells
        return ""


NAME = os.environ.get("NUMBA_CPU_NAME") or llvm.get_host_cpu_name()
FEATURES = os.environ.get("NUMBA_CPU_FEATURES", _features())
HAS_AVX512 = "+avx512f" in FEATURES  # with four times the room in its registers
VECTOR = 8 if HAS_AVX512 else 4  # the doubles in one instruction
# Zen 4 takes 8 in two halves, which pays only on long rows.
SHORT_VECTOR = 4 if NAME == "znver4" else VECTOR
