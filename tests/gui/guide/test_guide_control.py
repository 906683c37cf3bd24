"""Step 3 of the guided way, by real clicks."""

import numpy as np
import pytest
from guided import LEFT, PIXELS
from panel_window import UTM
from qgis.core import QgsProject, QgsSnappingConfig, QgsTolerance, QgsVectorLayer
from qgis.gui import QgsMapToolZoom
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QThread
from qgis.PyQt.QtGui import QColor, QDesktopServices, QMouseEvent, QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMessageBox
from support import near, points, run

from classical_geodesy.core.formats.system_file import read_system
from classical_geodesy.georef.fit.fitter import Fitter
from classical_geodesy.georef.layers.styles import BLUE, RED

ONE_IS_WRONG = [*PIXELS[:6], (186, 420)]


def names(guided):
    return "".join(point.name for point in guided.work.control)


def take_from_the_first_layer(guided):
    menu = guided.guide.control.from_layer
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()


def test_each_click_takes_the_next_row_and_moves_the_points(guided):
    guided.improve(PIXELS[:1])
    assert "point b is today" in guided.guide.control.prompt.text()
    assert guided.misses().max() < 2
    assert "too few control points" in guided.guide.verdict.text()
    guided.press(guided.guide.control.skip)
    for pixel in (*PIXELS[2:], PIXELS[1]):
        guided.look_at_the_village()
        guided.click(*pixel)
    assert names(guided) == "acdefgb"
    assert guided.legend() == ["Control points", "Dorf"]
    assert guided.canvas.mapTool() is not guided.guide.tool
    expected = run("fitsystem", guided.layer("Control points"))
    assert guided.fit.res_m == near(expected["res_m"], 1e-4)
    assert guided.misses()[[0, 2, 3, 4, 5, 6, 1]] == near(expected["res_m"], 1e-3)
    assert guided.guide.control.table.model().index(2, 2).data() == f"{expected['loo_m'][2]:.2f}"
    assert guided.guide.control.arrows.bands[BLUE].size() == 7
    guided.window.panel.show_page(guided.window.form)
    assert guided.guide.control.arrows.bands[BLUE].numberOfVertices() == 0
    guided.window.enter(f"{guided.work.control[0].x}; {guided.work.control[0].y}")
    assert guided.canvas.center().distance(guided.true[0]) < 1  # single points use the fit too


def test_clicks_that_come_faster_than_the_fit_all_count(guided):
    guided.improve([])
    for pixel in PIXELS:
        guided.look_at_the_village()
        guided.window.click(*pixel)
    guided.window.wait()
    assert names(guided) == "abcdefg"
    assert guided.misses().max() < 1


def test_a_drag_pans_and_a_double_click_sets_one_point(guided):
    guided.improve(PIXELS[:1])
    view, before, centre = guided.canvas.viewport(), guided.work, guided.canvas.center()
    QTest.mousePress(view, LEFT, pos=QPoint(*PIXELS[0]))
    there = QPointF(160, 80)
    QApplication.sendEvent(
        view, QMouseEvent(QEvent.Type.MouseMove, there, Qt.MouseButton.NoButton, LEFT, Qt.KeyboardModifier.NoModifier)
    )
    QTest.mouseRelease(view, LEFT, pos=there.toPoint())
    assert guided.work == before
    assert centre.x() - guided.canvas.center().x() == near(100 * guided.canvas.mapUnitsPerPixel(), 1e-3)
    guided.look_at_the_village()
    guided.window.click(*PIXELS[1])
    QTest.mouseDClick(view, LEFT, pos=QPoint(401, 61))
    QTest.mouseRelease(view, LEFT, pos=QPoint(401, 61))
    guided.look_at_the_village()
    guided.click(*PIXELS[1])
    assert names(guided) == "ab"
    assert "place of point b already" in guided.guide.problem.text()


def test_snapping_takes_a_tower_and_never_our_own_points(guided):
    guided.improve([])
    tower = QgsProject.instance().addMapLayer(points([guided.true[0].x()], [guided.true[0].y()], UTM))
    guided.canvas.setLayers([guided.layer(), tower])
    config, snapping = QgsSnappingConfig(), guided.canvas.snappingUtils()
    config.setEnabled(True)
    config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    config.setTolerance(20)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    snapping.setMapSettings(guided.canvas.mapSettings())
    snapping.setConfig(config)
    guided.click(PIXELS[0][0], PIXELS[0][1] + 11)  # next to our own point
    guided.look_at_the_village()
    clicked = guided.click(PIXELS[1][0] + 3, PIXELS[1][1])
    assert [point[3:5] for point in guided.work.control] == [tuple(guided.true[0]), tuple(clicked)]


def test_switching_off_moving_removing_and_undoing_it_all(guided):
    guided.improve(ONE_IS_WRONG)
    step, states = guided.guide.control, [(guided.work.control, guided.misses())]
    assert guided.fit.outlier.tolist() == [False] * 6 + [True]
    assert step.arrows.bands[RED].size() == 1
    assert "EXCLUDE" not in step.message.text()
    guided.click_in_the_table(6, on_its_tick=True)
    assert guided.misses().max() < 1.5
    assert run("fitsystem", guided.layer("Control points")).reasons == ["Row 7, cg_use: switched off"]
    states.append((guided.work.control, guided.misses()))
    guided.click_in_the_table(6)
    guided.press(step.move_point)
    guided.look_at_the_village()
    guided.click(*PIXELS[6])
    states.append((guided.work.control, guided.misses()))
    guided.click_in_the_table(1)
    guided.press(step.remove)
    guided.press(step.remove)  # a second click takes no neighbour
    assert names(guided) == "acdefg"
    assert "point b is today" in step.prompt.text()
    states.append((guided.work.control, guided.misses()))
    guided.choose(step.model, "affine")
    assert guided.fit.model == "affine"
    for widget in (guided.canvas, step.table, guided.window.main, step.skip):
        guided.undo(widget)
        control, misses = states.pop()
        assert guided.work.control == control
        assert guided.misses() == near(misses, 1e-9)
    assert [row["name"] for row in guided.stored("control_points")] == list("abcdefg")


@pytest.mark.parametrize("style", ["", "QTreeView::item { color: #aaa; background: #222 }"])
def test_an_outlier_is_drawn_red_as_soon_as_it_is_clicked(guided, style):
    table = guided.guide.control.table
    table.setStyleSheet(style)
    guided.improve(ONE_IS_WRONG)
    cell = table.visualRect(table.model().index(6, 1))
    assert table.viewport().grab().toImage().pixelColor(cell.left() + 2, cell.center().y()) == QColor(RED)


def test_a_fit_that_fails_leaves_the_points_unfitted_and_says_why(guided):
    guided.open()
    guided.choose(guided.guide.place.choice.system, "tuebingen")
    guided.press(guided.guide.main)
    for x, y in PIXELS[:4]:
        guided.look_at_the_village()
        guided.click(500 - x, y)
    for words in ("mirrored", "“Directions”"):
        assert words in guided.guide.control.message.text()
    assert "control points are not used" in guided.guide.verdict.text()
    assert guided.misses() == near([40] * 7, 1)


def test_another_map_tool_is_left_to_the_user(guided):
    guided.improve(PIXELS[:1])
    zoom = QgsMapToolZoom(guided.canvas, False)
    guided.canvas.setMapTool(zoom)
    guided.choose(guided.guide.control.model, "shift")
    assert guided.canvas.mapTool() is zoom
    guided.press(guided.guide.pick)
    assert guided.canvas.mapTool() == guided.guide.tool
    assert not guided.guide.pick.isVisible()
    guided.window.panel.close()
    assert guided.canvas.mapTool() is not guided.guide.tool
    guided.undo()
    assert guided.work.model == "shift"  # nothing is undone out of sight


@pytest.mark.parametrize("are_named", [True, False])
def test_a_typo_that_is_corrected_in_the_file_corrects_its_control_point(guided, are_named):
    good = [line if are_named else line.partition(";")[2] for line in guided.lines()]
    guided.improve(lines=[*good[:3], good[3].replace("14", "13", 1), *good[4:]])
    assert guided.misses().max() > 100
    guided.write(good if are_named else [good[0], *good[1:]])
    guided.go_to("list")
    guided.press(guided.guide.list.read_again)
    guided.go_to("improve")
    assert guided.misses().max() < 1
    assert "control points with it" in guided.guide.control.message.text()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_the_control_points_that_release_1_1_0_kept_are_taken_whole(guided, suffix):
    guided.improve([])
    rows = guided.guide.open_list.updater.rows
    columns = {
        "name": list("abcdefg"),
        "x": [row.x for row in rows],
        "y": [row.y for row in rows],
        "cg_use": [0] + [1] * 6,
    }
    path = str(guided.folder / f"control.{suffix}")
    east, north = np.array([tuple(point) for point in guided.true]).T
    run(
        "native:savefeatures",
        points(east, north, UTM, **columns),
        OUTPUT=path,
        LAYER_OPTIONS="GEOMETRY=AS_WKT" * (suffix == "csv"),
    )
    kept = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "kept"))
    kept.setCrs(guided.layer().crs())
    take_from_the_first_layer(guided)
    guided.window.wait()
    assert names(guided) == "abcdefg"
    assert guided.fit.used.tolist() == [False] + [True] * 6
    assert guided.misses().max() < 1.5


def test_the_system_and_a_report_can_be_taken_out(guided, monkeypatch):
    guided.improve()
    step, opened = guided.guide.control, []
    guided.answer_the_file_dialog(guided.folder / "mine")
    step.save_system.trigger()
    assert read_system(guided.folder / "mine.json").fit.points == 7
    (guided.folder / "mine.json").write_text("earlier")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.No)
    step.save_system.trigger()
    assert (guided.folder / "mine.json").read_text() == "earlier"
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    step.report.trigger()
    guided.window.wait()
    with open(opened[0].toLocalFile(), encoding="utf-8") as report:
        assert "fitted to 7 control points" in report.read()


@pytest.mark.long
def test_a_long_fit_runs_on_another_thread_and_can_be_cancelled(guided, monkeypatch):
    x, y = np.random.default_rng(1).uniform(0, 6000, (2, 1000)) + np.array([[147000], [19000]])
    guided.improve([], ["Nr;x;y", *(f"{index};{a:.2f};{b:.2f}" for index, (a, b) in enumerate(zip(x, y)))])
    placed = guided.stored("points")
    east, north = (np.array([row[name] for row in placed]) for name in ("map_x", "map_y"))
    today = points(east + np.sin(north / 300), north + 5, UTM, x=x.round(2), y=y.round(2))
    QgsProject.instance().addMapLayer(today)
    threads, fit = [], Fitter.fit
    monkeypatch.setattr(
        Fitter,
        "fit",
        lambda *args, **named: threads.append(QThread.currentThread() is guided.canvas.thread()) or fit(*args, **named),
    )
    guided.window.choose(guided.guide.control.model, "local")
    take_from_the_first_layer(guided)
    guided.press(guided.guide.running.cancel)
    assert "not up to date" in guided.guide.problem.text()
    assert not guided.guide.verdict.isEnabled()
    guided.press(guided.guide.try_again)
    assert guided.fit.model == "local"
    assert guided.fit.res_m.max() < 0.1
    assert set(threads) == {False}
    assert [row["map_y"] for row in guided.stored("points")] == near(north + 5, 0.1)


def test_ctrl_z_on_the_map_is_left_to_a_layer_that_is_being_edited(guided):
    guided.improve(PIXELS[:2])
    own = QgsProject.instance().addMapLayer(points([1], [2], UTM))
    own.startEditing()
    guided.undo()
    assert names(guided) == "ab"
    guided.undo(guided.guide.control.skip)
    assert names(guided) == "a"
    own.rollBack()


def test_the_wheel_changes_no_field_that_it_passes(guided):
    guided.improve(PIXELS[:2])
    box, none = guided.guide.control.model, Qt.KeyboardModifier.NoModifier
    turn = QPointF(5, 5), QPointF(5, 5), QPoint(), QPoint(0, -120), Qt.MouseButton.NoButton, none
    QApplication.sendEvent(box, QWheelEvent(*turn, Qt.ScrollPhase.NoScrollPhase, False))
    assert guided.work.model == "automatic"
    assert box.currentData() == "automatic"


def test_a_control_point_whose_row_is_gone_is_named_until_it_is_removed(guided):
    good = guided.lines()
    guided.improve(lines=good)
    guided.write([*good[:3], *good[4:]])
    guided.go_to("list")
    guided.press(guided.guide.list.read_again)
    assert "remarks on the control points" in guided.guide.verdict.text()
    guided.go_to("improve")
    assert "keep their old x and y: c." in guided.guide.control.message.text()
    guided.click_in_the_table(2)
    guided.press(guided.guide.control.remove)
    assert guided.guide.control.message.text() == ""


def test_of_two_control_points_for_one_row_the_selected_one_is_moved(guided):
    guided.improve([])
    row, (east, north) = guided.guide.open_list.updater.rows[0], guided.true[0]
    twice = points([east, east + 1], [north, north], UTM, name=["first", "second"], x=[row.x] * 2, y=[row.y] * 2)
    QgsProject.instance().addMapLayer(twice)
    take_from_the_first_layer(guided)
    guided.window.wait()
    first = guided.work.control[0]
    guided.click_in_the_table(1)
    guided.press(guided.guide.control.move_point)
    clicked = guided.click(70, 90)
    assert guided.work.control[0] == first
    assert guided.work.control[1][3:5] == tuple(clicked)
