"""A place typed on one line: a sheet name, x and y, or latitude and longitude."""

from __future__ import annotations

import math
import re
from typing import Callable, NamedTuple

from .catalogue import GRATICULE_SERIES, series_of
from .earth.units import MERIDIANS
from .messages import GeodesyError, tr
from .sheets import Indexes, Series
from .sheets.named import BOHEMIAN_PREFIX, tidied
from .sheets.rows_and_columns import RowsAndColumns
from .sheets.topographic import RunningNumbers
from .system import SurveySystem
from .text.angle_readings import Angles
from .text.angles import parse_angle
from .text.numbers import MAX_TEXT_LENGTH, MarkEvidence, parse_number, plain_text
from .text.unit_names import meridian_in_name

_SHEET = re.compile(
    rf"[NS]\.? ?[OEW]|[WOE].*\d.*[a-z][ .]*[a-z]\.?$|[WO]\.? ?C|[ZV]\.? ?S|{BOHEMIAN_PREFIX}", re.IGNORECASE
)
_BADEN_SHEET = re.compile(r"\d{1,3}\.\d{1,3}")  # with a space it would be x and y
_ANGLES = re.compile(r"[°º˚:]|[NS]", re.IGNORECASE)
_LABELLED = re.compile(r"([xy]) ?[=:] ?(.+?)[\s,;]+(?!\1)[xy] ?[=:] ?(.+)", re.IGNORECASE)
# From the surest separator to the least sure.
_SEPARATORS = (r"\s*[;\t/|\n]\s*", r",\s+|\s{2,}", r"\s", r"(?<=\d),(?=[-+]?\d+\.)")


class Place(NamedTuple):
    x: float
    y: float
    sheet: Indexes | None = None  # then x and y are its centre
    note: str = ""  # an assumption that the user should see


class TypedPlace(NamedTuple):
    """One reading of a text. A longitude counts from Greenwich."""

    kind: str  # "ledger" for x and y; "today" or "old" for latitude and longitude; "sphere" for u and λ
    first: float
    second: float
    sheet: Indexes | None = None
    note: str = ""


def topographic_sheet(text: str, chosen: str) -> tuple[str, Indexes] | None:
    """The series' key and the sheet, if the text names one. A bare number needs its series to be chosen."""
    written = tidied(text)
    for key, series in sorted(GRATICULE_SERIES.items(), key=lambda entry: entry[0] != chosen):
        match = series.scheme.pattern.fullmatch(written)
        # A running number may be that of any series, unless it is called the Karte des Deutschen Reiches's.
        is_named = match and (match["series"] or match.groupdict().get("zone"))
        is_plain = not isinstance(series.scheme, RunningNumbers) or written.startswith("K")
        if match and (key == chosen or (is_named and is_plain)):
            return key, series.parse(text)
    if re.fullmatch(r"\d{4,5}(?:/[1-4])?", written):
        raise GeodesyError(tr("This looks like the number of a topographic sheet. Choose its series first."))
    return None


def parse_place(text: str, system: SurveySystem, prime_meridian: float = 0.0, series: Series | None = None) -> Place:
    """Latitude and longitude are on the survey's own datum, and need a degree sign or a hemisphere letter."""
    text = text.strip()
    series = series or series_of(system)
    in_baden = series is not None and isinstance(series.scheme, RowsAndColumns)
    if _SHEET.match(text) or (in_baden and _BADEN_SHEET.fullmatch(text)):
        if not series:
            raise GeodesyError(tr("This looks like a sheet's name. Choose its system and its series first."))
        sheet, note = series.find(text)
        x, y = system.from_ledger_metres(*(metres.mean() for metres in series.corners([sheet])))
        return Place(float(x), float(y), sheet, note)
    if _LABELLED.fullmatch(text) or not _ANGLES.search(text):
        return parse_pair(text)

    def angles(first: str, second: str) -> Place:
        lat, lon = parse_angle(first, "latitude"), parse_angle(second, "longitude") + prime_meridian
        ledger = system.to_ledger(lat, lon)
        if math.isnan(ledger.x):
            raise GeodesyError(tr("out of range, or without a unique answer"))
        return Place(float(ledger.x), float(ledger.y))

    return _only_reading(text, angles)


def parse_pair(text: str) -> Place:
    """x and y, of any system."""
    labelled = _LABELLED.fullmatch(text.strip())
    if not labelled:
        return _only_reading(text.strip(), _numbers)
    first, second = labelled[2], labelled[3]
    return _numbers(first, second) if labelled[1] in "xX" else _numbers(second, first)


def parse_position(text: str) -> tuple[float, float]:
    """Latitude and longitude from Greenwich, as decimal degrees or in any way that angles are written."""
    place = position_readings(text)[0]
    return place.first, place.second


def position_readings(text: str, meridian: str = "greenwich") -> list[TypedPlace]:
    """As today's, unless the longitude names an old meridian; and as the old survey's, from that or from `meridian`."""

    def angles(first: str, second: str) -> Place:
        return Place(parse_angle(first, "latitude"), Angles("longitude", meridian="greenwich").parse(second))

    try:
        lat, lon, _, _ = _only_reading(text.strip(), angles)
    except GeodesyError:
        raise GeodesyError(
            tr("That is no place that we can read. Type the latitude and then the longitude, as in 48.90; 9.14.")
        ) from None
    named = meridian_in_name(text)
    old = TypedPlace("old", lat, lon + (0.0 if named else MERIDIANS[meridian].east_of_greenwich))
    return [TypedPlace("today", lat, lon), old] if named in ("", "greenwich") else [old]


def readings_in_system(
    text: str, system: SurveySystem, meridian: str = "greenwich", series: Series | None = None
) -> list[TypedPlace]:
    """Every way to read the text, the likeliest first. That is today's position, unless another is far likelier."""
    try:
        positions = position_readings(text, meridian)
    except GeodesyError:
        positions = []
    if len(positions) == 2 and not _lies_in(system, positions[0]) and _lies_in(system, positions[1]):
        positions.reverse()  # as for a longitude from Ferro
    if positions and (_ANGLES.search(text) or meridian_in_name(text)) and not _SHEET.match(text.strip()):
        return positions
    try:
        x, y, sheet, note = parse_place(text, system, MERIDIANS[meridian].east_of_greenwich, series)
    except GeodesyError:
        if positions:
            return positions
        raise
    ledger = TypedPlace("ledger", x, y, sheet, note)
    if sheet or not positions:
        return [ledger]
    are_whole = x.is_integer() and y.is_integer()
    return [ledger, *positions] if are_whole and not _lies_in(system, positions[0]) else [*positions, ledger]


def _lies_in(system: SurveySystem, position: TypedPlace) -> bool:
    x, y, _, _ = system.to_ledger(position.first, position.second)
    return math.isfinite(x) and not any(system.doubts(x, y).values())


def _numbers(first: str, second: str) -> Place:
    if re.search(r" [-+]$", plain_text(first)) or re.match("[xX]", first):  # the next value's sign, or a label
        raise GeodesyError(tr("not a number"))
    evidence = MarkEvidence((first, second))
    marks = evidence.certain or set(evidence.doubtful)
    decimal = next(iter(marks)) if len(marks) == 1 else "mixed"
    if decimal == "mixed" and evidence.doubtful:
        raise GeodesyError(tr("write both values with the same decimal mark"))
    x, y = parse_number(first, decimal), parse_number(second, decimal)
    return Place(x, y, note=tr("Read as x = {x}, y = {y}.", x=x, y=y) if evidence.doubtful else "")


def _only_reading(text: str, read: Callable[[str, str], Place]) -> Place:
    """Try each place where the text could be cut in two; exactly one may make sense."""
    hint = tr("Type x; y, or latitude; longitude, or a sheet name.")
    if len(text) > 2 * MAX_TEXT_LENGTH:
        raise GeodesyError(hint)
    causes = set()
    for separator in _SEPARATORS:
        places = []
        for gap in re.finditer(separator, text):
            try:
                places.append(read(text[: gap.start()], text[gap.end() :]))
            except GeodesyError as error:
                causes.add(str(error))
        if len(places) == 1:
            return places[0]
        if places:
            raise GeodesyError(tr("This can be read in several ways. Put a semicolon between the two values."))
    raise GeodesyError(f"{hint} ({causes.pop()})" if len(causes) == 1 else hint)
