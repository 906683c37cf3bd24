"""The named terms of a computation, in the book's order."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array


class Term(NamedTuple):
    name: str
    value: Array  # one for each row, or one for all
    kind: str  # angle (in degrees), seconds, metres, log or number


class Worksheet:
    """Each method notes a value and hands it back, so the sheet shows what was really used."""

    def __init__(self) -> None:
        self.constants: list[Term] = []
        self.terms: list[Term] = []

    def constant(self, name: str, value: Array, kind: str = "number") -> Array:
        self.constants.append(Term(name, value, kind))
        return value

    def note(self, name: str, value: Array, kind: str = "number") -> Array:
        self.terms.append(Term(name, value, kind))
        return value

    def angle(self, name: str, radians: Array) -> Array:
        self.note(name, np.degrees(radians), "angle")
        return radians

    def series(self, name: str, kind: str, factor: float, terms: dict[str, Array]) -> Array:
        """Note each term and their sum, times `factor`; return the sum as it is."""
        for label, value in terms.items():
            self.note(f"{name}: {label}", value * factor, kind)
        total = sum(terms.values())
        self.note(name, total * factor, kind)
        return total


class Comparison(NamedTuple):
    name: str
    result: Array
    exact: Array
    kind: str


class Working(NamedTuple):
    """One batch's computation, with a value for each row in every array."""

    given: Sequence[Term]
    sheet: Worksheet
    results: Sequence[Comparison]
    dev_m: Array | None


def printed_log(value: Array) -> Array:
    """The base-10 logarithm of the magnitude as old tables have it: plus 10 if it is negative."""
    log = np.log10(np.abs(value))
    return np.where(log < 0, log + 10, log)[()]
