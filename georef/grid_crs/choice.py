"""Of the CRSs for a system, the one that QGIS draws where the algorithms put the points."""

from __future__ import annotations

import enum
import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core import geodesic
from ...core.arrays import Array
from ...core.catalogue import known_ties
from ...core.messages import GeodesyError, localised, tr
from ...core.system import AXES, Area, SurveySystem
from ...core.system.accuracy import DHDN, ETRS89, WGS84
from ..fit.fitter import moved_to_datum
from ..transform.datum import datum_of, system_datum
from ..transform.operations import as_drawn
from ..transform.transformer import Transformer
from .projections import Approximation, nearest_projection, projections, turned_by_datum
from .stand_in import fitted_area, part_served
from .wkt import split_shift, with_area, with_operation

GOOD_ENOUGH = 0.01  # metres
_SAME_PLACE = 0.001  # metres
_SAME_TIE = 50.0  # metres: as far as the CRSs for different parts of an adjusted system diverge
_NO_DRIFT = 0.05  # metres
_WORTH_A_SHIFT = 0.9  # of the deviation without one: many file formats drop a datum shift
_POLAND = "EPSG:2180"  # which no transformation joins to DHDN


class Keeps(enum.Enum):
    """Which datum shifts survive where the CRS is to be kept."""

    ANY_SHIFT = enum.auto()
    SHIFT_OF_UNNAMED_DATUM = enum.auto()  # GDAL drops a shift on reading if it knows the datum
    NO_SHIFT = enum.auto()


class GridCrs(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    wkt: str
    deviation: float  # the greatest over the system's area, in metres
    drift: float  # what QGIS's own choice of datum transformation adds to that
    is_local: bool = False  # the system has a local fit
    is_for_part: bool = False  # it was made and measured for a part of the system's area

    @property
    def has_shift(self) -> bool:
        return bool(split_shift(self.wkt)[1])

    def describe(self) -> str:
        if self.is_local:
            text = tr(
                "A CRS cannot hold the local model: it is up to {metres} m from the exact conversion. Use it for "
                "display, and the algorithms for coordinates."
            )
        elif self.is_for_part:
            text = tr(
                "The CRS was made for the area of this drawing or fit. There it stays within {metres} m of the exact "
                "conversion."
            )
        elif self.deviation <= GOOD_ENOUGH:
            text = tr("Over the system's area the CRS stays within {metres} m of the exact conversion.")
        else:
            text = tr(
                "QGIS cannot express this system well as a CRS, which is up to {metres} m from the exact "
                "conversion. Use it for display, and the other tools for coordinates."
            )
        return text.format(metres=localised(f"{self.deviation:.4f}"))

    def describe_drift(self) -> str:
        if self.drift <= _NO_DRIFT:
            return ""
        return tr(
            "A CRS has one datum shift for its whole area, so QGIS draws this one up to {metres} m from where the "
            "algorithms put the same points.",
            metres=localised(f"{self.deviation + self.drift:.2f}"),
        )


def grid_crs(system: SurveySystem, keeps: Keeps = Keeps.ANY_SHIFT, area: Area | None = None) -> GridCrs:
    """`area` is where it will be drawn, if that is less than the system's."""
    system.require_a_grid()
    plain = nearest_projection(system, area)
    best, drift, is_for_part = plain, 0.0, bool(part_served(system, area))
    may_turn = keeps is not Keeps.NO_SHIFT and plain.deviation > GOOD_ENOUGH
    turned = turned_by_datum(system, area) if may_turn else None
    if turned and turned.deviation < _WORTH_A_SHIFT * plain.deviation:
        best = turned
    datum = system_datum(system)
    if not (datum.bare or datum.direct_only or datum.code in (ETRS89, WGS84)):
        area = area or fitted_area(system) or system.area
        offset = _offset(system, plain, area)
        if offset > plain.deviation + _NO_DRIFT:  # QGIS draws it by another change of datum than ours
            for other in _other_ties(system, plain, keeps, area):
                other_offset = _offset(system, other, area)
                if other_offset < offset - _NO_DRIFT:
                    best, offset = other, other_offset
        drift = max(offset - best.deviation, 0.0)
    is_local = bool(system.fit and system.fit.local)
    return GridCrs(best.crs, best.wkt, best.deviation, drift, is_local=is_local, is_for_part=is_for_part)


def is_grid_crs(crs: QgsCoordinateReferenceSystem, system: SurveySystem) -> bool:
    """Whether `crs` projects as one of the system's CRSs does. Saving rewords a CRS, so == will not do."""
    if not crs.isValid() or crs.isGeographic() or system.graticule:
        return False
    lat, lon, _, _ = system.map_projection.inverse(*system.area.lattice(3))

    def projected(each: QgsCoordinateReferenceSystem) -> Array:
        return np.array(Transformer(datum_of(each), each, QgsCoordinateTransformContext()).from_datum(lat, lon))

    allowed = _SAME_TIE if system.adjustment else _SAME_PLACE
    with suppress(GeodesyError):
        theirs = projected(crs)
        for ours in _all_candidates(system):
            if ours and np.all(np.abs(theirs - projected(ours.crs)) * system.unit_metres < allowed):
                return True
    return False


def _all_candidates(system: SurveySystem) -> Iterator[Approximation | None]:
    yield from projections(system)
    yield turned_by_datum(system)
    yield _on_etrs89(system)
    if system.fit:
        return
    for datum, placement in known_ties(system.projection):
        if (datum, placement) != (system.datum, system.placement):  # a drawing of an earlier release
            yield from projections(replace(system, datum=datum, placement=placement, adjustment=None))


def _other_ties(system: SurveySystem, plain: Approximation, keeps: Keeps, area: Area) -> Iterator[Approximation]:
    datum = system_datum(system)
    if datum.control_crs:
        yield plain._replace(wkt=with_area(plain.wkt, datum.control_crs.bounds()))
    if keeps is not Keeps.ANY_SHIFT:
        if without_a_shift := _on_etrs89(system):
            yield without_a_shift
    elif not split_shift(plain.wkt)[1]:
        transformer = Transformer(datum, QgsCoordinateReferenceSystem(WGS84), QgsCoordinateTransformContext())
        transformer.from_datum(*system.map_projection.inverse(*area.lattice(6))[:2])
        for pipeline in dict.fromkeys(route.operations[0].proj for route in transformer.used if route.operations):
            yield plain._replace(wkt=with_operation(plain.wkt, pipeline))


def _on_etrs89(system: SurveySystem) -> Approximation | None:
    """The nearest CRS that needs no datum shift at all."""
    if system.datum in ("", ETRS89, WGS84) or system.grid_crs:
        return None
    etrs89 = datum_of(QgsCoordinateReferenceSystem(ETRS89))
    return nearest_projection(moved_to_datum(system, etrs89, QgsCoordinateTransformContext()))


def _offset(system: SurveySystem, candidate: Approximation, area: Area) -> float:
    """The greatest distance between where QGIS draws the CRS and where the algorithms put the same points."""
    north, east = area.lattice(6)
    x, y = system.from_plane(north + 0.123, east, on_map=True)  # before PROJ 9.6, cass can fail where x = 0
    lat, lon, _, _ = system.to_geographic(x, y, on_map=True)
    drawn_north, drawn_east = AXES[system.axes].to_compass(x, y)
    datum, poland = system_datum(system), QgsCoordinateReferenceSystem(_POLAND)
    targets = [QgsCoordinateReferenceSystem(WGS84), QgsCoordinateReferenceSystem(ETRS89)]
    if datum.code == DHDN and np.max(lon) > poland.bounds().xMinimum():
        targets.append(datum_of(poland).crs)
    greatest, crs = 0.0, candidate.crs
    for target in targets:
        placed_lon, placed_lat = Transformer(datum, target, QgsCoordinateTransformContext()).from_datum(lat, lon)
        drawn_lon, drawn_lat = as_drawn(crs, target, drawn_east, drawn_north)
        apart = geodesic.inverse(datum.ellipsoid, placed_lat, placed_lon, drawn_lat, drawn_lon).s12
        apart = np.nan_to_num(apart[np.isfinite(placed_lat)], nan=math.inf, posinf=math.inf)
        greatest = max(greatest, float(np.max(apart, initial=0)))
    return greatest
