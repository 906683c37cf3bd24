"""The columns of an export. Their names say which are today's and which the old survey's, and on what they rest."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..earth.units import UNITS
from ..messages import tr
from ..system import AXES, SurveySystem

_DEGREE_DIGITS, _LENGTH_DIGITS = 8, 3  # each about a millimetre


class ExportColumn(NamedTuple):
    name: str
    values: Sequence[Any]  # None where a cell is empty
    is_numeric: bool = False


class MapCrs(NamedTuple):
    name: str
    definition: str  # EPSG:n or WKT
    is_geographic: bool
    directions: tuple[str, str]  # of its x and y, in words


class Export(NamedTuple):
    columns: list[ExportColumn]
    names: Sequence[str]  # of the points
    accuracy: str
    map_crs: MapCrs
    map_points: list[tuple[float, float]]
    wgs84_points: list[tuple[float | None, float | None]]  # longitude, latitude


def columns_of(
    own: list[ExportColumn], placed: Mapping[str, Sequence[Any]], system: SurveySystem, crs: MapCrs, accuracy: str
) -> list[ExportColumn]:
    """The list's `own` columns, today's places, the old survey's, and how far off they may be.

    `placed` has the fields of a list on the map, with the values as they were read.
    """
    columns = [
        _numbers(tr("Latitude today (°, WGS 84)"), placed["lat_wgs84"], _DEGREE_DIGITS),
        _numbers(tr("Longitude today (°, WGS 84)"), placed["lon_wgs84"], _DEGREE_DIGITS),
    ]
    if not crs.is_geographic:
        for field, direction in zip(("map_x", "map_y"), crs.directions):
            name = tr("Map today, {direction} ({crs})", direction=direction, crs=crs.name)
            columns.append(_numbers(name, placed[field], _LENGTH_DIGITS))
    unit = system.unit_in_words() if system.graticule or system.unit_length else tr(UNITS[system.unit].symbol)
    facts = f"{tr(system.name)}; {unit}"
    if not system.is_plane:  # whose axes may point anywhere
        facts += f"; {tr(AXES[system.axes].name)}"
    figure = tr(system.projection.ellipsoid.name)
    old_lat = tr("Old survey: latitude (° on {ellipsoid}; not for today's maps)", ellipsoid=figure)
    old_lon = tr("Old survey: longitude (° from Greenwich on {ellipsoid}; not for today's maps)", ellipsoid=figure)
    columns += [
        ExportColumn(tr("Old survey: x ({system})", system=facts), placed["cg_x"], True),
        ExportColumn(tr("Old survey: y ({system})", system=facts), placed["cg_y"], True),
        _numbers(old_lat, placed["lat"], _DEGREE_DIGITS),
        _numbers(old_lon, placed["lon"], _DEGREE_DIGITS),
    ]
    if "sheet" in placed:
        columns.append(ExportColumn(tr("Old survey: map sheet"), placed["sheet"]))
    columns.append(ExportColumn(tr("How far off today's places may be"), [accuracy] * len(placed["lat"])))
    return [*_renamed(own, [column.name for column in columns]), *columns]


def _numbers(name: str, values: Sequence[float | None], digits: int) -> ExportColumn:
    return ExportColumn(name, [None if value is None else round(value, digits) for value in values], True)


def _renamed(own: list[ExportColumn], ours: list[str]) -> list[ExportColumn]:
    """A list may be an earlier export, whose places must not pass for the new ones."""
    taken, renamed = {name.casefold() for name in ours}, []
    for column in own:
        name = column.name
        while name.casefold() in taken:
            name = tr("In the list: {name}", name=name)
        taken.add(name.casefold())
        renamed.append(column._replace(name=name))
    return renamed
