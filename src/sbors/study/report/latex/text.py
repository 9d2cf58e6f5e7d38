"""Escaping user-supplied text and formatted numbers for pdflatex."""

import re
import unicodedata

DAGGER = r"\ensuremath{^\dagger}"

_SIGNS = {
    **{sign: f"\\{sign}" for sign in "#$%&{}"},
    "_": r"\_\allowbreak{}",
    **{sign: f"\\ensuremath{{{sign}}}" for sign in "<>|"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"},
    **{'"': r"\texttt{\symbol{34}}", "`": r"\textasciigrave{}", "-": "{-}"},
    **{"≤": r"$\leq$", "≥": r"$\geq$", "−": "$-$", "√": r"$\surd$"},
    **{"ı": r"\i{}", "ȷ": r"\j{}", "ς": r"$\varsigma$"},
    **{sign: sign for sign in "ßæÆøØœŒłŁ€£°±×–—“”‘’…"},  # pdflatex supports these directly.
    # These Greek letters look like Latin letters, and LaTeX has no commands for them.
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
}
_MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327"
_COMMANDS = [*"`'^~=u.\"rHvd", "textcommabelow", "c"]
_ACCENTS = {mark: f"\\{name}{{@}}" for mark, name in zip(_MARKS, _COMMANDS, strict=True)}
# LaTeX's default font encoding has no ogonek accent, so a small hook symbol is the fallback.
_ACCENTS["\u0328"] = (
    r"{\ifcsname\encodingdefault\string\k\endcsname\k{@}"
    r"\else @\makebox[0pt][r]{\raisebox{-0.55ex}{$\scriptstyle\lhook$}}\fi}"
)


def as_text(text: str) -> str:
    """Escape a user's text, so that pdflatex prints it literally and executes no commands."""
    return "".join(map(_character, " ".join(unicodedata.normalize("NFC", text).split())))


def _character(sign: str) -> str:
    if sign in _SIGNS or " " <= sign <= "~":
        return _SIGNS.get(sign, sign)
    # Replace a variant of a letter by its standard form, such as the micro sign by Greek mu.
    if sign.isalpha() and (usual := unicodedata.normalize("NFKC", sign)) != sign:
        return as_text(usual)
    if "α" <= sign.lower() <= "ω":
        name = unicodedata.name(sign).split()[-1].lower().replace("lamda", "lambda")
        return f"$\\{name.capitalize() if sign.isupper() else name}$"
    letter, *marks = list(unicodedata.normalize("NFD", sign))
    if letter.isascii() and marks and all(mark in _ACCENTS for mark in marks):
        for mark in marks:
            letter = _ACCENTS[mark].replace("@", letter)
        return letter
    return f"[U+{ord(sign):04X}]"  # pdflatex's default fonts lack this character.


def as_numbers(text: str) -> str:
    """Convert numbers formatted by `intervals.interval` to LaTeX that works in text and maths."""
    text = re.sub(r"e([+-]\d+)", lambda power: rf"\ensuremath{{\cdot10^{{{int(power[1])}}}}}", text)
    text = re.sub(r",(?=\d)", r"\\,", text)
    return re.sub(r"(?<!\{)-", r"\\ensuremath{-}", text).replace("†", DAGGER)
