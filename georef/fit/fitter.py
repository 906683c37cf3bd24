"""Fitting a system on the datum of its control points, so that the fit holds no datum transformation."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core import geodesic
from ...core.arrays import Array
from ...core.fit import FitResult, fit_system
from ...core.fit.plane import unfitted_plane
from ...core.messages import tr
from ...core.progress import Canceled, never_canceled
from ...core.system import Fit, SurveySystem
from ...core.system.accuracy import TIE_ALLOWANCE
from ..transform.datum import Datum, datum_of, definition_of, system_datum
from ..transform.transformer import Transformer
from .earlier_tie import before_its_fit, origin_on

_LATTICE = 7
_ON_ANY_DATUM = 2000.0  # metres by which a latitude and longitude may move
_LARGEST_NUMBER = 2e8


def moved_to_datum(system: SurveySystem, datum: Datum, context: QgsCoordinateTransformContext) -> SurveySystem:
    """The system laid out on another datum, with the similarity that follows the route there as its fit."""
    transformer = Transformer(system_datum(system), datum.crs, context)
    lat0, lon0 = origin_on(datum, transformer, system.map_projection)
    placement = replace(system.map_projection, ellipsoid=datum.ellipsoid, lat0=lat0, lon0=lon0)
    moved = replace(system, datum=datum.definition, placement=placement, fit=None, control_crs="")
    x, y = system.from_plane(*system.area.lattice(_LATTICE), on_map=True)
    lat, lon = datum.to_degrees(*transformer.from_datum(*system.to_geographic(x, y, on_map=True)[:2]))
    good = np.isfinite(lat)
    if good.sum() < _LATTICE + 1:
        return moved
    return fit_system(moved, x[good], y[good], lat[good], lon[good], "similarity").system


class Fitter(NamedTuple):
    """A system made ready for control points in one CRS."""

    system: SurveySystem
    datum: Datum
    datum_turn: complex = 1
    turn_is_lost: bool = False

    @classmethod
    def of(
        cls, system: SurveySystem, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> Fitter:
        """A fitted system starts again from the tie that it had before, so that a second fit gives the first."""
        if system.is_plane:
            datum = datum_of(crs)
            plane = unfitted_plane(datum.ellipsoid, datum.definition)
            counted = replace(plane, axes=system.axes, unit=system.unit, unit_length=system.unit_length)
            return cls(replace(counted, control_crs=definition_of(crs)), datum)
        if system.grid_crs:
            # The fit is made in the grid itself. Its points then go back the way that the control points came.
            system = replace(system, fit=None, control_crs=definition_of(crs))
            return cls(system, system_datum(system))
        start, datum = before_its_fit(system, context), datum_of(crs)
        turn, turn_is_lost = 1 + 0j, False
        if start is None:
            start = replace(system, fit=None, control_crs="")
            if system.fit and system.fit.model == "shift":  # whose matrix is the datum's turn and nothing else
                turn = _turn_of(system.fit)
            else:
                turn_is_lost = True
        if datum.crs != system_datum(start).crs:
            start = moved_to_datum(start, datum, context)
            if start.fit:
                turn *= _turn_of(start.fit)
        return cls(replace(start, fit=None, control_crs=definition_of(crs)), datum, turn, turn_is_lost)

    def out_of_range(self, x: Array, y: Array, lat: Array, lon: Array) -> tuple[Array, Array]:
        """The points that no fit can use: by their x and y, and by their place."""
        system = self.system
        if system.is_plane:
            return np.hypot(x, y) > _LARGEST_NUMBER, np.isnan(lat)
        # A site's own numbers need not lie in the grid that they are fitted to.
        by_ledger = np.hypot(x, y) > _LARGEST_NUMBER if system.grid_crs else np.isnan(system.to_geographic(x, y).lat)
        return by_ledger, np.isnan(system.to_ledger(lat, lon, on_map=True).x)

    def contradiction(self, points: tuple[Array, ...]) -> float:
        """The metres by which most of these points miss, if that is more than any tie errs; else 0."""
        x, y, lat, lon = points
        if self.system.is_plane or not len(x):
            return 0.0
        placed = self.system.to_geographic(x, y, on_map=True)
        misses = np.sort(geodesic.inverse(self.datum.ellipsoid, lat, lon, placed.lat, placed.lon).s12)
        miss = float(misses[(len(misses) - 1) // 2])  # of two, one may be a misclick
        return miss if miss > (_ON_ANY_DATUM if self.system.graticule else TIE_ALLOWANCE) else 0.0

    def fit(
        self, points: tuple[Array, ...], model: str, exclude_outliers: bool = False, canceled: Canceled = never_canceled
    ) -> FitResult:
        """`points` are x, y, and the latitude and longitude on `datum`."""
        x, y, lat, lon = points
        result = fit_system(
            self.system, x, y, lat, lon, model, exclude_outliers, datum_turn=self.datum_turn, canceled=canceled
        )
        if self.turn_is_lost and model == "shift":
            result.warnings.append(
                tr(
                    "This system file was fitted before, and no longer shows which datum it started from. A mere "
                    "shift may therefore be some metres off. Fit the original system, or choose the similarity."
                )
            )
        return result


def _turn_of(fit: Fit) -> complex:
    return complex(fit.matrix[0], fit.matrix[2])
