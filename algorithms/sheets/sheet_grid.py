"""Map sheets as polygons."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterString,
)

from ...core.messages import GeodesyError, mark, tr
from ...georef.front_ends.labels import labelled
from ...georef.layers.fields import SHEET_CORNERS, SHEET_NAME
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.series import listed_sheets, read_sheets, series_choice, series_system_parameters


class SheetGrid(Algorithm):
    ID, GROUP = "sheetgrid", "sheets"
    TITLE = mark("Map sheets")
    TAGS = mark(
        "Württemberg,Baden,Bavaria,Bohemia,Moravia,Austria,stable cadastre,map sheet,Flurkarte,grid,index,"
        "Messtischblatt,TK25,Spezialkarte"
    )
    HELP = mark(
        "Draws the sheets of a series, for an extent or a list of names.\n"
        "Each sheet carries its edges in the old survey, and its corners on the map. In Württemberg, Bavaria and the "
        "Palatinate write NO XXXVIII 6, NO 38 6 or NO 3806; in Baden 239.31; in the Austrian stable cadastre "
        "W.C.II.14.ag or V.S.XII-13-13; for a Messtischblatt 4868; and for the Spezialkarte 3966, Zone 5 Kol. XXIV or, "
        "for a section, 3966/1."
    )
    EXAMPLE = mark("Hohenasperg lies on NO XXXVIII 6: x from 148000 to 152000 feet, y from 20000 to 24000 feet.")
    FIELDS = (
        *SHEET_NAME,
        *("x_min", "x_max", "y_min", "y_max"),
        *(f"{corner}_{axis}" for corner in SHEET_CORNERS for axis in "xy"),
    )

    def declare(self) -> Iterator[Parameter]:
        yield series_choice()
        yield QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
        names = QgsProcessingParameterString("SHEETS", tr("… or sheet names, separated by commas"), optional=True)
        names.setGuiDefaultValueOverride("NO I 1, NW I 1, SO I 1, SW I 1")
        yield from (names, *series_system_parameters(), basic.target_crs())
        yield basic.sink(tr("Map sheets"), basic.Types.TypeVectorPolygon)

    def validate(self, job: Job) -> None:
        sheets = read_sheets(job)
        if not job.is_set("EXTENT") and not listed_sheets(job, sheets.series):
            raise GeodesyError(tr("Set {extent} or {sheets}.", extent=labelled("EXTENT"), sheets=labelled("SHEETS")))

    def execute(self, job: Job) -> None:
        from .sheet_grid_run import draw_sheets

        self.validate(job)
        draw_sheets(job)
