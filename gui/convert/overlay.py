"""What the page draws on the map: marks, the geodesic, a sheet's outline, and the system's axes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtCore import Qt

from ...core import geodesic
from ...core.arrays import Array
from ...core.sheets import Indexes
from ...georef.layers.styles import BLUE, ORANGE
from ...georef.map_sheets.on_map import AnySheets
from ...georef.transform.geodesic_line import geodesic_line
from ..drawing import LINE, POINT, remove_items, rubber_band
from .readout import Readout
from .surface import Spot, Surface

_QUADRANT = 10e6  # metres


class Overlay:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.axes, self.origin = rubber_band(canvas, LINE, BLUE), rubber_band(canvas, POINT, BLUE)
        self.line, self.marks = rubber_band(canvas, LINE, ORANGE), rubber_band(canvas, POINT, ORANGE)
        self.axes.setLineStyle(Qt.PenStyle.DashLine)
        self.marks.setIcon(QgsRubberBand.IconType.ICON_X)
        self._bands = (self.axes, self.origin, self.line, self.marks)

    def clear(self) -> None:
        for band in self._bands:
            band.setToGeometry(QgsGeometry(), None)

    def remove(self) -> None:
        remove_items(self._canvas, self._bands)

    def draw_axes(self, readout: Readout) -> None:
        """Through the origin, out to the edges of the system's area."""
        area, zero = readout.system.area, np.zeros(65)
        meridian = self._on_datum(readout, np.linspace(area.south, area.north, len(zero)), zero)
        parallel = self._on_datum(readout, zero, np.linspace(area.west, area.east, len(zero)))
        self.axes.setToGeometry(QgsGeometry.collectGeometry([_line(*meridian), _line(*parallel)]), readout.datum.crs)
        origin = QgsPointXY(*self._on_datum(readout, 0.0, 0.0))
        self.origin.setToGeometry(QgsGeometry.fromPointXY(origin), readout.datum.crs)

    def draw_spots(self, spots: Sequence[Spot]) -> None:
        for spot in spots:
            self.marks.addGeometry(QgsGeometry.fromPointXY(spot.point), spot.crs)

    def draw_line(self, surface: Surface, start: Spot, end: Spot, course: tuple[float, float] | None = None) -> None:
        """The shortest one, unless it was laid out on a `course` so long that it may take another way."""
        first, ellipsoid = surface.position(start), surface.datum.ellipsoid
        line = geodesic.inverse(ellipsoid, *first, *surface.position(end))
        azimuth, metres = course if course and course[1] > _QUADRANT else (line.azi1, line.s12)
        self.line.setToGeometry(geodesic_line(surface.datum, ellipsoid, *first, azimuth, metres), surface.datum.crs)

    def draw_sheet(self, sheets: AnySheets, sheet: Indexes) -> None:
        lat, lon = (np.append(ring[0], ring[0, 0]) for ring in sheets.outlines([sheet]))
        self.line.setToGeometry(_line(*sheets.datum.from_degrees(lat, lon)), sheets.datum.crs)

    def _on_datum(self, readout: Readout, north: Array, east: Array) -> tuple[Array, Array]:
        position = readout.system.to_geographic(*readout.system.from_ledger_metres(north, east), on_map=True)
        return readout.datum.from_degrees(position.lat, position.lon)


def _line(x: Array, y: Array) -> QgsGeometry:
    return QgsGeometry(QgsLineString(x.tolist(), y.tolist()))
