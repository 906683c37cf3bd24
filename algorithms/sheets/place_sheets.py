"""A folder of scanned sheets onto the map, as one layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.series import clip, rough_place_parameters, series_choice, system_file

if TYPE_CHECKING:
    from .place_sheets_run import ForTheProject


class PlaceSheets(Algorithm):
    ID, GROUP = "placesheets", "sheets"
    TITLE = mark("Place a folder of scans")
    TAGS = mark("scans,folder,georeference,map sheets,mosaic,VRT,batch,Flurkarte,Messtischblatt,TK25,Spezialkarte")
    HELP = mark(
        "Puts all scanned sheets of a folder in their places, and joins them into one layer.\n"
        "Each file must have its sheet in its name. A table lists every picture, and a report shows each one's "
        "corners. Pictures whose frame is doubtful are left out until you confirm their corners in the panel. Run it "
        "again with the same output folder to add what is new or changed. The scans are only read.\n"
        "For Messtischblätter, give a rough place: it tells their old numbers from the new."
    )
    EXAMPLE = mark("A folder with “NO 3806.jpg” and “NO 3807.jpg” becomes one layer with both sheets side by side.")
    FIELDS = ("file", "sheet", "status", "reason", "corners")
    _for_the_project: ForTheProject | None = None

    def declare(self) -> Iterator[Parameter]:
        yield QgsProcessingParameterFile("FOLDER", tr("Folder of scans"), QgsProcessingParameterFile.Behavior.Folder)
        yield from (series_choice(), *rough_place_parameters(), system_file(), basic.target_crs(), clip())
        yield QgsProcessingParameterFolderDestination("OUTPUT_FOLDER", tr("Folder for the placed sheets"))
        yield basic.sink(tr("List of the scans"), basic.Types.TypeVectorPolygon)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputRasterLayer("MOSAIC", tr("All sheets as one layer")))
        # Declared as HTML, it would end each batch in a Python error of QGIS 3.22 and 3.40.
        self.addOutput(QgsProcessingOutputFile("REPORT", tr("Report with the corners")))
        self.addOutput(QgsProcessingOutputNumber("PLACED_COUNT", tr("Number of placed pictures")))
        self.addOutput(QgsProcessingOutputNumber("REFUSED_COUNT", tr("Number of refused pictures")))

    def validate(self, job: Job) -> None:
        from .place_sheets_run import validate

        validate(job)

    def execute(self, job: Job) -> None:
        from .place_sheets_run import place

        self._for_the_project = place(job)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        if self._for_the_project and context.project():
            self._for_the_project.hand_over(context, feedback)
        return super().postProcessAlgorithm(context, feedback)
