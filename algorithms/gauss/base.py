"""What the algorithms of the Gauss sphere share."""

from __future__ import annotations

from ...core.messages import mark
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters.figure import read_sphere

_TAGS = mark("Gauss,sphere,conformal,latitude,double projection,Jordan")


class GaussAlgorithm(Algorithm):
    GROUP, TAGS = "gauss", _TAGS

    def validate(self, job: Job) -> None:
        read_sphere(job)
