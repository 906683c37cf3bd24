"""A CRS for a survey system."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ...core.messages import GeodesyError, localised, mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.system import SystemParameters

_SYSTEM = SystemParameters("tuebingen")


class SystemCrs(Algorithm):
    ID, GROUP = "systemcrs", "tools"
    TITLE = mark("CRS for a survey system")
    TAGS = mark("CRS,projection,WKT,PROJ,Georeferencer,user CRS")
    HELP = mark(
        "Gives a survey system a CRS, for the Georeferencer and for display on the fly.\n"
        "Its coordinates are east and north in the system's unit. A CRS cannot follow most old systems "
        "exactly, so you are told how far it deviates."
    )
    EXAMPLE = mark("In the CRS of the Tübingen system, Stuttgart's Stiftsturm is at east 32552.36, north 99715.04.")

    def declare(self) -> Iterator[Parameter]:
        yield from _SYSTEM.declare()
        yield from (basic.flag("SAVE", tr("Save as a user CRS")), basic.meridian(), basic.decimal())

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputString("WKT", "WKT"))
        self.addOutput(QgsProcessingOutputString("PROJ", "PROJ"))
        self.addOutput(QgsProcessingOutputNumber("MAX_DEVIATION", tr("Greatest deviation (m)")))

    def validate(self, job: Job) -> None:
        _SYSTEM.read(job)

    def execute(self, job: Job) -> None:
        from ...georef.grid_crs import GOOD_ENOUGH, grid_crs, proj_string, proj_text_offset

        system, _ = _SYSTEM.read(job)
        found = grid_crs(system)
        job.log.tell(found.describe(), is_warning=found.deviation > GOOD_ENOUGH)
        job.log.warn(found.describe_drift())
        if found.has_shift:
            job.log.warn(
                tr(
                    "This CRS carries its own datum shift, which many file formats drop. After saving a layer or a "
                    "scan in it, check that it opens in its place, or assign the CRS again."
                )
            )
        text = proj_string(system, found)
        offset = proj_text_offset(system, found, text)
        if offset > GOOD_ENOUGH:
            metres = localised(f"{offset:.2f}")
            job.log.warn(
                tr(
                    "PROJ text cannot name a datum, and lies up to {metres} m from the WKT. Prefer the WKT.",
                    metres=metres,
                )
            )
        job.results.update(WKT=found.wkt, PROJ=text, MAX_DEVIATION=found.deviation)
        if job.flag("SAVE"):
            job.log.info(tr("Saved as {identifier}.", identifier=f"USER:{_save(found.crs, system.describe())}"))

    def flags(self) -> Any:
        """The registry of user CRSs belongs to the main thread, and only an error raised there fails the run."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading


def _save(crs: QgsCoordinateReferenceSystem, name: str) -> int:
    QgsApplication.createDatabase()  # a profile that only qgis_process has used has none
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    saved = next((entry.id for entry in registry.userCrsList() if entry.crs == crs), None)
    saved = saved or registry.addUserCrs(crs, name)
    if saved not in [entry.id for entry in registry.userCrsList()]:
        path = QgsApplication.qgisUserDatabaseFilePath()
        raise GeodesyError(tr("The user CRS could not be saved in {path}.", path=path))
    return int(saved)
