"""Special functions that give the same bits on every processor.

NumPy, SciPy and the C library choose their code by the processor's features, and the variants
round differently. The functions here use only operations whose result IEEE 754 fixes. They are
accurate to about 14 digits. The Beta quantile loses about a digit for each factor of ten by which
a shape is above or below 1.
"""

import math

import numpy as np

from sbors.compiled import elementary, normal
from sbors.compiled.jit import compiled_for, jitable, not_inlined
from sbors.compiled.lanes import Lanes, maximum, minimum
from sbors.util.arrays import Floats

_TINY, _HUGE = 1e-300, 1e300
# The continued fraction for the CDF of Beta(a, b) needs about √max(a, b) terms.
_MOST_TERMS = 100_000


@jitable
def exp(x: Lanes) -> Lanes:
    """Return e^x. Squaring e^(x/2) lets the result overflow to infinity and underflow to 0."""
    half = elementary.exp_and_complement(maximum(minimum(0.5 * x, 700.0), -700.0))[0]
    return half * half


@jitable
def log(x: Lanes) -> Lanes:
    """Return ln x, with x clipped to [1e-300, 1e300]."""
    return elementary.log(maximum(minimum(x, _HUGE), _TINY))


def power(base: Floats, exponent: float) -> Floats:
    return exp(exponent * log(base))


def normal_quantiles(uniforms: Floats) -> Floats:
    """Return the standard normal quantiles of numbers in [0, 1). The result for 0 is finite."""
    below = np.maximum(uniforms, 2.0**-54)
    return normal.normal_quantile(below, 1 - below)


def beta_quantiles(a: float, b: float, uniforms: Floats) -> Floats:
    """Return the quantiles of Beta(a, b) at the probabilities `uniforms`."""
    arguments = float(a), float(b), np.array(uniforms)
    return compiled_for(_beta_quantiles, *arguments)(*arguments)


def _beta_quantiles(a: float, b: float, uniforms: Floats) -> Floats:
    """Invert the CDF of Beta(a, b) by bisection on a logarithmic scale.

    The two tail integrals add up to the normalising constant, so no Gamma function is needed.
    """
    # The lower tail's continued fraction is fast for x < `split`, and the upper's for x > `split`.
    split = (a + 1) / (a + b + 2)
    total = _tail_factor(a, b, split) + _tail_factor(b, a, 1 - split)
    quantiles = np.empty(len(uniforms))
    for k in range(len(uniforms)):
        low, x, high = _TINY, math.sqrt(_TINY), 1.0
        while low < x < high:
            scale = exp(a * log(x / split) + b * log((1 - x) / (1 - split))) / total
            if x < split:
                is_below = scale * _tail_factor(a, b, x) < uniforms[k]
            else:
                is_below = scale * _tail_factor(b, a, 1 - x) > 1 - uniforms[k]
            low, high = (x, high) if is_below else (low, x)
            x = math.sqrt(low) * math.sqrt(high)
        quantiles[k] = high if low > _TINY else 0.0
    return quantiles


@not_inlined
def _tail_factor(a: float, b: float, x: float) -> float:
    """Return the incomplete Beta integral up to x, divided by x^a (1 − x)^b.

    This evaluates formula 8.17.22 of NIST's DLMF, a continued fraction, by Lentz's method.
    """
    fraction, upper, lower = 1.0, 1.0, 0.0
    for n in range(1, _MOST_TERMS):
        m = n // 2
        top = -(a + m) * (a + b + m) if n % 2 else m * (b - m)
        term = top * x / ((a + n - 1) * (a + n))
        upper = (1 + term / upper) or _TINY
        lower = 1 / ((1 + term * lower) or _TINY)
        fraction *= upper * lower
        if n % 2 and abs(upper * lower - 1) < 1e-15:
            break
    return 1 / (a * fraction)
