"""The whole work in one folder that needs nothing outside it: GeoPackage, list, scans, and a project to open."""

from __future__ import annotations

import shutil
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
)

from ...core.formats.files import drafted, free_path, make_folder
from ...core.messages import GeodesyError, tr
from ...core.progress import CancelledError
from ...core.work.scan_files import copy_results, copy_source
from ...core.work.state import PlacedScan, Work
from ..front_ends.channel import TaskFeedback
from ..layers.raster_layers import layers_showing
from .copying import copy_file
from .file import WorkFile
from .folders import free_work_path, plain_stem
from .layers import WorkLayers
from .placing import Placed
from .reference import CONTROL_TABLE, POINTS_TABLE, refer_to

_SCANS = "scans"
_MARGIN = 50  # units of the map round the points, when the project is opened


class Parcel:
    """`begin` and `finish` belong on the main thread, and `copy_scans` between them in a task."""

    def __init__(self, original: WorkFile, work: Work, content: bytes, parent: Path) -> None:
        self._original, self._work, self._content = original, work, content
        self.folder = free_path(parent, tr("{name} (copy)", name=plain_stem(work)), "")
        self.project_path = self.folder / f"{plain_stem(work)}.qgz"
        self._file = WorkFile(free_work_path(self.folder, work))

    def missing_scans(self) -> list[str]:
        scans = self._work.scans
        return [scan.name for scan in scans if not (Path(scan.source).exists() and Path(scan.shown).exists())]

    def begin(self, placed: Placed | None) -> None:
        make_folder(self.folder)
        copy_file(self._original, self._file, self._work, self._content)
        if placed and self._file.points_checksum != placed.checksum:
            list(WorkLayers(self._file, QgsProject.instance()).write_points(placed))
            self._file.points_checksum = placed.checksum

    def copy_scans(self, feedback: TaskFeedback) -> tuple[PlacedScan, ...] | None:
        """None if it was cancelled."""
        with suppress(CancelledError):
            placed = [copy_results(scan, self._file.sheets_folder, feedback.isCanceled) for scan in self._work.scans]
            return tuple(copy_source(scan, self.folder / _SCANS, feedback.isCanceled) for scan in placed)
        self.discard()  # here, as nobody is called after a project has been closed
        return None

    def finish(self, scans: tuple[PlacedScan, ...], placed: Placed | None) -> None:
        source = free_path(self.folder, plain_stem(self._work), Path(self._work.file_name).suffix)
        with drafted(source) as draft:
            draft.write_bytes(self._content)
        work = replace(self._work, source=str(source), source_layer="", scans=scans)
        self._file.save(work, self._content)
        self._write_project(work, placed)
        self._file.settle()

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

    def _write_project(self, work: Work, placed: Placed | None) -> None:
        """With the work's own layers, in the user's styles."""
        theirs, project = QgsProject.instance(), QgsProject()
        project.setCrs(theirs.crs())
        project.setTransformContext(theirs.transformContext())
        project.writeEntryBool("Paths", "/Absolute", False)
        for before, scan in zip(self._work.scans, work.scans):
            if Path(scan.shown).is_file():
                layer = project.addMapLayer(QgsRasterLayer(scan.shown, scan.name))
                project.layerTreeRoot().findLayer(layer).setExpanded(False)
                _take_style(layers_showing(before.shown), [layer])
        layers = WorkLayers(self._file, project)
        if placed:
            layers.show_points(work, placed)
            extent = placed.table.extent()
            if not placed.table.crs.isGeographic():
                extent.grow(_MARGIN)
            project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, placed.table.crs))
        layers.show_control_points(work)
        for table in (POINTS_TABLE, CONTROL_TABLE):
            _take_style(WorkLayers(self._original, theirs).showing(table), layers.showing(table))
        refer_to(project, self._file.path)
        is_written, cause = project.write(str(self.project_path)), project.error()
        project.clear()
        if not is_written:
            raise GeodesyError(tr("Cannot write {path}: {cause}", path=self.project_path, cause=cause))


def _take_style(originals: list[QgsMapLayer], copies: list[QgsMapLayer]) -> None:
    for original, copy in zip(originals, copies):
        style = QgsMapLayerStyle()
        style.readFromLayer(original)
        style.writeToLayer(copy)
