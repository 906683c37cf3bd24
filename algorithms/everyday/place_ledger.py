"""From a ledger file to points on the map, in one step."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterString,
)

from ...core.messages import GeodesyError, mark, tr
from ...georef.front_ends.labels import labelled
from ...georef.layers.fields import TODAY
from ..framework.conversion import FromSystem
from ..framework.job import Job
from ..framework.parameters import basic, finding
from ..framework.parameters.basic import Parameter, Types, advanced
from ..framework.parameters.ledger_file import ledger_file, reading_parameters
from ..framework.parameters.series import series_option
from ..framework.parameters.system import SystemParameters


class PlaceLedger(FromSystem):
    ID, GROUP = "placeledger", "everyday"
    SYSTEM = SystemParameters("tuebingen", fixed=True)
    FIELDS = (*FromSystem.FIELDS, *TODAY)
    OFFERS_SERIES = FOLDS_ITS_DETAILS = True
    TITLE = mark("Put a list on the map")
    TAGS = mark("ledger,list,import,identify,place,points,CSV,Excel,Soldner,start")
    HELP = mark(
        "Reads a list of old x and y, finds its system, and puts its points on the map.\n"
        "Choose the file, and click near any one of its points. A list that names its CRS, or has latitudes and "
        "longitudes, needs no click. If you have a system file, give that instead of the place. At the end you are "
        "told how far off the points may be."
    )
    EXAMPLE = mark("The example's list “village.csv”, with a click near Asperg, lands on sheet NO XXXVIII 6.")
    _named = "", ""  # the output, and the name for its layer

    def declare(self) -> Iterator[Parameter]:
        yield from (ledger_file(), *finding.place_parameters(), *self.SYSTEM.declare(), basic.target_crs())
        yield advanced(QgsProcessingParameterString("X_FIELD", tr("Column of the abscissa x"), optional=True))
        yield advanced(QgsProcessingParameterString("Y_FIELD", tr("Column of the ordinate y"), optional=True))
        yield from (*reading_parameters(), series_option(), basic.meridian(), basic.dms(), basic.prefix())
        yield advanced(basic.flag("AS_READ", tr("Add the line, x and y as they were read")))
        yield from (
            basic.sink(tr("List on the map"), Types.TypeVectorPoint),
            basic.rejected(),
            finding.found_file(),
        )
        yield QgsProcessingParameterFeatureSink(
            "CANDIDATES", tr("Candidate systems"), Types.TypeVectorPoint, optional=True, createByDefault=False
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        for output in finding.finding_outputs():
            self.addOutput(output)
        self.addOutput(QgsProcessingOutputString("FINDING", tr("How the system was found, in words")))
        self.addOutput(QgsProcessingOutputString("VERDICT", tr("How far off the points may be, in words")))
        self.addOutput(QgsProcessingOutputString("DETAILS", tr("Further remarks, in words")))

    def validate(self, job: Job) -> None:
        self._require_one_way(job)
        if job.is_set("SYSTEM_FILE"):
            super().validate(job)

    def _require_one_way(self, job: Job) -> None:
        if job.is_set("NEAR") and job.is_set("SYSTEM_FILE"):
            raise GeodesyError(
                tr(
                    "Both {near} and {system_file} are set, but only one can decide the system. Clear one.",
                    near=labelled("NEAR"),
                    system_file=labelled("SYSTEM_FILE"),
                )
            )
        is_changed = job.choice("UNIT") != "system" or job.choice("AXES") != "system" or not job.flag("HORIZON")
        if is_changed and not job.is_set("SYSTEM_FILE"):
            raise GeodesyError(
                tr(
                    "{names} change only a system file, as they are found out otherwise. Leave them as they were, "
                    "or save the system as {found} and run again with that.",
                    names=labelled("UNIT", "AXES", "HORIZON"),
                    found=labelled("FOUND"),
                )
            )

    def execute(self, job: Job) -> None:
        from .place_ledger_run import place

        self._require_one_way(job)
        place(job, self)
        self._named = job.results.get("OUTPUT", ""), Path(job.text("FILE")).stem

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """A temporary layer is named after the file."""
        destination, name = self._named
        if context.temporaryLayerStore().mapLayer(destination) and context.willLoadLayerOnCompletion(destination):
            context.layerToLoadOnCompletionDetails(destination).name = name
        return super().postProcessAlgorithm(context, feedback)
