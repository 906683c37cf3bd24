"""The values that the panel shows for a point or a line in a survey system."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProject

from ...core import conversion, workings
from ...core.catalogue import GRATICULE_SERIES, series_of
from ...core.earth.units import UNITS, wrap_longitude
from ...core.historical.methods import BEYOND_RANGE, Method
from ...core.historical.worksheet import Worksheet
from ...core.messages import GeodesyError, localised, mark, tr
from ...core.places import TypedPlace
from ...core.sheets import AnySeries, GraticuleSeries
from ...core.system import SurveySystem
from ...core.system.accuracy import WGS84
from ...core.system.line_reduction import reduce_lines
from ...core.system.verdict import DatumChange, Verdict
from ...core.text.angles import format_dms
from ...georef.front_ends.readable import with_decimals
from ...georef.layers.project_map import transformed
from ...georef.map_sheets.on_map import sheets_of
from ...georef.transform.datum import system_datum
from .results import SAME_ENDS, Entry, Results, deviation
from .surface import Spot, Surface, answered

OUTSIDE = mark("The point lies outside this system's area.")


class Readout(Surface):
    def __init__(self, system: SurveySystem, meridian: str, series: str = "") -> None:
        super().__init__(system.projection.ellipsoid, system_datum(system), meridian, system)
        self.system = system
        self.series: AnySeries | None = GRATICULE_SERIES.get(series) or series_of(system, series)

    def own_position(self, spot: Spot) -> tuple[float, float]:
        _, _, found = self._convert(spot)
        return float(found.lat), float(found.lon)

    def point(self, spot: Spot, method: Method | None = None) -> Results:
        sheet, typed = Worksheet(), self.typed_in(spot)
        x, y, found = self._convert(spot, method, sheet)
        if typed and typed.kind == "ledger":
            working = workings.from_the_ledger(x, y, found, sheet, self.prime_meridian)
        else:
            working = workings.toward_the_ledger(found, sheet, self.prime_meridian)
        if found.outcome.beyond_range:
            self.doubts.append(tr(BEYOND_RANGE))
        lat, lon = float(found.lat), float(wrap_longitude(found.lon - self.prime_meridian))
        gamma, scale = float(found.outcome.result.gamma), float(found.outcome.result.scale)
        today = transformed(spot.point, spot.crs, WGS84, QgsProject.instance().transformContext())
        entries = [
            self._length("x", tr("Abscissa x"), x),
            self._length("y", tr("Ordinate y"), y),
            _angle("lat", tr("Latitude in the old survey"), lat, 4, "latitude"),
            _angle("lon", tr("Longitude in the old survey"), lon, 4, "longitude"),
            _angle("lat_today", tr("Latitude today"), today.y(), 2, "latitude"),
            _angle("lon_today", tr("Longitude today"), today.x(), 2, "longitude"),
            _angle("gamma", tr("Convergence"), gamma, 3),
            Entry("scale", tr("Scale"), scale, with_decimals(scale, 9)),
            *self._map_sheet(spot, x, y),
            *deviation(working),
        ]
        if self.system.grid_crs:  # which has no origin to state
            return Results(entries)
        return Results(entries, working, workings.constants_of(self.system, method, self.prime_meridian))

    def x_and_y(self, spot: Spot) -> list[Entry]:
        x, y, _ = self._convert(spot)
        return [self._length("x", tr("Abscissa x"), x), self._length("y", tr("Ordinate y"), y)]

    def line(self, start: Spot, end: Spot) -> Results:
        first, second = (self._convert(spot)[:2] for spot in (start, end))
        if first == second:
            raise GeodesyError(tr(SAME_ENDS))
        line = reduce_lines(self.system, *first, *second)
        entries = [self._length("s12", tr("Length in the survey"), float(line.s12))]
        if self.system.unit != "metre":
            metres = float(line.s12) * self.system.unit_metres
            entries.append(Entry("s12_m", f"{tr('Length in the survey')} (m)", metres, with_decimals(metres, 3)))
        entries.append(self._length("s_grid", tr("Grid length"), float(line.s_grid)))
        entries.append(Entry("ppm", tr("Distortion (ppm)"), float(line.ppm), with_decimals(float(line.ppm), 2)))
        for field, label in (
            ("azi1", tr("Azimuth at the start")),
            ("azi2", tr("Azimuth at the end")),
            ("t_grid", tr("Grid direction t")),
            ("dir1", tr("Direction T at the start")),
            ("dir2", tr("Direction T at the end")),
        ):
            value = float(getattr(line, field))
            entries.append(_angle(field, label, value, 3, "azimuth"))
        return Results(entries)

    def _map_sheet(self, spot: Spot, x: float, y: float) -> list[Entry]:
        if not self.series:
            return []
        self.doubts.append(tr(self.series.doubt))
        if isinstance(self.series, GraticuleSeries):
            transformer = self.transformer(spot.crs, sheets_of(self.series).datum).unwatched()
            (sheet,) = self.series.names(*transformer.to_datum(np.array([spot.point.x()]), np.array([spot.point.y()])))
        else:
            (sheet,) = self.series.names(*self.system.ledger_metres(x, y))
        return [Entry("sheet", tr("Map sheet"), sheet, sheet or "–")]

    def _convert(
        self, spot: Spot, method: Method | None = None, sheet: Worksheet | None = None
    ) -> tuple[float, float, conversion.Conversion]:
        """x, y and the rest, starting from what was typed."""
        typed, position = self.typed_in(spot), self.position(spot)  # which lets the transformer see the point
        if typed and typed.kind == "ledger":
            x, y = typed.first, typed.second
            found = conversion.from_ledger(self.system, x, y, method, sheet)
        else:
            if typed:
                found = conversion.from_own_datum(self.system, typed.first, typed.second, method, sheet)
            else:
                found = conversion.from_map(self.system, *position, method, sheet)
            x, y = found.outcome.result[:2]
        for value in found.outcome.result:
            answered(value)
        if self.system.has_area and self.system.area.excludes(*self.system.to_plane(x, y)):
            self.doubts.append(tr(OUTSIDE))
        else:
            self.doubts += [warning for warning, applies in self.system.doubts(x, y).items() if applies]
        return float(x), float(y), found

    def _on_the_map(self, typed: TypedPlace) -> tuple[Any, Any]:
        convert = conversion.from_ledger if typed.kind == "ledger" else conversion.from_own_datum
        found = convert(self.system, typed.first, typed.second)
        return found.map_lat, found.map_lon

    def _verdict(self) -> str:
        change = DatumChange.worst_of(each.change for each in self._transformers)
        return Verdict(self.system, change).in_words().in_full()

    def _length(self, field: str, label: str, value: float) -> Entry:
        decimals = 6 if self.system.unit == "kilometre" else 3
        text = with_decimals(value, decimals)
        return Entry(field, f"{label} ({tr(UNITS[self.system.unit].symbol)})", value, text)


def _angle(field: str, label: str, degrees: float, decimals: int, role: str = "angle") -> Entry:
    return Entry(field, label, degrees, localised(format_dms(degrees, decimals, role)))
