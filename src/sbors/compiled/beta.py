"""Exact Beta draws, as G / (G + H) for two gamma variates by Marsaglia and Tsang's method (2000).

For shape a ≥ 1, let d = a − 1/3, s = √d and w = s + x / 3 with x standard normal. The proposal
w³ / s is accepted with probability e^h, where y = w / s − 1 and

    h = 3 d (ln(1 + y) − y + y²/2 − y³/3) ≥ −x⁴ / (108 s min(s, w)).

The bound is the remainder of the logarithm's Taylor series. With e^h ≥ 1 + h, it gives a squeeze
test that accepts almost every proposal without a logarithm. The other proposals get the exact test.
"""

import math

from sbors.compiled.elementary import log
from sbors.compiled.jit import jitable
from sbors.compiled.lanes import Lanes, flags, lane, lowest_flag, minimum, sqrt, where, with_lane
from sbors.compiled.normal import normal_pair
from sbors.compiled.portable import exp
from sbors.compiled.stream import Stream, uniform, word, words
from sbors.compiled.vector import WIDTH


@jitable
def _log_acceptance(x: float, s: float) -> float:
    y = x / (3 * s)
    if y <= -1:
        return -math.inf
    return 3 * s * s * (log(1 + y) - y * (1 - y * (1 / 2 - y * (1 / 3))))


@jitable
def _gamma_pair(stream: Stream, a: float, b: float) -> tuple[float, float]:
    """Draw gamma variates of shapes a, b ≥ 1, both scaled by a factor that cancels in a ratio."""
    s, t = math.sqrt(a - 1 / 3), math.sqrt(b - 1 / 3)
    while True:
        x, y = normal_pair(word(stream), word(stream))
        if log(uniform(word(stream))) < _log_acceptance(x, s) + _log_acceptance(y, t):
            return (s + x * (1 / 3)) ** 3 * t, (t + y * (1 / 3)) ** 3 * s


@jitable
def beta(stream: Stream, a: float, b: float) -> float:
    """Draw from Beta(a, b). Return NaN unless both shapes are positive and finite."""
    if not (0 < a < math.inf and 0 < b < math.inf):
        return math.nan
    g, h = _gamma_pair(stream, a + (a < 1), b + (b < 1))
    # For a < 1, draw Gamma(a + 1) × U^(1/a) with U uniform, in log space to avoid underflow.
    if a < 1 or b < 1:
        log_g = log(uniform(word(stream))) / a if a < 1 else 0.0
        log_h = log(uniform(word(stream))) / b if b < 1 else 0.0
        h *= exp(log_h - log_g)
    return g / (g + h)


@jitable
def betas(stream: Stream, a: Lanes, b: Lanes) -> Lanes:
    """Draw from Beta(a, b) in each SIMD lane. The shapes must be at least 1."""
    x, y = normal_pair(words(stream), words(stream))
    # Gamma draws use rejection sampling, whose uniform random number is 1 − `slack`.
    slack = uniform(words(stream))
    s, t = sqrt(a - 1 / 3), sqrt(b - 1 / 3)
    v, w = s + x * (1 / 3), t + y * (1 / 3)
    g, h = v * v * v * t, w * w * w * s
    flat = a + b <= 2.0  # Beta(1, 1), the prior of an unseen item, is uniform.
    draws = where(flat, slack, g / (g + h))

    room_x, room_y = s * minimum(s, v), t * minimum(t, w)
    loss = (x * x) * (x * x) * room_y + (y * y) * (y * y) * room_x
    accepted = (minimum(v, w) > 0.0) & (loss < slack * 108.0 * room_x * room_y)
    undecided = flags(accepted | flat) ^ (2**WIDTH - 1)
    while undecided:
        k = lowest_flag(undecided)
        undecided &= undecided - 1
        if log(1 - lane(slack, k)) >= (
            _log_acceptance(lane(x, k), lane(s, k)) + _log_acceptance(lane(y, k), lane(t, k))
        ):
            first, second = _gamma_pair(stream, lane(a, k), lane(b, k))
            draws = with_lane(draws, k, first / (first + second))
    return draws
