"""A bounded sample of a ledger's rows, for work that needs them all at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....core.arrays import Array
from ....core.identify.refusal import NO_ROWS
from ....core.messages import GeodesyError, tr
from ....core.system import AXES
from ....georef.rows.columns import length_columns
from ....georef.transform.datum import datum_of
from ....georef.transform.transformer import Transformer
from ..job import Job
from .batch import batches, row_source
from .output import Output
from .readers import geometry_crs, ledger_fields, to_datum
from .rejections import Rejections
from .shapes import Points, read_points

MAX_ROWS = 2000


class Sample(NamedTuple):
    names: tuple[str, str]  # of the fields for x and y
    rows: Array
    x: Array
    y: Array
    map_x: Array  # the geometry's, if it was asked for
    map_y: Array


def read_sample(job: Job, with_positions: bool) -> Sample:
    """Every row is checked. Of the good ones, every second, fourth and so on is kept, until they are few enough."""
    source = job.source
    fields = ledger_fields(job, AXES["north-east"], on_map=with_positions)
    columns = length_columns(row_source(job), {"X_FIELD": fields.x, "Y_FIELD": fields.y}, None)
    transformer = None
    if with_positions:
        crs = geometry_crs(job, source)
        transformer = Transformer(datum_of(crs), crs, job.context.transformContext())
    rejected = Output(job, "REJECTED", source.fields(), ["reason"], source.wkbType(), source.sourceCrs())
    rejections = Rejections(job, rejected)
    kept, stride, count = np.empty((0, 5)), 1, 0  # `kept` has every `stride`th of the `count` good rows so far
    for batch in batches(source):
        if job.feedback.isCanceled():
            break
        x, y = (column.read(batch) for column in columns)
        batch.reject(np.hypot(x, y) > 1e12, f"{fields.x}, {fields.y}", tr("out of range, or without a unique answer"))
        map_x = map_y = np.zeros(len(x))
        if transformer:
            map_x, map_y = read_points(batch, source.wkbType())
            to_datum(batch, transformer, Points(batch), map_x, map_y)
        rejections.record(batch)
        good = np.column_stack((batch.rows, x, y, map_x, map_y))[batch.accepted()]
        is_kept = (count + np.arange(len(good))) % stride == 0
        kept = np.concatenate((kept, good[is_kept]))
        count += len(good)
        while len(kept) > MAX_ROWS:
            kept, stride = kept[::2], 2 * stride
        job.feedback.setProgress(90 * (count + rejections.count) / max(source.featureCount(), count + rejections.count))
    if count or rejections.count:
        rejections.close()
    rejections.conclude(count)
    if not count and not job.feedback.isCanceled():
        raise GeodesyError(tr(NO_ROWS))
    return Sample((fields.x, fields.y), *kept.T)
