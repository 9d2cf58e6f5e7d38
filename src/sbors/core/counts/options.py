"""The options of every algorithm. They change the counts that it sees, not its formula."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from sbors.util.errors import InputError, shown, unknown
from sbors.util.limits import Range

PATIENCES = ("common", "item", "place")
SHARINGS = ("all", "none", "partial")
ADAPT = "adapt"  # stands for a word that the learner is to find out
HALF_LIFE = Range(1, 1e12)


class Options(NamedTuple):
    """By default they give the counts of the paper."""

    patience: str = "common"  # whether q is learnt once, for each item, or for each place
    half_life: float | None = None  # the users after which a view counts half
    sharing: str = "all"  # how much a segment learns from the others
    adapt: bool = False  # If so, those three are learnt, unless they were given.

    @property
    def non_default(self) -> dict[str, Any]:
        """The options that are not at their defaults, as `parse_options` takes them."""
        defaults = self._field_defaults | (_LEARNT if self.adapt else {})
        non_default = {name: x for name, x in self._asdict().items() if x != defaults[name]}
        return non_default | ({"half_life": "inf"} if self.half_life == math.inf else {})


_LEARNT = {"patience": ADAPT, "half_life": None, "sharing": ADAPT}


def parse_options(given: Mapping[str, object]) -> Options:
    """Check some of the options, and fill in the others."""
    options: Any = Options()._asdict() | dict(given)
    for name, words in ("patience", PATIENCES), ("sharing", SHARINGS):
        if not isinstance(options[name], str) or options[name] not in words:
            raise InputError(f"{name} has the {unknown('value', options[name], words)}")
    if str(options["adapt"]).lower() not in ("true", "false"):
        raise InputError(f"adapt must be true or false, not {shown(options['adapt'])}")
    never = options["half_life"] is None or str(options["half_life"]) == str(math.inf)
    options["half_life"] = None if never else HALF_LIFE.check("half_life", options["half_life"])
    options["adapt"] = str(options["adapt"]).lower() == "true"
    if options["adapt"]:
        options["half_life"] = options["half_life"] or math.inf
        options |= {name: value for name, value in _LEARNT.items() if name not in given}
    return Options(**options)
