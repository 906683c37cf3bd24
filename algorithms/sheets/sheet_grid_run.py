"""The run of `sheetgrid`."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsRectangle,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.catalogue import SERIES
from ...core.catalogue.sheet_names import meanings_of_name
from ...core.formats import wkb
from ...core.messages import shorten, tr
from ...core.sheets import AnySeries, Indexes
from ...core.system import Area
from ...georef.front_ends.labels import labelled
from ...georef.layers.fields import SHEET_CORNERS, SHEET_NAME
from ...georef.layers.styles import style_sheets
from ...georef.map_sheets.on_map import AnySheets, GraticuleSheets, GridSheets, corners_among, on_map
from ...georef.transform.transformer import Transformer
from ..framework.job import Job
from ..framework.parameters.series import listed_sheets, read_sheets
from ..framework.pipeline.output import write_table


def draw_sheets(job: Job) -> None:
    sheets = read_sheets(job)
    transformer = job.output_transformer(sheets.datum)
    chosen = _in_extent(job, sheets, transformer) if job.is_set("EXTENT") else listed_sheets(job, sheets.series)
    if not job.is_set("EXTENT"):
        _warn_of_old_numbers(job, sheets.series, chosen)
    outlines = on_map(transformer, *sheets.outlines(chosen))
    for doubt in sheets.doubts(chosen):
        job.log.warn(doubt)
    parts = [sheets.series.scheme.parts(sheet) for sheet in chosen]
    columns: dict[str, Any] = {name: [each[index] for each in parts] for index, name in enumerate(SHEET_NAME)}
    columns.update(_edges(sheets, chosen))
    for name, corner in zip(SHEET_CORNERS, corners_among(outlines).T):
        columns.update({f"{name}_x": corner.real, f"{name}_y": corner.imag})
    polygons = wkb.polygons(outlines.real, outlines.imag)
    unit = sheets.system.unit if isinstance(sheets, GridSheets) else "metre"
    write_table(job, columns, polygons, QgsWkbTypes.Type.Polygon, transformer.crs, unit, style_sheets)


def _warn_of_old_numbers(job: Job, series: AnySeries, chosen: list[Indexes]) -> None:
    if series is not SERIES["messtischblatt"]:
        return
    twice = [name for name in map(series.name_of, chosen) if len(meanings_of_name(name, series).options) > 1]
    if twice:
        job.log.warn(
            tr(
                "These are taken as today's numbers, but are also old ones: {numbers}. If yours are old, choose the "
                "series with the old numbers.",
                numbers=shorten(", ".join(twice)),
            )
        )


def _edges(sheets: AnySheets, chosen: list[Indexes]) -> dict[str, Array]:
    """In the ledger, or as latitudes and longitudes."""
    if isinstance(sheets, GraticuleSheets):
        return sheets.bounds_of(chosen)._asdict()
    x, y = np.round(sheets.system.from_ledger_metres(*sheets.series.corners(chosen)), 8)
    return {"x_min": x.min(axis=1), "x_max": x.max(axis=1), "y_min": y.min(axis=1), "y_max": y.max(axis=1)}


def _in_extent(job: Job, sheets: AnySheets, output: Transformer) -> list[Indexes]:
    if job.is_set("SHEETS"):
        job.log.info(tr("{field} is used, and {name} is not.", field=labelled("EXTENT"), name=labelled("SHEETS")))
    extent: QgsRectangle = job.algorithm.parameterAsExtent(job.values, "EXTENT", job.context)
    crs = job.algorithm.parameterAsExtentCrs(job.values, "EXTENT", job.context)
    transformer = job.transformer(output.datum, crs if crs.isValid() else output.crs)
    north, east = Area(extent.yMinimum(), extent.yMaximum(), extent.xMinimum(), extent.xMaximum()).lattice(41)
    with job.blame("EXTENT"):
        block = sheets.around(*transformer.to_datum(east, north))
    outlines = on_map(transformer, *sheets.outlines(block))
    x, y = outlines.real, outlines.imag
    boxes = np.column_stack((x.min(axis=1), y.min(axis=1), x.max(axis=1), y.max(axis=1))).tolist()
    return [sheet for sheet, box in zip(block, boxes) if extent.intersects(QgsRectangle(*box))]
