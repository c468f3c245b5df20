"""Parse a .npz file of NumPy or SciPy. Nothing is unpickled."""

import io
import math
import warnings
from pathlib import Path

import numpy as np
from numpy.lib import format as npy

from orthonmf.corpus.files.unpacking import open_zip, reporting_damage
from orthonmf.corpus.matrices.entries import Entries, Unreadable, Variable, from_compressed_rows
from orthonmf.errors import InputError


def parse_npz(path: Path, data: bytes, options: object = None) -> dict[str, Variable]:
    """The arrays by name. The parts that `scipy.sparse.save_npz` wrote become `matrix`."""
    with reporting_damage(path, "a .npz file"), open_zip(path, data) as archive:
        variables = {
            name.removesuffix(".npy"): _array(archive.read(name))
            for name in archive.namelist()
            if name.endswith(".npy")
        }
        if "shape" in variables and ("format" in variables or "indptr" in variables):
            variables["matrix"] = _sparse(path, variables)
        return variables


def _array(data: bytes) -> Variable:
    """Not `np.load`, which allocates what the header claims before it looks at the data."""
    stream = io.BytesIO(data)
    major, _ = npy.read_magic(stream)
    read_header = npy.read_array_header_1_0 if major == 1 else npy.read_array_header_2_0
    with warnings.catch_warnings(action="ignore"):  # about headers from Python 2
        shape, fortran, dtype = read_header(stream)
    if dtype.hasobject:
        return Unreadable("pickled objects, which are never loaded; save it with .astype(str)")
    if dtype.kind not in "biufcSU" or not dtype.itemsize or min(shape, default=0) < 0:
        return Unreadable("neither numbers nor text")
    if math.prod(shape) * dtype.itemsize > len(data) - stream.tell():
        raise ValueError(f"an array of shape {shape} is cut short")
    array = np.frombuffer(data, dtype, math.prod(shape), stream.tell())
    if dtype.kind == "U" and (array.view(f"{dtype.byteorder}u4") > 0x10FFFF).any():
        raise ValueError("its text is not Unicode")
    return array.reshape(shape, order="F" if fortran else "C")


def _sparse(path: Path, variables: dict[str, Variable]) -> Entries:
    def take(name: str) -> np.ndarray:
        part = variables.pop(name, None)
        if isinstance(part, Unreadable):
            raise InputError(f"{path}: {name!r} holds {part.content}")
        if not isinstance(part, np.ndarray):
            raise ValueError(f"the sparse matrix lacks {name!r}")
        return part

    layout = take("format").astype(str).item() if "format" in variables else "csr"
    if (sizes := take("shape")).shape != (2,):
        raise InputError(f"{path}: holds an array of {sizes.size} dimensions, not a matrix")
    rows, columns = map(int, sizes)
    variables.pop("_is_array", None)
    if layout == "coo":
        at = take("coords") if "coords" in variables else (take("row"), take("col"))
        return Entries((rows, columns), at[0], at[1], take("data"))
    if layout not in ("csr", "csc"):
        raise InputError(f"{path}: the sparse format {layout!r} is not read; save it with .tocsr()")
    parts = take("indptr"), take("indices"), take("data")
    if layout == "csr":
        return from_compressed_rows((rows, columns), *parts)
    return from_compressed_rows((columns, rows), *parts).transposed()
