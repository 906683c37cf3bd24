"""The geodesics themselves, for the output LINES."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...core.arrays import Array
from ...core.earth.ellipsoid import Ellipsoid
from ...georef.transform.datum import Datum
from ...georef.transform.geodesic_line import geodesic_lines
from ..framework.job import Job
from ..framework.pipeline.stream import Lines


def line_maker(job: Job, datum: Datum, ellipsoid: Ellipsoid) -> Callable[..., Lines]:
    step = 1000 * job.required_number("LINE_STEP", 0.001, 1000)

    def lines(lat: Array, lon: Array, azimuth: Array, s12: Array) -> Lines:
        return lambda rows: geodesic_lines(datum, ellipsoid, np.array((lat, lon, azimuth, s12))[:, rows], step)

    return lines
