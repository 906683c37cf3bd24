"""The ways in which a list may count latitudes and longitudes, each as a prospect."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..earth.ellipsoid import ELLIPSOIDS, Ellipsoid
from ..earth.units import MERIDIANS, wrap_longitude
from ..messages import mark, tr
from ..projection.graticule import GRATICULE_KIND, Graticule
from ..system import SurveySystem, tie_words
from ..system.accuracy import WGS84
from .points import DEGREE
from .prospects import Prospect

_NAME = mark("Latitude and longitude")
# Other numbers hardly ever hit a place as angles, so a hit counts for much.
_FROM_GREENWICH, _FROM_ELSEWHERE, _UNUSUAL = 30.0, 10.0, 0.1
_ON_AN_OLD_DATUM = 5.0
_NARROWEST = 0.05  # near a pole
_GON = 0.9
# The datums that were counted from these meridians, each with its area: west, south, east, north.
_OLD_DATUMS = {
    "ferro": {"EPSG:4314": (5.8, 47.2, 23.0, 55.9), "EPSG:4312": (9.5, 40.8, 23.1, 49.1)},
    "paris": {"EPSG:4275": (-4.9, 41.3, 9.7, 51.2)},
}


def graticule_on(
    datum: str, ellipsoid: Ellipsoid, lat: float, lon: float, meridian: float = 0.0, unit: float = 1.0
) -> Graticule:
    """For a list near this place."""
    return Graticule(GRATICULE_KIND, ellipsoid, lat, lon, crs=datum, meridian=meridian, unit=unit)


def prospect_of(
    graticule: Graticule, datum_name: str, note: str, plausibility: float = _FROM_GREENWICH, axes: str = "north-east"
) -> Prospect:
    """Its place is the one that the graticule was made for."""
    name = _NAME if note == tie_words.DATUM_UNKNOWN else f"{tr(_NAME)} ({datum_name})"
    system = SurveySystem(
        name, graticule, graticule.crs, axes, accuracy_note=note, approximate=note != tie_words.AS_STATED
    )
    parallel = max(math.cos(math.radians(graticule.lat0)), _NARROWEST)
    place = complex(graticule.lat0, float(wrap_longitude(graticule.lon0 - graticule.meridian)) * parallel) * DEGREE
    return Prospect(
        key=graticule.crs,
        name=tr(name),
        places=np.array([place]),
        axes=axes,
        units={"angle": (DEGREE * graticule.unit, 1.0)},
        plausibility=plausibility,
        tie_doubt=2.0,
        is_modern=True,
        grid=system,
        parallel=parallel,
        datum_name=datum_name,
    )


def on_wgs84(
    lat: float, lon: float, meridian: float = 0.0, unit: float = 1.0, axes: str = "north-east", share: float = 1.0
) -> Prospect:
    """For a list whose datum nothing tells."""
    graticule = graticule_on(WGS84, ELLIPSOIDS["wgs84"], lat, lon, meridian, unit)
    plausibility = share * (_FROM_ELSEWHERE if meridian else _FROM_GREENWICH)
    return prospect_of(graticule, "WGS 84", tie_words.DATUM_UNKNOWN, plausibility, axes)


def with_its_datum_known(system: SurveySystem) -> SurveySystem:
    if system.accuracy_note == tie_words.AS_THE_LIST:
        return replace(system, accuracy_note=tie_words.AS_STATED)
    if system.accuracy_note != tie_words.DATUM_UNKNOWN:
        return system
    return replace(system, name=f"{tr(_NAME)} (WGS 84)", accuracy_note=tie_words.AS_STATED, approximate=False)


def graticules_at(lat: float, lon: float) -> Iterator[Prospect]:
    for key, (_, meridian) in MERIDIANS.items():
        prospect = on_wgs84(lat, lon, meridian)
        yield prospect
        if key == "paris":
            yield on_wgs84(lat, lon, meridian, _GON)
        is_south, is_west = prospect.places[0].real < 0, prospect.places[0].imag < 0
        if is_west:  # counted on to 360°
            unusual = on_wgs84(lat, lon, meridian, share=_UNUSUAL)
            yield unusual._replace(places=prospect.places + 360j * DEGREE * prospect.parallel)
        # Lists of one land often leave its minus signs out.
        for axes, is_meant in (("north-west", is_west), ("south-east", is_south), ("south-west", is_south and is_west)):
            if is_meant:
                yield on_wgs84(lat, lon, meridian, axes=axes, share=_UNUSUAL)


def old_datums_at(lat: float, lon: float) -> Iterator[tuple[str, float, float]]:
    """Each with the meridian that it was counted from, and a unit in degrees."""
    for key, datums in _OLD_DATUMS.items():
        for code, (west, south, east, north) in datums.items():
            if west <= lon <= east and south <= lat <= north:
                for unit in (1.0, _GON) if key == "paris" else (1.0,):
                    yield code, MERIDIANS[key].east_of_greenwich, unit


def on_an_old_datum(graticule: Graticule, datum_name: str) -> Prospect:
    return prospect_of(graticule, datum_name, tie_words.OLD_DATUM, _ON_AN_OLD_DATUM)
