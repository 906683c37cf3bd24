"""The run of `togausssphere` and `fromgausssphere`."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.text.angle_readings import Angles
from ...georef.rows.columns import AngleColumn
from ..framework.job import Job
from ..framework.parameters.figure import read_sphere
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.batch import FeatureBatch, row_source
from ..framework.pipeline.placing import AtPosition
from ..framework.pipeline.readers import Positions, angle_column
from ..framework.pipeline.shapes import Points, point_type
from ..framework.pipeline.stream import Converted, Plan, stream


def to_sphere(job: Job, fields: Sequence[str]) -> None:
    sphere, datum = read_sphere(job)
    positions, place, origin = Positions(job, datum), AtPosition(job, datum), _origin(job)

    def convert(batch: FeatureBatch) -> Converted:
        lat, lon = positions.read_points(batch)
        point = sphere.forward(lat, lon - origin)
        return Converted(Points(batch, positions.point_type), point._asdict(), place.xy(lat, lon))

    stream(job, Plan(convert, fields, positions.subject, place.wkb_type, place.crs))


def from_sphere(job: Job, fields: Sequence[str]) -> None:
    sphere, datum = read_sphere(job)
    u, name = angle_column(job, "U_FIELD", "latitude", job.text("U_FIELD") or "u"), job.text("LAM_FIELD") or "lam"
    from_no_meridian = Angles("longitude", tell=job.log.heed).of_column(name)  # λ counts from ORIGIN_LON
    lam = AngleColumn(row_source(job), "LAM_FIELD", name, from_no_meridian)
    transformer, angles, origin = job.output_transformer(datum), AngleColumns(job), _origin(job)
    wkb_type = point_type(job.source.wkbType())

    def convert(batch: FeatureBatch) -> Converted:
        point = sphere.inverse(u.read(batch), lam.read(batch))
        lon = point.dlon + origin
        columns = {**point._asdict(), **angles.columns(point.lat, lon)}
        return Converted(Points(batch, wkb_type), columns, transformer.from_datum(point.lat, lon))

    stream(job, Plan(convert, (*fields, *angles.dms_fields), f"{u.name}, {lam.name}", wkb_type, transformer.crs))


def _origin(job: Job) -> float:
    return job.required_number("ORIGIN_LON") + job.prime_meridian
