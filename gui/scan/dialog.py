"""One scan: finding or clicking its corners, and handing them to `placesheet`."""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingContext, QgsProject, QgsRasterLayer
from qgis.gui import QgsFileWidget, QgsMapCanvas, QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QFormLayout, QLineEdit, QWidget

from ...core.catalogue import SERIES
from ...core.earth.units import MERIDIANS
from ...core.formats.files import free_path, make_folder
from ...core.messages import GeodesyError, tr
from ...core.scan.corners import format_corners
from ...core.sheets import Series
from ...core.sheets.file_names import sheet_in_file_name
from ...core.sheets.shape import Shape
from ...core.work.state import Scan
from ...georef.raster_layers import add_beneath, layers_showing, replace_file
from ...georef.sheets import sheet_by_bounds, sheets_of
from ...georef.storage import same_file
from ..tasks import check_parameters
from ..widgets import choice_box, may_replace
from .corner_dialog import Button, CornerDialog
from .surroundings import SCAN_FILTER, Surroundings, scan_labels


class ScanDialog(CornerDialog):
    def __init__(self, canvas: QgsMapCanvas, surroundings: Callable[[], Surroundings], parent: QWidget) -> None:
        super().__init__(tr("Place a scanned sheet"), canvas, surroundings, parent)
        self._to_replace = ""  # the file that the running placement is meant for, if a layer holds it open
        self._written = ""  # from this scan, so it is replaced without asking
        self._sought: Shape | None = None  # the frame of this shape has been looked for on this scan
        self._doubt = self._name_doubt = ""
        self.file, self.output = QgsFileWidget(), QgsFileWidget()
        self.file.setFilter(tr(SCAN_FILTER))
        self.output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.output.setConfirmOverwrite(False)  # we ask, as the name can also be typed, or completed later
        self.output.setFilter("GeoTIFF (*.tif)")
        self.series.addItem(tr("Any other, by the values at its frame"), "")
        self.sheet, self.bounds, self.bounds_crs = QLineEdit(), QLineEdit(), QgsProjectionSelectionWidget()
        self.bounds.setPlaceholderText(tr("west; south; east; north"))
        self.bounds_crs.setNotSetText(tr("Not known"))
        self.bounds_crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.meridian = choice_box({key: meridian.name for key, meridian in MERIDIANS.items()})
        self.place = Button(tr("Confirm and place the sheet"))
        self._form = self._make_form()
        self.lay_out(self._form)
        self.file.fileChanged.connect(self._load)
        self.series.currentIndexChanged.connect(self._recognise)
        for changed in (self.sheet.editingFinished, self.bounds.editingFinished, self.bounds_crs.crsChanged):
            changed.connect(lambda *_: self._seek_the_frame())
        self.place.clicked.connect(self._place)
        self.finished.connect(lambda: self.file.setFilePath(""))
        self._recognise()

    def enable_buttons(self) -> None:
        super().enable_buttons()
        self.output.lineEdit().setPlaceholderText(
            tr("beside your work") if self.surroundings().folder else tr("a temporary file")
        )
        self.place.setEnabled(self.has_corners and not self.running.is_busy)
        for field in (self.bounds, self.bounds_crs, self.meridian):
            for widget in (field, self._form.labelForField(field)):
                widget.setVisible(not self.series.currentData())

    def _make_form(self) -> QFormLayout:
        form = QFormLayout()
        form.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for label, field in (
            (tr("Scan"), self.file),
            (tr("Series"), self.series),
            (tr("Map sheet"), self.sheet),
            (tr("Edges"), self.bounds),
            (tr("Their CRS"), self.bounds_crs),
            (tr("Meridian"), self.meridian),
            (tr("System file"), self.system_file),
            (tr("Placed sheet"), self.output),
        ):
            form.addRow(label, field)
        form.addRow(self.place)
        return form

    def _load(self, path: str) -> None:
        self._written, self._sought, self._doubt = "", None, ""
        self.sheet.clear()
        self.output.setFilePath("")
        if problem := self.load(path if os.path.isfile(path) else ""):
            self.show_corners([], problem)
        else:
            self._recognise()

    def _recognise(self) -> None:
        series = SERIES.get(self.series.currentData())
        self._name_doubt = ""
        if self.scan and series:
            try:
                advice = tr("Type the sheet's name, or choose another series.")
                self.sheet.setText(series.name_of(sheet_in_file_name(self.scan.path, series, advice)))
            except GeodesyError as error:
                self._name_doubt = str(error)
        self._seek_the_frame()

    def _seek_the_frame(self) -> None:
        """Once for each shape, and never in the place of the user's own corners."""
        if not self.scan:
            self.show_corners([], tr("Choose a scan."))
            return
        try:
            shape, remark = self._shape_and_remark()
        except GeodesyError as error:
            self.show_corners(self.corners, str(error))
            return
        if not self.clicked and shape != self._sought:
            self._sought = shape
            found, self._doubt = self.frame_or_guess(shape)
            # A click on the button also ends the typing, and so gets here. It must not confirm a guess that is new.
            if not (self._doubt and self.corners):
                self.corners = found
        remarks = "" if self.sheet.text() else self._name_doubt, "" if self.clicked else self._doubt, remark
        self.show_corners(self.corners, " ".join(filter(None, remarks)))

    def _shape_and_remark(self) -> tuple[Shape, str]:
        series = SERIES.get(self.series.currentData())
        if isinstance(series, Series):
            return series.shape, ""
        if series and not self.sheet.text().strip():
            raise GeodesyError(self._name_doubt or tr("Type the sheet's name, and its frame will be looked for."))
        if series:
            sheet = sheets_of(series).sheet(series.parse(self.sheet.text()))
            return sheet.shape, f"{sheet.edges} {tr(series.doubt)}"
        if not self.bounds.text().strip():
            raise GeodesyError(tr("Type the four values that are printed at the frame, and it will be looked for."))
        crs, context = self.bounds_crs.crs(), QgsProject.instance().transformContext()
        sheet = sheet_by_bounds(
            "", self.bounds.text(), crs if crs.isValid() else None, self.meridian.currentData(), context
        )
        return sheet.shape, ""

    def _parameters(self, output: str) -> dict[str, Any]:
        parameters = {
            **self.common_parameters(),
            "INPUT": self.file.filePath(),
            "SHEET": self.sheet.text(),
            "CORNERS": format_corners(np.array(self.corners)),
            "OUTPUT": output or QgsProcessing.TEMPORARY_OUTPUT,
        }
        if not self.series.currentData():
            self._shape_and_remark()  # without edges the algorithm would take the sheet for one of its default series
            parameters.update(BOUNDS=self.bounds.text(), MERIDIAN=self.meridian.currentData())
            if self.bounds_crs.crs().isValid():
                parameters["BOUNDS_CRS"] = self.bounds_crs.crs()
        return parameters

    def _place(self) -> None:
        output = self.output.filePath()
        if output and not os.path.splitext(output)[1]:
            output += ".tif"
        with self.message.showing_errors():
            parameters = self._parameters(output)
            check_parameters("placesheet", parameters, scan_labels())
            if output != self._written and not may_replace(self, output):
                return
            output = output or self._beside_the_work()
            self._to_replace = output if output.lower().endswith((".tif", ".tiff")) and layers_showing(output) else ""
            parameters["OUTPUT"] = output if output and not self._to_replace else QgsProcessing.TEMPORARY_OUTPUT
            done = partial(self._placed, self.record("placesheet", self.file.filePath(), output))
            self.running.start("placesheet", parameters, scan_labels(), done)
            self.enable_buttons()

    def _beside_the_work(self) -> str:
        """The file that this scan got last time, or else a new one. Empty if no list is open."""
        folder, scan = self.surroundings().folder, self.file.filePath()
        if folder is None:
            return ""
        for earlier in self.surroundings().scans:
            if same_file(earlier.source, scan) and Path(earlier.output).parent == folder:
                return earlier.output
        make_folder(folder)
        return str(free_path(folder, Path(scan).stem, ".tif"))

    def _placed(self, scan: Scan, results: dict[str, Any], remarks: list[str], _: QgsProcessingContext) -> None:
        self.enable_buttons()
        if results.get("OUTPUT"):
            try:
                self.show_layer(self._add_layer(results["OUTPUT"], results["SHEET"]))
            except GeodesyError as error:
                remarks = [str(error), tr("The map shows the new sheet from a temporary file."), *remarks]
            else:
                remarks.insert(0, tr("Sheet {name} is on the map.", name=results["SHEET"]))
                scan = scan._replace(shown=self._written, name=results["SHEET"], corners=results["CORNERS"])
                self.placed.emit(scan, " ".join(remarks))
                if self.surroundings().folder:  # the panel goes on, and this window would hide the result
                    self.accept()
                    return
        self.message.say(" ".join(remarks))

    def _add_layer(self, path: str, name: str) -> QgsRasterLayer:
        self._written = self._to_replace or path
        if not self._to_replace:
            return add_beneath(QgsRasterLayer(path, name), self.surroundings().layers)
        self.canvas.waitWhileRendering()  # drawing holds the file open too
        return replace_file(self._to_replace, path, name)
