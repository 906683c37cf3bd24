"""Map sheets as polygons."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingParameterExtent,
    QgsProcessingParameterString,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.formats import wkb
from ...core.messages import GeodesyError, labelled, mark, tr
from ...core.sheets import Series
from ...core.system import Area, SurveySystem
from ...georef.link import Link
from ...georef.styles import style_sheets
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.series import read_series_and_system, series_choice, series_system_parameters
from ..framework.pipeline.output import write_table
from .placing import on_map, warn_of_doubts

_CORNERS = ("sw", "se", "ne", "nw")


class SheetGrid(Algorithm):
    ID, GROUP = "sheetgrid", "wuerttemberg"
    TITLE = mark("Map sheets")
    TAGS = mark("Württemberg,Bavaria,Bohemia,Moravia,Austria,stable cadastre,map sheet,Flurkarte,grid,index")
    HELP = mark(
        "Draws the sheets of a cadastral series, for an extent or a list of names.\n"
        "Each sheet carries its corners in the ledger and on the map. In Württemberg, Bavaria and the Palatinate write "
        "NO XXXVIII 6, NO 38 6 or NO 3806; in the Austrian stable cadastre W.C.II.14.ag or W 2 14 ag."
    )
    EXAMPLE = mark("Hohenasperg lies on NO XXXVIII 6: x from 148000 to 152000 feet, y from 20000 to 24000 feet.")
    FIELDS = (
        *("sheet", "quadrant", "row", "column", "x_min", "x_max", "y_min", "y_max"),
        *(f"{corner}_{axis}" for corner in _CORNERS for axis in "xy"),
    )

    def declare(self) -> Iterator[Parameter]:
        yield series_choice()
        yield QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
        names = QgsProcessingParameterString("SHEETS", tr("… or sheet names, separated by commas"), optional=True)
        names.setGuiDefaultValueOverride("NO I 1, NW I 1, SO I 1, SW I 1")
        yield from (names, *series_system_parameters(), basic.target_crs())
        yield basic.sink(tr("Map sheets"), basic.Types.TypeVectorPolygon)

    def validate(self, job: Job) -> None:
        series, _, _ = read_series_and_system(job)
        if not job.is_set("EXTENT") and not _listed(job, series):
            raise GeodesyError(tr("Set EXTENT or SHEETS."))

    def execute(self, job: Job) -> None:
        self.validate(job)
        series, system, datum = read_series_and_system(job)
        link = job.output_link(datum)
        sheets = _in_extent(job, series, system, link) if job.is_set("EXTENT") else _listed(job, series)
        x, y = system.from_ledger_metres(*series.corners(sheets))
        map_x, map_y = on_map(system, link, x, y)
        warn_of_doubts(job, system, x, y)
        x, y = np.round(x, 8), np.round(y, 8)
        parts = [series.scheme.parts(*sheet) for sheet in sheets]
        values: list[Any] = [[each[index] for each in parts] for index in range(4)]
        values += [x.min(axis=1), x.max(axis=1), y.min(axis=1), y.max(axis=1)]
        values += [axis[:, corner] for corner in range(len(_CORNERS)) for axis in (map_x, map_y)]
        write_table(
            job,
            dict(zip(self.FIELDS, values)),
            wkb.polygons(map_x, map_y),
            QgsWkbTypes.Type.Polygon,
            link.crs,
            system.unit,
            style_sheets,
        )


def _listed(job: Job, series: Series) -> list[tuple[int, int]]:
    with job.blame("SHEETS"):
        return series.parse_list(job.text("SHEETS"))


def _in_extent(job: Job, series: Series, system: SurveySystem, output: Link) -> list[tuple[int, int]]:
    if job.is_set("SHEETS"):
        job.log(tr("{field} is used, and {name} is not.", field=labelled("EXTENT"), name=labelled("SHEETS")))
    extent: QgsRectangle = job.algorithm.parameterAsExtent(job.values, "EXTENT", job.context)
    crs = job.algorithm.parameterAsExtentCrs(job.values, "EXTENT", job.context)
    link = job.link(output.datum, crs if crs.isValid() else output.crs)
    north, east = Area(extent.yMinimum(), extent.yMaximum(), extent.xMinimum(), extent.xMaximum()).lattice(41)
    lat, lon = link.to_datum(east, north)
    x, y, _, _ = system.to_ledger(lat, lon, on_map=True)
    with job.blame("EXTENT"):
        block = series.around(*system.ledger_metres(x, y))
    corners = on_map(system, link, *system.from_ledger_metres(*series.corners(block)))
    boxes = np.column_stack((*np.min(corners, axis=2), *np.max(corners, axis=2))).tolist()
    return [sheet for sheet, box in zip(block, boxes) if extent.intersects(QgsRectangle(*box))]
