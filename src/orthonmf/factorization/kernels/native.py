"""Machine code for this processor: make it, with an entry that Python can call, and load it."""

from collections.abc import Callable
from typing import Any

import llvmlite.binding as llvm
import numpy as np
from llvmlite import ir

from .processor import FEATURES, NAME
from .simd import INTEGER, REAL, Array, Value, builder

_OBJECT = ir.IntType(8).as_pointer()
_engines: list[llvm.ExecutionEngine] = []  # each owns the memory of the code that it loaded


def load(code: bytes) -> int:
    """The address of the code's entry."""
    engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _machine())
    engine.add_object_file(llvm.ObjectFileRef.from_data(code))
    engine.finalize_object()
    _engines.append(engine)
    return engine.get_function_address("entry")


def compile_entry(kinds: tuple[Any, ...], body: Callable[..., Any], library: str = "") -> bytes:
    """A C function of one tuple of arguments. It runs what `body` emits, without the GIL.

    `library` is optimized LLVM assembly that the body calls.
    """
    entry = ir.Function(ir.Module(), ir.FunctionType(_OBJECT, [_OBJECT]), "entry")
    builder.set(ir.IRBuilder(entry.append_basic_block()))
    arguments = _unpacked(entry.args[0], kinds)
    thread = _python("PyEval_SaveThread", _OBJECT)
    result = body(*arguments)
    _python("PyEval_RestoreThread", ir.VoidType(), thread)
    builder.get().ret(_packed(result))

    module, machine = llvm.parse_assembly(str(entry.module)), _machine()
    module.triple, module.data_layout = machine.triple, str(machine.target_data)
    module.verify()
    options = llvm.create_pipeline_tuning_options(speed_level=1)
    options.loop_unrolling = options.loop_vectorization = options.slp_vectorization = False
    passes = llvm.create_pass_builder(machine, options)
    passes.getModulePassManager().run(module, passes)
    if library:
        module.link_in(llvm.parse_assembly(library))
    return machine.emit_object(module)


def is_array(kind: Any) -> bool:
    return isinstance(kind, tuple) and isinstance(kind[0], np.dtype)


def _machine() -> llvm.TargetMachine:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    # What LLVM's loader can relocate on each family of processors.
    relocation = {"x86": "static", "ppc": "pic"}.get(target.name[:3], "default")
    return target.create_target_machine(NAME, FEATURES, reloc=relocation, jit=True)


def _python(name: str, result: ir.Type, *arguments: ir.Value) -> ir.Value:
    """Call a function of Python's C interface."""
    emit, kind = builder.get(), ir.FunctionType(result, [each.type for each in arguments])
    function = emit.module.globals.get(name) or ir.Function(emit.module, kind, name)
    return emit.call(function, arguments)


def _unpacked(given: ir.Value, kind: Any) -> Any:
    if is_array(kind):
        return _array(given, *kind)
    if isinstance(kind, tuple):
        items = (_python("PyTuple_GetItem", _OBJECT, given, INTEGER(i)) for i in range(len(kind)))
        return tuple(map(_unpacked, items, kind))
    if issubclass(kind, (bool, np.bool_)):
        return Value(builder.get().zext(_python("PyObject_IsTrue", ir.IntType(32), given), INTEGER))
    if issubclass(kind, (int, np.integer)):
        return Value(_python("PyLong_AsLongLong", INTEGER, given))
    if issubclass(kind, (float, np.floating)):
        return Value(_python("PyFloat_AsDouble", REAL, given))
    raise TypeError(f"a kernel cannot take a {kind.__name__}")


def _array(given: ir.Value, dtype: np.dtype, dimensions: int, contiguous: bool) -> Array:
    if not (contiguous and dtype.isnative and (dtype.kind in "biu" or dtype.char in "fd")):
        raise TypeError("a kernel's arrays must be C-contiguous, of integers or reals")
    item = {"d": REAL, "f": ir.FloatType()}.get(dtype.char) or ir.IntType(8 * dtype.itemsize)
    # NumPy's binary interface: after an object's header come its data, its ndim and its shape.
    emit = builder.get()
    fields = ir.LiteralStructType([item.as_pointer(), ir.IntType(32), INTEGER.as_pointer()])
    header = emit.gep(given, [INTEGER(object.__basicsize__)])
    array = emit.load(emit.bitcast(header, fields.as_pointer()))
    data, shape = emit.extract_value(array, 0), emit.extract_value(array, 2)
    return Array(data, [Value(emit.load(emit.gep(shape, [INTEGER(i)]))) for i in range(dimensions)])


def _packed(result: Value | None) -> ir.Value:
    emit = builder.get()
    if result is None:
        nothing = emit.alloca(ir.IntType(8))
        emit.store(ir.IntType(8)(0), nothing)
        return _python("Py_BuildValue", _OBJECT, nothing)  # an empty format gives None
    (number,) = result.parts
    name = "PyFloat_FromDouble" if number.type == REAL else "PyLong_FromLongLong"
    return _python(name, _OBJECT, number)
