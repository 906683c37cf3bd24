"""Gauss's conformal sphere: points both ways, lines, and the table."""

from __future__ import annotations

from collections.abc import Iterator

from ..core import geodesic
from ..core.historical import gauss_line
from ..core.historical.worksheet import Term, Worksheet
from ..core.messages import mark, tr
from ..core.reports.computation_sheet import Comparison, ComputationSheet, Working
from .base import Algorithm
from .job import Job
from .parameters import basic
from .parameters.basic import Parameter, Typed, Types
from .parameters.figure import read_sphere, sphere_parameters
from .parameters.line_ends import LineEnds, check_far_end, far_end_parameters
from .parameters.steps import read_steps
from .pipeline.angles_out import AngleColumns
from .pipeline.batch import Batch
from .pipeline.columns import Column
from .pipeline.output import write_table
from .pipeline.placing import AtPosition
from .pipeline.readers import Positions
from .pipeline.rejections import beyond_method
from .pipeline.shapes import Points, point_type
from .pipeline.stream import Converted, Plan, stream

_TAGS = mark("Gauss,sphere,conformal,latitude,double projection,Jordan")


class _GaussAlgorithm(Algorithm):
    GROUP, TAGS = "gauss", _TAGS

    def validate(self, job: Job) -> None:
        read_sphere(job)


def _origin_parameter() -> Parameter:
    return Typed("ORIGIN_LON", tr("Longitude from which λ counts"), "longitude", "0")


def _origin(job: Job) -> float:
    return job.required_number("ORIGIN_LON") + job.prime_meridian


class ToGaussSphere(_GaussAlgorithm):
    ID = "togausssphere"
    TITLE = mark("Ellipsoid to Gauss sphere")
    HELP = mark(
        "Gives each point its latitude u and longitude λ on a conformal sphere, with the scale m and Gauss's "
        "azimuth factor k.\nThe points are first brought to the sphere's own datum. The geometry stays as it is."
    )
    EXAMPLE = mark(
        "On Gauss's own sphere, the latitude 49°30′ becomes u = 49°28′14.79881″, with log m = 1.609 and k = 2.049″."
    )
    FIELDS = ("u", "lam", "m", "log_m", "k")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Points"), Types.TypeVectorPoint, Types.TypeVector)
        yield from (*sphere_parameters(), _origin_parameter(), *basic.position_fields())
        yield from (basic.meridian(), basic.prefix(), basic.sink(tr("On the Gauss sphere")), basic.rejected())

    def execute(self, job: Job) -> None:
        sphere, datum = read_sphere(job)
        positions, place, origin = Positions(job, datum), AtPosition(job, datum), _origin(job)

        def convert(batch: Batch) -> Converted:
            lat, lon = positions.read_points(batch)
            point = sphere.forward(lat, lon - origin)
            return Converted(Points(batch, positions.point_type), point._asdict(), place.xy(lat, lon))

        stream(job, Plan(convert, self.FIELDS, positions.subject, place.wkb_type, place.crs))


class FromGaussSphere(_GaussAlgorithm):
    ID = "fromgausssphere"
    TITLE = mark("Gauss sphere to ellipsoid")
    HELP = mark(
        "Turns latitudes u and longitudes λ on a conformal sphere into points on the map.\n"
        "The fields lat and lon are on the sphere's own datum."
    )
    EXAMPLE = mark("On Gauss's own sphere, u = 49°30′ belongs to the latitude 49°31′45.38838″.")
    FIELDS = ("lat", "lon", "m", "log_m", "k")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Table of spherical coordinates"))
        yield basic.field("U_FIELD", tr("Latitude on the sphere (empty: the field u)"))
        yield basic.field("LAM_FIELD", tr("Longitude on the sphere (empty: the field lam)"))
        yield from (*sphere_parameters(), _origin_parameter(), basic.target_crs(), basic.meridian(), basic.dms())
        yield from (basic.prefix(), basic.sink(tr("From the Gauss sphere"), Types.TypeVectorPoint), basic.rejected())

    def execute(self, job: Job) -> None:
        sphere, datum = read_sphere(job)
        u = Column(job, "U_FIELD", "latitude", job.text("U_FIELD") or "u")
        lam = Column(job, "LAM_FIELD", "longitude", job.text("LAM_FIELD") or "lam")
        link, angles, origin = job.output_link(datum), AngleColumns(job), _origin(job)
        wkb_type = point_type(job.source.wkbType())

        def convert(batch: Batch) -> Converted:
            point = sphere.inverse(u.read(batch), lam.read(batch))
            lon = point.dlon + origin
            columns = {**point._asdict(), **angles.columns(point.lat, lon)}
            return Converted(Points(batch, wkb_type), columns, link.from_datum(point.lat, lon))

        stream(job, Plan(convert, (*self.FIELDS, *angles.dms_fields), f"{u.name}, {lam.name}", wkb_type, link.crs))


class GaussLine(_GaussAlgorithm):
    ID = "gaussline"
    TITLE = mark("Line by way of the Gauss sphere")
    HELP = mark(
        "Solves each line on the sphere and reduces its length and azimuths to the ellipsoid, as Gauss and Jordan "
        "did.\n"
        "The far end is given as for the distance between points. The field dev_m is the miss at the far end when "
        "the reduced azimuth and length are laid out exactly."
    )
    EXAMPLE = mark(
        "From 49°30′ N to 50°30′ N and one degree east: β₁ = 32°25′21.4923″, ψ₁ = +0.0189″ and s = 132315.375 m."
    )
    FIELDS = (*gauss_line.GaussLine._fields, "dev_m")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Start points, or lines"))
        yield from (*far_end_parameters(), *sphere_parameters(), basic.meridian(), basic.prefix())
        yield from (
            basic.sink(tr("Lines on the Gauss sphere")),
            basic.rejected(),
            basic.report(tr("Computation sheet")),
        )

    def validate(self, job: Job) -> None:
        super().validate(job)
        check_far_end(job)

    def execute(self, job: Job) -> None:
        sphere, datum = read_sphere(job)
        job.log(tr("Method: {method}. Source: {source}.", method=tr("Gauss sphere"), source=gauss_line.SOURCE))
        ends, place, angles = LineEnds(job, datum), AtPosition(job, datum), AngleColumns(job)

        def convert(batch: Batch) -> Converted:
            lat1, lon1, lat2, lon2 = ends.read(batch)
            sheet = Worksheet()
            line = gauss_line.solve(sphere, lat1, lon1, lat2, lon2, sheet)
            exact = geodesic.inverse(sphere.ellipsoid, lat1, lon1, lat2, lon2)
            dev_m = gauss_line.miss(sphere, line, exact)
            given = {"φ₁": lat1, "L₁": angles.longitude(lon1), "φ₂": lat2, "L₂": angles.longitude(lon2)}
            results = [
                Comparison(name, getattr(line, name), getattr(exact, name), kind)
                for name, kind in (("s12", "metres"), ("azi1", "angle"), ("azi2", "angle"))
            ]
            return Converted(
                Points(batch, ends.start.point_type),
                {**line._asdict(), "dev_m": dev_m},
                place.xy(lat1, lon1),
                {beyond_method(): gauss_line.beyond_range(sphere, line)},
                Working([Term(name, value, "angle") for name, value in given.items()], sheet, results, dev_m),
            )

        report = ComputationSheet(self.displayName())
        stream(job, Plan(convert, self.FIELDS, ends.start.subject, place.wkb_type, place.crs, sheet=report))


class GaussTable(_GaussAlgorithm):
    ID = "gausstable"
    TITLE = mark("Gauss's table of latitudes")
    HELP = mark("Tabulates the ellipsoidal latitude, log m and k against the latitude u on the sphere.")
    EXAMPLE = mark("On Gauss's own sphere, u = 49°30′ belongs to the latitude 49°31′45.38838″.")
    FIELDS = ("u", "lat", "log_m", "k")

    def declare(self) -> Iterator[Parameter]:
        yield from sphere_parameters()
        yield Typed("START", tr("First latitude u"), "latitude", "46°40′")
        yield Typed("STOP", tr("Last latitude u"), "latitude", "58°40′")
        yield Typed("STEP", tr("Step"), "angle", "0°10′")
        yield from (basic.dms(), basic.sink(tr("Gauss's table"), Types.TypeVector))

    def execute(self, job: Job) -> None:
        sphere, _ = read_sphere(job)
        point, angles = sphere.inverse(read_steps(job, -90, 90), 0), AngleColumns(job)
        columns = {**point._asdict(), **angles.columns(point.lat, point.dlon)}
        write_table(job, {name: columns[name] for name in (*self.FIELDS, *angles.dms_fields[:1])})
