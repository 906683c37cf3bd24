"""The run of `traverse`."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core import geodesic, traverse
from ...core.arrays import Array
from ...core.earth.ellipsoid import Ellipsoid
from ...core.messages import GeodesyError, localised, tr
from ...core.system.accuracy import WGS84
from ...core.traverse.columns import AZIMUTH_WORDS, DISTANCE_WORDS, only_column_named
from ...georef.front_ends.labels import labelled
from ...georef.front_ends.system_log import log_figure
from ...georef.layers.styles import style_geodesics
from ...georef.rows.columns import length_columns
from ...georef.transform.datum import Datum
from ..framework.job import Job
from ..framework.parameters.figure import figure_on
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.batch import FeatureBatch, all_rows, row_source
from ..framework.pipeline.readers import angle_column, picked_position
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, Rows, stream
from .lines import line_maker

_POOR = 100  # one in so many: even a compass and a chain do better
_CLOSED = 0.0005  # metres, which print as zero


def lay_out_legs(job: Job, fields: Sequence[str]) -> None:
    _, crs = job.point("START", QgsCoordinateReferenceSystem(WGS84))
    ellipsoid, datum = figure_on(job, crs)
    log_figure(job.log, ellipsoid, datum)
    batch = all_rows(job.source, job.feedback.isCanceled)
    if job.feedback.isCanceled():
        return
    start, legs = picked_position(job, "START", datum), _legs(job, batch)
    stations = traverse.lay_out(ellipsoid, *start, *legs, job.feedback.isCanceled)
    if job.feedback.isCanceled():
        return
    job.results["LENGTH"] = stations.length
    job.log.remark(tr("The traverse is {length} m long.", length=localised(f"{stations.length:.3f}")))
    if job.is_set("END"):
        stations = _closed(job, ellipsoid, datum, stations)
    _write(job, batch, fields, ellipsoid, datum, stations)


def _legs(job: Job, batch: FeatureBatch) -> tuple[Array, Array]:
    """True azimuths in degrees, and lengths in metres."""
    if not batch.features:
        raise GeodesyError(tr("The table holds no legs. Choose one with a bearing and a length in each row."))
    lengths, name = job.lengths(), _field(job, "DISTANCE_FIELD", DISTANCE_WORDS)
    azimuths = angle_column(job, "AZIMUTH_FIELD", "azimuth", _field(job, "AZIMUTH_FIELD", AZIMUTH_WORDS)).read(batch)
    metres = length_columns(row_source(job), {"DISTANCE_FIELD": name}, lengths)[0].read(batch) * lengths.metres
    batch.reject((metres < 0) | (metres > geodesic.MAX_DISTANCE), name, tr("negative, or over 100,000 km"))
    if batch.faults:
        first = min(batch.faults)
        raise GeodesyError(
            tr(
                "{fault}. Every later point would be wrong, so nothing was written. Correct the row, and run again. "
                "Rows with a fault: {count}.",
                fault=batch.faults[first].describe(batch.rows[first]),
                count=len(batch.faults),
            )
        )
    return azimuths + (job.number("DECLINATION") or 0.0), metres


def _field(job: Job, parameter: str, words: Collection[str]) -> str:
    if job.is_set(parameter):
        return job.text(parameter)
    name = only_column_named(job.source.fields().names(), words)
    if not name:
        raise GeodesyError(tr("{name} must be set.", name=labelled(parameter)))
    job.log.info(tr("{parameter} is taken to be the column {column}.", parameter=labelled(parameter), column=name))
    return name


def _closed(job: Job, ellipsoid: Ellipsoid, datum: Datum, stations: traverse.Stations) -> traverse.Stations:
    gap = traverse.misclosure(ellipsoid, stations, *picked_position(job, "END", datum))
    job.results["MISCLOSURE"] = gap.metres
    if gap.metres < _CLOSED:
        job.log.remark(tr("It meets its end to within a millimetre."))
    else:
        ratio = f"{gap.ratio:.0f}" if gap.ratio >= 10 else localised(f"{gap.ratio:.2g}")
        metres = localised(f"{gap.metres:.3f}")
        job.log.remark(tr("It misses its end by {metres} m, or 1 in {ratio}.", metres=metres, ratio=ratio))
    if gap.metres >= _CLOSED and gap.ratio < _POOR:
        job.log.warn(tr("That is too much for errors of measuring. Check the legs, their units and the declination."))
    if not job.flag("ADJUST"):
        return stations
    if not stations.length:
        raise GeodesyError(tr("The legs have no length, so the misclosure cannot be shared out."))
    job.log.remark(tr("The misclosure is shared out by length, so the last point lies on the end."))
    return traverse.adjusted(ellipsoid, stations, gap)


def _write(
    job: Job,
    batch: FeatureBatch,
    fields: Sequence[str],
    ellipsoid: Ellipsoid,
    datum: Datum,
    stations: traverse.Stations,
) -> None:
    lat, lon, _ = stations
    angles, legs = AngleColumns(job, "2"), geodesic.inverse(ellipsoid, lat[:-1], lon[:-1], lat[1:], lon[1:])
    converted = Converted(
        Points(batch),
        angles.columns(lat[1:], lon[1:]),
        datum.from_degrees(lat[1:], lon[1:]),
        lines=line_maker(job, datum, ellipsoid)(lat[:-1], lon[:-1], legs.azi1, legs.s12),
    )
    plan = Plan(lambda _: converted, (*fields, *angles.dms_fields), "", QgsWkbTypes.Type.Point, datum.crs)
    plan.lines_crs, plan.lines_style = datum.crs, style_geodesics
    stream(job, plan, replace(Rows.of_input(job), batches=[batch]))
