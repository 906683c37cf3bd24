"""Fitting a system on the datum of its control points, so that the fit holds no datum transformation."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.arrays import Array
from ..core.fit import FitResult, fit_system
from ..core.system import SurveySystem
from .datum import Datum, datum_of, definition_of, system_datum
from .link import Link

_LATTICE = 7


def moved_to_datum(system: SurveySystem, datum: Datum, context: QgsCoordinateTransformContext) -> SurveySystem:
    """The system laid out on another datum, with the similarity that follows the link there as its fit."""
    link = Link(system_datum(system), datum.crs, context)
    projection = system.map_projection
    (lat0,), (lon0,) = datum.to_degrees(*link.from_datum(np.array([projection.lat0]), np.array([projection.lon0])))
    if np.isnan(lat0):  # the fit takes up the difference
        lat0, lon0 = projection.lat0, projection.lon0
    placement = replace(projection, ellipsoid=datum.ellipsoid, lat0=float(lat0), lon0=float(lon0))
    moved = replace(system, datum=datum.definition, placement=placement, fit=None, control_crs="")
    x, y = system.from_plane(*system.area.lattice(_LATTICE), on_map=True)
    lat, lon = datum.to_degrees(*link.from_datum(*system.to_geographic(x, y, on_map=True)[:2]))
    good = np.isfinite(lat)
    if good.sum() < _LATTICE + 1:
        return moved
    return fit_system(moved, x[good], y[good], lat[good], lon[good], "similarity").system


class ControlFrame(NamedTuple):
    """A system made ready for control points in one CRS."""

    system: SurveySystem
    datum: Datum
    datum_turn: complex = 1

    @classmethod
    def of(
        cls, system: SurveySystem, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> ControlFrame:
        system, datum, turn = replace(system, fit=None, control_crs=""), datum_of(crs), 1 + 0j
        if datum.crs != system_datum(system).crs:
            system = moved_to_datum(system, datum, context)
            if system.fit:
                turn = complex(system.fit.matrix[0], system.fit.matrix[2])
        return cls(replace(system, fit=None, control_crs=definition_of(crs)), datum, turn)

    def fit(
        self, points: tuple[Array, ...], model: str, exclude_outliers: bool = False, canceled: Callable[[], bool] = bool
    ) -> FitResult:
        """`points` are x, y, and the latitude and longitude on `datum`."""
        x, y, lat, lon = points
        return fit_system(
            self.system, x, y, lat, lon, model, exclude_outliers, datum_turn=self.datum_turn, canceled=canceled
        )
