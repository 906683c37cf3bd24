"""What a list says of its own CRS: in a title, a comment or a column's name, or in a file beside it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

_MAX_BYTES = 100_000
_EPSG = re.compile(r"(?<![a-z])(?:epsg|srid)(?:[-_ ]?code)?[-_:=#/ ]{0,3}(\d{4,6})(?!\d)", re.IGNORECASE)
_PROJ = re.compile(r"\+proj=\S+(?:\s+\+[^\s;]+)*")
_WKT = re.compile(r"\b(?:PROJ|GEOG|GEOD|BOUND|COMPOUND|COMPD_)CR?S\[.*\]", re.DOTALL)
_DATUM = re.compile(r"(?<![a-z])(wgs|etrs|ed|nad)[-_ ]?(?:19)?(84|89|50|83|27)(?!\d)", re.IGNORECASE)
_ZONE = re.compile(r"(?<![a-z])utm[-_ ,/]*(?:zone|huso|fuso|z)?[-_ ]*(\d\d?)[-_ ]?(north|south|[c-x])?(?![^\W_])", re.I)
_ONLY_A_CRS = re.compile(
    r"\s*(?:\+proj=\S+(?:\s+\+\S+)*|EPSG:\d+(?:\+\d+)?|WGS ?84 (?:UTM \d\d? ?[NS]|longlat))[\s,;]*", re.IGNORECASE
)
# The code before that of zone 1 in the north, and the zones that EPSG numbers so.
_UTM = {
    "wgs84": (32600, range(1, 61)),
    "etrs89": (25800, range(28, 39)),
    "ed50": (23000, range(28, 39)),
    "nad83": (26900, range(1, 24)),
    "nad27": (26700, range(1, 23)),
}


def stated_in(texts: Iterable[str]) -> list[str]:
    """Each CRS that these texts name, as EPSG:n, a PROJ string or WKT."""
    return list(dict.fromkeys(found for text in texts for found in _named_by(text)))


def is_only_a_crs(line: str) -> bool:
    """As the first line of a list of ground control points is. Its words are no names of columns."""
    return bool(_ONLY_A_CRS.fullmatch(line))


def text_beside(path: str | Path) -> str:
    """That of the list's .prj file; empty if it has none."""
    path = Path(path)
    for other in (path.with_suffix(".prj"), path.with_suffix(".PRJ"), path.with_name(f"{path.name}.prj")):
        with suppress(OSError):
            if other != path and other.is_file() and other.stat().st_size < _MAX_BYTES:
                return other.read_text(encoding="utf-8-sig", errors="replace").strip()
    return ""


def _named_by(text: str) -> Iterator[str]:
    if wkt := _WKT.search(text):
        own_code = re.search(r'(?:ID|AUTHORITY)\["EPSG","?(\d+)"?\]\]$', wkt[0])
        yield f"EPSG:{own_code[1]}" if own_code else wkt[0]
        return
    if re.fullmatch(r"\s*WGS ?84 longlat\s*", text, re.IGNORECASE):
        yield "EPSG:4326"
    codes = [f"EPSG:{code}" for code in _EPSG.findall(text)]
    yield from codes or [found.strip('",') for found in _PROJ.findall(text)] or _utm_zones(text)


def _utm_zones(text: str) -> list[str]:
    """As in "WGS84 UTM 54N". Both hemispheres, if the text does not tell."""
    datums, zone = {"".join(found).lower() for found in _DATUM.findall(text)}, _ZONE.search(text)
    if not zone or len(datums) != 1 or not datums <= set(_UTM):
        return []
    (datum,), number, side = datums, int(zone[1]), (zone[2] or "").lower()
    start, zones = _UTM[datum]
    if number not in zones:
        return []
    north, south = f"EPSG:{start + number}", f"EPSG:{start + 100 + number}"
    if datum != "wgs84" or (side >= "n" and not side.startswith("s")):  # N, or a band north of the equator
        return [north]
    return [south] if side else [north, south]
