"""The fit of the control points as they stand, and its arrows on the map."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas

from ...core import geodesic
from ...core.arrays import Array
from ...core.fit import MODELS, FitResult
from ...core.fit.checks import MIN_POINTS
from ...core.messages import GeodesyError, tr
from ...core.system import SurveySystem
from ...core.system.accuracy import describe_tie
from ...georef.control import ControlFrame
from ...georef.link import Link
from ...georef.styles import BLUE, GREY, RED
from ..overlay import LINE, remove_bands, rubber_band
from .point_layer import ControlPoint

_LONGEST_ARROW, _ARROW_HEAD = 70, 9  # pixels
_NO_MISS = 0.001  # metres


class LiveFit(NamedTuple):
    """Arrays have a value for each point, used or not."""

    result: FitResult
    res_m: Array
    loo_m: Array
    colours: list[str]
    clicked: Array  # x + i·y in the map's CRS
    fitted: Array
    notes: list[str]


def fit_points(
    system: SurveySystem,
    points: list[ControlPoint],
    model: str,
    crs: QgsCoordinateReferenceSystem,
    map_crs: QgsCoordinateReferenceSystem,
) -> LiveFit:
    context, used = QgsProject.instance().transformContext(), np.array([point.used for point in points])
    if not used.any():
        raise GeodesyError(tr("All control points are switched off."))
    frame = ControlFrame.of(system, crs, context)
    x, y, east, north = np.array([(point.x, point.y, point.place.x(), point.place.y()) for point in points]).T
    lat, lon = Link(frame.datum, crs, context).to_datum(east, north)
    possible = next(each for each in (model, "similarity", "shift") if MIN_POINTS[each] <= used.sum())
    result = frame.fit((x[used], y[used], lat[used], lon[used]), possible)
    fitted = result.system.to_geographic(x, y, on_map=True)
    res_m = geodesic.inverse(frame.datum.ellipsoid, lat, lon, fitted.lat, fitted.lon).s12
    loo_m, outlier = res_m.copy(), np.zeros_like(used)
    loo_m[used], outlier[used] = result.loo_m, result.outlier
    colours = np.where(outlier, RED, np.where(used, BLUE, GREY)).tolist()
    to_map = Link(frame.datum, map_crs, context).from_datum
    (clicked_x, clicked_y), (fitted_x, fitted_y) = to_map(lat, lon), to_map(fitted.lat, fitted.lon)
    notes = [describe_tie(result.system)]
    if possible != model:
        notes.append(tr("Until there are more points, the model is: {model}.", model=tr(MODELS[possible])))
    if outlier.any():
        notes.append(tr("The red points are outliers. Move them, or switch them off."))
    notes += [warning for warning in result.warnings if "EXCLUDE_OUTLIERS" not in warning]
    return LiveFit(result, res_m, loo_m, colours, clicked_x + 1j * clicked_y, fitted_x + 1j * fitted_y, notes)


class Arrows:
    """From where the fit puts a point toward where it was clicked. The longest always has the same length."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.bands = {colour: rubber_band(canvas, LINE, colour) for colour in (GREY, BLUE, RED)}

    def draw(self, fit: LiveFit | None) -> None:
        for band in self.bands.values():
            band.setToGeometry(QgsGeometry(), None)
        if fit is None:
            return
        pixel, misses = self._canvas.mapUnitsPerPixel(), np.nan_to_num(fit.clicked - fit.fitted)
        shown = np.flatnonzero((fit.res_m > _NO_MISS) & (misses != 0))
        in_fit = [abs(misses[index]) for index in shown if fit.colours[index] != GREY]
        for index in shown.tolist():
            direction, start = misses[index] / abs(misses[index]) * pixel, fit.clicked[index]
            length = _LONGEST_ARROW * min(abs(misses[index]) / max(in_fit, default=abs(misses[index])), 1.5)
            tip, head = start + length * direction, min(_ARROW_HEAD, length / 2) * direction
            path = (start, tip, tip - head * (1 + 0.5j), tip, tip - head * (1 - 0.5j))
            line = QgsGeometry.fromPolylineXY([QgsPointXY(point.real, point.imag) for point in path])
            self.bands[fit.colours[index]].addGeometry(line, None)

    def remove(self) -> None:
        remove_bands(self._canvas, self.bands.values())
