"""System files: one survey system, complete in itself, as versioned JSON. docs/system-file.md gives the format."""

from __future__ import annotations

import json
import math
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..earth.ellipsoid import Ellipsoid
from ..earth.units import UNIT_LENGTH_RANGE, UNITS
from ..messages import GeodesyError, shorten, tr
from ..projection import KINDS, Projection
from ..projection.graticule import GRATICULE_KIND, Graticule
from ..projection.modern_grid import GRID_KIND, ModernGrid
from ..system import AXES, Adjustment, Area, Bend, Fit, LocalField, SurveySystem
from ..system.adjustment import BEND_TERMS, MAX_BEND
from ..system.correction import MODELS
from ..system.released_names import fields_in_link, link_of
from .files import write_atomically

FORMAT = "classical-geodesy-system"
VERSION = 4
MAX_BYTES = 1_000_000
_MISSING = object()


def write_system(system: SurveySystem, path: str | Path) -> None:
    """Save a system as a JSON file, which `read_system` gives back."""
    write_atomically(path, system_text(system))


def system_text(system: SurveySystem) -> str:
    fit = system.fit
    document = {
        "format": FORMAT,
        "version": _version_for(system),
        "name": system.name,
        "projection": _projection_entry(system.projection),
        "datum": system.datum,
        "axes": system.axes,
        "unit": system.unit,
        "unit_length": system.unit_length,
        "false_origin": system.false_origin,
        "horizon": system.horizon,
        "placement": system.placement and _projection_entry(system.placement),
        "adjustment": system.adjustment and _adjustment_entry(system.adjustment),
        "fit": fit and _fit_entry(fit),
        "control_crs": system.control_crs,
        "area": system.area._asdict(),
        "has_sheets": system.is_wuerttemberg,
        "source": system.source,
        "tie": system.tie,
        "evidence": system.evidence,
        "link": link_of(system),
        "approximate": system.approximate,
    }
    return json.dumps(document, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def _version_for(system: SurveySystem) -> int:
    """Version 3 wherever that holds the system, so that release 1.2.0 can read the file."""
    return 4 if system.graticule or system.grid_crs[:5] not in ("", "EPSG:") else 3


def _adjustment_entry(adjustment: Adjustment) -> dict[str, Any]:
    bend = adjustment.bend and {**vars(adjustment.bend), "area": adjustment.bend.area._asdict()}
    return {"turn": adjustment.turn, "stretch": adjustment.stretch, "bend": bend}


def _fit_entry(fit: Fit) -> dict[str, Any]:
    local = fit.local and {"length": fit.local.length, "centres": fit.local.centres}
    return {**vars(fit), "area": fit.area._asdict(), "local": local}


def _projection_entry(projection: Projection) -> dict[str, Any]:
    entry = {
        "kind": projection.kind,
        "ellipsoid": vars(projection.ellipsoid),
        "lat0": projection.lat0,
        "lon0": projection.lon0,
        "azimuth": projection.azimuth,
        "conformal": projection.conformal,
    }
    if isinstance(projection, ModernGrid):
        entry["crs"] = projection.crs
    if isinstance(projection, Graticule):
        entry.update(meridian=projection.meridian, unit=projection.unit)
    return entry


def read_system(path: str | Path) -> SurveySystem:
    """The system in a file, or a GeodesyError that says what is wrong with it."""
    try:
        with open(path, "rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=path, cause=error.strerror)) from error
    return parse_system(content, path)


def parse_system(content: str | bytes, path: str | Path = "") -> SurveySystem:
    """`path` is where it came from, for messages."""
    try:
        if len(content) > MAX_BYTES:
            raise GeodesyError(tr("it is larger than 1 MB"))
        document = json.loads(content)  # which detects UTF-8, UTF-16 and a byte-order mark
        if not isinstance(document, dict) or document.pop("format", None) != FORMAT:
            raise GeodesyError(tr("it lacks the entry “format”: “{format}”", format=FORMAT))
        entries = _Entries(document)
        version = entries.whole_number("version")
        if version <= VERSION:
            return _system(entries, version)
    except (ValueError, RecursionError, OverflowError) as error:
        raise GeodesyError(tr("{path} is damaged or is no system file: {cause}", path=path, cause=error)) from error
    raise GeodesyError(
        tr(
            "{path} is a system file of the newer version {version}; this plugin reads up to version {known}. "
            "Update Classical Geodesy.",
            path=path,
            version=version,
            known=VERSION,
        )
    )


class _Entries:
    """A JSON object that is used up entry by entry, so that a missing, wrong or misspelt one is named."""

    def __init__(self, entries: dict[str, Any], path: str = "") -> None:
        self._entries = entries
        self._path = path

    def _take(self, key: str, *types: type) -> Any:
        value = self._entries.pop(key, _MISSING)
        self.require(key, type(value) in types)
        return value

    def require(self, key: str, condition: bool) -> None:
        if not condition:
            raise GeodesyError(tr("the entry “{name}” is missing or invalid", name=self._path + key))

    def text(self, key: str, choices: Collection[str] = ()) -> str:
        value = str(self._take(key, str))
        self.require(key, not choices or value in choices)
        return value

    def flag(self, key: str) -> bool:
        return bool(self._take(key, bool))

    def whole_number(self, key: str) -> int:
        value = int(self._take(key, int))
        self.require(key, value >= 1)
        return value

    def number(self, key: str, low: float = -1e9, high: float = 1e9) -> float:
        value = float(self._take(key, int, float))
        self.require(key, low <= value <= high)
        return value

    def numbers(self, key: str, count: int) -> Any:
        return self._as_numbers(key, self._take(key, list), count)

    def rows(self, key: str, width: int) -> Any:
        return tuple(self._as_numbers(key, row, width) for row in self._take(key, list))

    def _as_numbers(self, key: str, values: Any, count: int) -> tuple[float, ...]:
        self.require(key, isinstance(values, list) and len(values) == count)
        self.require(key, all(type(value) in (int, float) and math.isfinite(value) for value in values))
        return tuple(map(float, values))

    def is_null(self, key: str) -> bool:
        """Whether the entry is there as null; that uses it up."""
        is_null = self._entries.get(key, _MISSING) is None
        if is_null:
            del self._entries[key]
        return is_null

    def child(self, key: str) -> _Entries:
        return _Entries(self._take(key, dict), f"{self._path}{key}.")

    def finish(self, value: Any) -> Any:
        """Returns `value`, once it is sure that no entry is left over."""
        if self._entries:
            key = next(iter(self._entries))
            raise GeodesyError(tr("the entry “{name}” is unknown", name=self._path + shorten(key)))
        return value


def _system(entries: _Entries, version: int) -> SurveySystem:
    system = SurveySystem(
        name=entries.text("name"),
        projection=_projection(entries.child("projection")),
        datum=entries.text("datum"),
        axes=entries.text("axes", AXES),
        unit=entries.text("unit", UNITS),
        false_origin=entries.numbers("false_origin", 2),
        horizon=entries.number("horizon", 0.99, 1.01),
        placement=None if entries.is_null("placement") else _projection(entries.child("placement")),
        fit=None if entries.is_null("fit") else _fit(entries.child("fit"), version),
        area=_area(entries.child("area")),
        is_wuerttemberg=entries.flag("has_sheets"),
        source=entries.text("source"),
        **fields_in_link(entries.text("link")),
        approximate=entries.flag("approximate"),
    )
    if version >= 2:
        system = replace(
            system,
            control_crs=entries.text("control_crs"),
            tie=entries.text("tie"),
            evidence=entries.text("evidence"),
        )
    if version >= 3 and not entries.is_null("adjustment"):
        entries.require("placement", system.placement is not None)
        system = replace(system, adjustment=_adjustment(entries.child("adjustment")))
    if system.unit == "custom":
        system = replace(system, unit_length=entries.number("unit_length", *UNIT_LENGTH_RANGE))
    elif version >= 2:
        entries.require("unit_length", entries.is_null("unit_length"))
    return entries.finish(system)


def _projection(entries: _Entries) -> Projection:
    figure = entries.child("ellipsoid")
    ellipsoid = figure.finish(Ellipsoid(figure.number("a"), figure.number("inv_flattening"), figure.text("name")))
    origin = entries.number("lat0"), entries.number("lon0"), entries.number("azimuth")
    kind, conformal = entries.text("kind", (*KINDS, GRID_KIND, GRATICULE_KIND)), entries.flag("conformal")
    if kind == GRATICULE_KIND:
        counted = entries.number("meridian", -180, 180), entries.number("unit", 0.9, 1)
        return entries.finish(Graticule(kind, ellipsoid, *origin, conformal, entries.text("crs"), *counted))
    if kind == GRID_KIND:
        return entries.finish(ModernGrid(kind, ellipsoid, *origin, conformal, entries.text("crs")))
    return entries.finish(Projection(kind, ellipsoid, *origin, conformal))


def _adjustment(entries: _Entries) -> Adjustment:
    turn, stretch = entries.number("turn", -3600, 3600), entries.number("stretch", -1e4, 1e4)
    return entries.finish(Adjustment(turn, stretch, None if entries.is_null("bend") else _bend(entries.child("bend"))))


def _bend(entries: _Entries) -> Bend:
    terms = {key: entries.numbers(key, BEND_TERMS) for key in ("north", "east")}
    for key, values in terms.items():
        entries.require(key, max(map(abs, values)) <= MAX_BEND)
    return entries.finish(Bend(terms["north"], terms["east"], _area(entries.child("area"))))


def _fit(entries: _Entries, version: int) -> Fit:
    fit = Fit(
        model=entries.text("model", MODELS),
        matrix=entries.numbers("matrix", 4),
        shift=entries.numbers("shift", 2),
        points=entries.whole_number("points"),
        rms=entries.number("rms", 0),
        loo_rms=None if entries.is_null("loo_rms") else entries.number("loo_rms", 0, math.inf),
        area=_area(entries.child("area")),
        local=None if version < 2 or entries.is_null("local") else _local(entries.child("local")),
    )
    return entries.finish(fit)


def _local(entries: _Entries) -> LocalField:
    return entries.finish(LocalField(entries.number("length", 1e-3), entries.rows("centres", 4)))


def _area(entries: _Entries) -> Area:
    south, west = entries.number("south"), entries.number("west")
    return entries.finish(Area(south, entries.number("north", south), west, entries.number("east", west)))
