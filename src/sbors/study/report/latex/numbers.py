"""numbers.tex: a macro with which a paper's text quotes computed numbers."""

import math
import re
from collections.abc import Iterator, Mapping

from sbors.study.analysis.intervals import number
from sbors.study.report.latex.estimates import Estimates
from sbors.study.report.latex.text import as_numbers
from sbors.util.interval import Interval

# These TeX macros strip backslashes from their arguments, so a_b and a\_b both find the name a_b.
_MACROS = r"""% Written by sbors. Load it with \input, and quote a number with
%   \sborsnumber{experiment}{scenario}{label}{quantity}
% With several scenarios, an empty one gives the overall ratio. The keys are listed below.
\ExplSyntaxOn
\str_clear_new:N \l_sbors_key_str
\cs_set_protected:Npn \sbors_key:n #1
  {
    \str_set:Nn \l_sbors_key_str {#1}
    \exp_args:NNV \str_remove_all:Nn \l_sbors_key_str \c_backslash_str
  }
\cs_gset_protected:Npn \sborsdefine #1#2#3#4#5
  { \sbors_key:n { {#1}{#2}{#3}{#4} } \cs_gset:cpn { sbors \l_sbors_key_str } {#5} }
\cs_gset_protected:Npn \sborsnumber #1#2#3#4
  {
    \sbors_key:n { {#1}{#2}{#3}{#4} }
    \cs_if_exist_use:cF { sbors \l_sbors_key_str }
      { \PackageError {sbors} {There~is~no~number~\l_sbors_key_str} {numbers.tex~lists~the~keys.} }
  }
\ExplSyntaxOff
"""


def numbers_file(experiments: Mapping[str, Estimates]) -> str:
    """Return numbers.tex, which defines each finite mean and ratio, and its interval's ends."""
    lines = []
    for experiment, results in experiments.items():
        quantities = {"mean" if x == "regret" else x: means for x, means in results.means.items()}
        for name, estimates in (quantities | {"ratio": results.ratios}).items():
            for (scenario, label), estimate in estimates.items():
                keys = "".join(f"{{{_key(key)}}}" for key in (experiment, scenario or "", label))
                for quantity, text in _texts(name, estimate.interval):
                    lines.append(rf"\sborsdefine{keys}{{{quantity}}}{{{as_numbers(text)}}}%")
    return _MACROS + "\n".join(lines) + "\n"


def _texts(name: str, estimate: Interval) -> Iterator[tuple[str, str]]:
    """Yield (name, text) for an estimate, each of its confidence limits, and `[low, high]`.

    The names follow the column names of summary.csv and ranking.csv.
    """
    prefix = "" if name == "mean" else f"{name}_"
    if math.isfinite(estimate.value):
        yield name, number(estimate.value)
    if math.isfinite(estimate.low + estimate.high):
        low, high = number(estimate.low), number(estimate.high)
        yield from [(f"{prefix}low", low), (f"{prefix}high", high)]
        yield f"{prefix}interval", f"{{[}}{low}, {high}]"


def _key(name: str) -> str:
    """Escape a name as a user must type it in TeX, with a backslash before special characters."""
    printable = "".join(sign if sign.isprintable() else " " for sign in name.replace("\\", ""))
    return re.sub(r"[#%{}^]", r"\\\g<0>", " ".join(printable.split()))
