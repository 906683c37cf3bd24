"""Two pairs of columns that give the same points in two systems. They confirm each other, datum and all."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import Callable, NamedTuple, Tuple, cast

import numpy as np

from ..arrays import Array
from ..messages import tr
from ..system import SurveySystem
from .answer import Scored
from .pairs import FEW_ROWS, Pair
from .points import distances, median_distance

# From a system's x and y to latitude + i·longitude: on one datum for all, and on the system's own datum.
Locate = Callable[[SurveySystem, Array, Array], Tuple[Array, Array]]
_COMPARED_ROWS, _COMPARED_READINGS = 60, 40
_DATUM_CHANGES = 10.0  # metres by which the changes of two datums may differ
_DISAGREES = 5.0  # times what the other rows may differ by
_EXACT_ENOUGH = 1.5  # metres


class Twins(NamedTuple):
    readings: list[Scored]  # of the pair that is to be placed, best first
    note: str
    warning: str


class _Match(NamedTuple):
    one: Scored
    other: Scored
    apart: float
    on_own_datum: bool

    @property
    def allowed(self) -> float:
        return _DATUM_CHANGES + _rounding(self.one) + _rounding(self.other)

    @property
    def score(self) -> float:
        closeness = 1 / (1 + (3 * self.apart / self.allowed) ** 2)
        return self.one.score * self.other.score * closeness


def located(scored: Sequence[Scored], locate: Locate) -> tuple[list[Scored], Twins | None]:
    """The best readings with their positions, and the twins among them."""
    best = sorted(scored, key=lambda each: -each.score)[:_COMPARED_READINGS]
    rows = _even_rows(_pair(best[0]), _COMPARED_ROWS)
    positions = [_positions(each, rows, locate) for each in best]
    best = [each._replace(positions=today) for each, (today, _) in zip(best, positions)]
    on_map, on_own_datum = [], []
    for (one, (_, its_own)), (other, (_, the_others_own)) in combinations(zip(best, positions), 2):
        if _are_independent(one, other, rows):
            on_map.append(_Match(one, other, median_distance(one.positions, other.positions), False))
            if one.reading.prospect.is_graticule != other.reading.prospect.is_graticule:
                on_own_datum.append(_Match(one, other, median_distance(its_own, the_others_own), True))
    for matches in (on_map, on_own_datum):
        if agreeing := [match for match in matches if match.apart <= match.allowed]:
            return best, _twins(agreeing, locate)
    return best, None


def _twins(matches: list[_Match], locate: Locate) -> Twins:
    best = max(matches, key=lambda match: match.score)
    rows = _even_rows(_pair(best.one), FEW_ROWS)
    ends = [_positions(each, rows, locate)[best.on_own_datum] for each in (best.one, best.other)]
    odd_rows = int(np.sum(distances(*ends) > _DISAGREES * best.allowed))

    def merit(each: Scored) -> tuple[object, ...]:
        """Only the grid tells the datum of old latitudes. But rows that disagree may lie in the grid's next zone."""
        is_graticule = each.reading.prospect.is_graticule
        is_needed = not is_graticule if best.on_own_datum else is_graticule and odd_rows > 0
        return is_needed, len(_pair(each).points), -max(_rounding(each), _EXACT_ENOUGH), not is_graticule, each.score

    chosen, twin = sorted((best.one, best.other), key=merit, reverse=True)
    readings = [
        each._replace(score=match.score)
        for match in matches
        for each in (match.one, match.other)
        if each.pair is chosen.pair
    ]
    names = {"columns": ", ".join(_pair(chosen).names), "others": ", ".join(_pair(twin).names)}
    note = tr("The columns {others} give the same points as {columns}, which confirms the system.", **names)
    warning = tr(
        "In {count} of {total} rows, the columns {others} give another place than {columns}, which were used. Check "
        "those rows.",
        count=odd_rows,
        total=len(rows),
        **names,
    )
    return Twins(readings, note, warning if odd_rows else "")


def _pair(scored: Scored) -> Pair:
    return cast(Pair, scored.pair)  # which every reading of a search has


def _even_rows(pair: Pair, count: int) -> Array:
    filled = np.flatnonzero(pair.is_filled)
    return filled[:: len(filled) // (count + 1) + 1]


def _positions(scored: Scored, rows: Array, locate: Locate) -> tuple[Array, Array]:
    first, second = _pair(scored).rows(rows)
    return locate(scored.reading.system(), *((second, first) if scored.reading.swapped else (first, second)))


def _rounding(scored: Scored) -> float:
    """Metres."""
    return _pair(scored).step * scored.reading.metres


def _are_independent(one: Scored, other: Scored, rows: Array) -> bool:
    """The same numbers twice, but for their unit or their leading digits, agree in any system."""
    if set(_pair(one).names) & set(_pair(other).names):
        return False
    if one.reading.prospect.is_graticule or other.reading.prospect.is_graticule:
        return one.reading.prospect.is_graticule != other.reading.prospect.is_graticule
    steps = one.reading.of(*_pair(one).rows(rows)).points - other.reading.of(*_pair(other).rows(rows)).points
    steps = steps[np.isfinite(steps)]
    beyond_the_digits = np.abs(steps - 1e5 * np.round(steps / 1e5))
    return bool(len(steps) and np.median(beyond_the_digits) > 3 * (_DATUM_CHANGES + _rounding(one) + _rounding(other)))
