"""The direct problem: the end of a geodesic."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ...core import geodesic
from ...core.arrays import Array
from ...core.historical import bessel
from ...core.historical.worksheet import Comparison, Term, Working, Worksheet
from ...core.messages import GeodesyError, mark, tr
from ...georef.labels import labelled
from ...georef.styles import style_geodesics
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, Typed, Types, advanced
from ..framework.parameters.figure import log_figure, read_figure
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.columns import Column, length_columns
from ..framework.pipeline.readers import Positions
from ..framework.pipeline.rejections import beyond_method
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream
from .shared import line_maker, lines_parameter, read_unit, shared_parameters

_MAX_DISTANCE = 100e6  # metres


def _field_or_value(job: Job, name: str, role: str) -> Callable[[Batch], Array]:
    field = f"{name}_FIELD"
    if not job.is_set(field):
        value = job.required_number(name)
        return lambda batch: np.full(len(batch.features), value)
    if job.is_set(name):
        job.log(tr("{field} is used, and {name} is not.", field=labelled(field), name=labelled(name)))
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
        yield from shared_parameters()
        yield advanced(Choice("METHOD", tr("Method"), {"exact": tr("Exact"), "bessel": tr("Bessel's tables (1825)")}))
        yield from (*basic.position_fields(), basic.dms(), basic.decimal())
        yield basic.sink(tr("End points"), Types.TypeVectorPoint)
        yield from (lines_parameter(), basic.rejected(), basic.report(tr("Computation sheet")))

    def validate(self, job: Job) -> None:
        read_unit(job)
        for name in ("AZIMUTH", "DISTANCE"):
            if not (job.is_set(name) or job.is_set(f"{name}_FIELD")):
                raise GeodesyError(tr("Set {name} or {field}.", name=labelled(name), field=labelled(f"{name}_FIELD")))
        if not job.is_set("DISTANCE_FIELD"):
            job.required_number("DISTANCE", 0, _MAX_DISTANCE / read_unit(job)[1])

    def execute(self, job: Job) -> None:
        self.validate(job)
        ellipsoid, datum = read_figure(job)
        positions, angles = Positions(job, datum), AngleColumns(job, "2")
        unit, metres = read_unit(job)
        log_figure(job, ellipsoid, datum)
        azimuths, distances = _field_or_value(job, "AZIMUTH", "azimuth"), _field_or_value(job, "DISTANCE", "length")
        historical, lines = job.choice("METHOD") == "bessel", line_maker(job, datum, ellipsoid)
        if historical:
            job.log(
                tr("Method: {method}. Source: {source}.", method=tr("Bessel's tables (1825)"), source=bessel.SOURCE)
            )

        def convert(batch: Batch) -> Converted:
            lat, lon = positions.read_points(batch)
            azimuth, s12 = azimuths(batch), distances(batch) * metres
            start = lat, lon, azimuth, s12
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

        fields = [*self.FIELDS, *angles.dms_fields]
        if historical:
            fields.append("dev_m")
        plan = Plan(convert, fields, positions.subject, positions.point_type, datum.crs, unit=unit, constants=())
        plan.lines_crs, plan.lines_style = datum.crs, style_geodesics
        stream(job, plan)
