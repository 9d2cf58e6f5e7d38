"""The algorithms. A new one is a file in this folder, named after the policy that it defines.

`policy`, `Number` and `Choice` are public, for algorithms of your own.
"""

from sbors.policies.base import policy
from sbors.policies.parameters import Choice, Number

__all__ = ["Choice", "Number", "policy"]
