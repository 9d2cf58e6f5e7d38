"""Applying a formula elementwise to arrays, one SIMD vector at a time and without allocating."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import overload
from numpy.typing import NDArray

from sbors.compiled.jit import INLINED
from sbors.compiled.lanes import broadcast, lane_numbers, load, store, where
from sbors.compiled.vector import FLOATS, I32, I64, WIDTH, constant, primitive
from sbors.util.arrays import Floats


class Pairs(NamedTuple):
    """An array of pairs, given by indirect indexing: element i is the pair table[rows[i]]."""

    table: Floats
    # An index into `table` for each element. SIMD code reads the padding, so it must be valid too.
    rows: NDArray[Any]


def fill(target: Floats, formula: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
    """Set target[i] = formula(a[i], b[i], ...) for the arguments a, b, ... Scalars are broadcast.

    Compiled code reads and writes full SIMD vectors. So every array must be allocated by `padded`,
    which adds spare elements past its end. The spare elements of `target` are overwritten.
    """
    target[:] = formula(*(x[: len(target)] if np.ndim(x) else x for x in arguments))


def fill_two(one: Floats, other: Floats, formula: Any, arguments: tuple[Any, ...]) -> None:
    """Set one[i], other[i] = formula(a[i], b[i], ...), writing nothing past the arrays' ends."""
    one[:], other[:] = formula(*(x[0][x[1]].T if isinstance(x, Pairs) else x for x in arguments))


@overload(fill, jit_options=INLINED, strict=False)
def _fill(target: Any, formula: Any, arguments: Any) -> Any:
    def by_vectors(target: Any, formula: Any, arguments: Any) -> None:
        for start in range(0, len(target), WIDTH):
            store(target, start, broadcast(formula(*_vectors(arguments, start))))

    return by_vectors


@overload(fill_two, jit_options=INLINED, strict=False)
def _fill_two(one: Any, other: Any, formula: Any, arguments: Any) -> Any:
    def by_vectors(one: Any, other: Any, formula: Any, arguments: Any) -> None:
        for start in range(0, len(one), WIDTH):
            first, second = formula(*_vectors(arguments, start))
            inside = lane_numbers() < np.uint64(len(one) - start)
            store(one, start, where(inside, first, load(one, start)))
            store(other, start, where(inside, second, load(other, start)))

    return by_vectors


def _as_vectors(arguments: Any, start: Any) -> Any:
    def kind(x: Any) -> Any:
        vector = types.UniTuple(FLOATS, 2) if isinstance(x, types.BaseTuple) else FLOATS
        return x if isinstance(x, types.Number) else vector

    return types.Tuple(list(map(kind, arguments)))


@primitive(_as_vectors)
def _vectors(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    def vector(kind: Any, value: Any) -> Any:
        if isinstance(kind, types.Array):
            return load.__wrapped__(context, builder, FLOATS(kind, types.intp), [value, values[1]])
        if isinstance(kind, types.Number):
            return value
        # Loading the table's two-number rows one by one is much faster than a SIMD gather.
        arrays = zip(kind, cgutils.unpack_tuple(builder, value), strict=True)
        table, rows = (context.make_array(k)(context, builder, x).data for k, x in arrays)
        table = builder.bitcast(table, ir.VectorType(ir.DoubleType(), 2).as_pointer())
        places = (builder.gep(rows, [builder.add(values[1], I64(k))]) for k in range(WIDTH))
        parts = [builder.load(builder.gep(table, [builder.load(at)]), align=8) for at in places]
        while len(parts) > 2:
            both = constant(I32, range(2 * parts[0].type.count))
            parts = [
                builder.shuffle_vector(*parts[k : k + 2], both) for k in range(0, len(parts), 2)
            ]
        halves = (constant(I32, range(k, 2 * WIDTH, 2)) for k in (0, 1))
        return cgutils.pack_array(builder, [builder.shuffle_vector(*parts, h) for h in halves])

    members = map(vector, signature.args[0], cgutils.unpack_tuple(builder, values[0]))
    return context.make_tuple(builder, signature.return_type, list(members))
