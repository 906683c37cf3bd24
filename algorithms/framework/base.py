"""What every algorithm has in common."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ...core.geodesic import require_pyproj
from ...core.messages import GeodesyError, mark, tr
from ...georef.front_ends.channel import Announcement, announce, window_labels
from ...georef.front_ends.labels import labelling
from ...georef.front_ends.manual import page_of_algorithm
from .job import Job
from .overwriting import check_outputs
from .parameters.basic import Parameter, Typed
from .parameters.one_point import take_typed_point, takes_one_point
from .presentation import Presentation, present

# The Toolbox sorts groups by name, so those that must come first are numbered.
GROUPS = {
    "everyday": mark("1. Everyday tools"),
    "sheets": mark("2. Map sheets and scans"),
    "geodesics": mark("Geodesics"),
    "gauss": mark("Gauss sphere"),
    "soldner": mark("Soldner"),
    "transverse": mark("Transverse axis"),
    "wuerttemberg": "Württemberg",
    "tools": mark("Survey tools"),
}


def icon_path(name: str) -> str:
    return str(Path(__file__).parents[2] / "icons" / f"{name}.svg")


def _labelling(algorithm: QgsProcessingAlgorithm, context: QgsProcessingContext) -> AbstractContextManager[None]:
    """Messages name a setting as the user sees it: in our own window, or in the algorithm's dialog."""
    if labels := window_labels(context):
        return labelling(labels, with_ids=False)
    return labelling({definition.name(): definition.description() for definition in algorithm.parameterDefinitions()})


def may_write_outputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> tuple[bool, str]:
    """Whether the outputs may be written, and why not, in the form of `checkParameterValues`. Models use it too."""
    try:
        with _labelling(algorithm, context):
            check_outputs(Job(algorithm, parameters, context))
    except GeodesyError as error:
        return False, str(error)
    return True, ""


class Algorithm(QgsProcessingAlgorithm):
    ID = TITLE = GROUP = TAGS = HELP = EXAMPLE = ""
    FIELDS: tuple[str, ...] = ()  # the new fields, in order, before any option adds more
    FOLDS_ITS_DETAILS = False  # its verdict points to them, so that they need not be in view
    _presentations: Sequence[Presentation] = ()
    _announcement: Announcement | None = None

    def declare(self) -> Iterable[Parameter]:
        """The parameters, in the dialog's order."""
        raise NotImplementedError

    def validate(self, job: Job) -> None:
        """Raise a GeodesyError for bad parameters. It runs before the algorithm starts, so it must be quick."""

    def execute(self, job: Job) -> None:
        """Do the work, and leave the results in `job.results`."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def groupId(self) -> str:
        return self.GROUP

    def tags(self) -> list[str]:
        return list(dict.fromkeys(f"{self.TAGS},{tr(self.TAGS)}".split(",")))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.GROUP)

    def shortDescription(self) -> str:
        return tr(self.HELP).partition("\n")[0]

    def shortHelpString(self) -> str:
        parts = [escape(tr(self.HELP), False), f"<b>{tr('Example')}</b>", escape(tr(self.EXAMPLE), False)]
        return "\n".join(parts)

    def helpUrl(self) -> str:
        return page_of_algorithm(self.ID)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.declare():
            self.addParameter(parameter)
        if self.parameterDefinition("REJECTED"):
            self.addOutput(QgsProcessingOutputNumber("CONVERTED_COUNT", tr("Number of converted rows")))
            self.addOutput(QgsProcessingOutputNumber("REJECTED_COUNT", tr("Number of rejected rows")))
        if takes_one_point(self):
            self.addOutput(QgsProcessingOutputString("ANSWER", tr("The answer for one point, in words")))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        valid, message = super().checkParameterValues(parameters, context)
        if valid:
            valid, message = may_write_outputs(self, parameters, context)
        if not valid:
            return valid, message
        job = Job(self, parameters, context)
        try:
            with _labelling(self, context):
                for definition in self.parameterDefinitions():
                    if isinstance(definition, Typed):
                        job.number(definition.name())
                take_typed_point(job)
                self.validate(job)
        except GeodesyError as error:
            return False, str(error)
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        try:
            require_pyproj()  # here, so that the import happens on the main thread
        except GeodesyError as error:
            raise QgsProcessingException(str(error)) from None
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback)
        try:
            with _labelling(self, context):
                check_outputs(job)  # again, as models and tasks start a step unchecked
                take_typed_point(job)
                self.execute(job)
                job.log.close()
                if job.answer:
                    job.results["ANSWER"] = "\n".join(job.answer)
                    job.log.info(job.results["ANSWER"])
        except GeodesyError as error:
            message = str(error)
        else:
            self._presentations = job.presentations
            self._announcement = self._last_words(job)
            return job.results
        finally:
            job.release_input()
        # Raised out here, so that no traceback keeps the run's layers and files open.
        raise QgsProcessingException(message)

    def _last_words(self, job: Job) -> Announcement:
        """The last step of a model speaks for all, as its announcement replaces theirs."""
        answers = job.with_earlier_steps("answers", [job.results["ANSWER"]] if job.answer else [])
        lines = job.with_earlier_steps("last_words", job.log.last_words())
        is_warning = bool(job.with_earlier_steps("warnings", job.log.warnings))
        shown = 1 if self.FOLDS_ITS_DETAILS and not job.in_model else len(lines)
        details = tuple(lines[shown:])
        return Announcement(self.id(), lines[:shown], is_warning, details=details, answer="\n".join(answers))

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        present(self._presentations, context)
        if self._announcement and not self._announcement.is_empty and not window_labels(context):
            announce(self._announcement)
        return {}
