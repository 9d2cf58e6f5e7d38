"""Batcher's bitonic sort, descending. No branch depends on the data, so none is mispredicted."""

from typing import Any

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import load, maximum, minimum, store
from sbors.compiled.vector import FLOATS, I32, WIDTH, constant, primitive
from sbors.util.arrays import Floats


@primitive(lambda vector: vector)
def _reverse(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.shuffle_vector(values[0], values[0], constant(I32, reversed(range(WIDTH))))


def _network(*patterns: int) -> Any:
    """Return a sorting network on one SIMD vector, with one layer per bit mask in `patterns`.

    A layer compares lane i with lane i XOR mask, and puts the larger value in the lower lane.
    """

    @primitive(lambda vector: FLOATS)
    def run(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        (mine,) = values
        for pattern in patterns:
            partners = [i ^ pattern for i in range(WIDTH)]
            theirs = builder.shuffle_vector(mine, mine, constant(I32, partners))
            larger = builder.select(builder.fcmp_ordered(">", mine, theirs), mine, theirs)
            smaller = builder.select(builder.fcmp_ordered("<", mine, theirs), mine, theirs)
            kept = [i if i < other else WIDTH + i for i, other in enumerate(partners)]
            mine = builder.shuffle_vector(larger, smaller, constant(I32, kept))
        return mine

    return run


_sort_vector = _network(1, 3, 1, 7, 2, 1, 15, 4, 2, 1, 31, 8, 4, 2, 1)
_finish_vector = _network(16, 8, 4, 2, 1)


@jitable
def sort(keys: Floats) -> None:
    """Sort `keys` in descending order, in place. Its length must be a multiple of the SIMD width.

    This bitonic sort needs no power-of-two length. Imagine the array extended with −∞. Every
    comparison moves the larger key forward, so comparisons past the end can be skipped.
    """
    size = len(keys)
    for start in range(0, size, WIDTH):
        store(keys, start, _sort_vector(load(keys, start)))
    span = WIDTH
    while span < size:
        for back in range(span, size, WIDTH):
            if back & span:
                front = back ^ (2 * span - WIDTH)
                a, b = load(keys, front), _reverse(load(keys, back))
                store(keys, front, maximum(a, b))
                store(keys, back, _reverse(minimum(a, b)))
        gap = span // 2
        while gap >= WIDTH:
            for back in range(gap, size, WIDTH):
                if back & gap:
                    a, b = load(keys, back - gap), load(keys, back)
                    store(keys, back - gap, maximum(a, b))
                    store(keys, back, minimum(a, b))
            gap //= 2
        for start in range(0, size, WIDTH):
            store(keys, start, _finish_vector(load(keys, start)))
        span *= 2
