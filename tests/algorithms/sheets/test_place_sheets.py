"""A folder of scans becomes one layer."""

import hashlib
import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest
import scans
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsRasterLayer
from scans import Drawing
from support import Log, failure, layer, run

from classical_geodesy.core.folder.confirmed import FILE_NAME, Confirmation, Confirmations
from classical_geodesy.core.scan.corners import format_corners, parse_corners

UTM = "EPSG:25832"
MARKS = np.array([0.5 + 0.5j, 0.1 + 0.15j])


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "scans").mkdir()
    return tmp_path / "scans"


@pytest.fixture
def place(folder):
    def place(attempt=run, **parameters):
        values = {"FOLDER": str(folder), "OUTPUT_FOLDER": str(folder.parent / "out"), "TARGET_CRS": UTM, **parameters}
        return attempt("placesheets", **values)

    return place


def sheet(seed=1, side=400, **options):
    return Drawing(seed, ("ornament",), side, **options)


def by_file(result):
    return {row["file"]: row for row in result.rows}


def stamps(folder, pattern="*.tif"):
    return {path.name: (path.stat().st_mtime_ns, path.stat().st_size) for path in folder.rglob(pattern)}


def confirm(picture, corners, typed=""):
    out = picture.parent.parent / "out"
    out.mkdir(exist_ok=True)
    checksum = hashlib.sha256(picture.read_bytes()).hexdigest()
    Confirmations(out).add(Confirmation(picture.name, checksum, format_corners(corners), typed))


def test_every_picture_gets_a_row_and_one_bad_file_stops_nothing(folder, place):
    drawing = sheet(side=900, marks=MARKS)
    drawing.save(folder / "NO 3806.png")
    sheet(2).save(folder / "Flurkarte NO 3807 <b>.jpg")
    sheet(3, framed=False).save(folder / "NO 3808.png")
    sheet(4, proportion=1.25).save(folder / "NO 3809.png")
    sheet(5).save(folder / "=scan.png")
    for name in ("NO 3810.jpg", "NO 3811.pdf", "notes.txt", "._NO 3806.png"):
        (folder / name).write_text("no picture")
    (folder / "NO 3812.tif").symlink_to(folder / "gone")
    before = stamps(folder, "*.*g")
    result = place()
    rows = by_file(result)
    assert {file: row["sheet"] for file, row in rows.items() if row["status"] == "placed"} == {
        "NO 3806.png": "NO XXXVIII 6",
        "Flurkarte NO 3807 <b>.jpg": "NO XXXVIII 7",
    }
    causes = {"NO 3808.png": "frame", "NO 3809.png": "as wide as high", "=scan.png": "holds no sheet"}
    causes |= {"NO 3810.jpg": "Cannot read", "NO 3811.pdf": "Save the scan as", "NO 3812.tif": "Cannot read"}
    assert [file for file, cause in causes.items() if cause not in rows[file]["reason"]] == []
    assert result.results["PLACED_COUNT"] == 2
    assert result.results["REFUSED_COUNT"] == 6
    assert len(rows) == 8
    assert np.abs(parse_corners(rows["NO 3806.png"]["corners"]) - drawing.corners).max() < 0.5
    assert rows["=scan.png"]["@"].isNull()
    outline = run("sheetgrid", SHEETS="NO 3808", TARGET_CRS=UTM).row["@"]
    assert rows["NO 3808.png"]["@"].hausdorffDistance(outline) < 1e-6
    assert "2 of 8" in result.warnings.splitlines()[-1]
    assert stamps(folder, "*.*g") == before
    assert len(list(folder.iterdir())) == 10

    true = run("fromtuebingen", layer(x=152000 - 4000 * MARKS.imag, y=20000 + 4000 * MARKS.real), TARGET_CRS=UTM)
    mosaic = gdal.Open(result.results["MOSAIC"])
    west, width, _, north, _, height = mosaic.GetGeoTransform()
    assert scans.miss_of_marks(mosaic, (true["map_x"] - west) / width, (true["map_y"] - north) / height) < 0.75
    report = Path(result.results["REPORT"]).read_text(encoding="utf-8")
    assert "<b>" not in report
    assert report.count("<img") == 4
    assert report.index("NO 3808") < report.index("NO 3806")


def test_sheets_of_all_kinds_join_without_seams_and_the_folder_can_move(folder, place, tmp_path):
    kinds = {
        "NO 1 1.png": lambda grey: [grey],
        "NO 1 2.png": lambda grey: [grey] * 3,
        "NO 2 1.tif": lambda grey: [grey.astype(np.uint16) * 257],
        "NO 2 2.tif": lambda grey: [grey],
    }
    for seed, (name, bands) in enumerate(kinds.items()):
        drawing = sheet(seed, 500 + 90 * seed)
        column, row = np.meshgrid(np.arange(drawing.width) + 0.5, np.arange(drawing.height) + 0.5)
        sides = np.diff(drawing.corners, append=drawing.corners[0])
        depth = np.min([((column + 1j * row - a) * abs(b) / b).imag for a, b in zip(drawing.corners, sides)], axis=0)
        drawing.save(folder / name, bands(np.where(depth > -3, 255, 10).astype(np.uint8)))
        confirm(folder / name, drawing.corners)
    name = Path(place().results["MOSAIC"]).name
    shutil.rmtree(folder)
    mosaic = str(shutil.move(tmp_path / "out", tmp_path / "elsewhere") / name)
    middle = run("sheetgrid", SHEETS="NO 1 1", TARGET_CRS=UTM).row
    x, y = middle["ne_x"], middle["ne_y"]
    for size in (1500, 300):  # the second comes from the overviews
        window = gdal.Translate("", mosaic, format="MEM", projWin=(x - 1e3, y + 1e3, x + 1e3, y - 1e3), width=size)
        assert window.ReadAsArray().min() >= 250
    shown = QgsRasterLayer(mosaic)
    assert shown.crs().authid() == UTM
    assert shown.renderer().alphaBand() == 4


def test_a_second_run_does_only_what_is_new_or_changed(folder, place, tmp_path):
    for seed in (1, 2, 3):
        sheet(seed).save(folder / f"NO 1 {seed}.png")
    sheet(framed=False).save(folder / "NO 1 4.png")
    place()
    first = stamps(tmp_path / "out" / "placed-sheets", "*.[tj][ip][fg]")
    os.utime(folder / "NO 1 1.png", (1, 1))
    assert place().results["PLACED_COUNT"] == 3
    assert stamps(tmp_path / "out" / "placed-sheets", "*.[tj][ip][fg]") == first
    sheet(7).save(folder / "NO 1 2.png")
    sheet(8).save(folder / "NO 1 5.png")
    (folder / "NO 1 3.png").unlink()
    result = place()
    now = stamps(tmp_path / "out")
    assert sorted(name[:6] for name, stamp in now.items() if first.get(name) != stamp) == ["NO 1 2", "NO 1 5"]
    assert len(now) == 4
    assert "NO 1 3" not in Path(result.results["MOSAIC"]).read_text()
    result = place(TARGET_CRS="EPSG:31467")
    sources = gdal.Open(result.results["MOSAIC"]).GetFileList()[1:]
    assert [QgsRasterLayer(path).crs().authid() for path in sources] == ["EPSG:31467"] * 3


@pytest.mark.long
def test_a_cancelled_run_resumes(folder, place, tmp_path):
    for seed in range(1, 13):
        sheet(seed, 300).save(folder / f"NO 1 {seed}.png")
    log = Log()
    log.progressChanged.connect(lambda _: stamps(tmp_path / "out") and log.cancel())
    stopped = place(log=log, context=QgsProcessingContext()).results
    first = stamps(tmp_path / "out")
    assert 0 < stopped["PLACED_COUNT"] == len(first) < 12
    assert stamps(tmp_path / "out", "*.tmp") == {}
    assert place().results["PLACED_COUNT"] == 12
    assert first.items() <= stamps(tmp_path / "out").items()


def test_two_files_for_one_sheet(folder, place):
    sheet(1, framed=False).save(folder / "NO 3806 a.png")
    sheet(2).save(folder / "NO 3806 c.png")
    assert [row["status"] for row in place().rows] == ["refused", "placed"]
    newcomer = sheet(3)
    newcomer.save(folder / "NO 3806 b.png")
    assert "“NO 3806 c.png” shows the same sheet" in by_file(place())["NO 3806 b.png"]["reason"]
    confirm(folder / "NO 3806 b.png", newcomer.corners)
    assert [row["status"] for row in place().rows] == ["refused", "placed", "refused"]


def test_confirmed_corners_follow_the_picture_and_no_other(folder, place):
    drawing = sheet(framed=False)
    drawing.save(folder / "scan.png")
    confirm(folder / "scan.png", drawing.corners, "NO I 2")
    assert [(row["sheet"], row["corners"]) for row in place().rows] == [("NO I 2", format_corners(drawing.corners))]
    (folder / "scan.png").rename(folder / "NO 1 3.png")
    sheet(2).save(folder / "scan.png")
    rows = by_file(place())
    assert rows["NO 1 3.png"]["status"] == "placed"
    assert rows["NO 1 3.png"]["sheet"] == "NO I 3"
    assert "has changed since you typed its sheet" in rows["scan.png"]["reason"]


@pytest.mark.parametrize("text", ["", "[]", '{"version": 1, "confirmed": [{"file": 1}]}', '{"version": 2}'])
def test_confirmations_that_cannot_be_read_stop_the_run_and_stay(folder, place, tmp_path, text):
    sheet().save(folder / "NO 1 1.png")
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / FILE_NAME).write_text(text)
    assert FILE_NAME in place(failure)
    assert (tmp_path / "out" / FILE_NAME).read_text() == text


def test_confirmations_of_version_1_are_read(tmp_path):
    entry = {"file": "a.jpg", "checksum": "00", "corners": "1,1;9,1;9,9;1,9", "sheet": "NO I 1"}
    (tmp_path / FILE_NAME).write_text(json.dumps({"version": 1, "confirmed": [entry]}))
    assert Confirmations(tmp_path).by_name("a.jpg") == tuple(entry.values())


def test_damaged_records_only_cost_time(folder, place, tmp_path):
    sheet().save(folder / "NO 1 1.png")
    place()
    (record,) = (tmp_path / "out").rglob("*.json")
    for text in ("{", "[]", '{"content": [1, 2, 3], "corners": 5}'):
        record.write_text(text)
        assert place().results["PLACED_COUNT"] == 1
    (placed,) = (tmp_path / "out").rglob("*.tif")
    placed.write_bytes(placed.read_bytes()[:500])
    assert gdal.Open(place().results["MOSAIC"]).ReadAsArray().max() == 255


def test_a_name_in_an_old_encoding_stops_nothing(folder, place):
    sheet().save(folder / "NO 1 1.png")
    shutil.copy(folder / "NO 1 1.png", os.fsencode(folder) + b"/NO 1 2 T\xfcbingen.png")
    assert [(row["status"], "Rename" in (row["reason"] or "")) for row in place().rows] == [
        ("placed", False),
        ("refused", True),
    ]


def test_folders_that_cannot_be_used(folder, place, tmp_path):
    assert "holds no JPEG" in place(failure)
    sheet(framed=False).save(folder / "NO 1 1.png")
    assert "would overwrite" in place(failure, OUTPUT_FOLDER=str(folder))
    assert "Cannot write" in place(failure, OUTPUT_FOLDER=str(folder / "NO 1 1.png" / "out"))
    assert "temporary folder" in place(OUTPUT_FOLDER="TEMPORARY_OUTPUT").warnings
    new = tmp_path / "a" / "b"
    results = place(OUTPUT_FOLDER=str(new), OUTPUT=str(new / "list.gpkg")).results
    assert results["PLACED_COUNT"] == 0
    assert results["MOSAIC"] is None
    assert "earlier run" in place(failure, FOLDER=str(new / "placed-sheets"), OUTPUT_FOLDER=str(new))


def test_a_folder_of_messtischblaetter(folder, place):
    for seed, name in enumerate(("7126", "7127")):
        sheet(seed, proportion=1.1).save(folder / f"TK25 {name} 1936.png")
    result = place(SERIES="messtischblatt")
    report = Path(result.results["REPORT"]).read_text(encoding="utf-8")
    assert list(result["sheet"]) == ["7126", "7127"]
    assert list(result["status"]) == ["placed"] * 2
    assert "two readings" not in report
    assert "10°10′ E and 10°20′ E" in report


def test_badens_sheets_are_placed_by_their_names_and_a_bavarian_quarter_is_not(folder, place):
    for seed, name in enumerate(("239.31", "239.3", "NW 78-50b"), 1):
        sheet(seed).save(folder / f"{name}.png")
    rows = by_file(place(SERIES="baden"))
    assert [rows[f"{name}.png"]["status"] for name in ("239.31", "239.3", "NW 78-50b")] == ["placed"] * 2 + ["refused"]
    boxes = [gdal.Info(str(path), format="json") for path in sorted((folder.parent / "out").rglob("*.tif"))]
    middles = run("fromsoldner", layer(x=[203500.0] * 2, y=[69500.0, 41500.0]), SYSTEM="baden", TARGET_CRS=UTM)
    centres = np.array(sorted(box["cornerCoordinates"]["center"] for box in boxes))
    assert np.abs(centres - np.c_[middles["map_x"], middles["map_y"]]).max() < 3  # a pixel is 2.5 m
    assert "cannot be placed by its name" in by_file(place(SERIES="bavaria"))["NW 78-50b.png"]["reason"]
