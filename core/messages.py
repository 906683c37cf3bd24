"""Translation of user-facing text, and the one error type that carries it."""

from __future__ import annotations

import re
from typing import Callable

QUOTED_LENGTH = 60


class GeodesyError(ValueError):
    """Input that cannot be used. The message is meant for the user."""


def untranslated(text: str) -> str:
    return text


_translate: Callable[[str], str] = untranslated


def set_translator(translate: Callable[[str], str]) -> None:
    """Let the host application translate the messages."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {placeholders}."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def localised(numbers: str) -> str:
    """With the language's decimal mark. It is for numbers that people read: not for users' text, fields or files."""
    has_a_decimal_comma = "," in tr("0.5")
    return re.sub(r"(?<=\d)\.(?=\d)", ",", numbers) if has_a_decimal_comma else numbers


def mark(text: str) -> str:
    """Mark a constant for translation; pass it to `tr` where it is shown."""
    return text


def out_of_range(name: str, low: float, high: float) -> GeodesyError:
    limits = {"low": localised(f"{low:g}"), "high": localised(f"{high:g}")}
    return GeodesyError(tr("{name} must lie between {low} and {high}.", name=name, **limits))


def unheard(warning: str) -> None:
    """Takes the warnings of a caller who wants none."""


def shorten(value: object) -> str:
    """A user's value, cut to fit one line of a message."""
    text = " ".join(str(value)[: 4 * QUOTED_LENGTH].split())
    return text if len(text) <= QUOTED_LENGTH else text[:QUOTED_LENGTH] + "…"


def first_sentence(text: str) -> str:
    """The stop in "St. Stephan" or "z. B." ends none."""
    return re.split(r"(?<=\.)(?<!\bSt\.)(?<!\b[^\W\dmxy]\.) (?=[^a-z])", text, maxsplit=1)[0]
