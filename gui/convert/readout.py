"""The values that the panel shows for a point or a line."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject

from ...core import conversion
from ...core.catalogue import GRATICULE_SERIES, series_of
from ...core.earth.units import MERIDIANS, UNITS, wrap_longitude
from ...core.messages import GeodesyError, tr
from ...core.sheets import AnySeries, GraticuleSeries
from ...core.system import SurveySystem
from ...core.system.accuracy import WGS84, verdict_on
from ...core.system.line_reduction import reduce_lines
from ...core.text.angles import format_dms
from ...georef.datum import Datum, system_datum
from ...georef.link import Link, doubt_of
from ...georef.project_map import NO_CRS, TOO_FAR, transformed
from ...georef.sheets import sheets_of


class Spot(NamedTuple):
    """A place on the map. It stays put when the system or the project's CRS changes."""

    point: QgsPointXY
    crs: QgsCoordinateReferenceSystem


class Entry(NamedTuple):
    field: str  # the algorithms' name for it
    label: str
    value: Any
    text: str


class Readout:
    """One reading of the map in one system. Its links gather the doubts about the points that pass."""

    def __init__(self, system: SurveySystem, meridian: str, series: str = "") -> None:
        self.system = system
        self.meridian = meridian
        self.series: AnySeries | None = GRATICULE_SERIES.get(series) or series_of(system, series)
        self.datum = system_datum(system)
        self._links: list[Link] = []
        self._doubts: list[str] = []

    def link(self, crs: QgsCoordinateReferenceSystem, datum: Datum | None = None) -> Link:
        """From the system's datum, unless another is given."""
        if not crs.isValid():
            raise GeodesyError(tr(NO_CRS))
        self._links.append(Link(datum or self.datum, crs, QgsProject.instance().transformContext()))
        return self._links[-1]

    def position(self, spot: Spot) -> tuple[float, float]:
        """Latitude and longitude on the system's datum."""
        lat, lon = self.link(spot.crs).to_datum(np.array([spot.point.x()]), np.array([spot.point.y()]))
        return _answered(lat[0]), float(lon[0])

    def spot(self, x: float, y: float, crs: QgsCoordinateReferenceSystem) -> Spot:
        position = self.system.to_geographic([x], [y], on_map=True)
        map_x, map_y = self.link(crs).from_datum(position.lat, position.lon)
        return Spot(QgsPointXY(_answered(map_x[0]), float(map_y[0])), crs)

    def point_entries(self, spot: Spot) -> list[Entry]:
        found = self._convert(spot)
        x, y, gamma, scale = map(float, found.outcome.result)
        meridian = MERIDIANS[self.meridian]
        lat, lon = float(found.lat), float(wrap_longitude(found.lon - meridian.east_of_greenwich))
        today = transformed(spot.point, spot.crs, WGS84, QgsProject.instance().transformContext())
        entries = [
            self._length("x", tr("Abscissa x"), x),
            self._length("y", tr("Ordinate y"), y),
            Entry("lat", tr("Latitude in the old survey"), lat, format_dms(lat, 4, "latitude")),
            Entry("lon", tr("Longitude in the old survey"), lon, format_dms(lon, 4, "longitude")),
            Entry("lat_today", tr("Latitude today"), today.y(), format_dms(today.y(), 2, "latitude")),
            Entry("lon_today", tr("Longitude today"), today.x(), format_dms(today.x(), 2, "longitude")),
            Entry("gamma", tr("Convergence"), gamma, format_dms(gamma, 3)),
            Entry("scale", tr("Scale"), scale, f"{scale:.9f}"),
        ]
        if self.series:
            self._doubts.append(tr(self.series.doubt))
            if isinstance(self.series, GraticuleSeries):
                link = self.link(spot.crs, sheets_of(self.series).datum).unwatched()
                (sheet,) = self.series.names(*link.to_datum(np.array([spot.point.x()]), np.array([spot.point.y()])))
            else:
                (sheet,) = self.series.names(*self.system.ledger_metres(x, y))
            entries.append(Entry("sheet", tr("Map sheet"), sheet, sheet or "–"))
        return entries

    def line_entries(self, start: Spot, end: Spot) -> list[Entry]:
        first, second = (self._convert(spot).outcome.result for spot in (start, end))
        if (first.x, first.y) == (second.x, second.y):
            raise GeodesyError(tr("Both ends are the same point. Click another end."))
        line = reduce_lines(self.system, first.x, first.y, second.x, second.y)
        entries = [self._length("s12", tr("Length in the survey"), float(line.s12))]
        if self.system.unit != "metre":
            metres = float(line.s12) * self.system.unit_metres
            entries.append(Entry("s12_m", f"{tr('Length in the survey')} (m)", metres, f"{metres:.3f}"))
        entries.append(self._length("s_grid", tr("Grid length"), float(line.s_grid)))
        entries.append(Entry("ppm", tr("Distortion (ppm)"), float(line.ppm), f"{line.ppm:.2f}"))
        for field, label in (
            ("azi1", tr("Azimuth at the start")),
            ("azi2", tr("Azimuth at the end")),
            ("t_grid", tr("Grid direction t")),
            ("dir1", tr("Direction T at the start")),
            ("dir2", tr("Direction T at the end")),
        ):
            value = float(getattr(line, field))
            entries.append(Entry(field, label, value, format_dms(value, 3, "azimuth")))
        return entries

    def accuracy(self) -> str:
        link_doubt = doubt_of(self._links)
        warnings = [warning for link in self._links for warning in link.warnings()]
        return " ".join(
            filter(None, dict.fromkeys((*self._doubts, verdict_on(self.system, link_doubt).in_full(), *warnings)))
        )

    def _convert(self, spot: Spot) -> conversion.Conversion:
        found = conversion.from_map(self.system, *self.position(spot))
        x, y, _, _ = map(_answered, found.outcome.result)
        if self.system.has_area and self.system.area.excludes(*self.system.to_plane(x, y)):
            self._doubts.append(tr("The point lies outside this system's area."))
        else:
            self._doubts += [warning for warning, applies in self.system.doubts(x, y).items() if applies]
        return found

    def _length(self, field: str, label: str, value: float) -> Entry:
        decimals = 6 if self.system.unit == "kilometre" else 3
        text = f"{round(value, decimals) + 0.0:.{decimals}f}"
        return Entry(field, f"{label} ({tr(UNITS[self.system.unit].symbol)})", value, text)


def _answered(value: Any) -> float:
    if not np.isfinite(value):
        raise GeodesyError(tr(TOO_FAR))
    return float(value)
