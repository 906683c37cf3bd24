"""What was found, ranked, and in words."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..messages import mark, tr
from ..system import Area, SurveySystem
from ..system.distance_words import rough_distance
from .pairs import Pair
from .points import median_distance, middle_of, spread_of
from .prospects import Reading

RIVAL = 1 / 6  # of the best one's score
_LISTED, _MAX_CANDIDATES = 1e-3, 10
_SAME_PLACE = 3.0  # metres
_TWIN = 25.0  # metres: a grid that lands this near is as good as the same
_OTHER_DATUM = 1000.0  # metres: as far as the same numbers move on another datum
_ROUND_A_SITE = 20e3  # metres
MORE_POINTS = mark("More points, farther apart and placed more exactly, would decide.")
_OTHER_GRID = mark("Another grid takes the same numbers to a place {distance} away.")
_OTHER_DATUM_OF_ANGLES = mark("A click cannot tell their datum, and an older datum puts them {distance} away.")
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
    middle: complex  # of the points: north + i·east, in metres (or as angles) as the list counts them
    system: SurveySystem
    columns: tuple[str, str] = ("", "")  # that hold the system's x and y
    is_a_plain_crs: bool = False  # QGIS can take the numbers as they stand, in the CRS of its key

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
    main_doubt: str = ""  # one sentence for the verdict, if there is more to say than that it is not certain
    is_confirmed: bool = False  # by the file, and not only by the place
    has_twins: bool = False  # two pairs of columns agree

    @property
    def ambiguous(self) -> bool:
        return bool(self.candidates and self.doubts)

    @property
    def all_doubts(self) -> tuple[str, ...]:
        return (*self.doubts, *self.warnings)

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
        note = candidate.system.accuracy_note
        if self.main_doubt:  # a grid has no doubt of its own to keep
            note = self.main_doubt if candidate.system.grid_crs else f"{self.main_doubt} {tr(note)}"
        return replace(candidate.system, accuracy_note=note, is_a_guess=True, approximate=True)


class Scored(NamedTuple):
    score: float
    miss: float  # metres
    reading: Reading
    pair: Pair | None = None
    positions: Array = None  # latitude + i·longitude of some rows, where readings of several pairs are compared

    @property
    def columns(self) -> tuple[str, str]:
        first, second = self.pair.names if self.pair else ("", "")
        return (second, first) if self.reading.swapped else (first, second)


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
        if all(_apart(each, better) > _SAME_PLACE for better in kept):
            kept.append(each)
    answer = Answer([candidate_of(each) for each in kept])
    twins, rival_grids, farthest = [], [], 0.0
    for rival, candidate in zip(kept[1:], answer.candidates[1:]):
        best, prospect = kept[0], rival.reading.prospect
        apart, is_likely = _apart(rival, best), rival.score >= RIVAL * best.score
        is_close_by = prospect.is_modern and best.reading.prospect.is_modern and apart < _OTHER_DATUM
        if rival.pair is not best.pair:
            if is_likely:
                first, second = candidate.columns
                also = mark("The columns {first} and {second} fit about as well: {system}.")
                answer.doubts.append(tr(also, first=first, second=second, system=candidate.describe()))
        elif is_close_by and apart > _TWIN and (is_likely or (place_is_rough and prospect.is_at_home)):
            rival_grids.append(f"{candidate.name}: {rough_distance(apart)}")
            farthest = max(farthest, apart)
        elif is_close_by:
            twins.append(f"{candidate.key} ({rough_distance(apart)})")
        elif is_likely:
            answer.doubts.append(tr("This fits about as well: {system}.", system=candidate.describe()))
    if rival_grids and not answer.doubts:
        doubt = _OTHER_DATUM_OF_ANGLES if kept[0].reading.prospect.is_graticule else _OTHER_GRID
        answer.main_doubt = tr(doubt, distance=rough_distance(farthest))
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
    if kept and kept[0].reading.left_off and not kept[0].reading.prospect.is_modern:
        answer.notes.append(added_to_x(kept[0].reading))
    return answer


def added_to_x(reading: Reading) -> str:
    return tr(
        "The list fits only with {number} added to each x.", number=f"{reading.left_off.real / reading.metres:.0f}"
    )


def _apart(one: Scored, other: Scored) -> float:
    if one.positions is not None and other.positions is not None:
        return median_distance(one.positions, other.positions)
    if one.pair is not other.pair:
        return math.inf
    return float(np.median(np.abs(one.reading.misses - other.reading.misses)))


def candidate_of(scored: Scored) -> Candidate:
    reading = scored.reading
    prospect, middle, system = reading.prospect, middle_of(reading.points), reading.system()
    if reading.left_off:  # which holds only round this list
        reach = _ROUND_A_SITE + 2 * spread_of(reading.points)
        area = Area(middle.real - reach, middle.real + reach, middle.imag - reach, middle.imag + reach)
        system = replace(system, area=area)
    middle -= reading.left_off
    if prospect.is_graticule:
        middle = complex(middle.real, middle.imag / prospect.parallel) / reading.metres
    key = prospect.key if prospect.key.startswith("EPSG:") or not prospect.is_modern else "custom"
    has_its_own_unit = reading.unit == next(iter(prospect.units))
    is_plain = key.startswith("EPSG:") and has_its_own_unit and not (reading.left_off or prospect.is_graticule)
    reading_of_it = reading.axes, system.unit, reading.swapped
    return Candidate(key, prospect.name, *reading_of_it, scored.miss, middle, system, scored.columns, is_plain)
