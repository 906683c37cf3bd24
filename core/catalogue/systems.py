"""The survey systems, each with its tie to today's map, the evidence for it, and the doubt that remains."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from .. import geodesic
from ..earth.ellipsoid import ELLIPSOIDS
from ..earth.units import FERRO, dms
from ..messages import mark, tr
from ..projection import Projection
from ..projection.gauss_sphere import SPHERES
from ..system import Area, Listing, SurveySystem, tie_words
from ..system.accuracy import DHDN, DHDN_EAST_EDGE, ETRS89
from ..text.lengths import Lengths
from . import ties
from .italy import ITALY
from .kenya import KENYA
from .prussian_origins import PRUSSIAN_ORIGINS

# Kohler 1858, § 122: the table's radius exceeds that at sea level by 185 units of the seventh decimal.
SURVEY_HORIZON = 10**-0.0000185
_BESSEL = ELLIPSOIDS["bessel-1841"]
_GRS80 = ELLIPSOIDS["grs80"]
_BAVARIAN_UNITS = ("bavarian-rod", "bavarian-foot")
_OF_PRUSSIA = Listing(mark("Prussia"))
_GERMANY = Listing(mark("Other German states"))
_AUSTRIA = Listing(mark("Austrian Empire"))


def _prussian(number: int, name: str, lat: float, lon: float) -> SurveySystem:
    beyond_dhdn = lon > DHDN_EAST_EDGE
    tie, evidence = _ON_DHDN, "the list of origins alone"
    note = tie_words.ONE_SOURCE
    if beyond_dhdn:
        tie = mark("read as DHDN, whose shift is extrapolated east of its area")
        evidence = (
            "Thurmberg, Thorn, Gnesen and Gröditzberg land 31–60 m from unsurveyed positions of their hill or "
            "building, and 178–276 m without the shift"
        )
        note = tie_words.NO_CHECK_IN_THE_EAST
    elif number == 18:
        evidence = "EPSG:3068 and Brandenburg's survey office (LGB, 2002) confirm the origin"
        note = tie_words.AS_THE_DATUM
    elif 15 <= number <= 20:
        evidence = (
            "a program of Brandenburg's survey office (LGB, 2002) has the same origin, though both lists may go back "
            "to one source"
        )
        note = mark("The points may be 1 to 3 m off, if the survey's origin is right. Two sources agree on it.")
    elif number == 23:
        evidence, note = "Schulze (1896) prints an origin 0.2 m from this one", tie_words.AS_THE_DATUM
    return SurveySystem(
        f"{name} ({number})",
        Projection("soldner", _BESSEL, lat, lon),
        DHDN,
        area=Area.of_kilometres(-100, 100, -65, 65),
        source=mark("Prussian cadastre of 1879, as listed by SpatiaLite (SRID 187901–187940)"),
        tie=tie,
        evidence=evidence,
        accuracy_note=note,
        approximate=beyond_dhdn,
        other_units=("prussian-rod", "prussian-foot"),
        listing=_OF_PRUSSIA._replace(is_one_of_many=True),
    )


def _on_zach(lat: float, lon: float) -> Projection:
    return Projection("soldner", ELLIPSOIDS["zach"], lat, lon)


_ON_DHDN = mark("the survey's own datum is DHDN")
_MANNHEIM = Projection("soldner", _BESSEL, dms(49, 29, 15), dms(8, 27, 38))
_PRUSSIA = {
    f"prussia-{number}": _prussian(number, name, dms(*lat), dms(*lon) + FERRO)
    for number, name, lat, lon in PRUSSIAN_ORIGINS
}

# Saved models hold a choice's index: only append.
SYSTEMS: dict[str, SurveySystem] = {
    **_PRUSSIA,
    "berlin": replace(
        _PRUSSIA["prussia-18"],
        name="Soldner Berlin",
        false_origin=(10000.0, 40000.0),
        area=Area.of_kilometres(-10, 30, -40, 10),
        source="EPSG:3068",
        evidence=(
            "99 points of a public table that names no source (repository daskalle/setranse) are missed by 0.08 m at "
            "the median, and 0.26 m at worst"
        ),
        accuracy_note=mark("Known points of this system were met to 0.3 m."),
        listing=_OF_PRUSSIA,
    ),
    "bavaria": SurveySystem(
        mark("Bavaria (Munich)"),
        Projection("soldner", _BESSEL, 48.13959111, 11.57437083),
        DHDN,
        axes="north-west",
        other_units=_BAVARIAN_UNITS,
        area=Area.of_kilometres(-100, 270, -190, 170),
        source=mark("North tower of the Frauenkirche, as listed by SpatiaLite"),
        tie=mark("the survey's lengths are laid out on Bessel 1841 and read as DHDN"),
        evidence=(
            "the Gesetz- und Verordnungs-Blatt of 1885 (p. 336) and 1917 (p. 418) supports the axes and lengths at "
            "sea level; Bessel 1841 for the survey's sphere costs at most 0.23 m. Seven sheets named in a law of 1967 "
            "and on two web pages lie at their places, which confirms the names only. Older lists are in rods"
        ),
        accuracy_note=tie_words.BAVARIA,
        approximate=True,
        listing=_GERMANY,
    ),
    "baden": SurveySystem(
        mark("Baden (Mannheim)"),
        _MANNHEIM,
        ETRS89,
        axes="south-west",
        placement=ties.BADEN_ORIGIN,
        adjustment=ties.BADEN_ADJUSTMENT,
        other_units=("baden-rod",),
        area=ties.BADEN_AREA,
        source=mark("A plaque at the Mannheim observatory, which names no datum"),
        tie=mark(
            "laid out from 49.4865025° N, 8.4597093° E on ETRS89, with grid north turned 7.84″ to the east, lengths "
            "longer by 9.32 ppm, and a smooth correction of a few metres"
        ),
        evidence=(
            "fitted to 5,000 sheet corners of a public index that names no source (repository AGeoTool/AutoGeoRef); "
            "the origin lies 4 m from trig point 6516/001"
        ),
        accuracy_note=mark(
            "The survey's grid lies about 0.4 m off, and 2.2 m at worst. A single old point or house may be "
            "farther off."
        ),
        listing=_GERMANY,
    ),
    "gusterberg": SurveySystem(
        "Gusterberg",
        _on_zach(dms(48, 2, 18.47), dms(31, 48, 15.05) + FERRO),
        ETRS89,
        axes="south-west",
        placement=ties.on_etrs89(48.0378299, 14.1363989, azimuth=dms(0, 4, 22.3)),
        other_units=("vienna-klafter",),
        area=Area.of_kilometres(-125, 340, -155, 205),
        source="EPSG:8044",
        tie=mark("laid out from 48.0378299° N, 14.1363989° E on ETRS89, with grid north turned 4′22.3″ to the east"),
        evidence=(
            "trig point 9-50, through EPSG:1619; the turn is from the Czech survey office's (ČÚZK) description of "
            "the stable cadastre. Three sheets named in Czech cadastre exports hold their parcels, which bounds the "
            "tie only to about 500 m"
        ),
        accuracy_note=tie_words.GUSTERBERG,
        approximate=True,
        listing=_AUSTRIA,
    ),
    "st-stephan": SurveySystem(
        "St. Stephan",
        _on_zach(dms(48, 12, 31.54), dms(34, 2, 27.32) + FERRO),
        ETRS89,
        axes="south-west",
        placement=ties.on_etrs89(48.20843, 16.37326),
        other_units=("vienna-klafter",),
        area=Area.of_kilometres(-90, 255, -150, 190),
        source="EPSG:8045",
        tie=mark("laid out from 48.20843° N, 16.37326° E on ETRS89"),
        evidence="Wikidata's position of the whole cathedral",
        accuracy_note=tie_words.ST_STEPHAN,
        approximate=True,
        listing=_AUSTRIA,
    ),
    "tuebingen": SurveySystem(
        "Württemberg (Tübingen)",
        Projection("soldner", ELLIPSOIDS["bohnenberger"], dms(48, 31, 12.4), dms(26, 42, 51) + FERRO),
        ETRS89,
        unit="wuerttemberg-foot",
        other_units=("metre",),
        horizon=SURVEY_HORIZON,
        # The survey's origin is astronomical: read as a modern position, it lies 255 m from the tower.
        placement=ties.TUEBINGEN_ORIGIN,
        adjustment=ties.TUEBINGEN_ADJUSTMENT,
        area=Area.of_kilometres(-115, 125, -65, 115),
        is_wuerttemberg=True,
        source="Kohler, Die Landesvermessung des Königreichs Württemberg (1858), §§ 122–123",
        tie=mark(
            "laid out from 48.5197864° N, 9.0507935° E on ETRS89, with grid north turned 15.71″ to the east and "
            "lengths at sea level longer by 18.92 ppm"
        ),
        evidence=(
            "fitted to 5,000 sheet corners of a public index that names no source (repository AGeoTool/AutoGeoRef); "
            "the turn agrees with the 15.6″ of the old literature"
        ),
        accuracy_note=mark(
            "The survey's grid lies about 0.4 m off, and 2.8 m at worst. A single old point or house may be "
            "farther off."
        ),
        listing=_GERMANY,
    ),
    "dessau": SurveySystem(
        "Dessau",
        Projection("transverse", _BESSEL, dms(51, 50), dms(29, 18, 7.8178) + FERRO),
        DHDN,
        area=Area.of_kilometres(-24, 32, -52, 68),
        source="Schulze, Jordan: Zeitschrift für Vermessungswesen 25 (1896), 65–94",
        tie=_ON_DHDN,
        evidence="the origin is as its authors print it",
        accuracy_note=tie_words.AS_THE_DATUM,
        listing=_GERMANY,
    ),
    "schreiber": SurveySystem(
        mark("Prussian double projection (Schreiber)"),
        Projection("schreiber", _BESSEL, SPHERES["gauss"].sphere.p, 31 + FERRO),
        DHDN,
        area=Area.of_kilometres(-400, 420, -550, 700),
        source="Jordan, Handbuch der Vermessungskunde III (1896), § 101",
        tie=_ON_DHDN,
        evidence="the origin is as its authors print it",
        accuracy_note=tie_words.UP_TO_15_EAST,
        listing=_OF_PRUSSIA,
    ),
    # It shares Baden's origin but belongs to Bavaria's survey, so Baden's adjustment does not apply.
    "palatinate": SurveySystem(
        mark("Palatinate (Mannheim)"),
        _MANNHEIM,
        DHDN,
        axes="north-west",
        placement=ties.MANNHEIM_ON_DHDN,
        other_units=_BAVARIAN_UNITS,
        area=Area.of_kilometres(-65, 40, -100, 10),
        source=mark("Baden's origin, with the rules of the Bavarian Gesetz- und Verordnungs-Blatt 1917, p. 418"),
        tie=mark("laid out from the Mannheim observatory at 49.48760219° N, 8.46061213° E on DHDN"),
        evidence=(
            "trig point 6516/001, from a public list that names no source; the mark may be a few metres off the "
            "tower's axis"
        ),
        accuracy_note=tie_words.PALATINATE,
        approximate=True,
        listing=_GERMANY,
    ),
    "krim": SurveySystem(
        mark("Krim (Ljubljana)"),
        _on_zach(dms(45, 55, 44.2), dms(14, 28, 28.9)),
        ETRS89,
        axes="south-west",
        placement=ties.on_etrs89(45.928605, 14.470994),
        other_units=("vienna-klafter",),
        area=Area.of_kilometres(-165, 140, -145, 100),
        source=mark("One listing that names no source"),
        tie=mark("laid out from 45.928605° N, 14.470994° E on ETRS89"),
        evidence=(
            "one user's placement, calibrated on two churches at Stražišče (repository rodoslovje/ged-merge); an "
            "unrelated waypoint of the summit supports it. Gradac, 70 km away, lands about 60 m off"
        ),
        accuracy_note=tie_words.KRIM,
        approximate=True,
        listing=_AUSTRIA,
    ),
    **ITALY,
    **KENYA,
}


def label(key: str) -> str:
    """A system's name in a list."""
    name, listing = tr(SYSTEMS[key].name), SYSTEMS[key].listing
    return f"{tr(listing.country)}: {name}" if listing.is_one_of_many else name


def by_country() -> dict[str, list[str]]:
    """The keys under each country's name in the user's language. Countries with few systems come first."""
    groups: dict[str, list[str]] = {}
    for key, system in SYSTEMS.items():
        groups.setdefault(tr(system.listing.country), []).append(key)
    return dict(sorted(groups.items(), key=lambda group: any(SYSTEMS[key].listing.is_one_of_many for key in group[1])))


def key_of(system: SurveySystem) -> str:
    """That of the catalogue's system which it stems from, fitted or not; or else EPSG:n, "plane" or "custom"."""
    for key, known in SYSTEMS.items():
        if (known.name, known.projection) == (system.name, system.projection):
            return key
    if system.is_plane:
        return system.source
    return system.grid_crs if system.grid_crs.startswith("EPSG:") else "custom"


def lengths_of(system: SurveySystem) -> Lengths:
    """Read into its unit. A foot or a rod is that of its survey, whichever unit it has been given."""
    known = SYSTEMS.get(key_of(system), system)
    return Lengths(system.unit, system.unit_length, (known.unit, *known.other_units))


def known_ties(projection: Projection) -> list[tuple[str, Projection | None]]:
    """The datum and placement that any release has given a system with this projection, today's first."""
    plain = replace(projection, conformal=False)
    keys = [key for key, system in SYSTEMS.items() if system.projection == plain]
    found = [(SYSTEMS[key].datum, SYSTEMS[key].placement) for key in keys]
    found += [ties.EARLIER_TIES[key] for key in keys if key in ties.EARLIER_TIES]
    return [(datum, placement and replace(placement, conformal=projection.conformal)) for datum, placement in found]


def nearest_systems(lat: float, lon: float, count: int = 3) -> list[tuple[str, float]]:
    """Keys of the systems whose origins are nearest, with the distance in metres."""
    origins = np.array([(system.map_projection.lat0, system.map_projection.lon0) for system in SYSTEMS.values()])
    distance = geodesic.inverse(_GRS80, lat, lon, origins[:, 0], origins[:, 1]).s12
    return sorted(zip(SYSTEMS, distance.tolist()), key=lambda entry: entry[1])[:count]


def ties_of(keys: Iterable[str]) -> list[str]:
    """One line for each statement of accuracy, after the systems that share it."""
    sharing: dict[str, list[str]] = {}
    for key in keys:
        sharing.setdefault(SYSTEMS[key].accuracy_note, []).append(key)
    lines = []
    for note, group in sharing.items():
        names: list[str] = []
        of_many: dict[str, list[str]] = {}
        for key in group:
            if SYSTEMS[key].listing.is_one_of_many:
                of_many.setdefault(tr(SYSTEMS[key].listing.country), []).append(key.partition("-")[2])
            else:
                names.append(label(key))
        names[:0] = [f"{country}: {', '.join(origins)}" for country, origins in of_many.items()]
        lines.append(f"{'; '.join(names)} – {tr(note)}")
    return lines
