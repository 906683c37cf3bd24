"""Kenya's Cassini belts: Soldner coordinates from the equator, in feet, with x north and y east."""

from __future__ import annotations

from ..earth.ellipsoid import ELLIPSOIDS, Ellipsoid
from ..earth.units import UNITS
from ..messages import mark
from ..projection import Projection
from ..system import Adjustment, Area, Listing, SurveySystem
from ..system.accuracy import WGS84

_A, _B = 20_926_348, 20_855_233  # in the survey's own feet
_CLARKE_1858 = Ellipsoid(_A * UNITS["english-foot"].metres, _A / (_A - _B), "Clarke 1858")
# Each belt's part of the country, in kilometres south, north, west and east.
_AREAS = {35: (-210, 560, -125, 115), 37: (-350, 500, -115, 115), 39: (-530, 405, -115, 115)}
# The lists of the repository roywaswa/cassini_to_utm have −54,102.1 feet for −454,102.1.
_KENYA = Listing(mark("Kenya"), is_one_of_many=True, step_left_off=100_000 * UNITS["english-foot"].metres)
_IN_BELT_35 = _KENYA._replace(
    twin=mark("Belt 35 has two families of coordinates, 233 m apart, and only a known point tells them apart.")
)


def _belt(
    name: str, meridian: int, origin: tuple[float, float], adjustment: Adjustment, note: str, miss: str
) -> SurveySystem:
    return SurveySystem(
        name,
        Projection("soldner", _CLARKE_1858, 0.0, float(meridian)),
        WGS84,
        unit="english-foot",
        other_units=("metre",),
        placement=Projection("soldner", ELLIPSOIDS["wgs84"], *origin),
        adjustment=adjustment,
        area=Area.of_kilometres(*_AREAS[meridian]),
        source=mark("A workbook that the repository error302/metardu attributes to the Survey of Kenya"),
        tie=mark("laid out on WGS 84, with an origin, a turn and a scale that were fitted to sheet corners"),
        evidence=(
            f"origin {origin[0]}°, {origin[1]}°, turn {adjustment.turn:+}″, scale {adjustment.stretch:+} ppm. {miss}. "
            "One corner in six misses by over 15 m, many through slips in the workbook. The corners came from Arc 1960 "
            "through EPSG:1284, whose stated 6 m add to every miss"
        ),
        accuracy_note=note,
        approximate=True,
        listing=_IN_BELT_35 if meridian == 35 else _KENYA,
    )


_FAMILIES = mark(
    "The points may be about 10 m off, or 233 m if the list is of belt 35's other family. We have no surveyed check, "
    "and no check at all more than 1° from the equator."
)
KENYA = {
    "kenya-35": _belt(
        mark("Cassini belt 35, first family"),
        35,
        (-0.0008446, 35.0015527),
        Adjustment(turn=14.73, stretch=-36.47),
        _FAMILIES,
        "Held-out corners from 1.25° N to 1° S are met to 2.6 m at the median",
    ),
    "kenya-35b": _belt(
        mark("Cassini belt 35, second family"),
        35,
        (-0.0028278, 35.0008720),
        Adjustment(turn=7.47, stretch=-30.48),
        _FAMILIES,
        "Held-out corners from 1° N to 1° S are met to 1.1 m at the median",
    ),
    "kenya-37": _belt(
        mark("Cassini belt 37"),
        37,
        (-0.0008638, 37.0016338),
        Adjustment(turn=1.27, stretch=31.05),
        mark(
            "The points may be about 10 m off, as checked with surveyed points between 1° N and 2.3° S. Beyond that "
            "it may be more."
        ),
        "Held-out corners from 1° N to 2.3° S are met to 4.3 m at the median, 8 trig stations to 1.4 m, and 24 "
        "inferred pairs (repository PETER-NDIRITU/CoordinateTranformation) to 1.9 m",
    ),
    "kenya-39": _belt(
        mark("Cassini belt 39"),
        39,
        (-0.0008161, 39.0017716),
        Adjustment(turn=-3.25, stretch=49.13),
        mark(
            "The points may be about 10 m off, though we have no surveyed check. North of 0.5° S we have no check "
            "at all."
        ),
        "Held-out corners from 0.5° to 4.75° S are met to 2.0 m at the median",
    ),
}
