"""The algorithms. A new one is a file in this folder, named after the algorithm that it defines.

`sbors/learning/algorithm.py` explains how a formula is declared. `policy`, `Number` and
`Choice` are public, for algorithms of your own.
"""

from sbors.learning.custom import policy
from sbors.plugins.parameters import Choice, Number

__all__ = ["Choice", "Number", "policy"]
