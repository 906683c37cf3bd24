"""Expression functions for labels and the field calculator."""

from __future__ import annotations

import functools
import math
import os
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)

from ..core import conversion, geodesic
from ..core.arrays import Array
from ..core.catalogue import GRATICULE_SERIES, SERIES, SYSTEMS, lengths_of, series_of
from ..core.earth.ellipsoid import ELLIPSOIDS
from ..core.earth.units import UNIT_LENGTH_RANGE, UNITS
from ..core.formats.system_file import read_system
from ..core.messages import GeodesyError, mark, out_of_range, shorten, tr
from ..core.projection.gauss_sphere import SPHERES
from ..core.sheets import AnySeries, GraticuleSeries
from ..core.system import SurveySystem
from ..core.text.angle_readings import Angles
from ..core.text.angles import LIMITS, format_dms, parse_angle
from ..core.text.lengths import Lengths
from ..georef.layers.fields import FIELDS
from ..georef.map_sheets.on_map import sheets_of
from ..georef.transform.datum import system_datum, wkt_of
from ..georef.transform.transformer import Transformer


def _pick(table: dict[str, Any], key: Any) -> Any:
    if key not in table:
        raise GeodesyError(tr("“{key}” is not one of: {keys}", key=shorten(key), keys=", ".join(table)))
    return table[key]


def _system(name: Any) -> SurveySystem:
    name = str(name)
    if name not in SYSTEMS and os.path.isfile(name):
        return _system_file(name, os.stat(name).st_mtime_ns)
    return _pick(SYSTEMS, name)


@functools.lru_cache(maxsize=16)
def _system_file(path: str, modified: int) -> SurveySystem:
    """`modified` only keeps the cache from answering for a file that has changed."""
    return read_system(path)


def _length(value: Any, lengths: Lengths) -> float:
    """A lone value has no column to settle 1.234 by, so text that could be either is refused."""
    return lengths.parse(str(value), "mixed" if isinstance(value, str) else "point")


def _x_and_y(x: Any, y: Any, system: SurveySystem) -> tuple[float, float]:
    lengths = lengths_of(system)
    return _length(x, lengths), _length(y, lengths)


def _transformer(context: QgsExpressionContext | None, survey: SurveySystem | GraticuleSeries, crs: Any) -> Transformer:
    if not isinstance(crs, QgsCoordinateReferenceSystem):
        layers_crs = context.variable("_layer_crs") if context else None
        crs = QgsCoordinateReferenceSystem(str(crs)) if crs else layers_crs
    if not isinstance(crs, QgsCoordinateReferenceSystem) or not crs.isValid():
        raise GeodesyError(tr("There is no valid CRS: give the argument crs, such as 'EPSG:25832'."))
    key = f"classical_geodesy {hash(survey)} {wkt_of(crs)}"
    if context and context.hasCachedValue(key):  # finding the routes costs more than moving a point
        return context.cachedValue(key)
    datum = sheets_of(survey).datum if isinstance(survey, GraticuleSeries) else system_datum(survey)
    transformer = Transformer(datum, crs, QgsProject.instance().transformContext())
    if context:
        context.setCachedValue(key, transformer)
    return transformer


def _answered(*values: Any) -> list[float]:
    numbers = [float(np.ravel(value)[0]) for value in values]
    if not all(map(math.isfinite, numbers)):
        raise GeodesyError(tr("out of range, or without a unique answer"))
    return numbers


def _coordinates(point: Any) -> tuple[Array, Array]:
    if not isinstance(point, QgsGeometry) or point.constGet().nCoordinates() != 1:
        raise GeodesyError(tr("not a single point"))
    return np.array([point.vertexAt(0).x()]), np.array([point.vertexAt(0).y()])


def _to_system(
    context: QgsExpressionContext | None, point: Any, system_name: Any, crs: Any, key: Any
) -> dict[str, Any] | None:
    if isinstance(point, QgsGeometry) and point.isEmpty():
        return None
    system = _system(system_name)
    lat, lon = _transformer(context, system, crs).to_datum(*_coordinates(point))
    found = conversion.from_map(system, lat, lon)
    values = _answered(*found.outcome.result, found.lat, found.lon)
    result: dict[str, Any] = dict(zip(("x", "y", "gamma", "scale", "lat", "lon"), values))
    if key:
        _pick(SERIES, key)  # which refuses an unknown one
    if key in GRATICULE_SERIES:
        result["sheet"] = _sheet_at(context, point, key, crs)
    elif series := series_of(system, key or ""):
        result["sheet"] = series.names(*system.ledger_metres(result["x"], result["y"]))[0]
    return result


def _from_system(context: QgsExpressionContext | None, x: Any, y: Any, system_name: Any, crs: Any) -> QgsGeometry:
    system = _system(system_name)
    x, y = _x_and_y(x, y, system)
    position = system.to_geographic([x], [y], on_map=True)
    return QgsGeometry.fromPointXY(
        QgsPointXY(*_answered(*_transformer(context, system, crs).from_datum(position.lat, position.lon)))
    )


def _sheet(context: QgsExpressionContext | None, x: Any, y: Any, key: Any) -> str | None:
    series: AnySeries = _pick(SERIES, key)
    if isinstance(series, GraticuleSeries):
        return series.names(parse_angle(str(x), "latitude"), parse_angle(str(y), "longitude"))[0]
    system = SYSTEMS[series.system]
    return series.names(*system.ledger_metres(*_x_and_y(x, y, system)))[0]


def _sheet_at(context: QgsExpressionContext | None, point: Any, key: Any, crs: Any) -> str | None:
    series: AnySeries = _pick(SERIES, key)
    if isinstance(point, QgsGeometry) and point.isEmpty():
        return None
    if isinstance(series, GraticuleSeries):
        return series.names(*_transformer(context, series, crs).to_datum(*_coordinates(point)))[0]
    system = SYSTEMS[series.system]
    x, y, _, _ = system.to_ledger(*_transformer(context, system, crs).to_datum(*_coordinates(point)), on_map=True)
    return series.names(*system.ledger_metres(x, y))[0]


def _inverse(ellipsoid: Any, *ends: Any) -> geodesic.Inverse:
    return geodesic.inverse(_pick(ELLIPSOIDS, ellipsoid), *_position(*ends[:2]), *_position(*ends[2:]))


def _geodesic_length(context: QgsExpressionContext | None, *arguments: Any) -> float:
    *ends, ellipsoid, unit = arguments
    return float(_inverse(ellipsoid, *ends).s12 / _unit_length(unit))


def _unit_length(unit: Any) -> float:
    """A key, or the length of a custom unit in metres."""
    if not isinstance(unit, (int, float)):
        return float(_pick({key: each.metres for key, each in UNITS.items() if key != "custom"}, unit))
    low, high = UNIT_LENGTH_RANGE
    if not low <= unit <= high:
        raise out_of_range("unit", low, high)
    return float(unit)


def _geodesic_azimuth(context: QgsExpressionContext | None, *arguments: Any) -> float:
    *ends, ellipsoid = arguments
    return float(_inverse(ellipsoid, *ends).azi1)


def _geodesic_direct(context: QgsExpressionContext | None, *arguments: Any) -> dict[str, float | None]:
    lat, lon, azimuth, distance, ellipsoid, unit = arguments
    lengths = Lengths(unit) if unit in UNITS and unit != "custom" else Lengths("custom", _unit_length(unit))
    metres = _length(distance, lengths) * lengths.metres
    if not 0 <= metres <= geodesic.MAX_DISTANCE:
        raise GeodesyError(tr("negative, or over 100,000 km"))
    start = *_position(lat, lon), parse_angle(str(azimuth), "azimuth")
    return _as_map(geodesic.direct(_pick(ELLIPSOIDS, ellipsoid), *start, metres)._asdict())


def _to_sphere(context: QgsExpressionContext | None, lat: Any, lon: Any, sphere: Any) -> dict[str, float | None]:
    point = _pick(SPHERES, sphere).sphere.forward(*_position(lat, lon))
    return _as_map({"u": point.u, "lam": point.lam, "m": point.m, "log_m": point.log_m, "k": point.k})


def _from_sphere(context: QgsExpressionContext | None, u: Any, lam: Any, sphere: Any) -> dict[str, float | None]:
    point = _pick(SPHERES, sphere).sphere.inverse(parse_angle(str(u), "latitude"), parse_angle(str(lam), "longitude"))
    return _as_map({"lat": point.lat, "lon": point.dlon, "m": point.m, "log_m": point.log_m, "k": point.k})


def _position(lat: Any, lon: Any) -> tuple[float, float]:
    return parse_angle(str(lat), "latitude"), Angles("longitude", meridian="greenwich").parse(str(lon))


def _as_map(columns: dict[str, Any]) -> dict[str, float | None]:
    """A value that the algorithms would leave empty is NULL."""
    _answered(*(value for name, value in columns.items() if not FIELDS[name].nullable))
    return {name: float(value) if np.isfinite(value) else None for name, value in columns.items()}


def _parse_dms(context: QgsExpressionContext | None, text: Any, role: Any) -> float:
    _pick(LIMITS, role)
    return parse_angle(str(text), role)


def _format_dms(context: QgsExpressionContext | None, degrees: Any, decimals: Any, role: Any) -> str:
    if decimals not in range(10):
        raise GeodesyError(tr("{name} must lie between {low} and {high}.", name="decimals", low=0, high=9))
    return format_dms(_parse_dms(context, degrees, role), int(decimals), role)


class Definition(NamedTuple):
    compute: Callable[..., Any]
    required: tuple[str, ...]
    optional: dict[str, Any]
    help: str
    example: str
    result: str


_ENDS = ("lat1", "lon1", "lat2", "lon2")
DEFINITIONS = {
    "cg_to_system": Definition(
        _to_system,
        ("point", "system"),
        {"crs": "", "series": ""},
        mark(
            "A point in a survey system, as a map with the keys x, y, gamma, scale, lat, lon and, if the system has "
            "one series of sheets or you name one, sheet. The system is a key such as 'prussia-18', or the path of a "
            "system file. The CRS is the layer's unless given."
        ),
        "round(cg_to_system(make_point(9.0508, 48.5198), 'tuebingen', 'EPSG:4258')['lat'], 4)",
        "48.5201",
    ),
    "cg_from_system": Definition(
        _from_system,
        ("x", "y", "system"),
        {"crs": ""},
        mark(
            "The point on the map that has the abscissa x and the ordinate y in a survey system, in the layer's CRS "
            "unless one is given."
        ),
        "geom_to_wkt(cg_from_system(0, 0, 'tuebingen', 'EPSG:4258'), 4)",
        "Point (9.0508 48.5198)",
    ),
    "cg_sheet": Definition(
        _sheet,
        ("x", "y"),
        {"series": "wuerttemberg"},
        mark(
            "The map sheet that holds an abscissa and an ordinate. They are in the axes and unit of the series' "
            "system: survey feet in Württemberg, and metres elsewhere. For 'messtischblatt' and 'spezialkarte' they "
            "are the latitude and the longitude from Greenwich in the old survey."
        ),
        "cg_sheet(99715.04, 32552.36)",
        "NO XXV 9",
    ),
    "cg_sheet_at": Definition(
        _sheet_at,
        ("point", "series"),
        {"crs": ""},
        mark("The sheet of a series that holds a point on today's map. The CRS is the layer's unless given."),
        "cg_sheet_at(make_point(17.03, 51.11), 'messtischblatt', 'EPSG:4326')",
        "4868",
    ),
    "cg_geodesic_length": Definition(
        _geodesic_length,
        _ENDS,
        {"ellipsoid": "wgs84", "unit": "metre"},
        mark(
            "The length of the geodesic between two points. Angles may be numbers or text; the unit is a key, or its "
            "length in metres."
        ),
        "round(cg_geodesic_length('49°30′', 0, '50°30′', 1, 'bessel-1841'), 3)",
        "132315.375",
    ),
    "cg_geodesic_azimuth": Definition(
        _geodesic_azimuth,
        _ENDS,
        {"ellipsoid": "wgs84"},
        mark("The azimuth in degrees at which the geodesic leaves the first point for the second."),
        "cg_format_dms(cg_geodesic_azimuth(49.5, 0, 50.5, 1, 'bessel-1841'), 3)",
        "32°25′21.511″",
    ),
    "cg_geodesic_direct": Definition(
        _geodesic_direct,
        ("lat1", "lon1", "azimuth", "distance"),
        {"ellipsoid": "wgs84", "unit": "metre"},
        mark(
            "The end of the geodesic that leaves a point at an azimuth, as a map with the keys lat2, lon2, azi2 and "
            "back_azi, in degrees. Angles and the distance may be numbers or text; the unit is a key, or its length "
            "in metres."
        ),
        "round(cg_geodesic_direct('50°56′6.7″', 0, '274°21′3.18″', 300817.529, 'bessel-1825', 'toise')['lat2'], 6)",
        "51.036867",
    ),
    "cg_to_sphere": Definition(
        _to_sphere,
        ("lat", "lon"),
        {"sphere": "gauss"},
        mark(
            "A latitude and longitude on a conformal sphere, as a map with the keys u, lam, m, log_m and k. They are "
            "taken on the sphere's own datum, and the longitude counts from wherever λ is to count from."
        ),
        "cg_format_dms(cg_to_sphere(49.5, 0, 'gauss')['u'], 4)",
        "49°28′14.7988″",
    ),
    "cg_from_sphere": Definition(
        _from_sphere,
        ("u", "lam"),
        {"sphere": "gauss"},
        mark("The reverse of cg_to_sphere, as a map with the keys lat, lon, m, log_m and k."),
        "cg_format_dms(cg_from_sphere(49.5, 0, 'gauss')['lat'], 4)",
        "49°31′45.3884″",
    ),
    "cg_parse_dms": Definition(
        _parse_dms,
        ("text",),
        {"role": "angle"},
        mark(
            "Decimal degrees from an angle as people type it. The role 'latitude', 'longitude' or 'azimuth' checks "
            "its range and letter."
        ),
        "cg_parse_dms('48° 31,2′ N')",
        "48.52",
    ),
    "cg_format_dms": Definition(
        _format_dms,
        ("degrees",),
        {"decimals": 3, "role": "angle"},
        mark("An angle as degrees, minutes and seconds. The role 'latitude' or 'longitude' adds a hemisphere letter."),
        "cg_format_dms(48.52, 1, 'latitude')",
        "48°31′12.0″ N",
    ),
}


def signature(name: str) -> str:
    definition = DEFINITIONS[name]
    optional = (f"{argument}:={default!r}" for argument, default in definition.optional.items())
    return f"{name}({', '.join((*definition.required, *optional))})"
