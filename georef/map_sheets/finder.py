"""The sheet that a name means, by a rough place where it may mean several."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import geodesic
from ...core.catalogue.sheet_names import Meaning, Meanings
from ...core.earth.degrees import format_dms
from ...core.messages import GeodesyError, tr
from ...core.settings import Setting
from ...core.system.accuracy import WGS84
from ...core.system.distance_words import rough_distance
from .on_map import AnySheets, MapSheet


class RoughPlace(NamedTuple):
    lat: float  # on any datum
    lon: float
    radius: float  # metres


def as_parameter(place: RoughPlace) -> str:
    return f"{place.lon!r},{place.lat!r} [{WGS84}]"


def middle_of(sheet: MapSheet) -> tuple[float, float]:
    (lat,), (lon,) = sheet.position(np.array([0.5]), np.array([0.5]))
    return float(lat), float(lon)


def position_in_words(sheet: MapSheet) -> str:
    lat, lon = middle_of(sheet)
    return f"{format_dms(lat, 0, 'latitude')}, {format_dms(lon, 0, 'longitude')}".replace("00″", "")


def find_sheet(sheets: AnySheets, meanings: Meanings, place: RoughPlace | None = None) -> tuple[MapSheet, str]:
    """With a warning if the name has another reading, which nothing has ruled out."""
    if place:
        return _as_read(sheets, meanings, _near(sheets, meanings, place)), ""
    if meanings.needs_a_place:
        raise GeodesyError(
            tr(
                "The number {number} may be Prussia's old one, or that of another state. Set {place}, which decides; "
                "or choose the series with the old numbers.",
                number=meanings.name,
                place=Setting.PLACE,
            )
        )
    sheet = _as_read(sheets, meanings, meanings.options[0])
    if len(meanings.options) == 1:
        return sheet, ""
    other = sheets.sheet(meanings.options[1].sheet)
    return sheet, tr(
        "The number {number} has two readings. It is taken as today's, at {position}. As an old number it is today's "
        "{other}, at {other_position}. Set {place} to decide.",
        number=meanings.name,
        position=position_in_words(sheet),
        other=other.name,
        other_position=position_in_words(other),
        place=Setting.PLACE,
    )


def _as_read(sheets: AnySheets, meanings: Meanings, meaning: Meaning) -> MapSheet:
    sheet = sheets.sheet(meaning.sheet)
    if meaning.numbering != "old":
        return sheet
    old = tr("The number {number} is an old one: today it is {name}.", number=meanings.name, name=sheet.name)
    return sheet._replace(edges=f"{old} {sheet.edges}")


def _near(sheets: AnySheets, meanings: Meanings, place: RoughPlace) -> Meaning:
    away = {each: _distances(sheets.sheet(each.sheet), place) for each in meanings.options}
    nearest = min(away, key=away.__getitem__)
    if away[nearest][0] > place.radius:
        raise GeodesyError(
            tr(
                "As sheet {name} it would lie {distance} from the place that you gave, so it was not placed. Its "
                "number may be one that we do not know. If the sheet does lie there, enlarge {radius}.",
                name=sheets.series.name_of(nearest.sheet),
                distance=rough_distance(away[nearest][0]),
                radius=Setting.RADIUS,
            )
        )
    if sum(to_the_middle <= place.radius for _, to_the_middle in away.values()) > 1:
        raise GeodesyError(
            tr(
                "The number {number} has two readings, and both lie within {radius}. Make that smaller.",
                number=meanings.name,
                radius=Setting.RADIUS,
            )
        )
    return nearest


def _distances(sheet: MapSheet, place: RoughPlace) -> tuple[float, float]:
    """Metres to about its nearest point, and to its middle."""
    ellipsoid, middle = sheet.datum.ellipsoid, middle_of(sheet)
    to_the_middle = float(geodesic.inverse(ellipsoid, place.lat, place.lon, *middle).s12)
    half_diagonal = float(geodesic.inverse(ellipsoid, *sheet.position(np.zeros(1), np.zeros(1)), *middle).s12[0])
    return max(to_the_middle - half_diagonal, 0.0), to_the_middle
