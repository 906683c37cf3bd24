"""The survey systems, each with its source and the quality of its link to today's map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .. import geodesic
from ..earth.ellipsoid import ELLIPSOIDS
from ..earth.units import FERRO, dms
from ..messages import mark, tr
from ..projection import Projection
from ..projection.gauss_sphere import SPHERES
from ..system import Area, SurveySystem
from .prussian_origins import PRUSSIAN_ORIGINS

DHDN = "EPSG:4314"
# Kohler 1858, § 122: the table's radius exceeds that at sea level by 185 units of the seventh decimal.
SURVEY_HORIZON = 10**-0.0000185
_BESSEL = ELLIPSOIDS["bessel-1841"]
_DHDN_EAST_EDGE = 15.04  # of the area for which EPSG lists transformations


def _kilometres(south: float, north: float, west: float, east: float) -> Area:
    return Area(south * 1e3, north * 1e3, west * 1e3, east * 1e3)


def _prussian(number: int, name: str, lat: float, lon: float) -> SurveySystem:
    beyond_dhdn = lon > _DHDN_EAST_EDGE
    if beyond_dhdn:
        link = mark("Read as DHDN, but the origin lies east of the area of every DHDN transformation: unverified.")
    elif number == 18:
        link = mark("On DHDN. The origin is confirmed by EPSG:3068.")
    elif number == 23:
        link = mark("On DHDN. Schulze (1896) prints an origin 0.2 m from this one.")
    else:
        link = mark("On DHDN. The origin has one source only.")
    return SurveySystem(
        f"{name} ({number})",
        Projection("soldner", _BESSEL, lat, lon),
        DHDN,
        area=_kilometres(-100, 100, -65, 65),
        source=mark("Prussian cadastre of 1879, as listed by SpatiaLite (SRID 187901–187940)"),
        link=link,
        approximate=beyond_dhdn,
    )


def _austrian(name: str, lat: float, lon_ferro: float, datum: str, source: str, area: Area) -> SurveySystem:
    return SurveySystem(
        name,
        Projection("soldner", ELLIPSOIDS["zach"], lat, lon_ferro + FERRO),
        datum,
        axes="south-west",
        area=area,
        source=source,
        link=mark("Ballpark only: no shift is known for this datum, so positions may be hundreds of metres off."),
        approximate=True,
    )


_PRUSSIA = {
    f"prussia-{number}": _prussian(number, name, dms(*lat), dms(*lon) + FERRO)
    for number, name, lat, lon in PRUSSIAN_ORIGINS
}

SYSTEMS: dict[str, SurveySystem] = {
    **_PRUSSIA,
    "berlin": replace(
        _PRUSSIA["prussia-18"],
        name="Soldner Berlin",
        false_origin=(10000.0, 40000.0),
        area=_kilometres(-10, 30, -40, 10),
        source="EPSG:3068",
    ),
    "bavaria": SurveySystem(
        mark("Bavaria (Munich)"),
        Projection("soldner", _BESSEL, 48.13959111, 11.57437083),
        DHDN,
        axes="north-west",
        area=_kilometres(-100, 270, -190, 170),
        source=mark("North tower of the Frauenkirche, as listed by SpatiaLite"),
        link=mark(
            "The survey's lengths (sphere of 6388172 m) are laid out on Bessel 1841 and read as DHDN. "
            "That is unverified, as is the sign of y."
        ),
        approximate=True,
    ),
    "baden": SurveySystem(
        mark("Baden (Mannheim)"),
        Projection("soldner", _BESSEL, dms(49, 29, 15), dms(8, 27, 38)),
        DHDN,
        axes="south-west",
        area=_kilometres(-220, 35, -75, 105),
        source=mark("A plaque at the Mannheim observatory, which names no datum"),
        link=mark("Bessel 1841 and DHDN are assumed: positions may be hundreds of metres off."),
        approximate=True,
    ),
    "gusterberg": _austrian(
        "Gusterberg", dms(48, 2, 18.47), dms(31, 48, 15.05), "EPSG:8042", "EPSG:8044", _kilometres(-125, 340, -155, 205)
    ),
    "st-stephan": _austrian(
        "St. Stephan", dms(48, 12, 31.54), dms(34, 2, 27.32), "EPSG:8043", "EPSG:8045", _kilometres(-90, 255, -150, 190)
    ),
    "tuebingen": SurveySystem(
        "Württemberg (Tübingen)",
        Projection("soldner", ELLIPSOIDS["bohnenberger"], dms(48, 31, 12.4), dms(26, 42, 51) + FERRO),
        "EPSG:4258",
        unit="wuerttemberg-foot",
        horizon=SURVEY_HORIZON,
        # The survey's origin is astronomical: read as a modern position, it lies 255 m from the tower.
        placement=Projection("soldner", ELLIPSOIDS["grs80"], 48.51970, 9.05090),
        area=_kilometres(-115, 125, -65, 115),
        has_sheets=True,
        source="Kohler, Die Landesvermessung des Königreichs Württemberg (1858), §§ 122–123",
        link=mark(
            "Approximate, good to about 30 m: laid out from an unsurveyed ETRS89 position of the Tübingen observatory."
        ),
        approximate=True,
    ),
    "dessau": SurveySystem(
        "Dessau",
        Projection("transverse", _BESSEL, dms(51, 50), dms(29, 18, 7.8178) + FERRO),
        DHDN,
        area=_kilometres(-24, 32, -52, 68),
        source="Schulze, Jordan: Zeitschrift für Vermessungswesen 25 (1896), 65–94",
        link=mark("On DHDN. The origin is as its authors print it."),
    ),
    "schreiber": SurveySystem(
        mark("Prussian double projection (Schreiber)"),
        Projection("schreiber", _BESSEL, SPHERES["gauss"].sphere.p, 31 + FERRO),
        DHDN,
        area=_kilometres(-400, 420, -550, 700),
        source="Jordan, Handbuch der Vermessungskunde III (1896), § 101",
        link=mark("On DHDN, whose transformations end at 15° east."),
    ),
}


def label(key: str) -> str:
    """A system's name in a list."""
    name = tr(SYSTEMS[key].name)
    return tr("Prussia: {origin}", origin=name) if key in _PRUSSIA else name


def nearest_systems(lat: float, lon: float, count: int = 3) -> list[tuple[str, float]]:
    """Keys of the systems whose origins are nearest, with the distance in metres."""
    origins = np.array([(system.map_projection.lat0, system.map_projection.lon0) for system in SYSTEMS.values()])
    distance = geodesic.inverse(ELLIPSOIDS["grs80"], lat, lon, origins[:, 0], origins[:, 1]).s12
    return sorted(zip(SYSTEMS, distance.tolist()), key=lambda entry: entry[1])[:count]
