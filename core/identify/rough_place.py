"""Which columns, in which system, take one of the points to about the place that the user points at?"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, as_arrays
from ..messages import mark, tr
from ..settings import USUAL_RADIUS, Setting
from ..system import Area
from .answer import BY_CHANCE, Answer, Scored, added_to_x, ranked
from .graticules import with_its_datum_known
from .header_hints import NO_HINTS, Hints
from .pairs import Pair
from .points import median_of, middle_of
from .prospects import Prospect, Reading, readings
from .twins import Locate, located

_SIGMAS = 2.5  # in the radius
# Scores at the usual radius, against the chance that the list is of a system that we do not know. A system's own
# reading is named anywhere inside the radius, even swapped; an exotic one only close to the place.
_NAMED, _CONVINCING = 0.012, 0.25
_NAMED_WITHOUT_DIGITS = 0.003
_LOCAL = 300e3  # metres from the origin, within which unknown surveys have their numbers
_OF_A_LESSER_ORIGIN = 15e3  # metres that its lists reach from it
_FAR_OFF = 0.32  # of the radius: nine in ten chance hits lie beyond
_NAMED_AS_A_GRID = 0.2  # the chance, for a modern grid under names such as Easting and Northing
_AS_ANGLES, _ANGLES_AS_LENGTHS = 0.01, 1e-3
_OF_A_NAMED_DATUM, _OF_A_STATED_CRS = 10.0, 1000.0
_NONE_INSIDE, _MARGIN = 0.05, 0.1  # for a list of which no other point is in the system's area, with this margin
HOPELESS, _PROMISING = 1e-5, 1.2e-3  # plausibilities
REMEDY = mark("One point whose true place you know would decide. So might a surer place with a smaller {setting}.")


class _Hit(NamedTuple):
    scored: Scored  # for the ranking
    strength: float  # against chance
    cover: int  # the number of different places at which a click would have hit one of the points

    @property
    def is_named_by_the_file(self) -> bool:
        return _is_named_by_the_file(self.scored)


def from_place(
    prospects: Iterable[Prospect], x: Array, y: Array, radius: float = USUAL_RADIUS, hints: Hints = NO_HINTS
) -> Answer:
    """Each prospect holds one place, which is at most `radius` metres from one of the points."""
    x, y = map(np.atleast_1d, as_arrays(x, y))
    return search(list(prospects), [Pair(x, y, hints=hints)], radius)


def search(prospects: Sequence[Prospect], pairs: Sequence[Pair], radius: float, locate: Locate | None = None) -> Answer:
    """Without `locate`, the pairs are not compared with each other."""
    found = [
        _weighed(miss, reading, pair, radius)
        for pair in pairs
        for prospect in prospects
        for miss, reading in hits(prospect, pair, radius)
    ]
    scored = [hit.scored for hit in found]
    if locate and len({each.pair for each in scored}) > 1:
        scored, twins = located(scored, locate)
        if twins:
            answer = ranked(twins.readings, tr(REMEDY, setting=Setting.RADIUS), place_is_rough=True)
            answer.is_confirmed = answer.has_twins = True
            answer.notes.append(twins.note)
            answer.warnings += filter(None, [twins.warning])
            return _with_its_datum_known(answer)
    named = [hit for hit in found if _is_worth_naming(hit, radius)]
    if named:
        best = max(named, key=lambda hit: hit.scored.score)
        answer = _answer(best, [each for each in scored if each.score <= best.scored.score] or [best.scored], radius)
    else:
        answer = _nothing(len(found))
    if not answer.candidates or answer.may_be_chance:
        answer.notes += _lesser_origins(prospects, pairs)
    return answer


def _lesser_origins(prospects: Sequence[Prospect], pairs: Sequence[Pair]) -> list[str]:
    """What the catalogue says of those round the place, if the numbers could be theirs."""
    if not any(abs(pair.middle) < _LOCAL and not pair.are_angles for pair in pairs):
        return []
    sentences = {
        prospect.system.listing.lesser_origins
        for prospect in prospects
        if prospect.is_at_home and not prospect.is_modern
    }
    return [tr(sentence) for sentence in sorted(sentences) if sentence]


def hits(prospect: Prospect, pair: Pair, radius: float, slack: float = 0) -> Iterator[tuple[float, Reading]]:
    """The readings in which a point lands within the radius, each with the nearest one's miss."""
    if prospect.plausibility < HOPELESS or (prospect.is_graticule and not pair.may_be_angles):
        return
    place, allowed = complex(prospect.places[0]), radius + slack
    for reading in readings(prospect, pair.middle.real, pair.middle.imag, pair.hints, least_period=2 * radius):
        near = pair.around(reading.in_columns(place), allowed / (reading.metres * prospect.ground * prospect.parallel))
        if len(near) and (miss := float(np.abs(reading.of(near.real, near.imag).misses).min())) <= allowed:
            yield miss, reading


def is_promising(prospect: Prospect, pair: Pair, radius: float, slack: float) -> bool:
    """Whether a prospect that is only sketched is worth making exact."""
    share = _ANGLES_AS_LENGTHS if pair.are_angles and not prospect.is_graticule else 1.0
    return any(share * reading.plausibility >= _PROMISING for _, reading in hits(prospect, pair, radius, slack))


def share_inside(area: Area, points: Array) -> float:
    return 1 - float(np.mean(area.excludes(points.real, points.imag, _MARGIN)))


def _weighed(miss: float, rough: Reading, pair: Pair, radius: float) -> _Hit:
    reading, prospect = rough.of(pair.few.real, pair.few.imag), rough.prospect
    off = round(miss / radius, 2)  # a metre more or less must not decide between two grids
    strength = pair.plausibility * reading.plausibility * math.exp(-((_SIGMAS * off) ** 2) / 2)
    if pair.are_angles and not prospect.is_graticule:
        strength *= _ANGLES_AS_LENGTHS
    if prospect.is_at_home and prospect.system.has_area:
        inside = share_inside(prospect.system.area, reading.points - complex(*prospect.system.false_origin))
        strength *= max(inside**2, _NONE_INSIDE)
    cells = np.round((reading.points - median_of(reading.points)) * prospect.ground / (2 * radius))
    cover = len(np.unique(cells))
    # A single row with its columns exchanged must not outvote the others.
    near = max(np.count_nonzero(np.abs(reading.misses) <= 2 * radius), 1) / len(cells)
    score = strength * math.sqrt(min(near, 1 / cover) / cover)
    if prospect.is_stated:
        score *= _OF_A_STATED_CRS
    elif pair.hints.names_datum(prospect.datum_name):
        score *= _OF_A_NAMED_DATUM
    return _Hit(Scored(score, miss, reading, pair), strength, cover)


def _is_named_by_the_file(scored: Scored) -> bool:
    prospect = scored.reading.prospect
    return prospect.is_stated or bool(scored.pair and scored.pair.hints.names_datum(prospect.datum_name))


def _answer(best: _Hit, scored: list[Scored], radius: float) -> Answer:
    remedy, reading = tr(REMEDY, setting=Setting.RADIUS), best.scored.reading
    if best.is_named_by_the_file:
        scored = list(filter(_is_named_by_the_file, scored))
    answer = ranked(scored, remedy, place_is_rough=True)
    answer.is_confirmed = best.is_named_by_the_file
    if reason := _why_not_convincing(best, radius):
        answer.may_be_chance, answer.main_doubt = True, ""
        answer.doubts = [reason, *(answer.doubts or [remedy])]
    if reading.left_off and not reading.prospect.is_modern:
        answer.main_doubt = added_to_x(reading)
    if twin := reading.prospect.system.listing.twin:
        answer.doubts = [tr(twin), *answer.doubts]
    if np.any(np.abs(reading.points - middle_of(reading.points)) > reading.period / 2):
        answer.main_doubt = ""
        answer.doubts.append(
            tr(
                "Some rows lie far from the others. They may have other leading digits, as happens where a list "
                "crosses a round line of the grid. Write the digits out in all rows, and try again."
            )
        )
    return _with_its_datum_known(answer) if answer.is_confirmed else answer


def _with_its_datum_known(answer: Answer) -> Answer:
    best = answer.candidates[0]
    if not answer.ambiguous:
        answer.candidates[0] = best._replace(system=with_its_datum_known(best.system))
    return answer


def _chance(hit: _Hit, radius: float) -> float:
    """How easily one place of an unknown system is hit like this: 1 for numbers near an origin, at the usual radius."""
    reading, pair = hit.scored.reading, hit.scored.pair
    if reading.left_off:  # these hit once in every period
        return (10 * radius / reading.period) ** 2
    chance = (radius / USUAL_RADIUS) ** 2
    if reading.prospect.is_graticule:
        return chance * _AS_ANGLES
    if reading.prospect.is_modern and pair and pair.hints.names_a_grid(reading.swapped):
        chance *= _NAMED_AS_A_GRID
    return chance / max(_reach(reading) / _LOCAL, 1.0) ** 2


def _reach(reading: Reading) -> float:
    return abs(middle_of(reading.points) - reading.left_off)


def _is_worth_naming(hit: _Hit, radius: float) -> bool:
    least = _NAMED_WITHOUT_DIGITS if hit.scored.reading.left_off else _NAMED
    is_strong = hit.strength >= least * min(_chance(hit, radius), 1.0) * math.sqrt(hit.cover)
    return is_strong or hit.scored.reading.prospect.is_stated


def _why_not_convincing(hit: _Hit, radius: float) -> str:
    reading = hit.scored.reading
    if reading.lacks_support:
        return tr(
            "The list fits only if it lacks its first digits or its last, as one in kilometres does. That happens by "
            "chance easily, and the names of the columns do not support it."
        )
    if reading.prospect.is_stated and not reading.left_off:
        return ""
    is_local = _reach(reading) < 2 * _LOCAL and not reading.prospect.is_graticule
    is_far_off = is_local and hit.scored.miss > _FAR_OFF * radius
    # Near its own origin, a list of a lesser one has much the same numbers.
    may_be_lesser = reading.prospect.system.listing.lesser_origins and _reach(reading) < _OF_A_LESSER_ORIGIN
    if (
        reading.is_foreign
        or is_far_off
        or may_be_lesser
        or hit.strength < _CONVINCING * _chance(hit, radius) * hit.cover
    ):
        return tr(BY_CHANCE)
    return ""


def _nothing(unlikely: int) -> Answer:
    answer = Answer()
    if unlikely:
        answer.notes.append(
            tr(
                "Some unlikely systems land within {setting}, as happens by chance. We do not name them; their number "
                "is {count}.",
                count=unlikely,
                setting=Setting.RADIUS,
            )
        )
    return answer
