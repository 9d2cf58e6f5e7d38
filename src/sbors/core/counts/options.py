"""The options that any policy takes. They change the counts that it sees, not its formula."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from sbors.util.errors import InputError, shown, unknown
from sbors.util.limits import Range

PATIENCES = ("common", "item", "place")
SHARINGS = ("all", "none", "partial")
ADAPT = "adapt"  # the placeholder for `patience` or `sharing` if it is chosen from the data
HALF_LIFE = Range(1, 1e12)


class Options(NamedTuple):
    """A learner's options. The defaults give the counts of the paper."""

    patience: str = "common"  # whether there is one q, one per item, or one per position
    half_life: float | None = None  # the number of users after which a view counts half
    sharing: str = "all"  # whether segments pool their counts fully, not at all, or partly
    adapt: bool = False  # whether the learner chooses the options that the caller did not fix

    @property
    def non_default(self) -> dict[str, Any]:
        """The options that differ from their defaults, in the form that `parse_options` accepts."""
        defaults = self._field_defaults | (_LEARNT if self.adapt else {})
        non_default = {name: x for name, x in self._asdict().items() if x != defaults[name]}
        return non_default | ({"half_life": "inf"} if self.half_life == math.inf else {})


_LEARNT = {"patience": ADAPT, "half_life": None, "sharing": ADAPT}


def parse_options(given: Mapping[str, object]) -> Options:
    """Validate the given options, and use the defaults for the missing ones."""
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
