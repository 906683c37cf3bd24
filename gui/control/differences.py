"""Control points whose x and y are no longer those of their row in the ledger."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple, Tuple

from .ledger_rows import LedgerRows
from .point_layer import ControlPoint

Pair = Tuple[float, float]
_DECIMALS = 6  # some formats round what they store


class Difference(NamedTuple):
    point: ControlPoint
    x: float  # as the ledger has them
    y: float
    is_correction: bool  # the ledger was seen to change from the point's values to these

    @property
    def shares_a_value(self) -> bool:
        return _share_a_value(rounded(self.point.x, self.point.y), rounded(self.x, self.y))


class LedgerHistory:
    """What one ledger has held. Without it, a correction looks like another ledger that has the same point numbers."""

    def __init__(self) -> None:
        self._rows: LedgerRows | None = None
        self._by_name: dict[str, dict[Pair, Pair]] = {}  # the exact values by the rounded ones
        self._present: set[Pair] = set()
        self._ever: set[Pair] = set()

    def compare(self, rows: LedgerRows, points: list[ControlPoint]) -> list[Difference]:
        """A correction is reported as one only the first time."""
        if self._rows is None or rows.origin != self._rows.origin:
            self._rows, self._present, self._ever = None, set(), set()
        before = self._present
        if self._rows is None or rows.rows != self._rows.rows:
            self._take_in(rows)
        differences = []
        for point in points:
            own = rounded(point.x, point.y)
            row = self._other_values(point.name, own, rows.are_named)
            if row:
                is_correction = own in self._ever and bool(before) and row not in before
                differences.append(Difference(point, *self._by_name[point.name][row], is_correction))
        return differences

    def _take_in(self, rows: LedgerRows) -> None:
        self._rows, self._by_name = rows, defaultdict(dict)
        for name, x, y in rows.readable():
            self._by_name[name][rounded(x, y)] = x, y
        self._present = {pair for pairs in self._by_name.values() for pair in pairs}
        self._ever |= self._present

    def _other_values(self, name: str, own: Pair, are_named: bool) -> Pair | None:
        """Those of the one row that the point stands for, if they are not its own."""
        pairs = list(self._by_name.get(name, ()))
        if own in pairs or (not are_named and own in self._present):
            return None
        if len(pairs) > 1 or not are_named:  # a repeated name or a mere row number proves nothing
            pairs = [pair for pair in pairs if _share_a_value(pair, own)]
        return pairs[0] if len(pairs) == 1 else None


def rounded(x: float, y: float) -> Pair:
    return round(x, _DECIMALS), round(y, _DECIMALS)


def _share_a_value(one: Pair, other: Pair) -> bool:
    return not set(one).isdisjoint(other)
