"""Generating a built-in policy's *step*: the function that applies its formula to all items.

A formula's parameter names say which inputs it needs. Numba cannot look up arguments by name, so
the step is generated as source code. For `sbors` it is, in short:

    def step(reference, seen, t):
        platform, (counts, row) = reference[0], seen
        R = platform.parameters[0]
        ...
        theta = each_round_theta(RoundRng(platform.stream, platform.memories[row]), R)
        for start in range(0, len(guesses), WIDTH):
            selects, skips = load_counts(counts.selects, start), ...
            store(guesses, start, formula(selects, skips, theta, alpha, beta))
"""

import inspect
import linecache
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from sbors.compiled.lanes import load, load_counts, store
from sbors.compiled.rng import ItemRng, RoundRng
from sbors.compiled.vector import WIDTH

Formula = Callable[..., Any]

# These dicts map the argument names of a policy's function to source code that computes them.
_ANYWHERE = {"last_guesses": "guesses[:items]", "adapts": "platform.parameters[-1] > 0"}
_ONCE_A_ROUND = {**_ANYWHERE, "rng": "RoundRng(platform.stream, platform.memories[row])"}
_FOR_ITEMS = {
    **_ANYWHERE,
    "selects": "load_counts(counts.selects, start)",
    "skips": "load_counts(counts.skips, start)",
    "mean": "load(counts.mean, start)",
    "sd": "load(counts.sd, start)",
    "revenue": "load(platform.revenue, start)",
    "rng": "ItemRng(platform.stream)",
}
_FOR_Q = {**_ANYWHERE, "selects": "counts.selects[column]", "skips": "counts.skips[column]"}


def formula_step(
    formula: Formula,
    for_q: Formula | None,
    each_round: Mapping[str, Formula],
    parameters: Sequence[str],
    state_of: Formula | None,
) -> Any:
    """Generate a Python function that applies a policy's formula and stores the guesses."""
    names: dict[str, Any] = {"__name__": __name__, "WIDTH": WIDTH}
    names |= {"load": load, "load_counts": load_counts, "store": store, "state_of": state_of}
    names |= {"ItemRng": ItemRng, "RoundRng": RoundRng, "unsigned": np.uint64}

    def call(name: str, function: Formula, meanings: Mapping[str, str]) -> str:
        names[name] = function
        arguments = (meanings.get(word, word) for word in inspect.signature(function).parameters)
        return f"{name}({', '.join(arguments)})"

    lines = [
        "platform, (counts, row) = reference[0], seen",
        "items, guesses = len(platform.revenue), platform.guesses",
        *(["state = state_of(platform, seen, t)"] if state_of else []),
        *(f"{name} = platform.parameters[{k}]" for k, name in enumerate(parameters)),
        *(f"{n} = {call(f'each_round_{n}', f, _ONCE_A_ROUND)}" for n, f in each_round.items()),
        "for start in range(0, len(guesses), WIDTH):",
        f"    guess = {call('formula', formula, _FOR_ITEMS)}",
        # If the policy has a separate formula for q, store only SIMD vectors that contain items.
        # Every SIMD vector is still computed, so each one consumes its random draws.
        f"    if start < {'items' if for_q else 'len(guesses)'}:",
        "        store(guesses, start, guess)",
    ]
    if for_q:  # Generate the loop that guesses each q. Unsigned indices let LLVM vectorise it.
        lines.append("for column in range(unsigned(items), unsigned(len(guesses))):")
        lines.append(f"    guesses[column] = {call('for_q', for_q, _FOR_Q)}")
    name = f"{formula.__name__}_step"
    source = "\n    ".join([f"def {name}(reference, seen, t):", *lines]) + "\n"
    file = f"<{name}>"
    # Register the generated source code, so that debuggers can show it.
    linecache.cache[file] = (len(source), None, source.splitlines(True), file)
    exec(compile(source, file, "exec"), names)
    return names[name]
