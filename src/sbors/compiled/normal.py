"""Exact samplers for the standard normal, and for the maximum of R standard normals."""

from sbors.compiled.elementary import exp_and_complement, log, point_on_circle
from sbors.compiled.jit import jitable
from sbors.compiled.lanes import Lanes, minimum, polynomial, sqrt, where
from sbors.compiled.stream import Stream, uniform, words

# Wichura's algorithm AS 241 (1988): rational functions for Φ⁻¹, accurate to 16 digits.
# fmt: off
_centre_top = polynomial(
    3.3871328727963665, 133.14166789178438, 1971.5909503065513, 13731.69376550946,
    45921.95393154987, 67265.7709270087, 33430.57558358813, 2509.0809287301227,
)
_centre_bottom = polynomial(
    1.0, 42.31333070160091, 687.1870074920579, 5394.196021424751,
    21213.794301586597, 39307.89580009271, 28729.085735721943, 5226.495278852854,
)
_near_top = polynomial(
    1.4234371107496835, 4.630337846156546, 5.769497221460691, 3.6478483247632045,
    1.2704582524523684, 0.2417807251774506, 0.022723844989269184, 0.0007745450142783414,
)
_near_bottom = polynomial(
    1.0, 2.053191626637759, 1.6763848301838038, 0.6897673349851,
    0.14810397642748008, 0.015198666563616457, 0.0005475938084995345, 1.0507500716444169e-09,
)
_far_top = polynomial(
    6.657904643501103, 5.463784911164114, 1.7848265399172913, 0.29656057182850487,
    0.026532189526576124, 0.0012426609473880784, 2.7115555687434876e-05, 2.0103343992922881e-07,
)
_far_bottom = polynomial(
    1.0, 0.599832206555888, 0.1369298809227358, 0.014875361290850615,
    0.0007868691311456133, 1.8463183175100548e-05, 1.421511758316446e-07, 2.0442631033899397e-15,
)
# fmt: on


@jitable
def normal_pair(first: Lanes, second: Lanes) -> tuple[Lanes, Lanes]:
    """Turn two random 64-bit integers into two independent normals (Box–Muller, branch-free)."""
    radius = sqrt(-2.0 * log(uniform(first)))
    # `uniform` ignores the lowest bit of `second`, so that bit is free to give x a random sign.
    x, y = point_on_circle(uniform(second), second)
    return radius * x, radius * y


@jitable
def normal_quantile(below: Lanes, above: Lanes) -> Lanes:
    """Return Φ⁻¹(below). Passing above = 1 − below as well keeps both tails precise."""
    offset = below - 0.5
    x = 0.180625 - offset * offset
    centre = offset * _centre_top(x) / _centre_bottom(x)
    r = sqrt(0.0 - log(minimum(below, above)))
    top = where(r <= 5.0, _near_top(r - 1.6), _far_top(r - 5.0))
    tail = top / where(r <= 5.0, _near_bottom(r - 1.6), _far_bottom(r - 5.0))
    return where(x >= 0.0, centre, where(offset < 0.0, 0.0 - tail, tail))


@jitable
def largest_normals(stream: Stream, R: float) -> Lanes:
    """Draw the maximum of R standard normals in each SIMD lane, by inverting its CDF, Φ^R."""
    below, above = exp_and_complement(log(uniform(words(stream))) / R)
    return normal_quantile(below, above)
