"""The direct and the inverse geodesic problem, and Bessel's tables."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingParameterFeatureSink

from ..core import geodesic
from ..core.arrays import Array
from ..core.ellipsoid import Ellipsoid
from ..core.historical import bessel
from ..core.historical.worksheet import Term, Worksheet
from ..core.messages import GeodesyError, mark, tr
from ..core.reports.computation_sheet import Comparison, ComputationSheet, Working
from ..core.units import UNITS
from ..georef.datum import Datum
from ..georef.geodesic_line import geodesic_line
from .base import Algorithm
from .job import Job
from .parameters import basic
from .parameters.basic import Choice, Parameter, Typed, Types, advanced
from .parameters.figure import ellipsoid_parameters, log_figure, read_figure
from .parameters.line_ends import LineEnds, check_far_end, far_end_parameters
from .parameters.steps import read_steps
from .pipeline.angles_out import AngleColumns
from .pipeline.batch import Batch
from .pipeline.columns import Column, length_columns
from .pipeline.output import write_table
from .pipeline.placing import AtPosition
from .pipeline.readers import Positions
from .pipeline.rejections import beyond_method
from .pipeline.shapes import Points
from .pipeline.stream import Converted, Plan, stream

_MAX_DISTANCE = 100e6  # metres


def _shared_parameters() -> Iterator[Parameter]:
    yield Choice("UNIT", tr("Unit of length"), basic.labels_of(UNITS))
    yield from ellipsoid_parameters(tr("Ellipsoid"), basic=True)
    yield advanced(Typed("LINE_STEP", tr("Greatest spacing of the lines' vertices (km)"), "number", "10"))
    yield from (basic.meridian(), basic.prefix())


def _lines_parameter() -> Parameter:
    return QgsProcessingParameterFeatureSink(
        "LINES", tr("Geodesics"), Types.TypeVectorLine, optional=True, createByDefault=False
    )


def _line_maker(job: Job, datum: Datum, ellipsoid: Ellipsoid) -> Callable[..., Callable[[int], QgsGeometry]]:
    step = 1000 * job.required_number("LINE_STEP", 0.001, 1000)

    def lines(lat: Array, lon: Array, azimuth: Array, s12: Array) -> Callable[[int], QgsGeometry]:
        return lambda row: geodesic_line(datum, ellipsoid, lat[row], lon[row], azimuth[row], s12[row], step)

    return lines


def _field_or_value(job: Job, name: str, role: str) -> Callable[[Batch], Array]:
    field = f"{name}_FIELD"
    if not job.is_set(field):
        value = job.required_number(name)
        return lambda batch: np.full(len(batch.features), value)
    if job.is_set(name):
        job.log(tr("{field} is used, and {name} is not.", field=field, name=name))
    return (length_columns(job, {field: job.text(field)})[0] if role == "length" else Column(job, field, role)).read


class GeodesicDirect(Algorithm):
    ID, GROUP = "geodesicdirect", "geodesics"
    TITLE = mark("Geodesic: end point from azimuth and distance")
    TAGS = mark("geodesic,direct,forward,azimuth,bearing,distance,Bessel,toise")
    HELP = mark(
        "Finds the end of the geodesic that leaves each point at a given azimuth and has a given length.\n"
        "Azimuths count clockwise from north and may be typed in degrees, minutes and seconds. "
        "A field goes before the value for all rows. The result is in the layer's geographic CRS."
    )
    EXAMPLE = mark(
        "Bessel's line from Seeberg (50°56′6.7″ N) at azimuth 274°21′3.18″, 300817.529 toises long on the ellipsoid "
        "Bessel 1825, ends at Dunkirk: 51°2′12.720″ N, 8°21′19.041″ farther west."
    )
    FIELDS = ("lat2", "lon2", "azi2", "back_azi")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Start points"), Types.TypeVectorPoint, Types.TypeVector)
        yield Typed("AZIMUTH", tr("Azimuth for all rows"), "azimuth", example="90")
        yield basic.field("AZIMUTH_FIELD", tr("… or a field of azimuths"))
        yield Typed("DISTANCE", tr("Distance for all rows"), "length", example="1000")
        yield basic.field("DISTANCE_FIELD", tr("… or a field of distances"))
        yield from _shared_parameters()
        yield advanced(Choice("METHOD", tr("Method"), {"exact": tr("Exact"), "bessel": tr("Bessel's tables (1825)")}))
        yield from (*basic.position_fields(), basic.dms(), basic.decimal())
        yield basic.sink(tr("End points"), Types.TypeVectorPoint)
        yield from (_lines_parameter(), basic.rejected(), basic.report(tr("Computation sheet")))

    def validate(self, job: Job) -> None:
        for name in ("AZIMUTH", "DISTANCE"):
            if not (job.is_set(name) or job.is_set(f"{name}_FIELD")):
                raise GeodesyError(tr("Set {name} or {name}_FIELD.", name=name))
        if not job.is_set("DISTANCE_FIELD"):
            job.required_number("DISTANCE", 0, _MAX_DISTANCE / UNITS[job.choice("UNIT")].metres)

    def execute(self, job: Job) -> None:
        self.validate(job)
        ellipsoid, datum = read_figure(job)
        positions, angles, unit = Positions(job, datum), AngleColumns(job, "2"), job.choice("UNIT")
        log_figure(job, ellipsoid, datum)
        azimuths, distances = _field_or_value(job, "AZIMUTH", "azimuth"), _field_or_value(job, "DISTANCE", "length")
        historical, lines = job.choice("METHOD") == "bessel", _line_maker(job, datum, ellipsoid)
        if historical:
            job.log(
                tr("Method: {method}. Source: {source}.", method=tr("Bessel's tables (1825)"), source=bessel.SOURCE)
            )

        def convert(batch: Batch) -> Converted:
            start = lat, lon, azimuth, s12 = (
                *positions.read_points(batch),
                azimuths(batch),
                distances(batch) * UNITS[unit].metres,
            )
            batch.reject(
                (s12 < 0) | (s12 > _MAX_DISTANCE), job.text("DISTANCE_FIELD"), tr("negative, or over 100,000 km")
            )
            sheet = Worksheet()
            exact = geodesic.direct(ellipsoid, *start)
            end = bessel.direct(ellipsoid, *start, sheet=sheet) if historical else exact
            dev_m = geodesic.inverse(ellipsoid, end.lat2, end.lon2, exact.lat2, exact.lon2).s12 if historical else None
            given = [Term("φ′", lat, "angle"), Term("L′", angles.longitude(lon), "angle")]
            given += [Term("α′", azimuth, "angle"), Term("s", s12, "metres")]
            results = [
                Comparison("lat2", end.lat2, exact.lat2, "angle"),
                Comparison("lon2", angles.longitude(end.lon2), angles.longitude(exact.lon2), "angle"),
                Comparison("back_azi", end.back_azi, exact.back_azi, "angle"),
            ]
            return Converted(
                Points(batch, positions.point_type),
                {**end._asdict(), **angles.columns(end.lat2, end.lon2), "dev_m": dev_m},
                datum.from_degrees(end.lat2, end.lon2),
                {beyond_method(): historical & (s12 > bessel.MAX_DISTANCE)},
                Working(given, sheet, results, dev_m),
                lines(*start),
            )

        fields = (*self.FIELDS, *angles.dms_fields, *["dev_m"] * historical)
        report = ComputationSheet(self.displayName())
        stream(job, Plan(convert, fields, positions.subject, positions.point_type, datum.crs, unit, report, datum.crs))


class GeodesicInverse(Algorithm):
    ID, GROUP = "geodesicinverse", "geodesics"
    TITLE = mark("Geodesic: distance and azimuths between points")
    TAGS = mark("geodesic,inverse,azimuth,bearing,distance,length,measure,toise")
    HELP = mark(
        "Finds the length of the shortest line on the ellipsoid, and its azimuth at both ends.\n"
        "The far end comes from two fields, from one point for all rows, or from a second layer matched by a key. "
        "For a line layer, leave these empty: each line is measured from its first vertex to its last."
    )
    EXAMPLE = mark(
        "On Bessel 1841, from 49°30′ N to 50°30′ N and one degree east is 132315.375 m, at azimuth 32°25′21.511″."
    )
    FIELDS = ("s12", "azi1", "azi2", "back_azi")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Start points, or lines"))
        yield from far_end_parameters()
        yield from _shared_parameters()
        yield from (basic.sink(tr("Distances and azimuths")), _lines_parameter(), basic.rejected())

    def validate(self, job: Job) -> None:
        check_far_end(job)

    def execute(self, job: Job) -> None:
        ellipsoid, datum = read_figure(job)
        ends, place, unit = LineEnds(job, datum), AtPosition(job, datum), job.choice("UNIT")
        log_figure(job, ellipsoid, datum)
        lines = _line_maker(job, datum, ellipsoid)

        def convert(batch: Batch) -> Converted:
            lat1, lon1, lat2, lon2 = ends.read(batch)
            line = geodesic.inverse(ellipsoid, lat1, lon1, lat2, lon2)
            columns: dict[str, Any] = {**line._asdict(), "s12": line.s12 / UNITS[unit].metres}
            shapes = Points(batch, ends.start.point_type)
            return Converted(shapes, columns, place.xy(lat1, lon1), line=lines(lat1, lon1, line.azi1, line.s12))

        stream(job, Plan(convert, self.FIELDS, ends.start.subject, place.wkb_type, place.crs, unit, None, datum.crs))


class BesselTable(Algorithm):
    ID, GROUP = "besseltable", "geodesics"
    TITLE = mark("Bessel's tables of 1825")
    TAGS = mark("Bessel,table,logarithm,geodesic")
    HELP = mark(
        "Computes the tables with which Bessel solved the geodesic: log α, log β, log γ, log α′ and log β′.\n"
        "They hold for every ellipsoid. As in the print, 10 is added to a negative logarithm, the argument included."
    )
    EXAMPLE = mark("For the argument 8.8, log α is 5.31399343 and log β is 2.31150.")
    FIELDS = ("arg", *bessel.TableRow._fields)

    def declare(self) -> Iterator[Parameter]:
        yield Typed("START", tr("First argument"), "number", "6.4")
        yield Typed("STOP", tr("Last argument"), "number", "9.1")
        yield Typed("STEP", tr("Step"), "number", "0.01")
        yield basic.sink(tr("Bessel's tables"), Types.TypeVector)

    def execute(self, job: Job) -> None:
        arguments = read_steps(job, 0, 9.5)
        write_table(job, {"arg": arguments, **bessel.table(arguments)._asdict()})
