"""Every field that the plugin writes: its type, and an alias that gives its unit."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFieldConstraints, QgsFields

from ...core.earth.angle_units import ANGLE_UNITS
from ...core.earth.units import MERIDIANS, UNITS
from ...core.ledger.headers import meaning_of, names_an_identifier
from ...core.messages import mark, shorten, tr
from ..versions.compat import as_text, holds_text

IN_USE = "cg_use"  # of the panel's control points
ON_THE_MAP = ("lat", "lon", "gamma", "scale", "map_x", "map_y")
TODAY = ("lat_wgs84", "lon_wgs84")  # beside the old survey's `lat` and `lon`, which no web map can use
SHEET_NAME = ("sheet", "quadrant", "row", "column")
SHEET_CORNERS = ("sw", "se", "ne", "nw")  # each with _x and _y
AS_READ = ("cg_line", "cg_x", "cg_y")  # the last fields of a list on the map, if they are asked for


# The columns that a format makes for itself, by the layer option that renames each.
_OWN_COLUMNS = {
    ".gpkg": {"FID": "fid", "GEOMETRY_NAME": "geom"},
    ".sqlite": {"FID": "ogc_fid", "GEOMETRY_NAME": "geometry"},
}


class FieldSpec(NamedTuple):
    alias: str
    kind: type = float
    nullable: bool = False  # otherwise a NaN rejects the row
    shown: str = ""  # latitude, longitude, azimuth, angle, seconds, length or metres; an azimuth follows ANGLE_UNIT


# Names fit a Shapefile's ten characters.
FIELDS = {
    "x": FieldSpec(mark("Abscissa x ({unit})"), shown="length"),
    "y": FieldSpec(mark("Ordinate y ({unit})"), shown="length"),
    "lat": FieldSpec(mark("Latitude in the old survey (°)"), shown="latitude"),
    "lon": FieldSpec(mark("Longitude in the old survey (° from {meridian})"), shown="longitude"),
    "lat_dms": FieldSpec(mark("Latitude in the old survey (° ′ ″)"), str),
    "lon_dms": FieldSpec(mark("Longitude in the old survey (° ′ ″ from {meridian})"), str),
    "lat_today": FieldSpec(mark("Latitude today (°, WGS 84)")),
    "lon_today": FieldSpec(mark("Longitude today (°, WGS 84)")),
    "lat_wgs84": FieldSpec(mark("Latitude today (°, WGS 84)"), nullable=True),
    "lon_wgs84": FieldSpec(mark("Longitude today (°, WGS 84)"), nullable=True),
    "gamma": FieldSpec(mark("Meridian convergence (°)"), shown="angle"),
    "scale": FieldSpec(mark("Scale along the main axis")),
    "map_x": FieldSpec(mark("Map x ({x_direction}, CRS unit)")),
    "map_y": FieldSpec(mark("Map y ({y_direction}, CRS unit)")),
    "sheet": FieldSpec(mark("Map sheet"), str),
    "dev_m": FieldSpec(mark("Distance from the exact result (m)"), shown="metres"),
    "lat2": FieldSpec(mark("Latitude of the end (°)"), shown="latitude"),
    "lon2": FieldSpec(mark("Longitude of the end (° from {meridian})"), shown="longitude"),
    "azi1": FieldSpec(mark("Azimuth at the start ({angle})"), shown="azimuth"),
    "azi2": FieldSpec(mark("Onward azimuth at the end ({angle})"), shown="azimuth"),
    "back_azi": FieldSpec(mark("Back azimuth ({angle})"), shown="azimuth"),
    "s12": FieldSpec(mark("Geodesic length ({unit})"), shown="length"),
    "u": FieldSpec(mark("Latitude on the sphere u (°)"), shown="angle"),
    "lam": FieldSpec(mark("Longitude on the sphere λ (°)"), shown="angle"),
    "m": FieldSpec(mark("Scale m")),
    "log_m": FieldSpec(mark("log m (7th decimal)"), nullable=True),
    "k": FieldSpec(mark("Azimuth factor k (″)"), nullable=True, shown="seconds"),
    "u1": FieldSpec(mark("u at the start (°)"), shown="angle"),
    "u2": FieldSpec(mark("u at the end (°)"), shown="angle"),
    "beta1": FieldSpec(mark("Spherical azimuth at the start ({angle})"), shown="azimuth"),
    "beta2": FieldSpec(mark("Spherical azimuth at the end ({angle})"), shown="azimuth"),
    "s_sphere": FieldSpec(mark("Length on the sphere ({unit})"), shown="length"),
    "psi1": FieldSpec(mark("Azimuth reduction at the start (″)"), shown="seconds"),
    "psi2": FieldSpec(mark("Azimuth reduction at the end (″)"), shown="seconds"),
    "arg": FieldSpec(mark("Argument")),
    "log_alpha": FieldSpec("log α"),
    "log_beta": FieldSpec("log β"),
    "log_gamma": FieldSpec("log γ"),
    "log_alpha1": FieldSpec("log α′"),
    "log_beta1": FieldSpec("log β′"),
    "s_grid": FieldSpec(mark("Grid length ({unit})"), shown="length"),
    "t_grid": FieldSpec(mark("Grid direction ({angle})"), shown="azimuth"),
    "dir1": FieldSpec(mark("Direction of the geodesic at the start ({angle})"), shown="azimuth"),
    "dir2": FieldSpec(mark("Onward direction at the end ({angle})"), shown="azimuth"),
    "ppm": FieldSpec(mark("Distortion (ppm)")),
    "res_x": FieldSpec(mark("Residual in x ({unit})")),
    "res_y": FieldSpec(mark("Residual in y ({unit})")),
    "res_m": FieldSpec(mark("Residual (m)")),
    "loo_m": FieldSpec(mark("Leave-one-out error (m)"), nullable=True),
    "outlier": FieldSpec(mark("Outlier"), bool),
    "quadrant": FieldSpec(mark("Quadrant"), str),
    "row": FieldSpec(mark("Row"), int),
    "column": FieldSpec(mark("Column"), int),
    "x_min": FieldSpec(mark("Least abscissa ({unit})")),
    "x_max": FieldSpec(mark("Greatest abscissa ({unit})")),
    "y_min": FieldSpec(mark("Least ordinate ({unit})")),
    "y_max": FieldSpec(mark("Greatest ordinate ({unit})")),
    "west": FieldSpec(mark("West edge in the old survey (° from Greenwich)")),
    "south": FieldSpec(mark("South edge in the old survey (°)")),
    "east": FieldSpec(mark("East edge in the old survey (° from Greenwich)")),
    "north": FieldSpec(mark("North edge in the old survey (°)")),
    "sw_x": FieldSpec(mark("South-west corner, map x")),
    "sw_y": FieldSpec(mark("South-west corner, map y")),
    "se_x": FieldSpec(mark("South-east corner, map x")),
    "se_y": FieldSpec(mark("South-east corner, map y")),
    "ne_x": FieldSpec(mark("North-east corner, map x")),
    "ne_y": FieldSpec(mark("North-east corner, map y")),
    "nw_x": FieldSpec(mark("North-west corner, map x")),
    "nw_y": FieldSpec(mark("North-west corner, map y")),
    "rank": FieldSpec(mark("Rank"), int),
    "system": FieldSpec(mark("Key of the system"), str),
    "name": FieldSpec(mark("Description"), str),
    "axes": FieldSpec(mark("Directions of x and y"), str),
    "unit": FieldSpec(mark("Unit of x and y"), str),
    "swapped": FieldSpec(mark("The columns are swapped"), bool),
    "miss_m": FieldSpec(mark("Miss (m)")),
    "definition": FieldSpec(mark("Text of its system file"), str),
    "x_field": FieldSpec(mark("Column that holds its x"), str),
    "y_field": FieldSpec(mark("Column that holds its y"), str),
    "cg_line": FieldSpec(mark("Line in the file"), int),
    "cg_x": FieldSpec(mark("x as it was read ({unit})")),
    "cg_y": FieldSpec(mark("y as it was read ({unit})")),
    IN_USE: FieldSpec(mark("Used in the fit"), bool),
    "reason": FieldSpec(mark("Reason for rejection"), str),
    "file": FieldSpec(mark("File"), str),
    "status": FieldSpec(mark("Placed or refused"), str),
    "corners": FieldSpec(mark("Corners on the scan (pixels)"), str),
}


DIRECTIONS = {"north": mark("north"), "south": mark("south"), "east": mark("east"), "west": mark("west")}


def name_field(fields: QgsFields, but: Collection[str] = ()) -> str:
    """The field that tells the points apart: one named like a number or a name, or else the first with text."""
    others = [field for field in fields if field.name() not in but and not meaning_of(field.name())]
    named = [field for field in others if names_an_identifier(field.name())]
    return next((str(field.name()) for field in (*named, *filter(holds_text, others))), "")


def layer_options(suffix: str, fields: QgsFields) -> list[str]:
    """Move the format's own columns aside for fields of the same name. A key that is known to be unique stays one."""
    taken = {field.name().casefold(): field for field in fields}
    options = []
    for option, name in _OWN_COLUMNS.get(suffix, {}).items():
        if name not in taken:
            continue
        unique = taken[name].constraints().constraintOrigin(QgsFieldConstraints.Constraint.ConstraintUnique)
        from_provider = unique == QgsFieldConstraints.ConstraintOrigin.ConstraintOriginProvider
        if option == "FID" and from_provider and taken[name].typeName() == "Integer64":
            continue
        free = next(f"{name}_{count}" for count in range(1, len(taken) + 2) if f"{name}_{count}" not in taken)
        options.append(f"{option}={free}")
    return options


def field_values(name: str, values: Any) -> list[Any]:
    """An array as the values of this field, in which a NaN may stand for none."""
    if isinstance(values, list):
        return values
    if FIELDS[name].nullable and not np.isfinite(values).all():
        return [value if math.isfinite(value) else None for value in values.tolist()]
    return values.tolist()


def as_name(value: object) -> str:
    """A value of such a field, as the ledger would print it: 7, not 7.0."""
    return shorten(as_text(value))


def alias(
    name: str,
    unit: str = "metre",
    meridian: str = "greenwich",
    directions: tuple[str, str] = ("east", "north"),
    angle_unit: str = "degree",
) -> str:
    """`directions` are those of the geometry's x and y."""
    return tr(
        FIELDS[name].alias,
        unit=tr(UNITS[unit].symbol),
        meridian=MERIDIANS[meridian].name,
        angle=ANGLE_UNITS[angle_unit].symbol,
        x_direction=tr(DIRECTIONS[directions[0]]),
        y_direction=tr(DIRECTIONS[directions[1]]),
    )
