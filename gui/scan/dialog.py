"""One scan: finding or clicking its corners, or points on it, and handing them to `placesheet`."""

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
from ...core.catalogue.sheet_names import Meanings, meanings_of_file, meanings_of_name
from ...core.earth.units import MERIDIANS
from ...core.formats.files import free_path, make_folder
from ...core.messages import GeodesyError, tr
from ...core.scan.corners import format_corners
from ...core.settings import SHEET_RADIUS
from ...core.sheets import Series
from ...core.sheets.shape import Shape
from ...core.work.state import PlacedScan
from ...georef.layers.raster_layers import add_beneath, layers_showing, replace_file
from ...georef.layers.storage import same_file
from ...georef.map_sheets.finder import RoughPlace, as_parameter, middle_of
from ...georef.map_sheets.on_map import MapSheet, sheet_by_bounds
from ..tasks import check_parameters
from ..widgets import Button, choice_box, choose, may_replace
from .corner_dialog import CornerDialog
from .plan import PlanMode
from .surroundings import SCAN_FILTER, Surroundings, scan_labels

_BY_EDGES, _BY_POINTS = "", "points"  # in the place of a series


class ScanDialog(CornerDialog):
    def __init__(self, canvas: QgsMapCanvas, surroundings: Callable[[], Surroundings], parent: QWidget) -> None:
        super().__init__(tr("Place a scanned sheet"), canvas, surroundings, parent)
        self._to_replace = ""  # the file that the running placement is meant for, if a layer holds it open
        self._written = ""  # from this scan, so it is replaced without asking
        self._sought: Shape | None = None  # the frame of this shape has been looked for on this scan
        self._doubt = self._name_doubt = ""
        self._settled: MapSheet | None = None  # whose name stands in the field
        self._in_question: Meanings | None = None  # the name that has two readings
        self.file, self.output = QgsFileWidget(), QgsFileWidget()
        self.file.setFilter(tr(SCAN_FILTER))
        self.output.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.output.setConfirmOverwrite(False)  # we ask, as the name can also be typed, or completed later
        self.output.setFilter("GeoTIFF (*.tif)")
        self.series.addItem(tr("Any other, by the values at its frame"), _BY_EDGES)
        self.series.addItem(tr("A plan, by points on it"), _BY_POINTS)
        self.sheet, self.bounds, self.bounds_crs = QLineEdit(), QLineEdit(), QgsProjectionSelectionWidget()
        self.bounds.setPlaceholderText(tr("west; south; east; north"))
        self.bounds_crs.setNotSetText(tr("Not known"))
        self.bounds_crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.meridian = choice_box({key: meridian.name for key, meridian in MERIDIANS.items()})
        self.place, self.where = Button(tr("Confirm and place the sheet")), Button(tr("Old number or new?…"))
        self.no_frame = Button(tr("It has no frame: place it by points"))
        self.plan = PlanMode(self)
        self._form = self._make_form()
        self.lay_out(self._form, self.plan.pane)
        self.file.fileChanged.connect(self._load)
        self.series.currentIndexChanged.connect(self._recognise)
        for changed in (self.sheet.editingFinished, self.bounds.editingFinished, self.bounds_crs.crsChanged):
            changed.connect(lambda *_: self._refresh())
        self.system_file.fileChanged.connect(self.follow_the_work)
        self.place.clicked.connect(self._place)
        self.where.clicked.connect(self._ask_again)
        self.no_frame.clicked.connect(lambda: choose(self.series, _BY_POINTS))
        self.finished.connect(lambda: self.file.setFilePath(""))
        self._recognise()

    @property
    def _is_a_plan(self) -> bool:
        return bool(self.series.currentData() == _BY_POINTS)

    def follow_the_work(self) -> None:
        """Its rows, its fit or a plan's points may have changed."""
        if self._is_a_plan and self.scan and not self.running.is_busy:
            self.plan.refresh()

    def lists_system(self) -> str:
        return self.plan.lists_system() if self._is_a_plan else super().lists_system()

    def take_the_click(self, place: complex) -> None:
        if self._is_a_plan:
            self.plan.pane.take_the_click(place)
        else:
            super().take_the_click(place)

    def enable_buttons(self) -> None:
        super().enable_buttons()
        is_a_plan = self._is_a_plan
        self.output.lineEdit().setPlaceholderText(
            tr("beside your work") if self.surroundings().folder else tr("a temporary file")
        )
        self.system_file.setEnabled(self.system_file.isEnabled() or is_a_plan)
        self.place.setEnabled((self.plan.is_ready if is_a_plan else self.has_corners) and not self.running.is_busy)
        shown: dict[QWidget, bool] = {
            **dict.fromkeys((self.bounds, self.bounds_crs, self.meridian), self.series.currentData() == _BY_EDGES),
            **dict.fromkeys((self.sheet, self.no_frame, self.start_over, *self.close_ups), not is_a_plan),
            **dict.fromkeys((self.plan.pane, self.plan.georeferencer), is_a_plan),
            self.plan.system: is_a_plan and not self.plan.lists_system(),
            self.where: self._in_question is not None and not is_a_plan,
        }
        for field, is_shown in shown.items():
            for widget in filter(None, (field, self._form.labelForField(field))):
                widget.setVisible(is_shown)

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
            (tr("System"), self.plan.system),
            (tr("System file"), self.system_file),
            (tr("Placed sheet"), self.output),
        ):
            form.addRow(label, field)
        for button in (self.place, self.where, self.no_frame, self.plan.georeferencer):
            form.addRow(button)
        return form

    def _load(self, path: str) -> None:
        self._written, self._sought, self._doubt, self.place_of_sheets = "", None, "", None
        self.sheet.clear()
        self.output.setFilePath("")
        self.plan.forget()
        if problem := self.load(path if os.path.isfile(path) else ""):
            self.show_corners([], problem)
        elif self.scan and not self._is_a_plan and self.plan.has_points():
            choose(self.series, _BY_POINTS)
        else:
            self._recognise()

    def _recognise(self) -> None:
        series = SERIES.get(self.series.currentData())
        self._name_doubt, self._in_question, self._settled = "", None, None
        if self.scan and series:
            try:
                advice = tr("Type the sheet's name, or choose another series.")
                meanings = meanings_of_file(self.scan.path, series, advice)
                self.sheet.setText(meanings.name)
                if not isinstance(series, Series):
                    self._sheet_of(meanings)
            except GeodesyError as error:
                self._name_doubt = str(error)
        self._refresh()

    def _sheet_of(self, meanings: Meanings) -> MapSheet:
        """Today's name takes the place of what was written. The user is asked once about a name with two readings."""
        sheet = self.sheet_by_the_place(meanings)
        if sheet is None:
            if meanings != self._in_question:
                self._in_question = meanings
                self._ask_again()
            raise GeodesyError(tr("The number {number} does not tell where the sheet lies.", number=meanings.name))
        self._in_question = meanings if len(meanings.options) > 1 else None
        self._settled = sheet
        self.sheet.setText(sheet.name)
        return sheet

    def _ask_again(self) -> None:
        if self._in_question:
            self.ask_for_the_place(self._in_question, partial(self._take_the_answer, self._in_question))

    def _take_the_answer(self, meanings: Meanings) -> None:
        with self.message.showing_errors():
            self._sheet_of(meanings)
            self._refresh()

    def _refresh(self) -> None:
        """The frame is sought once for each shape, and never in the place of the user's own corners."""
        self.view.show_marks({})
        if not self.scan:
            self.show_corners([], tr("Choose a scan."))
            return
        if self._is_a_plan:
            self.plan.refresh()
            return
        try:
            shape, remark = self._shape_and_remark()
        except GeodesyError as error:
            self.show_corners(self.corners, str(error))
            return
        if not self.clicked and shape != self._sought:
            self._sought, self._doubt = shape, ""
            self.seek_frame(shape, self._take_the_frame)
        reasons = ["" if self.clicked else self._doubt, "" if self.sheet.text() else self._name_doubt]
        if all(reasons):
            reasons.append(tr("If it is a plan without a frame, place it by points."))
        self.show_corners(self.corners, " ".join(filter(None, reasons)), remark)

    def _take_the_frame(self, corners: list[complex], doubt: str) -> None:
        # Corners that the user has seen stay, unless the new ones are sure.
        if not (doubt and self.corners):
            self.corners = corners
        self._doubt, self.are_guessed = doubt, bool(doubt)
        self._refresh()

    def _shape_and_remark(self) -> tuple[Shape, str]:
        series = SERIES.get(self.series.currentData())
        if isinstance(series, Series):
            return series.shape, ""
        if series and not self.sheet.text().strip():
            raise GeodesyError(self._name_doubt or tr("Type the sheet's name, and its frame will be looked for."))
        if series:
            sheet = self._settled
            if sheet is None or sheet.name != self.sheet.text():
                self._settled = self.place_of_sheets = None
                sheet = self._sheet_of(meanings_of_name(self.sheet.text(), series))
            return sheet.shape, f"{sheet.edges} {tr(series.doubt)}".strip()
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
            "OUTPUT": output or QgsProcessing.TEMPORARY_OUTPUT,
        }
        if self._is_a_plan:
            return {**parameters, **self.plan.parameters()}
        self._shape_and_remark()  # without edges the algorithm would take the sheet for one of its default series
        parameters.update(SHEET=self.sheet.text(), CORNERS=format_corners(np.array(self.corners)))
        if self._settled:  # which leaves its number one reading
            parameters["NEAR"] = as_parameter(RoughPlace(*middle_of(self._settled), SHEET_RADIUS))
        if self.series.currentData() == _BY_EDGES:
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
            record = self.record("placesheet", self.file.filePath(), output)
            done = partial(self._placed, self.plan.completed(record) if self._is_a_plan else record)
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

    def _placed(self, scan: PlacedScan, results: dict[str, Any], remarks: list[str], _: QgsProcessingContext) -> None:
        self.go_on_seeking()
        if not results.get("OUTPUT"):
            remarks = [*remarks[-1:], *remarks[:-1]]  # the reason is the last thing that a run says
        else:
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
