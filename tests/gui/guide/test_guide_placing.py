"""Steps 1 and 2 of the guided way, by real clicks."""

import re
from types import SimpleNamespace

import pytest
from checkout import ROOT
from panel_window import UTM
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsSettings, QgsTaskManager
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support import DATA, layer, near, points, rows_of, run, shared_file, transformed

from classical_geodesy.provider import translation

DRESDEN = ["Nr;Rechts;Hoch", "1;5411500;5658500", "2;5411900;5658100"]


def at(guided, row=0):
    point = rows_of(guided.layer())[row]["@"].asPoint()
    return point.x(), point.y()


def test_a_list_and_a_click_give_one_layer_in_the_projects_crs(guided):
    guided.open()
    assert "Rows read from Dorf.csv: 7. The column x is taken" in guided.guide.place.summary.text()
    assert guided.canvas.mapTool() == guided.guide.tool
    assert not guided.guide.main.isEnabled()
    guided.click(250, 250)
    assert guided.legend() == ["Dorf"]
    assert guided.layer().crs().authid() == UTM
    assert guided.layer().featureCount() == 7
    assert guided.misses() == near([40] * 7, 1)
    assert guided.guide.verdict.text().startswith("These are coordinates of the system Württemberg")
    assert guided.guide.place.choice.unit.currentData() == "wuerttemberg-foot"
    assert guided.canvas.extent().contains(guided.layer().extent())
    before = guided.work
    guided.click(100, 100)  # a stray click does not start the search again
    assert guided.work == before


def test_who_knows_the_system_skips_the_click_and_can_correct_it_in_place(guided):
    guided.open(["Nr;x;y", "1;1000;2000"])
    choice = guided.guide.place.choice
    guided.choose(choice.system, "berlin")
    assert at(guided) == near(transformed((2000, 1000), "EPSG:3068", UTM), 3)
    guided.choose(choice.unit, "english-foot")
    assert at(guided) == near(transformed((609.6, 304.8), "EPSG:3068", UTM), 3)
    guided.go_to("list")
    guided.guide.list.x_column.setCurrentText("y")
    guided.guide.list.x_column.activated.emit(2)
    guided.window.wait()
    assert guided.guide.list.y_column.currentText() == "x"
    assert guided.legend() == ["Dorf"]
    assert at(guided) == near(transformed((304.8, 609.6), "EPSG:3068", UTM), 3)
    for _ in range(3):
        guided.undo()
    assert guided.layer().featureCount() == 0
    assert not guided.guide.undo.isEnabled()
    guided.press(guided.guide.redo)
    assert at(guided) == near(transformed((2000, 1000), "EPSG:3068", UTM), 3)


def test_a_system_file_is_taken_and_a_damaged_one_is_named(guided):
    guided.open()
    guided.choose(guided.guide.place.choice.system, "file")  # the dialog still answers with the list
    assert "is no system file" in guided.guide.problem.text()
    guided.answer_the_file_dialog(DATA / "system-version-1.json")
    guided.choose(guided.guide.place.choice.system, "file")
    assert "fitted" in guided.guide.verdict.text()


@pytest.mark.parametrize("where", ["map", "list"])
def test_rivals_are_on_the_map_and_one_click_chooses(guided, where):
    guided.open(DRESDEN)
    step = guided.guide.place
    guided.window.type(step.typed, "51,05; 13,74")
    guided.window.wait()
    assert len(step.marks.items) == step.options.count()
    assert step.options.count() > 1
    for mark in step.marks.items:
        assert guided.canvas.extent().contains(mark.center())
    assert "not certain" in guided.guide.verdict.text()
    grid = re.search(r"EPSG:\d+", step.options.item(1).text())[0]
    if where == "map":
        guided.click_at(step.marks.items[1].center())
    else:
        QTest.mouseClick(
            step.options.viewport(),
            Qt.MouseButton.LeftButton,
            pos=step.options.visualItemRect(step.options.item(1)).center(),
        )
        guided.window.wait()
    assert at(guided) == near(transformed((5411500, 5658500), grid, UTM), 3)
    for words in (grid, "not identified with certainty"):
        assert words in guided.guide.verdict.text()
    guided.go_to("list")
    assert step.marks.items == []


def test_a_click_far_away_says_so_and_the_next_one_counts(guided):
    guided.open()
    guided.canvas.setCenter(QgsPointXY(400e3, 4400e3))
    guided.click(250, 250)
    for words in ("No system that we know", "tried: x and y"):
        assert words in guided.guide.place.message.text()
    guided.look_at_the_village()
    guided.click(250, 250)
    assert guided.misses() == near([40] * 7, 1)
    guided.press(guided.guide.place.again)
    guided.canvas.setCenter(QgsPointXY(400e3, 4400e3))
    guided.click(250, 250)
    assert guided.layer().featureCount() == 0
    guided.undo()
    assert guided.layer().featureCount() == 7


def test_rejected_rows_are_listed_and_a_correction_is_read_again(guided):
    good = guided.lines()
    guided.place([*good[:3], "c;<b>?</b>;5", *good[4:]])
    assert guided.guide.place.rejected.item(0).text().startswith("Row 4, x: not a number (“<b>?</b>”)")
    assert "Rows that are not on the map: 1;" in guided.guide.verdict.text()
    guided.go_to("list")
    guided.press(guided.guide.list.read_again)
    assert "has not changed" in guided.guide.problem.text()
    guided.write(good)
    guided.press(guided.guide.list.read_again)
    assert guided.misses() == near([40] * 7, 1)
    assert guided.layer().fields().field("x").isNumeric()
    guided.undo()
    assert guided.layer().featureCount() == 6


def test_what_was_read_wrongly_is_corrected_in_the_panels_own_words(guided):
    guided.open(["Nr;Höhe;Art;erste;zweite", "1;300;7;99.715;32.552", "2;301;8;99.720;32.560"])
    step = guided.guide.list
    guided.go_to("list")
    assert "erste and zweite are taken" in step.message.text()
    assert step.preview.rowCount() == 2
    guided.choose(step.separator, "pipe")
    assert step.preview.columnCount() == 1
    assert not guided.guide.main.isEnabled()
    assert "as “Column x” and “Column y”" in step.message.text()
    guided.undo(step.preview)
    assert step.preview.columnCount() == 5
    assert step.separator.currentData() == "auto"
    for box, name in ((step.x_column, "erste"), (step.y_column, "zweite")):
        box.setCurrentText(name)
        box.activated.emit(box.currentIndex())
    guided.window.wait()
    guided.press(guided.guide.main)
    guided.choose(guided.guide.place.choice.system, "tuebingen")
    assert not re.search(r"\b[A-Z]+_[A-Z]+|DECIMAL", guided.guide.place.message.text())
    assert rows_of(guided.layer())[0]["cg_x"] == 99.715


@pytest.mark.parametrize(("content", "message"), [(b"", "list.csv holds no table"), (b"\0\1\2" * 99, "binary")])
def test_a_file_that_cannot_be_read_is_named(guided, content, message):
    (guided.folder / "list.csv").write_bytes(content)
    guided.answer_the_file_dialog(guided.folder / "list.csv")
    guided.press(guided.guide.main)
    assert message in guided.guide.list.message.text()
    assert not guided.guide.main.isEnabled()


def test_a_file_of_another_kind_starts_no_work_and_is_not_touched(guided):
    guided.place()
    file, other = guided.file, guided.folder / "other.gpkg"
    run("native:savefeatures", points([1], [2]), OUTPUT=str(other))
    before = other.read_bytes(), other.stat().st_mtime_ns
    for path, message in ((other, "as a layer"), (ROOT / "examples" / "Flurkarte NO 3806.jpg", "is a picture")):
        guided.guide.opening.open_file(str(path))
        assert message in guided.guide.problem.text()
        assert guided.file == file
    assert (other.read_bytes(), other.stat().st_mtime_ns) == before


@pytest.mark.parametrize("crs", ["", "EPSG:4326"])
def test_an_empty_project_gets_a_map_and_a_metric_crs(guided, crs):
    # A folder stands in for the server, which no test may ask.
    for key in ("qgis/connections-xyz/OpenStreetMap/url", "connections/xyz/items/OpenStreetMap/url"):
        QgsSettings().setValue(key, f"{guided.folder.as_uri()}/{{z}}/{{x}}/{{y}}.png")
    guided.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    guided.open(["Nr;x;y", "1;1000;2000"])
    guided.press(guided.guide.place.background)
    assert guided.legend() == ["OpenStreetMap", "Borders"]
    assert not guided.guide.place.background.isVisible()
    guided.choose(guided.guide.place.choice.system, "berlin")
    assert QgsProject.instance().crs().authid() == "EPSG:25833"
    assert guided.layer().crs().authid() == "EPSG:25833"
    assert at(guided) == near(transformed((2000, 1000), "EPSG:3068", "EPSG:25833"), 3)
    assert 2400 < guided.canvas.scale() < 2600


def test_the_layer_follows_the_projects_crs(guided):
    guided.place()
    before, layer_id = at(guided), guided.layer().id()
    guided.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:25833"))
    guided.window.wait()
    assert guided.layer().crs().authid() == "EPSG:25833"
    assert guided.layer().id() == layer_id
    assert guided.layer().labelsEnabled() is True
    assert at(guided) == near(transformed(before, UTM, "EPSG:25833"), 1e-3)


def test_a_layer_can_be_the_list(guided):
    table = layer(fid=["007", "8"], geom=['a;"b"', None], x=[99715.04, 123.456], y=[32552.36, 1.0])
    table.setName("Dorf/alt")
    QgsProject.instance().addMapLayer(table)
    menu = guided.guide.list.from_layer.menu()
    menu.aboutToShow.emit()
    menu.actions()[0].trigger()
    guided.window.wait()
    guided.choose(guided.guide.place.choice.system, "tuebingen")
    placed, expected = guided.stored("points"), run("fromtuebingen", table, TARGET_CRS=UTM)
    assert [(row["fid"], row["geom"], row["map_x"]) for row in placed] == list(
        zip(expected["fid"], expected["geom"], expected["map_x"])
    )
    assert "ambiguous" not in guided.guide.place.message.text()


@pytest.mark.long
def test_every_shared_list_that_can_be_read_is_shown_without_a_parameters_name(guided):
    paths = [path for path in shared_file("ledgers").rglob("*.*") if path.suffix != ".md"]
    for path in paths[::3]:
        copy = guided.folder / path.name
        copy.write_bytes(path.read_bytes())
        guided.guide.opening.open_file(str(copy))
        guided.window.wait()
        guided.choose(guided.guide.place.choice.system, "tuebingen")
        guided.go_to("place")
        assert not re.search(
            r"\b[A-Z]+_[A-Z]+\b|\b(DECIMAL|UNIT|AXES|FILE|BLOCKS)\b", guided.guide.place.message.text()
        ), path


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_step_is_wider_than_the_panel(guided, language):
    translation.use_language(language)
    try:
        guided.window.remove_panel()
        guided.window.open_panel()
        guided.show()
        QgsProject.instance().addMapLayer(points([1], [2], UTM))
        guided.path = guided.folder / f"{'Vermessung' * 12}.csv"
        guided.improve(guided_pixels := [(60, 80), (400, 60)])
        assert len(guided.work.control) == len(guided_pixels)
        for step in guided.guide.step_buttons:
            guided.go_to(step)
            area = guided.guide.pages.currentWidget()
            assert guided.window.panel.width() <= 360
            assert area.widget().width() <= area.viewport().width(), step
    finally:
        translation.use_language("en")


def test_a_task_that_never_begins_is_handed_in_again(guided, monkeypatch):
    manager, held = QgsApplication.taskManager(), []

    def hold_the_first(task):
        if not held:  # it stays queued, as one that QGIS has dropped
            held.append(task)
        else:
            QgsTaskManager.addTask(manager, task)

    monkeypatch.setattr(QgsApplication, "taskManager", lambda: SimpleNamespace(addTask=hold_the_first))
    guided.place()
    assert held[0].isCanceled()
    assert guided.layer().featureCount() == 7


def test_cancelling_in_qgiss_list_of_tasks_is_heeded(guided):
    guided.open()
    guided.window.click(250, 250)
    QgsApplication.taskManager().cancelAll()
    guided.window.wait()
    assert "You cancelled" in guided.guide.problem.text()
    assert guided.legend() == []
    guided.press(guided.guide.try_again)
    assert guided.legend() == ["Dorf"]


def test_columns_that_were_exchanged_to_fit_are_pointed_out(guided):
    guided.place(["Nr;y;x", *guided.lines()[1:]])
    assert (
        "y is taken as the abscissa x, and x as the ordinate y. That is the reverse"
        in guided.guide.place.summary.text()
    )
    assert guided.misses() == near([40] * 7, 1)


def test_the_panel_writes_the_table_that_placeledger_gives(guided):
    guided.place([*guided.lines(), "h;no number;5"])
    near_the_village = f"{guided.true[4].x()},{guided.true[4].y()} [{UTM}]"
    placed = run("placeledger", FILE=str(guided.path), NEAR=near_the_village, TARGET_CRS=UTM, AS_READ=True)
    written = guided.stored("points")
    assert len(written) == 7
    for name in placed.layer.fields().names():
        assert [row[name] for row in written] == [row[name] for row in placed.rows], name
