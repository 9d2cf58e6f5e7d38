"""Uniform random numbers from SplitMix64 (Steele, Lea and Flood, 2014).

Draw number k is a hash of state + k γ, so a SIMD vector of draws needs no loop. A stream's state
is one 64-bit word, held in an array of length 1.
"""

import numpy as np
from numpy.typing import NDArray

from sbors.compiled.jit import jitable
from sbors.compiled.lanes import Lanes, from_bits, lane_numbers
from sbors.compiled.vector import WIDTH
from sbors.util.digest import digest

Stream = NDArray[np.uint64]

_GAMMA = np.uint64(0x9E3779B97F4A7C15)
_STRIDE = np.uint64(int(_GAMMA) * WIDTH % 2**64)
_MIX_1, _MIX_2 = np.uint64(0xBF58476D1CE4E5B9), np.uint64(0x94D049BB133111EB)
_ONE = np.float64(1).view(np.uint64)


def new_stream(*identity: int | str) -> Stream:
    """Return a random stream that is seeded with a hash of the arguments."""
    return np.array([int(digest(identity), 16)], dtype=np.uint64)


@jitable
def _mix(z: Lanes) -> Lanes:
    z = (z ^ (z >> np.uint64(30))) * _MIX_1
    z = (z ^ (z >> np.uint64(27))) * _MIX_2
    return z ^ (z >> np.uint64(31))


@jitable
def word(stream: Stream) -> Lanes:
    """Advance the stream, and return 64 random bits."""
    stream[0] += _GAMMA
    return _mix(stream[0])


@jitable
def word_aside(stream: Stream) -> Lanes:
    """Return 64 random bits derived from the stream's state, without advancing the stream."""
    return _mix(_mix(stream[0]) + _GAMMA)


@jitable
def word_after(draw: float) -> Lanes:
    """Hash a uniform number into 64 random bits."""
    return _mix(np.uint64(draw * 2.0**53) + _GAMMA)


@jitable
def words(stream: Stream) -> Lanes:
    """Return a SIMD vector of random 64-bit integers, advancing the stream by one draw per lane."""
    first = stream[0] + _GAMMA
    stream[0] += _STRIDE
    return _mix(lane_numbers() * _GAMMA + first)


@jitable
def uniform(bits: Lanes) -> Lanes:
    """Map the top 52 bits to the midpoint of one of 2⁵² equal bins of (0, 1): never 0 or 1."""
    return from_bits((bits >> np.uint64(12)) | _ONE) - (1 - 2.0**-53)
