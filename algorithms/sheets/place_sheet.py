"""A scanned sheet onto the map, by its name, by the values at its frame, or by points on it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, advanced
from ..framework.parameters.scan import SYSTEM_OF_POINTS, ScanParameter
from ..framework.parameters.series import clip, rough_place_parameters, series_choice, system_file


class PlaceSheet(Algorithm):
    ID, GROUP = "placesheet", "sheets"
    TITLE = mark("Place a scanned sheet")
    TAGS = mark("scan,georeference,map sheet,Flurkarte,stable cadastre,raster,GeoTIFF,frame,warp,Messtischblatt,TK25")
    HELP = mark(
        "Turns the scan of a map sheet into a GeoTIFF in its place, clipped to the map's frame.\n"
        "The sheet's name fixes its place, and is read from the file's name unless you type it. For any other sheet, "
        "give the four values at its frame. For a plan without a frame, give two or more known points on it.\n"
        "The frame is found on the scan, which must have north at the top. If it is doubtful, the run fails: "
        "click the corners in the panel, or type them as column,row for NW;NE;SE;SW. Look at the picture of "
        "the corners before you rely on a sheet."
    )
    EXAMPLE = mark("The file “Flurkarte NO 3806.jpg” becomes sheet NO XXXVIII 6, with Hohenasperg on it.")

    def declare(self) -> Iterator[Parameter]:
        yield from (ScanParameter("INPUT", tr("Scan")), series_choice())
        yield QgsProcessingParameterString("SHEET", tr("Name of the sheet"), optional=True)
        yield QgsProcessingParameterString("BOUNDS", tr("… or its edges (west;south;east;north)"), optional=True)
        yield QgsProcessingParameterCrs("BOUNDS_CRS", tr("CRS of those values"), optional=True)
        yield from rough_place_parameters()
        corners = tr("Corners in pixels")
        yield from (
            basic.optional(basic.meridian()),
            advanced(QgsProcessingParameterString("CORNERS", corners, optional=True)),
        )
        yield advanced(QgsProcessingParameterString("POINTS", tr("Points on a plan (column,row,x,y;…)"), optional=True))
        for parameter in SYSTEM_OF_POINTS.declare(tr("Survey system of those points")):
            if parameter.name() in ("SYSTEM", "UNIT", "UNIT_LENGTH", "AXES"):
                yield advanced(basic.optional(parameter))
        yield from (advanced(system_file()), basic.target_crs(), clip())
        yield QgsProcessingParameterRasterDestination("OUTPUT", tr("Placed sheet"))
        yield QgsProcessingParameterFileDestination(
            "PREVIEW", tr("Picture of the corners"), tr("PNG files (*.png)"), optional=True, createByDefault=False
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputString("SHEET", tr("Map sheet")))
        self.addOutput(QgsProcessingOutputString("CORNERS", tr("Corners used")))
        self.addOutput(QgsProcessingOutputNumber("RMS", tr("RMS of the misses at the points (m)")))

    def validate(self, job: Job) -> None:
        from .place_sheet_run import validate

        validate(job)

    def execute(self, job: Job) -> None:
        from .place_sheet_run import place

        place(job)
