"""Checking or clicking a scan's corners, and handing them to `placesheet`."""

from __future__ import annotations

import os
from contextlib import ExitStack, suppress
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QProgressDialog, QWidget

from ...core.catalogue import SERIES
from ...core.messages import GeodesyError, tr
from ...core.scan.corners import format_corners
from ...core.scan.frame import DoubtfulFrameError, find_frame
from ...core.scan.picture import Scan, open_scan
from ...core.scan.progress import CancelledError
from ...core.scan.shape import Shape
from ...core.sheets import Series
from ...core.sheets.file_names import sheet_in_file_name
from ..widgets import may_replace
from .form import ScanForm
from .placed_layer import layers_showing, replace_file
from .view import CORNER_NAMES

_PATIENCE = 10_000  # milliseconds


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.remarks: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.remarks.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.remarks.append(error)


class ScanDialog(ScanForm):
    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._open = ExitStack()
        self._scan: Scan | None = None
        self._clicked = False  # the user has set a corner, so the frame is not sought again
        self._run: tuple[Any, QgsProcessingContext, _Log] | None = None
        self._to_replace = ""  # the file that the running placement is meant for, if a layer holds it open
        self._written = ""  # from this scan, so it is replaced without asking
        self.corners: list[complex] = []
        self.file.fileChanged.connect(self._load)
        self.series.currentIndexChanged.connect(self._recognise)
        self.view.clicked.connect(self._set_corner)
        for index, button in enumerate(self.close_ups):
            button.clicked.connect(partial(self._close_up, index))
        self.whole.clicked.connect(self.view.show_all)
        self.start_over.clicked.connect(lambda: self._show([]))
        self.place.clicked.connect(self._place)
        self.stop.clicked.connect(self.reject)
        self.finished.connect(self._finish)
        self._show([])

    def suggest(self, series: Series | None, system_file: str) -> None:
        if series:
            self.series.setCurrentIndex(list(SERIES.values()).index(series))
            self.system_file.setFilePath(system_file)

    def _finish(self) -> None:
        if self._run:
            self._run[0].cancel()
            self._run[0].waitForFinished(_PATIENCE)  # it uses our context and log
        self.file.setFilePath("")

    def _load(self, path: str) -> None:
        self.view.show_scan(None)
        self._scan, self._clicked, self._written = None, False, ""
        self._open.close()
        self.sheet.clear()
        self.output.setFilePath("")
        self._show([])
        if not os.path.isfile(path):
            return
        waiting = QProgressDialog(tr("Reading the scan…"), tr("Cancel"), 0, 100, self)
        waiting.setWindowModality(Qt.WindowModality.WindowModal)
        waiting.setMinimumDuration(500)

        def progress(share: float) -> bool:
            waiting.setValue(int(100 * share))
            return not waiting.wasCanceled()

        try:
            self._scan = self._open.enter_context(open_scan(path, progress, QgsProcessingUtils.tempFolder()))
        except (GeodesyError, CancelledError) as error:
            self.message.say(str(error))
        finally:
            waiting.reset()
            waiting.deleteLater()
        self.view.show_scan(self._scan)
        self._recognise()

    def _recognise(self) -> None:
        series = SERIES[self.series.currentData()]
        if not self._scan:
            return
        with suppress(GeodesyError):
            self.sheet.setText(series.name_of(sheet_in_file_name(self._scan.path, series)))
        if not self._clicked:
            try:
                self._show(find_frame(self._scan, Shape(series.width / series.height)).tolist())
            except DoubtfulFrameError as error:
                self._show([], error.doubt)

    def _show(self, corners: list[complex], remark: str = "") -> None:
        self.corners = corners
        self.view.show_corners(corners)
        for index, button in enumerate(self.close_ups):
            button.setEnabled(index < len(corners))
        self.place.setEnabled(len(corners) == 4 and not self._run)
        if not self._scan:
            hint = tr("Choose a scan.")
        elif len(corners) < 4:
            hint = tr("Click the frame's {corner} corner. The wheel zooms.", corner=tr(CORNER_NAMES[len(corners)]))
        else:
            hint = tr("Look at each corner closely. A click moves the nearest one.")
        warnings = self._scan.warnings if self._scan else []
        self.message.say(" ".join(filter(None, (*warnings, remark, hint))))

    def _set_corner(self, place: complex) -> None:
        corners, self._clicked = list(self.corners), True
        if len(corners) < 4:
            corners.append(place)
        else:
            corners[int(np.argmin(np.abs(np.array(corners) - place)))] = place
        self._show(corners)

    def _close_up(self, index: int, checked: bool = False) -> None:
        self.view.close_up(self.corners[index])

    def _place(self) -> None:
        crs = self._canvas.mapSettings().destinationCrs()
        output = self.output.filePath()
        if output and not os.path.splitext(output)[1]:
            output += ".tif"
        parameters = {
            "INPUT": self.file.filePath(),
            "SERIES": self.series.currentData(),
            "SHEET": self.sheet.text(),
            "CORNERS": format_corners(np.array(self.corners)),
            "SYSTEM_FILE": self.system_file.filePath(),
            "TARGET_CRS": crs if crs.isValid() else None,
            "OUTPUT": output or QgsProcessing.TEMPORARY_OUTPUT,
        }
        algorithm = QgsApplication.processingRegistry().algorithmById("classicalgeodesy:placesheet")
        context, log = QgsProcessingContext(), _Log()
        context.setProject(QgsProject.instance())
        valid, message = algorithm.checkParameterValues(parameters, context)
        if not valid:
            self.message.say(message)
            return
        if output != self._written and not may_replace(self, output):
            return
        self._to_replace = output if output.lower().endswith((".tif", ".tiff")) and layers_showing(output) else ""
        if self._to_replace:
            parameters["OUTPUT"] = QgsProcessing.TEMPORARY_OUTPUT
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
        self._run = task, context, log
        task.progressChanged.connect(self._show_progress)
        task.executed.connect(self._placed)
        self.place.setEnabled(False)
        self._show_progress(0)
        QgsApplication.taskManager().addTask(task)

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))
        self.progress.setVisible(self._run is not None)

    def _placed(self, success: bool, results: dict[str, Any]) -> None:
        remarks, self._run = self._run[2].remarks if self._run else [], None
        self.progress.hide()
        self._show(self.corners)
        if success and results.get("OUTPUT"):
            try:
                layer = self._add_layer(results["OUTPUT"], results["SHEET"])
            except GeodesyError as error:
                remarks[:0] = [str(error), tr("The map shows the new sheet from a temporary file.")]
            else:
                self._canvas.setExtent(self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
                remarks.insert(0, tr("Sheet {name} is on the map.", name=results["SHEET"]))
            self._canvas.refresh()
        self.message.say(" ".join(remarks))

    def _add_layer(self, path: str, name: str) -> QgsRasterLayer:
        self._written = self._to_replace or path
        if not self._to_replace:
            return QgsProject.instance().addMapLayer(QgsRasterLayer(path, name))
        self._canvas.waitWhileRendering()  # drawing holds the file open too
        return replace_file(self._to_replace, path, name)
