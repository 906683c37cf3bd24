"""Step 3: control points, one click for each."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QMenu, QPushButton

from ...core.formats.system_file import parse_system
from ...core.messages import GeodesyError, mark, tr
from ...core.system import AXES
from ...core.system.correction import MODELS
from ...core.work.rows import PlacedRow, next_free_row, with_exchanged_columns
from ...core.work.state import AUTOMATIC, SCANS, ControlPoint
from ...georef.layers.project_map import map_layers
from ...georef.transform.datum import crs_of, definition_of
from ...georef.work.from_layers import control_points_of, may_hold_control_points
from ..marks import Arrows, Marks, Shapes
from ..widgets import add_layer_menu, choice_box, choose, labelled_fields, side_by_side, stack, text_label
from .control_table import ControlTable, RowList, title_of
from .fit_files import FitFiles
from .step import MainButton, Step

_TABLE_HEIGHT = 132


class ControlStep(Step):
    def __init__(self, canvas: QgsMapCanvas, files: FitFiles) -> None:
        super().__init__(canvas)
        self.marks, self.arrows, self.shapes = Marks(canvas), Arrows(canvas), Shapes(canvas)
        self._rows, self.row, self.table = RowList(), choice_box({}), ControlTable()
        self.row.setModel(self._rows)
        self.row.view().setUniformItemSizes(True)
        self.table.setFixedHeight(_TABLE_HEIGHT)
        self.skip, self.move_point, self.remove = (QPushButton(text) for text in (tr("Skip"), tr("Move"), tr("Remove")))
        self.more, self._menu = QPushButton(tr("More")), QMenu(self)
        self.model = choice_box({AUTOMATIC: mark("Automatic"), **MODELS})
        self.advice, self.mirror = text_label(), QPushButton(tr("Mirror the list"))
        self._files, self._moving = files, -1
        self._lay_out()
        self.row.activated.connect(self._go_to_row)
        self.mirror.clicked.connect(self._mirror)
        self.skip.clicked.connect(self._skip)
        self.move_point.clicked.connect(self._start_moving)
        self.remove.clicked.connect(self._remove)
        self.model.activated.connect(self._set_model)
        self.table.ticked.connect(self._tick)
        self.table.selectionModel().selectionChanged.connect(self._enable_buttons)

    def main_button(self) -> MainButton:
        return MainButton(tr("Next: add scans"))

    def go_on(self) -> None:
        self.session.amend(step=SCANS)

    def waits_for_a_click(self) -> bool:
        return self._moving >= 0 or self._current_row() is not None

    def refresh(self) -> None:
        work, fit, row = self.work, self.updater.fit, self._current_row()
        if self._moving >= len(work.control):
            self._moving = -1
        if self._moving >= 0:
            prompt = tr("Click on the map where point {name} is today.", name=work.control[self._moving].name)
        elif row:
            prompt = tr("Click on the map where point {name} is today.", name=title_of(row))
        else:
            prompt = tr("Every point of the list has its control point.") if self.updater.rows else ""
        self.prompt.setText(prompt)
        doubts = [self.updater.reason("read", "fit", "place", "rows"), *self.updater.news, *self.updater.fit_notes]
        if self.updater.reason("fit") and work.system:
            doubts.insert(1, tr("Until that is mended, the points lie as they did without control points."))
        self.message.say(" ".join(filter(None, doubts)))
        self._rows.show_rows(self.updater.rows)
        self.row.setCurrentIndex(self._row_index())
        self.table.show_points(work.control, fit, self.updater.rows)
        self.advice.setText(self._advice())
        self.advice.setVisible(bool(self.advice.text()))
        self.mirror.setVisible(self._may_be_mirrored())
        self.table.setVisible(bool(work.control))
        choose(self.model, work.model)
        self._enable_buttons()

    def draw(self) -> None:
        expected, fit = self._expected(), self.updater.fit
        self.marks.draw([expected] if expected else [])
        self.arrows.draw(fit)
        self.shapes.draw(fit if self._may_be_mirrored() else None, self.updater.rows if self.updater.is_current else ())

    def put_away(self) -> None:
        self.stop_moving()
        self.marks.draw([])
        self.arrows.draw(None)
        self.shapes.draw(None, ())

    def release_canvas(self) -> None:
        self.shapes.remove()
        self.marks.remove()
        self.arrows.remove()

    def stop_moving(self) -> None:
        self._moving = -1

    def picked(self, point: QgsPointXY) -> None:
        work, row, moving, self._moving = self.work, self._current_row(), self._moving, -1
        with self.telling_errors():
            crs = work.control_crs if work.control else definition_of(self.map_crs)
            place = self.from_map(point, crs_of(crs) if work.control else self.map_crs)
            if moving >= 0:
                new = work.control[moving]._replace(map_x=place.x(), map_y=place.y())
                self.session.change(control=_with_point(work.control, new, moving))
            elif row:
                new = ControlPoint(row.name, row.x, row.y, place.x(), place.y(), checksum=work.checksum)
                same = (index for index, each in enumerate(work.control) if (each.x, each.y) == (row.x, row.y))
                control = _with_point(work.control, new, next(same, len(work.control)))
                self.session.change(
                    control=control, control_crs=crs, row=next_free_row(self.updater.rows, control, self._row_index())
                )
                self._bring_into_view()

    def _advice(self) -> str:
        if self._may_be_mirrored():
            return tr("The blue outline is your list. If the grey one suits the map better, mirror it.")
        if self.work.control:
            return ""
        if not self.updater.base:
            return tr(
                "Choose a point that you know from the list above, and click its place. One point may reveal the "
                "system. Two put any list on the map, and a third checks it."
            )
        return tr(
            "A control point is a point of your list that you can still find today, such as a church tower. Skip "
            "those that are gone. Five round your area are enough."
        )

    def _may_be_mirrored(self) -> bool:
        fit = self.updater.fit
        return bool(fit and fit.may_be_mirrored)

    def _mirror(self) -> None:
        self.session.change(**with_exchanged_columns(self.work, self.updater.columns_in_use))

    def _row_index(self) -> int:
        """Of the row that the next click is for; -1 if each has its control point."""
        rows, work = self.updater.rows, self.work
        return work.row if 0 <= work.row < len(rows) else next_free_row(rows, work.control, -1)

    def _current_row(self) -> PlacedRow | None:
        return self.updater.rows[self._row_index()] if self._row_index() >= 0 else None

    def _expected(self) -> QgsPointXY | None:
        """Where the point that the next click is for lies now."""
        row, placed = self._current_row(), self.updater.placed
        with suppress(GeodesyError):
            if self._moving >= 0:
                work = self.work
                point = work.control[self._moving]
                return self.to_map(QgsPointXY(point.map_x, point.map_y), crs_of(work.control_crs))
            if row and placed:
                return self.to_map(QgsPointXY(row.map_x, row.map_y), placed.table.crs)
        return None

    def _bring_into_view(self) -> None:
        expected, view = self._expected(), self.canvas.extent()
        view.scale(0.9)
        if expected and not view.contains(expected):
            self.canvas.setCenter(expected)
            self.canvas.refresh()

    def _go_to_row(self, index: int) -> None:
        self._moving = -1
        self.session.amend(row=index)
        self._bring_into_view()
        self.click_wanted.emit()

    def _skip(self) -> None:
        self._go_to_row(next_free_row(self.updater.rows, self.work.control, self._row_index()))

    def _start_moving(self) -> None:
        self._moving = self.table.selected
        self._bring_into_view()
        self.click_wanted.emit()

    def _remove(self) -> None:
        index, self._moving = self.table.selected, -1
        if index >= 0:
            control = self.work.control
            self.session.change(control=(*control[:index], *control[index + 1 :]))

    def _tick(self, index: int, used: bool) -> None:
        control = list(self.work.control)
        control[index] = control[index]._replace(used=used)
        self.session.change(control=tuple(control))

    def _set_model(self) -> None:
        self.session.change(model=self.model.currentData())

    def take_from(self, layer: QgsVectorLayer) -> None:
        """They join those that were clicked, and replace any for the same x and y."""
        work = self.work
        with self.telling_errors():
            crs = crs_of(work.control_crs) if work.control else layer.crs()
            axes = parse_system(self.updater.base).axes if self.updater.base else "north-east"
            taken = control_points_of(layer, AXES[axes], crs)
            pairs = {(point.x, point.y) for point in taken}
            control = (*(point for point in work.control if (point.x, point.y) not in pairs), *taken)
            self.session.change(
                control=control, control_crs=definition_of(crs), row=next_free_row(self.updater.rows, control, -1)
            )

    def _offered_layers(self) -> list[QgsVectorLayer]:
        return list(filter(may_hold_control_points, map_layers(QgsProject.instance(), but=self.own_layers())))

    def _enable_buttons(self) -> None:
        for button in (self.move_point, self.remove):
            button.setEnabled(self.table.selected >= 0)
        self.skip.setEnabled(self._current_row() is not None)
        is_ready = bool(self.updater.is_current and self.updater.system)
        self.save_system.setEnabled(is_ready)
        self.report.setEnabled(is_ready and bool(self.updater.fit))

    def _lay_out(self) -> None:
        self.from_layer = self._menu.addMenu(tr("Take control points from a layer"))
        add_layer_menu(self.from_layer, self._offered_layers, self.take_from)
        self.save_system = self._menu.addAction(tr("Save the system as a file…"))
        self.report = self._menu.addAction(tr("Show the report of the fit"))
        self.save_system.triggered.connect(lambda: self._files.save_system(self))
        self.report.triggered.connect(lambda: self._files.show_report(self))
        self.more.setMenu(self._menu)
        next_point = side_by_side(self.row, self.skip)
        next_point.setStretch(0, 1)
        buttons, model = (
            side_by_side(self.move_point, self.remove, self.more),
            labelled_fields([(tr("Model"), self.model)]),
        )
        stack(self, self.prompt, next_point, self.advice, self.mirror, self.table, buttons, self.message, model)


def _with_point(control: tuple[ControlPoint, ...], new: ControlPoint, index: int) -> tuple[ControlPoint, ...]:
    """In the place of the one at `index`, or at the end if there is none."""
    for point in control:
        if (point.map_x, point.map_y) == (new.map_x, new.map_y) and (point.x, point.y) != (new.x, new.y):
            raise GeodesyError(
                tr(
                    "This is the place of point {other} already, so nothing was changed. Click where point {name} is.",
                    other=point.name,
                    name=new.name,
                )
            )
    return (*control[:index], new, *control[index + 1 :])
