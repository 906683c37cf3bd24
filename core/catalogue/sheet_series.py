"""The series of map sheets, and which of them a system has."""

from __future__ import annotations

from dataclasses import replace

from ..earth.units import UNITS
from ..messages import GeodesyError, mark, tr
from ..sheets import AnySeries, GraticuleSeries
from ..sheets.named import BOHEMIAN_PREFIX
from ..sheets.quadrants import Quadrants
from ..sheets.rows_and_columns import RowsAndColumns
from ..sheets.sections import Sections
from ..sheets.series import Series
from ..sheets.topographic import KDR_NUMBERS, OLD_NUMBERS, Messtischblatt, Spezialkarte, Wig
from ..sheets.wuerttemberg import WUERTTEMBERG
from ..system import SurveySystem
from ..system.accuracy import DHDN
from .systems import SYSTEMS

_BAVARIAN_SIDE = 800 * UNITS["bavarian-rod"].metres
_KLAFTER = UNITS["vienna-klafter"].metres
_BAVARIAN_LAW = "Bavarian Gesetz- und Verordnungs-Blatt 1885, 1898, 1917"
_INSTRUCTION = "Technische Anleitung of the Austrian cadastre, § 85"
_LETTERS = mark("We know the order of the letters a–i from one private source only, so compare a sheet with the map.")
_MORAVIAN_LIBRARY = "checked against the Moravian Library's index (repository moravianlibrary/mapseries-data)"
_SPEZIALKARTE_DATUM = (
    'GEOGCS["Third Military Survey",DATUM["Third Military Survey",SPHEROID["Bessel 1841",6377397.155,299.1528128],'
    'TOWGS84[600,205,437,0,0,0,0]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'
)


def _bavarian(name: str, system: str) -> Series:
    names, quarter = Quadrants(has_quarters=True), _BAVARIAN_SIDE / 2 / 5000
    return Series(name, system, _BAVARIAN_SIDE, _BAVARIAN_SIDE, names, _BAVARIAN_LAW, quarter_on_paper=quarter)


def _austrian(name: str, system: str, sections: Sections, source: str, doubt: str) -> Series:
    return Series(name, system, 1000 * _KLAFTER, 800 * _KLAFTER, sections, source, doubt)


_IN_SAXONY = mark("Saxony's own sheets of the 1870s to 1890s are reported to lie 150 to 600 m off.")
_MESSTISCHBLATT = GraticuleSeries(
    name="Messtischblatt (TK25)",
    datum=DHDN,
    north=56 * 60,
    west=5 * 60 + 40,
    width=10,
    height=6,
    scheme=Messtischblatt(),
    source=_MORAVIAN_LIBRARY,
    doubt="",
    notes=((range(45, 59), range(37, 56), _IN_SAXONY),),
)
_IRREGULAR = mark("This sheet was printed with an irregular frame, so check the values at its corners.")
_IRREGULAR_SHEETS = [KDR_NUMBERS.cells[number] for number in (1, 2, 10, 18, 48, 72)]
_MARE = "an index of the repository luftj/MaRE"

# Saved models hold a choice's index: only append.
SERIES: dict[str, AnySeries] = {
    "wuerttemberg": WUERTTEMBERG,
    "bavaria": _bavarian(mark("Bavaria"), "bavaria"),
    "palatinate": _bavarian(mark("Palatinate"), "palatinate"),
    "bohemia": _austrian(
        mark("Bohemia"),
        "gusterberg",
        Sections(45, BOHEMIAN_PREFIX),
        "three exports of the Czech cadastre (VFK) confirm the rows, V.S. and the numbers 1–20",
        mark(
            "We know the order of the letters a–i from one private source only, and have seen no real name "
            "with Z.S., so compare a sheet with the map."
        ),
    ),
    "moravia": _austrian(
        mark("Moravia and Silesia"),
        "st-stephan",
        Sections(33),
        _INSTRUCTION,
        mark(
            "We could not confirm the Czech abbreviations, and know the order of the letters a–i from one "
            "private source only, so compare a sheet with the map."
        ),
    ),
    "lower-austria": _austrian(mark("Lower Austria"), "st-stephan", Sections(12), _INSTRUCTION, _LETTERS),
    "krim": _austrian(
        "Krim",
        "krim",
        Sections(18),
        "one user's work (repository rodoslovje/ged-merge)",
        mark(
            "We know the row numbers and the order of the letters a–i from one private source only, so "
            "compare a sheet with the map."
        ),
    ),
    "messtischblatt": _MESSTISCHBLATT,
    "spezialkarte": GraticuleSeries(
        name=mark("Spezialkarte of Austria-Hungary"),
        datum=_SPEZIALKARTE_DATUM,
        north=51 * 60 + 30,
        west=8 * 60 + 50,
        width=30,
        height=15,
        scheme=Spezialkarte(),
        source=f"{_MORAVIAN_LIBRARY}; the datum's shift is from Molnár and Timár (2009)",
        doubt=mark(
            "The Spezialkarte's survey was not uniform, so its sheets may lie up to about 220 m off. Compare a church "
            "or a crossroads with today's map."
        ),
    ),
    "baden": Series(
        "Baden", "baden", 1000.0, 1000.0, RowsAndColumns(), "derived from an index (repository AGeoTool/AutoGeoRef)"
    ),
    "messtischblatt-old": replace(
        _MESSTISCHBLATT,
        name=mark("Messtischblatt, with Prussia's old numbers"),
        scheme=OLD_NUMBERS,
        source="derived from titles of the SLUB Dresden (repository slub/vk2-skripte) and the Moravian Library's index",
    ),
    "kdr100": GraticuleSeries(
        name="Karte des Deutschen Reiches",
        datum=DHDN,
        north=56 * 60,
        west=5 * 60 + 50,
        width=30,
        height=15,
        scheme=KDR_NUMBERS,
        source=_MARE,
        doubt=mark("We know this series from one index only, and assume its datum. Compare a sheet with the map."),
        notes=tuple(((row,), (column,), _IRREGULAR) for row, column in _IRREGULAR_SHEETS),
    ),
    "wig": GraticuleSeries(
        name=mark("Poland's WIG map 1:100,000"),
        datum=DHDN,
        north=62 * 60 + 15,
        west=4 * 60 + 50,
        width=30,
        height=15,
        scheme=Wig(),
        source=_MARE,
        doubt=mark(
            "We have no source for this map's datum, and take Germany's. Its sheets may lie some hundred metres off."
        ),
    ),
}
GRID_SERIES = {key: series for key, series in SERIES.items() if isinstance(series, Series)}
GRATICULE_SERIES = {key: series for key, series in SERIES.items() if isinstance(series, GraticuleSeries)}


def series_for(system: SurveySystem) -> list[str]:
    """The keys of the series that are drawn on this system's grid, fitted or not."""
    if system.is_wuerttemberg:
        return ["wuerttemberg"]
    return [key for key, series in GRID_SERIES.items() if key != "wuerttemberg" and _same_grid(system, series)]


def series_of(system: SurveySystem, key: str = "") -> Series | None:
    """The series with this key. Without one, the system's own: none where several crown lands share the system."""
    if key and key not in series_for(system):
        raise GeodesyError(
            tr(
                "the sheets of {series} belong to the system {own}, not to {system}",
                series=tr(SERIES[key].name),
                own=tr(SYSTEMS[GRID_SERIES[key].system].name),
                system=tr(system.name),
            )
        )
    if key or system.is_wuerttemberg:
        return GRID_SERIES[key or "wuerttemberg"]
    # Such a series has its system's key. The name tells the Palatinate from Baden, which have one origin.
    own = [key for key in series_for(system) if key in SYSTEMS and SYSTEMS[key].name == system.name]
    return GRID_SERIES[own[0]] if own else None


def _same_grid(system: SurveySystem, series: Series) -> bool:
    ours, theirs = system.projection, SYSTEMS[series.system].projection
    same_origin = abs(ours.lat0 - theirs.lat0) + abs(ours.lon0 - theirs.lon0) < 1e-9
    return same_origin and (ours.kind, ours.azimuth, system.false_origin) == (theirs.kind, theirs.azimuth, (0, 0))
