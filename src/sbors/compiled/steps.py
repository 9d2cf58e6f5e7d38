"""Writing the step of a built-in algorithm, which applies its formula a vector of items at a time.

Numba cannot pass arguments by names that it looks up, so the step is written out as source. For
`sbors` it is, in short:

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

# What the name of an argument stands for, in each kind of function.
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
    """Return the Python function `step(reference, seen, t)`."""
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
        f"    if start < {'items' if for_q else 'len(guesses)'}:",  # Or just its draws are made.
        "        store(guesses, start, guess)",
    ]
    if for_q:  # Without a sign in the way, the compiler makes vectors of many q's.
        lines.append("for column in range(unsigned(items), unsigned(len(guesses))):")
        lines.append(f"    guesses[column] = {call('for_q', for_q, _FOR_Q)}")
    name = f"{formula.__name__}_step"
    source = "\n    ".join([f"def {name}(reference, seen, t):", *lines]) + "\n"
    file = f"<{name}>"
    linecache.cache[file] = (len(source), None, source.splitlines(True), file)  # for debuggers
    exec(compile(source, file, "exec"), names)
    return names[name]
