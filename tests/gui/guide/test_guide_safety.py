"""The work outlasts copies, second windows, failed saves, odd names and a cleaned temporary folder."""

import hashlib
import json
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from guided import PIXELS
from qgis.core import QgsFeature, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from support import DATA, file_size_limit, near

from classical_geodesy.georef.layers.storage import stores_of_layer
from classical_geodesy.georef.work.file import WorkFile
from classical_geodesy.georef.work.folders import profile_folder
from classical_geodesy.georef.work.list_copies import scratch_folder
from classical_geodesy.gui.guide.session import Session

PROJECT = QgsProject.instance


@pytest.fixture
def beside_the_list(guided, monkeypatch):
    """The tests' folders are temporary ones, which the work otherwise avoids."""
    monkeypatch.setattr(tempfile, "gettempdir", lambda: str(guided.folder / "temporary"))


def control_points_in(path):
    """Of the state and of the table, in a copy of that one file as a file manager would make it."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        subprocess.run(["cp", path, folder], check=True)  # this process would give up SQLite's locks on it
        with closing(sqlite3.connect(Path(folder, path.name))) as database:
            (state,) = database.execute("select state from classical_geodesy_work").fetchone()
            (count,) = database.execute("select count(*) from control_points").fetchone()
    assert len(json.loads(state)["control"]) == count
    return count


def fingerprint(folder):
    files = [path for path in sorted(folder.rglob("*")) if path.suffix in (".tif", ".vrt", ".json")]
    return {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


def other_window(guided):
    file = WorkFile(guided.file)
    return Session(file.load(), file.list_content, file)


def test_the_one_file_is_whole_whenever_the_panel_is_idle(guided):
    guided.save()
    guided.improve(PIXELS[:1])
    for count, pixel in enumerate(PIXELS[1:4], 2):
        guided.look_at_the_village()
        guided.click(*pixel)
        assert control_points_in(guided.file) == count
    guided.undo()
    assert control_points_in(guided.file) == 3


def test_changes_that_a_reader_keeps_out_of_the_file_go_in_when_it_has_finished(guided):
    guided.improve(PIXELS[:2])
    with closing(sqlite3.connect(guided.file, isolation_level=None)) as reader:
        reader.execute("pragma journal_mode = wal")
        reader.execute("begin")
        reader.execute("select * from points").fetchone()
        guided.guide.open_list.session.change(control=guided.work.control[:1])
        reader.execute("commit")
        guided.window.wait()
        QTest.qWait(400)
        assert control_points_in(guided.file) == 1


CRASH = """
import os, sqlite3, sys
database = sqlite3.connect(sys.argv[1])
database.execute("pragma cache_size = 1")  # so that the change reaches the file before its end
database.execute("update classical_geodesy_work set state = hex(zeroblob(1000000))")
os._exit(0)
"""


def test_a_crash_in_the_middle_of_a_change_leaves_the_work_as_it_was(guided):
    guided.improve(PIXELS[:2])
    file = guided.file
    PROJECT().clear()
    subprocess.run([sys.executable, "-c", CRASH, file], check=True)
    assert Path(f"{file}-journal").exists()
    guided.open_work(file)
    assert guided.problem == ""
    assert len(guided.work.control) == 2


@pytest.mark.parametrize("how", ["a step's tab", "coming back"])
def test_a_window_that_has_changed_nothing_takes_over_what_another_has_done(guided, how):
    lines = guided.lines()
    guided.improve(PIXELS[:3], lines)
    other, content = other_window(guided), "\n".join([*lines, "h;150000,5;22000,5"]).encode()
    other.change_to(
        replace(other.work, control=other.work.control[:2], checksum=hashlib.sha256(content).hexdigest()), content
    )
    if how == "coming back":
        QApplication.instance().applicationStateChanged.emit(Qt.ApplicationState.ApplicationActive)
        guided.window.wait()
    else:
        guided.go_to("place")
        assert guided.work.step == "place"
    assert len(guided.work.control) == 2
    assert control_points_in(guided.file) == 2
    assert guided.layer().featureCount() == 8
    assert WorkFile(guided.file).load().checksum == other.work.checksum
    assert "changed in another window" in guided.problem
    assert not guided.guide.undo.isEnabled()


def test_another_window_that_only_looks_is_no_obstacle(guided):
    guided.improve(PIXELS[:1])
    other_window(guided).amend(step="list")
    guided.click(*PIXELS[1])
    assert guided.problem == ""
    assert control_points_in(guided.file) == 2


@pytest.mark.parametrize("choice", ["Keep both", "Go on with the other"])
def test_changes_in_two_windows_are_never_overwritten_unasked(guided, choice):
    guided.improve(PIXELS[:3])
    first, other = guided.file, other_window(guided)
    other.change(control=other.work.control[:1])
    guided.click(*PIXELS[3])
    assert control_points_in(first) == 1
    assert PROJECT().isDirty()
    guided.press(guided.remedy(choice))
    assert control_points_in(first) == 1
    if choice == "Keep both":
        assert control_points_in(guided.file) == 4
        assert guided.legend() == ["Control points", "Dorf"]
        assert guided.layer().source().startswith(str(guided.file))
    else:
        assert len(guided.work.control) == 1
        assert guided.layer("Control points").featureCount() == 1
        guided.undo()
        assert control_points_in(first) == 4


@pytest.mark.parametrize("kind", ["scan", "scan with a file of its own", "folder"])
def test_a_copied_work_leaves_its_originals_scans_alone(guided, kind):
    guided.save()
    guided.improve(PIXELS[:2])
    if kind == "folder":
        name = guided.add_folder()
    else:
        name = guided.add_scan(output=guided.folder / "mine.tif" if "own" in kind else None)
    fitted = guided.layer(name).extent().center().y()
    copy = shutil.copy(guided.file, guided.file.with_name("trial.gpkg"))
    PROJECT().clear()
    before = fingerprint(guided.folder)
    guided.open_work(copy)
    guided.switch_off_the_control_points()
    guided.press(guided.guide.scans.renew)
    assert fitted - guided.layer(name).extent().center().y() == near(40, 4)
    assert copy.with_suffix("") in Path(guided.layer(name).source()).parents
    assert before.items() <= fingerprint(guided.folder).items()


def test_another_list_places_the_same_folder_with_its_corners_and_leaves_the_first_ones_results(guided):
    guided.improve(PIXELS[:1])
    guided.add_folder()
    first = Path(guided.work.scans[0].output)
    (first / "confirmed-corners.json").write_text('{"version": 1, "confirmed": []}')
    guided.guide.opening.close()
    guided.path = guided.folder / "Stadt.csv"
    guided.place()
    guided.go_to("scans")
    guided.press(guided.guide.scans.add_folder)
    dialog, before = guided.guide.scans.folder_dialog, fingerprint(first)
    guided.window.press(dialog.place)
    guided.window.wait(dialog)
    second = Path(guided.work.scans[0].output)
    assert second.parent == guided.file.with_suffix("")
    assert (second / "confirmed-corners.json").exists()
    assert fingerprint(first) == before


def test_a_copy_knows_that_its_original_has_placed_their_scan_again(guided):
    guided.improve(PIXELS[:2])
    guided.add_scan()
    copy = shutil.copy(guided.file, guided.file.with_name("kept.gpkg"))
    guided.switch_off_the_control_points()
    guided.press(guided.guide.scans.renew)
    PROJECT().clear()
    guided.open_work(copy)
    assert guided.guide.scans.renew.isVisible()


def test_save_as_gives_the_new_project_work_of_its_own(guided):
    first = guided.save()
    guided.improve(PIXELS[:2])
    closed = guided.file
    guided.guide.opening.close()
    guided.path = guided.folder / "Stadt.csv"
    guided.improve(PIXELS[:3])
    name = guided.add_scan()
    guided.save()
    original, before = guided.file, fingerprint(guided.folder)
    second = guided.save("second.qgz")
    guided.switch_off_the_control_points()
    guided.press(guided.guide.scans.renew)
    guided.reopen(second)
    sources = [layer.source() for layer in PROJECT().mapLayers().values()]
    assert [
        source for source in sources if source.startswith((str(original), str(closed), f"{original.with_suffix('')}/"))
    ] == []
    assert [point.used for point in guided.work.control] == [False] * 3
    assert guided.layer(name).isValid()
    guided.reopen(first)
    assert guided.file == original
    assert [point.used for point in guided.work.control] == [True] * 3
    assert before.items() <= fingerprint(guided.folder).items()


def test_a_project_that_is_saved_as_a_template_goes_on_with_its_work(guided):
    guided.improve(PIXELS[:2])
    path = guided.save()
    original = guided.file
    PROJECT().write(str(guided.folder / "template.qgz"))
    PROJECT().setFileName(str(path))
    guided.window.wait()
    assert guided.file == original
    assert guided.layer().source().startswith(str(original))


def test_work_in_the_profile_moves_to_its_project_when_that_is_saved(guided):
    guided.improve(PIXELS[:2])
    name, hidden = guided.add_scan(), guided.file
    assert hidden.parent == profile_folder()
    path = guided.save()
    assert guided.file.parent == path.parent
    assert not hidden.exists()
    assert not hidden.with_suffix("").exists()
    guided.undo()
    assert name not in guided.legend()
    guided.press(guided.guide.redo)
    moved = shutil.copytree(path.parent, guided.folder / "elsewhere")
    guided.reopen(moved / path.name)
    assert guided.layer().featureCount() == 7
    assert guided.layer(name).source().startswith(str(moved))


def test_a_move_deletes_nothing_that_it_has_not_copied(guided):
    guided.improve(PIXELS[:1])
    corners = guided.file.with_suffix("") / "Blätter" / "confirmed-corners.json"
    corners.parent.mkdir(parents=True)
    corners.touch()
    guided.save()
    assert corners.exists()


def lose_a_save(guided):
    """The project lies in one folder, and its work in another that is then unplugged."""
    (guided.folder / "stick").mkdir()
    guided.path = guided.folder / "stick" / "Dorf.csv"
    guided.improve(PIXELS[:3])
    path = guided.save()
    (guided.folder / "stick").rename(guided.folder / "unplugged")
    guided.click(*PIXELS[3])
    assert "cannot be saved" in guided.problem
    return path


def plug_in_again(guided):
    (guided.folder / "unplugged").rename(guided.folder / "stick")


@pytest.mark.parametrize("is_back", [True, False])
def test_saving_the_project_saves_a_change_that_had_failed(guided, beside_the_list, is_back):
    path = lose_a_save(guided)
    assert PROJECT().isDirty()
    if is_back:
        plug_in_again(guided)
    guided.save()
    assert not PROJECT().isDirty()
    assert "cannot be saved" not in guided.problem
    guided.reopen(path)
    assert control_points_in(guided.file) == 4
    assert guided.file.parent.name == ("stick" if is_back else "project")
    assert guided.layer().featureCount() == 7
    assert guided.layer("Control points").featureCount() == 4


def test_a_change_that_cannot_be_saved_can_go_to_another_folder(guided, beside_the_list):
    lose_a_save(guided)
    guided.answer_the_file_dialog(guided.folder)
    guided.press(guided.remedy("another folder"))
    assert guided.file.parent == guided.folder
    assert control_points_in(guided.file) == 4
    assert guided.legend() == ["Control points", "Dorf"]
    assert guided.misses().max() < 1.5


def test_closing_sets_an_unsaved_change_aside_and_reopening_offers_it(guided, beside_the_list):
    path = lose_a_save(guided)
    guided.reopen(path)
    assert "set aside in" in guided.problem
    plug_in_again(guided)
    guided.reopen(path)
    assert len(guided.work.control) == 3
    guided.press(guided.remedy("Take in"))
    assert control_points_in(guided.file) == 4
    guided.reopen(path)
    assert guided.problem == ""


def test_closing_asks_for_a_folder_if_even_the_profile_fails(guided, beside_the_list, monkeypatch):
    lose_a_save(guided)
    monkeypatch.setattr(
        "classical_geodesy.gui.guide.keeping.set_aside_folder", lambda _: guided.folder / "project" / "village.qgz"
    )
    guided.answer_the_file_dialog(guided.folder)
    guided.guide.opening.close()
    assert control_points_in(guided.folder / "Dorf (Classical Geodesy).gpkg") == 4


def test_a_list_opened_by_mistake_and_a_failed_first_save_leave_no_file(guided, beside_the_list):
    def files():
        return [*guided.folder.glob("*.gpkg*"), *guided.folder.glob(".*"), *profile_folder().glob("*.gpkg*")]

    before = files()
    guided.open(["Name;Preis;Menge", "Äpfel;1,5;3"])
    guided.click(250, 250)
    guided.guide.opening.close()
    assert files() == before
    guided.open()
    with file_size_limit(20_000):
        guided.click(250, 250)
        guided.press(guided.guide.try_again)
    assert "cannot be saved" in guided.problem
    assert files() == before
    guided.press(guided.guide.try_again)
    assert guided.problem == ""
    assert guided.layer().featureCount() == 7


@pytest.mark.parametrize(
    ("folder", "name"),
    [
        ("Archiv.zip Inhalt", "Dorf"),
        ("Vermessung.tarif", "Dorf.gz alt"),
        ("Neuer%20Ordner", "Dorf"),
        ("l'a", "Mein%20Dorf"),
    ],
)
def test_odd_names(guided, beside_the_list, folder, name):
    (guided.folder / folder).mkdir()
    guided.path, path = guided.folder / folder / f"{name}.csv", guided.folder / folder / "project.qgz"
    guided.improve(PIXELS[:1])
    assert PROJECT().write(str(path))
    guided.reopen(path)
    guided.look_at_the_village()
    guided.click(*PIXELS[1])
    assert guided.problem == ""
    assert guided.legend() == ["Control points", name]
    assert guided.layer(name).featureCount() == 7
    assert control_points_in(guided.file) == 2
    assert stores_of_layer(guided.layer(name))[0].path == str(guided.file)


def test_work_that_was_copied_to_where_qgis_cannot_show_it_goes_on_elsewhere(guided):
    shutil.copytree(DATA / "work-version-1", guided.folder / "Neuer%20Ordner")
    guided.open_work(guided.folder / "Neuer%20Ordner" / "village (Classical Geodesy).gpkg")
    assert "goes on in a copy" in guided.problem
    assert guided.layer("village").featureCount() == 8
    assert guided.layer("NO XXXVIII 6").isValid()


def test_cleaning_the_temporary_folder_changes_nothing(guided):
    lines = guided.lines()
    guided.improve(PIXELS[:1], lines)
    guided.write(lines[:-1])
    guided.go_to("list")
    guided.press(guided.guide.list.read_again)
    guided.go_to("improve")
    shutil.rmtree(scratch_folder())
    guided.click(*PIXELS[1])
    assert guided.problem == ""
    assert guided.layer().featureCount() == 6
    shutil.rmtree(scratch_folder())
    guided.undo()
    guided.undo()
    assert guided.problem == ""
    assert guided.layer().featureCount() == 7


def test_a_layers_dates_and_times_stay_readable(guided):
    fields = "field=x:double&field=y:double&field=day:date&field=moment:datetime&field=hour:time&field=sure:boolean"
    table = QgsVectorLayer(f"None?{fields}", "Tabelle", "memory")
    row, day, hour = QgsFeature(table.fields()), QDate(1823, 5, 17), QTime(9, 30)
    row.setAttributes([150310.125, 22148.7, day, QDateTime(day, hour), hour, True])
    table.dataProvider().addFeature(row)
    guided.guide.opening.open_layer(PROJECT().addMapLayer(table))
    guided.window.wait()
    guided.choose(guided.guide.place.choice.system, "tuebingen")
    (placed,) = guided.stored("points")
    assert [placed[name] for name in ("x", "day", "moment", "hour")] == [
        150310.125,
        "1823-05-17",
        "1823-05-17 09:30:00",
        "09:30:00",
    ]
