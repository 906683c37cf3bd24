"""Nothing is lost: the work's GeoPackage, reopening, reloading, and scans."""

import json
import shutil
import sqlite3
import tempfile
from contextlib import closing

import pytest
from checkout import ROOT
from guided import PIXELS
from panel_window import UTM
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from scans import Drawing
from support import DATA, near, points, rows_of, run

from classical_geodesy.core.work.rows import PlacedRow, follow_rows
from classical_geodesy.core.work.state import ControlPoint

PROJECT = QgsProject.instance


def middle_of_the_sheet(guided):
    return tuple(QgsRasterLayer(guided.layer("NO XXXVIII 6").source()).extent().center())


def test_the_work_lies_beside_the_project_or_the_list_and_replaces_nothing(guided, monkeypatch):
    monkeypatch.setattr(tempfile, "gettempdir", lambda: str(guided.folder / "temporary"))
    taken = guided.folder / "Dorf (Classical Geodesy).gpkg"
    taken.write_text("someone else's")
    guided.open()
    assert guided.file == guided.folder / "Dorf (Classical Geodesy) 2.gpkg"
    assert taken.read_text() == "someone else's"
    guided.save()
    guided.guide.opening.ask_for_a_file()
    assert guided.file == guided.folder / "project" / "Dorf (Classical Geodesy).gpkg"


def test_a_moved_project_resumes_without_the_users_file_and_a_new_one_starts_clean(guided):
    guided.save()
    lines = guided.lines()
    guided.improve(PIXELS[:4], lines)
    guided.window.form.system_file.setFilePath(str(DATA / "system-version-1.json"))
    work, misses, path = guided.work, guided.misses(), guided.save()
    assert guided.path.read_text(encoding="utf-8").splitlines() == lines
    PROJECT().clear()
    assert guided.guide.open_list is None
    assert guided.guide.main.text() == "Open a list…"
    assert guided.guide.verdict.text() == ""
    assert guided.window.form.system_file.filePath() == ""
    assert guided.window.form.system.currentData() == "tuebingen"
    guided.path.unlink()
    moved = shutil.move(str(path.parent), str(guided.folder / "elsewhere"))
    guided.reopen(f"{moved}/{path.name}")
    assert guided.work == work
    assert guided.misses() == near(misses, 1e-9)
    assert not PROJECT().isDirty()
    assert guided.legend() == ["Control points", "Dorf"]
    assert "point e is today" in guided.guide.control.prompt.text()
    assert guided.window.form.system_file.filePath().endswith("system-version-1.json")
    guided.look_at_the_village()
    guided.click(*PIXELS[4])
    assert len(rows_of(guided.layer("Control points"))) == 5


@pytest.mark.parametrize("clicks", [0, 1, 2])
def test_a_reloaded_plugin_resumes_even_in_the_middle_of_a_task(guided, clicks):
    guided.open()
    if clicks:
        guided.window.click(250, 250)
    if clicks == 2:
        guided.window.wait()
        guided.press(guided.guide.main)
        guided.look_at_the_village()
        guided.window.click(*PIXELS[0])
    guided.window.remove_panel()
    guided.window.open_panel()
    guided.show()
    assert guided.guide.step is (guided.guide.control if clicks == 2 else guided.guide.place)
    if clicks:
        assert guided.misses() == near([(40, 0)[clicks - 1]] * 7, 1.5)


def test_work_whose_project_was_never_saved_is_opened_from_its_file(guided):
    guided.improve()
    file, misses = guided.file, guided.misses()
    guided.add_scan()
    PROJECT().clear()
    guided.answer_the_file_dialog(file)
    guided.press(guided.guide.main)
    assert guided.legend() == ["Control points", "Dorf", "NO XXXVIII 6"]
    assert guided.misses() == near(misses, 1e-9)


def test_removed_layers_come_back_and_a_closed_list_stays_on_the_map(guided):
    guided.improve(PIXELS[:3])
    PROJECT().removeMapLayers([guided.layer().id(), guided.layer("Control points").id()])
    guided.press(guided.guide.zoom)
    assert guided.legend() == ["Control points", "Dorf"]
    guided.guide.opening.close()
    guided.reopen(guided.save())
    assert guided.guide.open_list is None
    assert guided.layer().featureCount() == 7
    guided.guide.opening.open_layer(guided.layer())
    guided.window.wait()
    assert len(guided.work.control) == 3
    assert guided.legend() == ["Control points", "Dorf"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 3}, "newer release"),
        ({"step": "?"}, "cannot be read"),
        ({"checksum": "../x"}, "cannot be read"),
        (None, "is missing"),
    ],
)
def test_a_file_that_cannot_be_resumed_is_named_and_left_alone(guided, change, message):
    guided.place()
    path, file = guided.save(), guided.file
    PROJECT().clear()
    if change:
        with closing(sqlite3.connect(file)) as database, database:
            state = json.loads(database.execute("select state from classical_geodesy_work").fetchone()[0])
            database.execute("update classical_geodesy_work set state = ?", [json.dumps({**state, **change})])
    else:
        file.unlink()
    PROJECT().read(str(path))
    guided.window.wait()
    assert message in guided.guide.problem.text()
    assert guided.guide.open_list is None
    assert file.exists() == bool(change)


def test_a_change_that_cannot_be_saved_is_kept_and_saved_later(guided):
    guided.save()
    guided.improve(PIXELS[:3])
    folder = guided.file.parent
    PROJECT().removeMapLayers([guided.layer().id(), guided.layer("Control points").id()])
    folder.rename(guided.folder / "unplugged")
    guided.click(*PIXELS[3])
    assert "cannot be saved" in guided.guide.problem.text()
    (guided.folder / "unplugged").rename(folder)
    guided.press(guided.guide.try_again)
    assert guided.guide.problem.text() == ""
    assert len(guided.stored("control_points")) == 4
    assert len(guided.guide.open_list.session.file.load().control) == 4


def test_a_long_list_that_is_cancelled_while_it_is_written_is_completed_later(guided):
    guided.open(["Nr;x;y", *(f"{index};{150000 + index % 97},5;{22000 + index % 89},5" for index in range(6000))])
    guided.window.choose(guided.guide.place.choice.system, "tuebingen")
    while guided.guide.open_list.session.file.points_checksum:  # which is emptied when the writing begins
        QTest.qWait(1)
    guided.press(guided.guide.running.cancel)
    assert len(guided.stored("points")) < 6000
    guided.window.remove_panel()
    guided.window.open_panel()
    guided.show()
    assert guided.layer().featureCount() == 6000


def test_a_scan_goes_beneath_the_points_with_their_fit_and_can_be_placed_again(guided):
    PROJECT().addMapLayer(QgsRasterLayer(Drawing(2, side=300).save(guided.folder / "map.png"), "map"))
    PROJECT().addMapLayer(points([1], [2], UTM))
    guided.improve()
    guided.add_scan()
    dialog = guided.guide.scans.scan_dialog
    assert guided.legend() == ["Control points", "Dorf", "input", "NO XXXVIII 6", "map"]
    assert not dialog.isVisible()
    assert guided.layer("NO XXXVIII 6").source().startswith(str(guided.file.with_suffix("")))
    east, north = run("sheetgrid", SHEETS="NO 3806", TARGET_CRS=UTM).row["@"].boundingBox().center()
    assert middle_of_the_sheet(guided) == near((east, north + 40), 3)
    guided.undo()
    assert "NO XXXVIII 6" not in guided.legend()
    guided.press(guided.guide.redo)
    guided.go_to("improve")
    for row in range(7):
        guided.click_in_the_table(row, on_its_tick=True)
    assert "scans no longer match" in guided.guide.verdict.text()
    guided.go_to("scans")
    guided.press(guided.guide.scans.renew)
    assert middle_of_the_sheet(guided) == near((east, north), 3)
    assert not guided.guide.scans.renew.isVisible()
    guided.undo()  # which brings back a fit, but not the earlier file
    assert "scans no longer match" in guided.guide.verdict.text()


def test_a_folder_of_scans_follows_the_fit_too(guided):
    guided.improve(PIXELS[:3])
    guided.add_folder()
    fitted = guided.layer("Blätter").extent().center().y()
    guided.switch_off_the_control_points()
    guided.press(guided.guide.scans.renew)
    assert guided.legend() == ["Control points", "Dorf", "Blätter"]
    assert fitted - guided.layer("Blätter").extent().center().y() == near(40, 4)


@pytest.mark.parametrize(
    ("rows", "are_named", "expected", "is_lost"),
    [
        ([("7", 5, 6)], True, (5, 6), False),
        ([("7", 5, 6)], False, (1, 2), True),  # line 7 is another point now
        ([("7", 5, 6), ("8", 1, 2)], False, (1, 2), False),  # a line was put in above it
        ([("7", 5, 6), ("7", 1, 9)], True, (1, 9), False),
        ([("8", 5, 6)], True, (1, 2), True),
    ],
)
def test_a_control_point_follows_only_a_row_that_is_surely_its_own(rows, are_named, expected, is_lost):
    control = [ControlPoint("7", 1, 2, 0, 0, checksum="old"), ControlPoint("7", 3, 4, 0, 0)]
    followed = follow_rows(control, [PlacedRow(name, "", x, y, 0, 0) for name, x, y in rows], "new", are_named)
    assert followed.control[0][1:3] == expected
    assert bool(followed.lost) == is_lost
    assert followed.control[1] == control[1]


def test_a_scan_that_came_before_the_fit_is_outdated_by_it(guided):
    guided.open()
    guided.add_scan()
    guided.go_to("place")
    guided.look_at_the_village()
    guided.click(250, 250)
    assert "scans no longer match" not in guided.guide.verdict.text()
    guided.press(guided.guide.main)
    guided.look_at_the_village()
    guided.click(*PIXELS[0])
    assert "scans no longer match" in guided.guide.verdict.text()


def test_a_long_list_moves_with_the_fit_and_goes_with_an_undo(guided):
    guided.open(["Nr;x;y", *(f"{index};{150000 + index},5;{22000 + index % 89},5" for index in range(4500))])
    guided.choose(guided.guide.place.choice.system, "tuebingen")
    before = rows_of(guided.layer())[-1]["map_y"]
    guided.press(guided.guide.main)
    first = guided.guide.open_list.updater.rows[0]
    clicked = guided.click(250, 250)
    assert rows_of(guided.layer())[-1]["@"].asPoint().y() - before == near(clicked.y() - first.map_y, 0.2)
    for count in (4500, 0):
        guided.undo()
        assert guided.layer().featureCount() == count
        assert len(rows_of(guided.layer())) == count


def test_the_first_work_format_opens_whole(guided):
    shutil.copytree(DATA / "work-version-1", guided.folder / "old")
    guided.reopen(guided.folder / "old" / "village.qgs")
    today = [row["@"].asPoint() for row in rows_of(QgsVectorLayer(str(ROOT / "examples" / "village-today.geojson")))]
    placed = [row["@"].asPoint() for row in rows_of(guided.layer("village"))]
    assert max(one.distance(other) for one, other in zip(placed, today)) < 1
    assert [point.used for point in guided.work.control] == [True] * 5 + [False]
    assert guided.work.step == "scans"
    assert guided.guide.scans.scans.item(0).text() == "NO XXXVIII 6"
    assert guided.guide.problem.text() == ""
    assert guided.layer("NO XXXVIII 6").source() == guided.work.scans[0].shown


def test_the_help_buttons_open_their_pages(guided, monkeypatch):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    guided.press(guided.guide.help)
    guided.go_to("scans")
    guided.press(guided.guide.scans.add_folder)
    guided.press(guided.guide.scans.folder_dialog.help)
    assert [address.fileName() for address in opened] == ["panel.html", "sheets.html"]
