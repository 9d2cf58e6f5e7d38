"""The random number generators of simulated users and policies."""

from typing import NamedTuple

from sbors.compiled.beta import beta, betas
from sbors.compiled.elementary import log
from sbors.compiled.jit import jitable, part
from sbors.compiled.lanes import Lanes, store
from sbors.compiled.normal import largest_normals, normal_pair
from sbors.compiled.stream import Stream, new_stream, uniform, word, word_after, word_aside, words
from sbors.compiled.vector import WIDTH
from sbors.util.arrays import Floats


@part
class Rng(NamedTuple):
    """A random number generator for scalars. A user's own policy gets one as `rng`."""

    stream: Stream

    def random(self) -> float:
        return uniform(word(self.stream))

    def normal(self) -> float:
        return normal_pair(word(self.stream), word(self.stream))[0]

    def beta(self, a: float, b: float) -> float:
        return beta(self.stream, float(a), float(b))


def new_rng(*identity: int | str) -> Rng:
    """Return a generator that is seeded with a hash of the arguments."""
    return Rng(new_stream(*identity))


@jitable
def side_draw(rng: Rng) -> float:
    """Return a uniform number that is independent of `rng`'s draws, without advancing `rng`.

    Simulations pick the next user with this function. So the random numbers that decide the
    visits are the same whether or not users differ from each other.
    """
    return uniform(word_aside(rng.stream))


@jitable
def next_draw(draw: float) -> float:
    """Hash a uniform `draw` into another uniform number, which is practically independent of it."""
    return uniform(word_after(draw))


@part
class ItemRng(NamedTuple):
    """A built-in policy's random generator. Each item and each q gets an independent draw."""

    stream: Stream

    def random(self) -> Lanes:
        return uniform(words(self.stream))

    def normal(self) -> Lanes:
        return normal_pair(words(self.stream), words(self.stream))[0]

    def beta(self, a: Lanes, b: Lanes) -> Lanes:
        """Draw from Beta(a, b). Both shapes must be at least 1, as a uniform prior ensures."""
        return betas(self.stream, a, b)

    def largest_normal(self, R: float) -> Lanes:
        return largest_normals(self.stream, R)


@part
class RoundRng(NamedTuple):
    """The random generator for a built-in policy's once-per-round draws, which all items share."""

    stream: Stream
    memory: Floats

    def forget(self) -> None:
        """Discard the random numbers that the method `largest_normal` has drawn in advance."""
        self.memory[WIDTH] = 0

    def exponential(self) -> float:
        return -log(uniform(word(self.stream)))

    def largest_normal(self, R: float) -> float:
        """Draw the maximum of R standard normals. Draws are made WIDTH at a time, and buffered.

        `memory[:WIDTH]` is the buffer, and `memory[WIDTH]` is the number of unused draws.
        """
        unused = int(self.memory[WIDTH])
        if not 0 < unused < WIDTH:
            store(self.memory, 0, largest_normals(self.stream, R))
            unused = WIDTH
        self.memory[WIDTH] = unused - 1
        return self.memory[unused - 1]
