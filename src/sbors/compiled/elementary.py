"""SIMD logarithm, exponential, sine and cosine, accurate to a few units in the last place.

Each function does an exact range reduction, then sums a Taylor series down to terms of 2⁻⁵³.
"""

import math
from fractions import Fraction

import numpy as np

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import Lanes, bits_of, fma, from_bits, polynomial

LN2 = 0.6931471805599453
_LN2_REST = 2.3190468138462996e-17  # the rounding error of ln 2 as a float64
_MANTISSA = np.uint64(2**52 - 1)
_ONE = np.float64(1).view(np.uint64)
_SQRT_HALF = np.float64(math.sqrt(0.5)).view(np.uint64)
_TWO_TO_52 = np.float64(2**52).view(np.uint64)
_ROUNDER = 1.5 * 2**52  # Adding this to a float x leaves round(x) in the sum's lowest bits.
_52, _63, _EXPONENT_OF_ONE = np.uint64(52), np.uint64(63), np.uint64(1023)

_atanh_series = polynomial(*(2 / (2 * k + 1) for k in range(10)))
_expm1_series = polynomial(*(1 / math.factorial(k + 1) for k in range(13)))
# Compute the powers of π as exact fractions, since C's `pow` rounds differently across processors.
_terms = [float(Fraction(math.pi) ** k) / math.factorial(k) * (-1) ** (k // 2) for k in range(22)]
_sin_series, _cos_series = polynomial(*_terms[1::2]), polynomial(*_terms[::2])


@jitable
def log(x: Lanes) -> Lanes:
    """Return ln x for positive, non-subnormal x, from an atanh series in x's mantissa."""
    shifted = bits_of(x) + (_ONE - _SQRT_HALF)
    k = from_bits((shifted >> _52) | _TWO_TO_52) - (2.0**52 + 1023)
    m = from_bits((shifted & _MANTISSA) + _SQRT_HALF)
    s = (m - 1.0) / (m + 1.0)
    return fma(s, _atanh_series(s * s), k * LN2)


@jitable
def exp_and_complement(x: Lanes) -> tuple[Lanes, Lanes]:
    """Return e^x and 1 − e^x for −700 < x ≤ 0, both without catastrophic cancellation."""
    rounded = fma(x, 1 / LN2, _ROUNDER)
    k = rounded - _ROUNDER
    remainder = fma(k, -_LN2_REST, fma(k, -LN2, x))
    power = from_bits((bits_of(rounded) + _EXPONENT_OF_ONE) << _52)
    excess = power * (remainder * _expm1_series(remainder))
    return power + excess, (1.0 - power) - excess


@jitable
def point_on_circle(fraction: Lanes, coin: Lanes) -> tuple[Lanes, Lanes]:
    """Return (±cos πx, sin πx), where x = fraction − 1/2. An odd `coin` negates the cosine."""
    x = fraction - 0.5
    square = x * x
    return from_bits(bits_of(_cos_series(square)) ^ (coin << _63)), x * _sin_series(square)
