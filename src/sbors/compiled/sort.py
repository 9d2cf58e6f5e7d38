"""Batcher's bitonic sort, largest first. No branch depends on the data, so none is mispredicted."""

from sbors.compiled.arrays import Floats
from sbors.compiled.jit import inline
from sbors.compiled.lanes import WIDTH, load, maximum, minimum, network, partner, store

_sort_vector = network(1, 3, 1, 7, 2, 1, 15, 4, 2, 1, 31, 8, 4, 2, 1)
_finish_vector = network(16, 8, 4, 2, 1)
_reverse = partner(WIDTH - 1)


@inline
def sort(keys: Floats) -> None:
    """Sort a whole number of vectors in place.

    Every comparator sends the larger key to the front. Those that reach past the end would meet
    −∞ there and move nothing, so they are left out, and the size need not be a power of two.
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
