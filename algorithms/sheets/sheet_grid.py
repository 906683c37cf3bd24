"""Württemberg's map sheets as polygons."""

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
from ...core.messages import GeodesyError, mark, tr
from ...core.sheets import Sheet, parse_sheet_list, sheet_corners, sheets_around
from ...core.system import Area, SurveySystem
from ...georef.datum import Datum
from ...georef.link import Link
from ...georef.styles import style_sheets
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.system import SystemParameters
from ..framework.pipeline.output import write_table

_SYSTEM = SystemParameters("tuebingen", fixed=True)
_CORNERS = ("sw", "se", "ne", "nw")


class SheetGrid(Algorithm):
    ID, GROUP = "sheetgrid", "wuerttemberg"
    TITLE = mark("Württemberg map sheets")
    TAGS = mark("Württemberg,map sheet,Flurkarte,grid,index,georeference,scan")
    HELP = mark(
        "Draws the sheets of the Flurkarte 1:2500, squares of 4000 survey feet, for an extent or a list of names.\n"
        "Each sheet carries its corners in the ledger and on the map: enter the latter in the Georeferencer to place "
        "a scan. Names may be written NO XXXVIII 6, NO 38 6 or NO 3806."
    )
    EXAMPLE = mark("Hohenasperg lies on NO XXXVIII 6: x from 148000 to 152000 feet, y from 20000 to 24000 feet.")
    FIELDS = (
        *("sheet", "quadrant", "row", "column", "x_min", "x_max", "y_min", "y_max"),
        *(f"{corner}_{axis}" for corner in _CORNERS for axis in "xy"),
    )

    def declare(self) -> Iterator[Parameter]:
        yield QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
        names = QgsProcessingParameterString("SHEETS", tr("… or sheet names, separated by commas"), optional=True)
        names.setGuiDefaultValueOverride("NO I 1, NW I 1, SO I 1, SW I 1")
        yield from (names, *_SYSTEM.declare(), basic.target_crs())
        yield basic.sink(tr("Map sheets"), basic.Types.TypeVectorPolygon)

    def validate(self, job: Job) -> None:
        if not _SYSTEM.read(job)[0].has_sheets:
            raise GeodesyError(tr("SYSTEM_FILE holds no Württemberg system."))
        if not job.is_set("EXTENT") and not _listed(job):
            raise GeodesyError(tr("Set EXTENT or SHEETS."))

    def execute(self, job: Job) -> None:
        self.validate(job)
        system, datum = _SYSTEM.read(job)
        link = job.output_link(datum)
        sheets = _in_extent(job, system, datum, link) if job.is_set("EXTENT") else _listed(job)
        x, y = system.from_ledger_metres(*sheet_corners(sheets))
        map_x, map_y = _corners_on_map(system, link, sheets)
        for warning, mask in system.doubts(x, y).items():
            if mask.any():
                job.warn(warning)
        x, y = np.round(x, 8), np.round(y, 8)
        values: list[Any] = [
            [getattr(sheet, name) for sheet in sheets] for name in ("name", "quadrant", "row", "column")
        ]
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


def _listed(job: Job) -> list[Sheet]:
    with job.blame("SHEETS"):
        return parse_sheet_list(job.text("SHEETS"))


def _in_extent(job: Job, system: SurveySystem, datum: Datum, output: Link) -> list[Sheet]:
    if job.is_set("SHEETS"):
        job.log(tr("{field} is used, and {name} is not.", field="EXTENT", name="SHEETS"))
    extent: QgsRectangle = job.algorithm.parameterAsExtent(job.values, "EXTENT", job.context)
    crs = job.algorithm.parameterAsExtentCrs(job.values, "EXTENT", job.context)
    link = job.link(datum, crs if crs.isValid() else output.crs)
    north, east = Area(extent.yMinimum(), extent.yMaximum(), extent.xMinimum(), extent.xMaximum()).lattice(41)
    lat, lon = link.to_datum(east, north)
    x, y, _, _ = system.to_ledger(lat, lon, on_map=True)
    with job.blame("EXTENT"):
        block = sheets_around(*system.ledger_metres(x, y))
    corners = _corners_on_map(system, link, block)
    boxes = zip(*(edge(axis, axis=1).tolist() for edge in (np.min, np.max) for axis in corners))
    return [sheet for sheet, box in zip(block, boxes) if extent.intersects(QgsRectangle(*box))]


def _corners_on_map(system: SurveySystem, link: Link, sheets: list[Sheet]) -> tuple[Any, Any]:
    position = system.to_geographic(*system.from_ledger_metres(*sheet_corners(sheets)), on_map=True)
    map_x, map_y = link.from_datum(position.lat.ravel(), position.lon.ravel())
    if np.isnan(map_x).any():
        raise GeodesyError(tr("A sheet cannot be transformed to {crs}.", crs=link.crs.userFriendlyIdentifier()))
    return map_x.reshape(-1, 4), map_y.reshape(-1, 4)
