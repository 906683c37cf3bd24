"""What was found, ranked, and in words."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..catalogue import SYSTEMS
from ..messages import tr
from ..system import AXES, SurveySystem
from .frames import Reading, middle_of

RIVAL = 1 / 6  # of the best one's score
_LISTED, _MAX_CANDIDATES = 1e-3, 10
_SAME_PLACE = 3.0  # metres
_TWIN = 1000.0  # metres: as far as the same grid moves on another datum


class Candidate(NamedTuple):
    key: str  # of the catalogue, "custom" or EPSG:n
    name: str
    axes: str
    unit: str
    swapped: bool
    miss: float  # metres
    middle: complex  # of the points: north + i·east, in metres of the system or grid
    system: SurveySystem | None  # None for a modern grid

    def describe(self) -> str:
        parts = [self.system.describe() if self.system else f"{self.name}; {tr(AXES[self.axes].name)}"]
        if self.swapped:
            parts.append(tr("columns swapped"))
        return "; ".join(parts)


@dataclass
class Answer:
    candidates: list[Candidate] = field(default_factory=list)  # best first; empty if nothing fits
    doubts: list[str] = field(default_factory=list)  # why the evidence does not decide, and what would
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def ambiguous(self) -> bool:
        return bool(self.candidates and self.doubts)

    def headline(self) -> str:
        if not self.candidates:
            return tr("No system fits these coordinates.")
        best = self.candidates[0]
        values = {"system": best.describe(), "miss": format_distance(best.miss)}
        if self.ambiguous:
            return tr("Not certain. The likeliest is {system}. It misses by {miss}.", **values)
        return tr("Found: {system}. It misses by {miss}.", **values)

    def system_to_save(self) -> SurveySystem | None:
        """A doubt goes into the file, so that every later run repeats it."""
        system = self.candidates[0].system if self.candidates else None
        if system and self.ambiguous:
            link = f"{tr(system.link)}; {tr('it was not identified with certainty')}"
            return replace(system, link=link, approximate=True)
        return system


def ranked(scored: Iterable[tuple[float, float, Reading]], remedy: str) -> Answer:
    """From each reading's score and miss. One that puts the points where a better one does adds nothing."""
    kept: list[tuple[float, float, Reading]] = []
    for score, miss, reading in sorted(scored, key=lambda entry: -entry[0]):
        if kept and (score < _LISTED * kept[0][0] or len(kept) == _MAX_CANDIDATES):
            break
        if all(_apart(reading, better) > _SAME_PLACE for _, _, better in kept):
            kept.append((score, miss, reading))
    answer = Answer([_candidate(reading, miss) for _, miss, reading in kept])
    twins = []
    for (score, _, reading), candidate in zip(kept[1:], answer.candidates[1:]):
        if score >= RIVAL * kept[0][0]:
            answer.doubts.append(tr("This fits about as well: {system}.", system=candidate.describe()))
        elif reading.frame.is_modern and _apart(reading, kept[0][2]) < _TWIN:
            twins.append(f"{candidate.key} ({format_distance(_apart(reading, kept[0][2]))})")
    if twins:
        answer.warnings.append(
            tr("Less likely grids take the same numbers to a place nearby: {grids}.", grids=", ".join(twins))
        )
    if answer.doubts:
        answer.doubts.append(remedy)
    return answer


def format_distance(metres: float) -> str:
    if metres >= 1000:
        return f"{metres / 1000:.1f} km"
    return f"{metres:.0f} m" if metres >= 10 else f"{max(metres, 0.01):.2f} m"


def _apart(one: Reading, other: Reading) -> float:
    return float(np.median(np.abs(one.misses - other.misses)))


def _candidate(reading: Reading, miss: float) -> Candidate:
    frame, system = reading.frame, None
    if not frame.is_modern:
        system = replace(SYSTEMS[frame.key], axes=reading.axes, unit=reading.unit)
    middle = middle_of(reading.points)
    return Candidate(frame.key, frame.name, reading.axes, reading.unit, reading.swapped, miss, middle, system)
