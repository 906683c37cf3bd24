"""The two geodesic problems, on a survey's own datum or on any ellipsoid."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from ...core import geodesic, workings
from ...core.catalogue import lengths_of
from ...core.earth.ellipsoid import ELLIPSOIDS
from ...core.historical.methods import BEYOND_RANGE
from ...core.messages import GeodesyError, localised, tr
from ...core.places import TypedPlace
from ...core.projection.gauss_sphere import SPHERES
from ...core.system.accuracy import WGS84
from ...core.text.angles import parse_angle
from ...core.text.lengths import Lengths, numbers_in
from ...core.text.numbers import MarkEvidence
from ...georef.transform.datum import datum_of
from .readout import Readout
from .results import SAME_ENDS, Results, deviation, entries_of
from .surface import Spot, Surface

GAUSS_SPHERE = SPHERES["gauss"].sphere


def on_ellipsoid(key: str, meridian: str) -> Surface:
    """Today's latitudes and longitudes are taken on it as they stand."""
    return Surface(ELLIPSOIDS[key], datum_of(QgsCoordinateReferenceSystem(WGS84)), meridian)


def lengths_on(surface: Surface) -> Lengths:
    def tell(text: str, is_warning: bool) -> None:
        surface.doubts.append(text)

    lengths = lengths_of(surface.system) if isinstance(surface, Readout) else Lengths()
    return replace(lengths, tell=tell)


def typed_course(surface: Surface, azimuth: str, length: str) -> tuple[float, float]:
    """Degrees and metres."""
    lengths = lengths_on(surface)
    try:
        degrees = parse_angle(azimuth, "azimuth")
    except GeodesyError as error:
        raise GeodesyError(tr("The azimuth cannot be read: {cause}.", cause=error)) from None
    try:
        value = lengths.parse(length)
    except GeodesyError:
        raise GeodesyError(
            tr("The length cannot be read. Type a number, or one with its unit, as in 2.5 km or 40 Prussian rods.")
        ) from None
    if not 0 <= value * lengths.metres <= geodesic.MAX_DISTANCE:
        raise GeodesyError(tr("The length is negative, or over 100,000 km."))
    if MarkEvidence(numbers_in(length)).doubtful:
        metres = localised(f"{value * lengths.metres:.10g}")
        surface.doubts.append(tr("The length is read as {metres} m.", metres=metres))
    return degrees, value * lengths.metres


def lay_out(surface: Surface, start: Spot, course: tuple[float, float], by_bessel: bool) -> Results:
    given = *surface.own_position(start), *course
    end, working, beyond_range = workings.direct(surface.ellipsoid, given, by_bessel, surface.prime_meridian)
    if beyond_range:
        surface.doubts.append(tr(BEYOND_RANGE))
    entries = entries_of(end._asdict(), meridian=surface.meridian)
    spot = surface.spot_of(TypedPlace("old", float(end.lat2), float(end.lon2)), start.crs)
    if isinstance(surface, Readout):
        labels = {"lat2": tr("Latitude in the old survey"), "lon2": tr("Longitude in the old survey")}
        entries = [
            *surface.x_and_y(spot),
            *(each._replace(label=labels.get(each.field, each.label)) for each in entries),
        ]
    return Results([*entries, *deviation(working)], working, end=spot, course=course)


def measure(surface: Surface, start: Spot, end: Spot, by_the_sphere: bool) -> Results:
    if isinstance(surface, Readout) and not by_the_sphere:
        return surface.line(start, end)
    ends = *surface.own_position(start), *surface.own_position(end)
    if ends[:2] == ends[2:]:
        raise GeodesyError(tr(SAME_ENDS))
    if not by_the_sphere:
        return Results(entries_of(geodesic.inverse(surface.ellipsoid, *ends)._asdict()))
    line, working, beyond_range = workings.line_by_the_sphere(GAUSS_SPHERE, ends, surface.prime_meridian)
    if beyond_range:
        surface.doubts.append(tr(BEYOND_RANGE))
    shown = {name: getattr(line, name) for name in ("s12", "azi1", "azi2", "s_sphere", "psi1", "psi2")}
    return Results([*entries_of(shown), *deviation(working)], working)
