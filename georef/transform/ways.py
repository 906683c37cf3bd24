"""The routes that QGIS and the project offer from a datum to a CRS. `routes` ranks them."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext, QgsRectangle

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...core.system.accuracy import DHDN, ETRS89, WGS84
from .datum import Datum, datum_of
from .operations import Hop, Operation, chosen_hop, listed_hops

_EUROPE = (-16.1, 32.88, 40.18, 84.73)  # the area of ETRS89: west, south, east, north


class Route(NamedTuple):
    hops: tuple[Hop, ...]
    only_within: Operation | None = None  # it serves no point outside the area of this operation

    @property
    def operations(self) -> list[Operation]:
        return [hop.operation for hop in self.hops if hop.operation.name]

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
        return any(hop.chosen for hop in self.hops)

    def covers(self, lat: Array, lon: Array) -> Array:
        covered = np.ones(len(lat), dtype=bool)
        for operation in self.operations:
            covered &= operation.covers(lat, lon)
        return covered

    def within_its_area(self) -> Route:
        return self._replace(only_within=next(iter(self.operations), None))

    def move(self, x: Array, y: Array, backward: bool) -> tuple[Array, Array]:
        hops = self.hops[::-1] if backward else self.hops
        for hop in hops:
            x, y = hop.move(x, y, backward)
        return x, y


class Ways:
    """In each list the project's choices come first, and then QGIS's own order. Each is looked up when it is needed."""

    def __init__(self, datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> None:
        self.datum, self.crs, self.context = datum, crs, context

    @cached_property
    def direct(self) -> list[Route]:
        """Each has one change of datum, which may be a ballpark one: that is, none at all."""
        return _direct(self.datum, self.crs, self.context)

    @cached_property
    def proper(self) -> list[Route]:
        """The direct ones that are no ballpark."""
        return _without_ballpark(self.direct)

    @cached_property
    def by_etrs89(self) -> list[Route]:
        """First to ETRS89, and from there to the CRS. None is a ballpark."""
        if self.datum.code == ETRS89 or self._are_all_overseas():
            return []
        hub = datum_of(Crs(ETRS89))
        if hub.carries(self.crs):
            return self.proper
        joined = [
            Route(there.hops + onward.hops)
            for there in _direct(self.datum, hub.crs, self.context)
            for onward in _direct(hub, self.crs, self.context)
        ]
        return _without_ballpark(joined)

    @property
    def favours_etrs89(self) -> bool:
        """DHDN's best route is to ETRS89. Taking it everywhere leaves no seam where a direct one ends."""
        return self.datum.code == DHDN and bool(self.by_etrs89)

    def _are_all_overseas(self) -> bool:
        """Then looking for a way through ETRS89 would only take time."""
        boxes = [operation.bounds for route in self.proper for operation in route.operations]
        return bool(boxes) and not any(box and QgsRectangle(*box).intersects(QgsRectangle(*_EUROPE)) for box in boxes)


def unused_choices(datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> list[str]:
    """The project's pairs of CRSs that leave either end's datum, if that is not one of today's."""
    ends = [end for end in (datum, _datum_if_any(crs)) if end and end.code not in (ETRS89, WGS84)]
    return [
        f"{first.authid()} → {second.authid()}"
        for first, second in _chosen_pairs(context)
        if any(end.carries(first) != end.carries(second) for end in ends)
    ]


def _without_ballpark(routes: list[Route]) -> list[Route]:
    return [route for route in routes if not route.is_ballpark]


def _direct(datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> list[Route]:
    start, target = datum.control_crs or datum.crs, _datum_if_any(crs)
    pairs: list[tuple[Crs, Crs]] = [(start, crs)] if context.hasTransform(start, crs) else []
    if target and not datum.direct_only:
        both_ways = []
        for first, second in _chosen_pairs(context):
            both_ways += [(first, second), (second, first)]
        joining = [(first, second) for first, second in both_ways if datum.carries(first) and target.carries(second)]
        pairs += sorted(joining, key=lambda pair: pair[1] != crs)
    chosen = [Route((Hop(datum.crs, a), chosen_hop(a, b, context), Hop(b, crs))) for a, b in pairs]
    return chosen + [Route((Hop(datum.crs, start), hop)) for hop in listed_hops(start, crs)]


def _chosen_pairs(context: QgsCoordinateTransformContext) -> list[tuple[Crs, ...]]:
    pairs = [(Crs(first), Crs(second)) for first, second in context.coordinateOperations()]
    return [pair for pair in pairs if pair[0].isValid() and pair[1].isValid() and context.hasTransform(*pair)]


def _datum_if_any(crs: Crs) -> Datum | None:
    try:
        return datum_of(crs)
    except GeodesyError:
        return None
