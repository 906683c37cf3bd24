"""Places within sheets, on the map."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, tr
from ...core.system import SurveySystem
from ...georef.link import Link
from ..framework.job import Job


def on_map(system: SurveySystem, link: Link, x: Array, y: Array) -> tuple[Array, Array]:
    position = system.to_geographic(x, y, on_map=True)
    map_x, map_y = link.from_datum(position.lat.ravel(), position.lon.ravel())
    if np.isnan(map_x).any():
        raise GeodesyError(tr("A sheet cannot be transformed to {crs}.", crs=link.crs.userFriendlyIdentifier()))
    return map_x.reshape(x.shape), map_y.reshape(x.shape)


def warn_of_doubts(job: Job, system: SurveySystem, x: Array, y: Array) -> None:
    for warning, mask in system.doubts(x, y).items():
        if mask.any():
            job.warn(warning)
