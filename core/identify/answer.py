"""What was found, ranked, and in words."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..catalogue import SYSTEMS
from ..messages import mark, tr
from ..system import Area, SurveySystem
from ..system.distance_words import rough_distance
from ..system.tie_words import NOT_CERTAIN
from .frames import Reading
from .points import middle_of, spread_of

RIVAL = 1 / 6  # of the best one's score
_LISTED, _MAX_CANDIDATES = 1e-3, 10
_SAME_PLACE = 3.0  # metres
_TWIN = 25.0  # metres: a grid that lands this near is as good as the same
_OTHER_DATUM = 1000.0  # metres: as far as the same numbers move on another datum
_ROUND_A_SITE = 20e3  # metres
MORE_POINTS = mark("More points, farther apart and placed more exactly, would decide.")
BY_CHANCE = mark(
    "The match is unusual or far off, so it may be chance. The list may belong to a survey that we do not know."
)


class Candidate(NamedTuple):
    key: str  # of the catalogue, "custom" or EPSG:n
    name: str
    axes: str
    unit: str
    swapped: bool
    miss: float  # metres
    middle: complex  # of the points: north + i·east, in metres as the list counts them
    system: SurveySystem

    def describe(self) -> str:
        parts = [self.system.describe()]
        if self.swapped:
            parts.append(tr("columns swapped"))
        return "; ".join(parts)


@dataclass
class Answer:
    candidates: list[Candidate] = field(default_factory=list)  # best first; empty if nothing fits
    doubts: list[str] = field(default_factory=list)  # why the evidence does not decide, and what would
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    blunders: Array = field(default_factory=list)  # selects the points that have no say
    may_be_chance: bool = False  # the best candidate may be no more than a lucky hit

    @property
    def ambiguous(self) -> bool:
        return bool(self.candidates and self.doubts)

    def headline(self) -> str:
        if not self.candidates:
            return tr("No system that we know takes these coordinates to that place.")
        best = self.candidates[0]
        if self.ambiguous:
            found = tr("The system is not certain. The likeliest is {system}.", system=best.describe())
        else:
            found = tr("The system was found: {system}.", system=best.describe())
        return f"{found} {self.landing()}"

    def landing(self) -> str:
        distance = rough_distance(self.candidates[0].miss)
        return tr("The points land {distance} from the place that you gave.", distance=distance)

    def system_to_save(self) -> SurveySystem | None:
        return self.with_its_doubt(self.candidates[0]) if self.candidates else None

    def with_its_doubt(self, candidate: Candidate) -> SurveySystem:
        """A doubt goes into the system and so into its file, so that every later run repeats it."""
        if candidate is self.candidates[0] and not self.ambiguous:
            return candidate.system
        return replace(candidate.system, link=f"{candidate.system.link} {NOT_CERTAIN}", approximate=True)


class Scored(NamedTuple):
    score: float
    miss: float  # metres
    reading: Reading


def best_of(scored: Iterable[Scored]) -> Scored:
    return max(scored, key=lambda each: each.score)


def ranked(scored: Iterable[Scored], remedy: str, place_is_rough: bool = False) -> Answer:
    """A reading that puts the points where a better one does is left out.

    A rough place cannot tell datums apart, so a grid that is at home there and lands close by is always a rival.
    """
    kept: list[Scored] = []
    for each in sorted(scored, key=lambda each: -each.score):
        if kept and (each.score < _LISTED * kept[0].score or len(kept) == _MAX_CANDIDATES):
            break
        if all(_apart(each.reading, better.reading) > _SAME_PLACE for better in kept):
            kept.append(each)
    answer = Answer([_candidate(reading, miss) for _, miss, reading in kept])
    twins, rival_grids = [], []
    for (score, _, reading), candidate in zip(kept[1:], answer.candidates[1:]):
        best_score, _, best = kept[0]
        apart = _apart(reading, best)
        is_close_by = reading.frame.is_modern and best.frame.is_modern and apart < _OTHER_DATUM
        is_likely = score >= RIVAL * best_score
        if is_close_by and apart > _TWIN and (is_likely or (place_is_rough and reading.frame.is_at_home)):
            rival_grids.append(f"{candidate.name}: {rough_distance(apart)}")
        elif is_close_by:
            twins.append(f"{candidate.key} ({rough_distance(apart)})")
        elif is_likely:
            answer.doubts.append(tr("This fits about as well: {system}.", system=candidate.describe()))
    if rival_grids:
        answer.doubts.append(
            tr(
                "Other grids of this region take the same numbers to a place close by, so the points may be that far "
                "off. {grids}.",
                grids="; ".join(rival_grids),
            )
        )
    if twins:
        answer.warnings.append(
            tr("Less likely grids take the same numbers to a place nearby: {grids}.", grids=", ".join(twins))
        )
    if answer.doubts:
        answer.doubts.append(remedy)
    return answer


def _apart(one: Reading, other: Reading) -> float:
    return float(np.median(np.abs(one.misses - other.misses)))


def _candidate(reading: Reading, miss: float) -> Candidate:
    frame, middle = reading.frame, middle_of(reading.points)
    length = frame.units[reading.unit][0] if reading.unit == "custom" else None
    system = replace(frame.grid or SYSTEMS[frame.key], axes=reading.axes, unit=reading.unit, unit_length=length)
    if reading.left_off:  # which holds only round this list
        reach = _ROUND_A_SITE + 2 * spread_of(reading.points)
        area = Area(middle.real - reach, middle.real + reach, middle.imag - reach, middle.imag + reach)
        false_origin = 0 - reading.left_off.real, 0 - reading.left_off.imag  # a plain minus would turn 0 into −0
        system = replace(system, false_origin=false_origin, area=area)
    middle -= reading.left_off
    return Candidate(frame.key, frame.name, reading.axes, reading.unit, reading.swapped, miss, middle, system)
