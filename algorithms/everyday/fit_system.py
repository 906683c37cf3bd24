"""Tying a survey system to the map by control points."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from ...core.messages import mark, tr
from ...core.system.correction import MODELS
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, Types
from ..framework.parameters.system import SystemParameters, file_filter

_SYSTEM = SystemParameters("tuebingen", offers_plane=True)


class FitSystem(Algorithm):
    ID, GROUP = "fitsystem", "everyday"
    TITLE = mark("Fit a system to control points")
    TAGS = mark("fit,control points,Helmert,similarity,affine,least squares,residuals,georeference")
    HELP = mark(
        "Ties a survey system to today's map by points that are known in both, such as church towers.\n"
        "Give points at their modern positions, with the list's x and y in two fields. Spread five or more round "
        "your area. Then give the system file to any other algorithm, or to the map panel.\n"
        "For a site or a mine whose origin nobody knows, choose “Flat grid with an origin of its own”. Two points put "
        "it on the map, and three settle whether it is mirrored, and its unit."
    )
    EXAMPLE = mark(
        "If every control point lies 12 m north of where the system puts it, the fit finds a shift of 12 m and "
        "leaves residuals of 0."
    )
    FIELDS = ("res_x", "res_y", "res_m", "loo_m", "outlier")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Control points at today's places"), Types.TypeVectorPoint)
        yield from (*basic.ledger_fields(), *_SYSTEM.declare(), Choice("MODEL", tr("Model"), MODELS, "similarity"))
        yield basic.flag("EXCLUDE_OUTLIERS", tr("Leave outliers out of the fit"))
        yield from (basic.meridian(), basic.decimal(), basic.prefix())
        yield QgsProcessingParameterFileDestination(
            "FITTED", tr("Save the fitted system as"), file_filter(), optional=True
        )
        yield from (basic.sink(tr("Residuals"), Types.TypeVectorPoint), basic.rejected())
        yield basic.report(tr("Report of the fit"), by_default=True)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputNumber("RMS", tr("RMS of the residuals (m)")))

    def validate(self, job: Job) -> None:
        _SYSTEM.read(job)

    def execute(self, job: Job) -> None:
        from ..framework.pipeline.readers import ledger_names
        from .fit_system_run import fit_and_write

        system, _ = _SYSTEM.with_unit_named_by(partial(ledger_names, drawing_allowed=False)).read(job, log_tie=False)
        fit_and_write(job, system, self.FIELDS)
