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

from ...core.arrays import Array
from ...core.formats import wkb
from ...core.messages import GeodesyError, mark, tr
from ...core.sheets import AnySeries, Indexes
from ...core.sheets.bounds import Bounds
from ...core.system import Area
from ...georef.labels import labelled
from ...georef.link import Link
from ...georef.sheets import AnySheets, GraticuleSheets, GridSheets, corners_among, on_map
from ...georef.styles import style_sheets
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.series import read_sheets, series_choice, series_system_parameters
from ..framework.pipeline.output import write_table

_NAME_FIELDS = ("sheet", "quadrant", "row", "column")
_CORNERS = ("sw", "se", "ne", "nw")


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
        *_NAME_FIELDS,
        *("x_min", "x_max", "y_min", "y_max"),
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
        sheets = read_sheets(job)
        if not job.is_set("EXTENT") and not _listed(job, sheets.series):
            raise GeodesyError(tr("Set {extent} or {sheets}.", extent=labelled("EXTENT"), sheets=labelled("SHEETS")))

    def execute(self, job: Job) -> None:
        self.validate(job)
        sheets = read_sheets(job)
        link = job.output_link(sheets.datum)
        chosen = _in_extent(job, sheets, link) if job.is_set("EXTENT") else _listed(job, sheets.series)
        outlines = on_map(link, *sheets.outlines(chosen))
        for doubt in sheets.doubts(chosen):
            job.warn(doubt)
        parts = [sheets.series.scheme.parts(*sheet) for sheet in chosen]
        columns: dict[str, Any] = {name: [each[index] for each in parts] for index, name in enumerate(_NAME_FIELDS)}
        columns.update(_edges(sheets, chosen))
        for name, corner in zip(_CORNERS, corners_among(outlines).T):
            columns.update({f"{name}_x": corner.real, f"{name}_y": corner.imag})
        polygons = wkb.polygons(outlines.real, outlines.imag)
        unit = sheets.system.unit if isinstance(sheets, GridSheets) else "metre"
        write_table(job, columns, polygons, QgsWkbTypes.Type.Polygon, link.crs, unit, style_sheets)


def _edges(sheets: AnySheets, chosen: list[Indexes]) -> dict[str, Array]:
    """In the ledger, or as latitudes and longitudes."""
    if isinstance(sheets, GraticuleSheets):
        return dict(zip(Bounds._fields, np.reshape([sheets.series.bounds(sheet) for sheet in chosen], (-1, 4)).T))
    x, y = np.round(sheets.system.from_ledger_metres(*sheets.series.corners(chosen)), 8)
    return {"x_min": x.min(axis=1), "x_max": x.max(axis=1), "y_min": y.min(axis=1), "y_max": y.max(axis=1)}


def _listed(job: Job, series: AnySeries) -> list[Indexes]:
    with job.blame("SHEETS"):
        return series.parse_list(job.text("SHEETS"), job.warn)


def _in_extent(job: Job, sheets: AnySheets, output: Link) -> list[Indexes]:
    if job.is_set("SHEETS"):
        job.log(tr("{field} is used, and {name} is not.", field=labelled("EXTENT"), name=labelled("SHEETS")))
    extent: QgsRectangle = job.algorithm.parameterAsExtent(job.values, "EXTENT", job.context)
    crs = job.algorithm.parameterAsExtentCrs(job.values, "EXTENT", job.context)
    link = job.link(output.datum, crs if crs.isValid() else output.crs)
    north, east = Area(extent.yMinimum(), extent.yMaximum(), extent.xMinimum(), extent.xMaximum()).lattice(41)
    with job.blame("EXTENT"):
        block = sheets.around(*link.to_datum(east, north))
    outlines = on_map(link, *sheets.outlines(block))
    both = np.array([outlines.real, outlines.imag])
    boxes = np.column_stack((*both.min(axis=2), *both.max(axis=2))).tolist()
    return [sheet for sheet, box in zip(block, boxes) if extent.intersects(QgsRectangle(*box))]
