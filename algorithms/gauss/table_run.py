"""The run of `gausstable`."""

from __future__ import annotations

from collections.abc import Sequence

from ..framework.job import Job
from ..framework.parameters.figure import read_sphere
from ..framework.parameters.steps import read_steps
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.output import write_table


def tabulate(job: Job, fields: Sequence[str]) -> None:
    sphere, _ = read_sphere(job)
    point, angles = sphere.inverse(read_steps(job, -90, 90), 0), AngleColumns(job)
    columns = {**point._asdict(), **angles.columns(point.lat, point.dlon)}
    if job.flag("DMS"):
        fields = (*fields, "lat_dms")
    write_table(job, {name: columns[name] for name in fields})
