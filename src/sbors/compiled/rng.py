"""A random stream, as simulated users and policies draw from it."""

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
    """One number at a time. This is the `rng` that a user's own policy gets."""

    stream: Stream

    def random(self) -> float:
        return uniform(word(self.stream))

    def normal(self) -> float:
        return normal_pair(word(self.stream), word(self.stream))[0]

    def beta(self, a: float, b: float) -> float:
        return beta(self.stream, float(a), float(b))


def new_rng(*identity: int | str) -> Rng:
    """Start the draws that belong to this identity."""
    return Rng(new_stream(*identity))


@jitable
def side_draw(rng: Rng) -> float:
    """A uniform number that leaves the stream where it is, and is independent of its draws.

    It picks who comes next, so that the visits get the same draws under every user model.
    """
    return uniform(word_aside(rng.stream))


@jitable
def next_draw(draw: float) -> float:
    """A uniform number that a uniform `draw` decides, but is as good as independent of."""
    return uniform(word_after(draw))


@part
class ItemRng(NamedTuple):
    """The `rng` of an algorithm's formula: every item, and q, gets a draw of its own."""

    stream: Stream

    def random(self) -> Lanes:
        return uniform(words(self.stream))

    def normal(self) -> Lanes:
        return normal_pair(words(self.stream), words(self.stream))[0]

    def beta(self, a: Lanes, b: Lanes) -> Lanes:
        """The shapes must be 1 or more, as counts are."""
        return betas(self.stream, a, b)

    def largest_normal(self, R: float) -> Lanes:
        return largest_normals(self.stream, R)


@part
class RoundRng(NamedTuple):
    """The `rng` of what an algorithm computes once a round."""

    stream: Stream
    memory: Floats

    def forget(self) -> None:
        """Drop the draws that `largest_normal` has made ahead."""
        self.memory[WIDTH] = 0

    def exponential(self) -> float:
        return -log(uniform(word(self.stream)))

    def largest_normal(self, R: float) -> float:
        """A vector of these is drawn at once, and used one by one.

        The policy's memory holds that vector, and behind it the number of draws that are left.
        """
        unused = int(self.memory[WIDTH])
        if not 0 < unused < WIDTH:
            store(self.memory, 0, largest_normals(self.stream, R))
            unused = WIDTH
        self.memory[WIDTH] = unused - 1
        return self.memory[unused - 1]
