"""The ways from a datum to a CRS, best first. A point takes the first that serves it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext

from ..core.arrays import Array
from ..core.messages import GeodesyError
from ..core.system.accuracy import DHDN, ETRS89, WGS84
from .datum import Datum, datum_of
from .operations import Operation, Step, chosen_step, listed_steps


class Route(NamedTuple):
    steps: tuple[Step, ...]
    only_within: Operation | None = None  # it serves no point outside the area of this operation

    @property
    def operations(self) -> list[Operation]:
        return [step.operation for step in self.steps if step.operation.name]

    @property
    def name(self) -> str:
        return " + ".join(operation.name for operation in self.operations)

    @property
    def accuracy(self) -> float:
        """Metres; negative if unknown."""
        stated = [operation.accuracy for operation in self.operations]
        return -1.0 if min(stated, default=0) < 0 else sum(stated)

    @property
    def is_ballpark(self) -> bool:
        return any(operation.is_ballpark for operation in self.operations)

    @property
    def is_chosen(self) -> bool:
        return any(step.chosen for step in self.steps)

    def covers(self, lat: Array, lon: Array) -> Array:
        covered = np.ones(len(lat), dtype=bool)
        for operation in self.operations:
            covered &= operation.covers(lat, lon)
        return covered

    def within_its_area(self) -> Route:
        return self._replace(only_within=next(iter(self.operations), None))

    def move(self, x: Array, y: Array, backward: bool) -> tuple[Array, Array]:
        for step in reversed(self.steps) if backward else self.steps:
            x, y = step.move(x, y, backward)
        return x, y


def routes(datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> Iterator[Route]:
    if datum.carries(crs):
        yield Route((Step(datum.crs, crs),))
        return
    direct = _ways(datum, crs, context)
    real = [route for route in direct if not route.is_ballpark]
    if direct and direct[0].is_chosen:
        yield direct[0]
    if datum.direct_only:
        yield from direct
        return
    by_etrs89 = _by_etrs89(datum, crs, context)
    if by_etrs89 and by_etrs89[0].is_chosen:
        yield by_etrs89[0]
    # DHDN's best link is to ETRS89: taking it everywhere leaves no seam where a direct link ends.
    prefer_etrs89 = bool(by_etrs89) and datum.code == DHDN
    if real and datum.control_crs:
        yield real[0]
    elif real and not (prefer_etrs89 and by_etrs89[0].accuracy < real[0].accuracy):
        yield real[0].within_its_area()
    yield from (route.within_its_area() for route in by_etrs89)
    if not prefer_etrs89:
        yield from real[:1]
    yield from by_etrs89
    yield from (route.within_its_area() for route in real)
    yield from real
    yield from (route for route in direct if route.is_ballpark)
    if datum.control_crs:  # a point may lie where the control points' projection has no answer
        yield from routes(datum._replace(control_crs=None), crs, context)


def unused_choices(datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> list[str]:
    """The project's pairs of CRSs that leave either end's datum, if that is not one of today's."""
    ends = [end for end in (datum, _datum_if_any(crs)) if end and end.code not in (ETRS89, WGS84)]
    return [
        f"{first.authid()} → {second.authid()}"
        for first, second in _chosen_pairs(context)
        if any(end.carries(first) != end.carries(second) for end in ends)
    ]


def _by_etrs89(datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> list[Route]:
    hub = datum_of(Crs(ETRS89))
    if datum.code == ETRS89:
        return []
    if hub.carries(crs):
        return [route for route in _ways(datum, crs, context) if not route.is_ballpark]
    joined = (
        Route(there.steps + onward.steps)
        for there in _ways(datum, hub.crs, context)
        for onward in _ways(hub, crs, context)
    )
    return [route for route in joined if not route.is_ballpark]


def _ways(datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> list[Route]:
    """Routes of one operation: the project's choices between the two datums, then QGIS's list."""
    start, target = datum.control_crs or datum.crs, _datum_if_any(crs)
    pairs: list[tuple[Crs, Crs]] = [(start, crs)] if context.hasTransform(start, crs) else []
    if target and not datum.direct_only:
        both_ways = []
        for first, second in _chosen_pairs(context):
            both_ways += [(first, second), (second, first)]
        joining = [(first, second) for first, second in both_ways if datum.carries(first) and target.carries(second)]
        pairs += sorted(joining, key=lambda pair: pair[1] != crs)
    chosen = [Route((Step(datum.crs, a), chosen_step(a, b, context), Step(b, crs))) for a, b in pairs]
    return chosen + [Route((Step(datum.crs, start), step)) for step in listed_steps(start, crs)]


def _chosen_pairs(context: QgsCoordinateTransformContext) -> list[tuple[Crs, ...]]:
    pairs = [(Crs(first), Crs(second)) for first, second in context.coordinateOperations()]
    return [pair for pair in pairs if pair[0].isValid() and pair[1].isValid() and context.hasTransform(*pair)]


def _datum_if_any(crs: Crs) -> Datum | None:
    try:
        return datum_of(crs)
    except GeodesyError:
        return None
