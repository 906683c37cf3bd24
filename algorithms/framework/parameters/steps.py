"""START, STOP and STEP of a table's argument."""

from __future__ import annotations

import math

import numpy as np

from ....core.arrays import Array
from ....core.messages import GeodesyError, tr
from ....georef.front_ends.labels import labelled
from ..job import Job

MAX_ROWS = 100_000


def read_steps(job: Job, low: float, high: float) -> Array:
    start = job.required_number("START", low, high)
    stop = job.required_number("STOP", start, high)
    step = job.required_number("STEP")
    if step <= 0 or (stop - start) / step >= MAX_ROWS:
        raise GeodesyError(
            tr("{step} must be positive and give at most {limit} rows.", limit=MAX_ROWS, step=labelled("STEP"))
        )
    count = math.floor((stop - start) / step + 1e-6) + 1  # STOP counts even if rounding leaves it a hair short
    return np.minimum(np.round(start + step * np.arange(count), 13), stop)
