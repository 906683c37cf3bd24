"""Generated scans onto the map. A mark on the scan must land where `fromsystem` puts its ledger coordinates."""

import struct
import zlib

import numpy as np
import pytest
import scans
from osgeo import gdal
from qgis.core import QgsProcessingContext
from scans import Drawing
from support import Log, failure, layer, points, run

from classical_geodesy.core.scan.corners import format_corners, parse_corners

MARKS = np.array([0.5 + 0.5j, 0.1 + 0.15j, 0.85 + 0.3j, 0.3 + 0.9j])
UTM = "EPSG:25832"


@pytest.fixture(scope="module")
def drawing():
    return Drawing(5, marks=MARKS)


@pytest.fixture
def place(tmp_path):
    def place(scan, attempt=run, name="placed.tif", **parameters):
        return attempt("placesheet", str(scan), OUTPUT=str(tmp_path / name), **{"TARGET_CRS": UTM, **parameters})

    return place


def misses(result, crs=UTM, x=(152000, -4000), y=(20000, 4000), **system):
    """Of the marks, in pixels. x and y are those of the NW corner, each with the step across the sheet."""
    ledger = layer(x=x[0] + x[1] * MARKS.imag, y=y[0] + y[1] * MARKS.real)
    true = run("fromsystem", ledger, TARGET_CRS=crs, **(system or {"SYSTEM": "tuebingen"}))
    dataset = gdal.Open(result.results["OUTPUT"])
    west, width, _, north, _, height = dataset.GetGeoTransform()
    return scans.miss_of_marks(dataset, (true["map_x"] - west) / width, (true["map_y"] - north) / height)


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:31467", "EPSG:3857"])
def test_a_sheet_lands_by_its_file_name(drawing, place, tmp_path, crs):
    scan = tmp_path / "Flurkarte NO 3806.png"
    drawing.save(scan)
    before = scan.read_bytes()
    result = place(scan, TARGET_CRS=crs, PREVIEW=str(tmp_path / "corners.png"))
    assert result.results["SHEET"] == "NO XXXVIII 6"
    assert np.abs(parse_corners(result.results["CORNERS"]) - drawing.corners).max() < 0.5
    assert misses(result, crs) < 0.5
    assert scan.read_bytes() == before
    assert sorted(path.name for path in tmp_path.iterdir()) == [scan.name, "corners.png", "placed.tif"]
    dataset = gdal.Open(result.results["OUTPUT"])
    band = dataset.GetRasterBand(1)
    assert band.GetBlockSize() == [256, 256]
    assert band.GetOverviewCount() > 0
    assert band.GetMaskFlags() & gdal.GMF_ALPHA
    assert dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"


KINDS = {
    "rgb.jpg": lambda grey: {"bands": [grey, grey, grey // 2], "options": ["QUALITY=95"]},
    "rgba.png": lambda grey: {"bands": [0 * grey, 0 * grey, 0 * grey, 255 - grey]},
    "palette.png": lambda grey: {"bands": [255 - grey], "palette": [(255 - n, 255 - n, 100) for n in range(256)]},
    "one-bit.tif": lambda grey: {"bands": [(grey > 140).astype(np.uint8)], "options": ["NBITS=1"]},
    "fax.tif": lambda grey: {
        "bands": [(grey <= 140).astype(np.uint8)],
        "options": ["NBITS=1", "PHOTOMETRIC=MINISWHITE", "COMPRESS=CCITTFAX4"],
    },
    "one-bit.png": lambda grey: {"bands": [(grey > 140).astype(np.uint8)], "options": ["NBITS=1"]},
    "sixteen.tif": lambda grey: {"bands": [grey.astype(np.uint16) * 257]},
    "cmyk.tif": lambda grey: {"bands": [0 * grey] * 3 + [255 - grey], "options": ["PHOTOMETRIC=CMYK"]},
    "sixteen-cmyk.tif": lambda grey: {
        "bands": [(255 - grey).astype(np.uint16) * share for share in (20, 40, 60, 257)],
        "options": ["PHOTOMETRIC=CMYK"],
    },
    "negative.tif": lambda grey: {"bands": [255 - grey], "options": ["PHOTOMETRIC=MINISWHITE"]},
    "negative-sixteen.tif": lambda grey: {
        "bands": [(255 - grey).astype(np.uint16) * 257],
        "options": ["PHOTOMETRIC=MINISWHITE"],
    },
    "negative-alpha.tif": lambda grey: {
        "bands": [255 - grey, 0 * grey + 255],
        "options": ["PHOTOMETRIC=MINISWHITE", "ALPHA=YES"],
    },
    "twelve.png": lambda grey: {"bands": [grey.astype(np.uint16) * 16] * 3},
}


@pytest.mark.long
@pytest.mark.parametrize("name", KINDS)
def test_kinds_of_scan(place, tmp_path, name):
    drawing = Drawing(7, ("ornament", "roads"), marks=MARKS)
    result = place(drawing.save(tmp_path / name, **KINDS[name](drawing.pixels)), SHEET="NO 38 6")
    assert misses(result) < 0.5
    dataset = gdal.Open(result.results["OUTPUT"])
    assert dataset.GetRasterBand(1).ReadAsArray().max() > (3000 if name[:2] in ("si", "tw") else 200)


def with_orientation(drawing, path, pixels, orientation):
    if path.suffix == ".jpg":
        return drawing.save(path, [pixels], ["QUALITY=95"], EXIF_Orientation=str(orientation))
    drawing.save(path, [pixels])
    content = path.read_bytes()
    if path.suffix == ".png":
        chunk = b"eXIf" + struct.pack(">2sHIHHHIHHI", b"MM", 42, 8, 1, 274, 3, 1, orientation, 0, 0)
        content = content[:33] + struct.pack(">I", 26) + chunk + struct.pack(">I", zlib.crc32(chunk)) + content[33:]
    else:  # in place of the tag for the planar configuration, which has its default value
        content = content.replace(struct.pack("<HHIH", 284, 3, 1, 1), struct.pack("<HHIH", 274, 3, 1, orientation), 1)
    path.write_bytes(content)
    return str(path)


@pytest.mark.parametrize(("suffix", "orientation", "turns"), [("jpg", 6, 1), ("png", 8, 3), ("tif", 3, 2)])
def test_an_exif_rotation_is_heeded(drawing, place, tmp_path, suffix, orientation, turns):
    scan = with_orientation(drawing, tmp_path / f"NO 3806.{suffix}", np.rot90(drawing.pixels, turns), orientation)
    result = place(scan)
    assert misses(result) < 0.5
    assert misses(place(scan, CORNERS=result.results["CORNERS"])) < 0.5
    assert "EXIF" in place(scan, failure, CORNERS=format_corners(drawing.corners))
    assert "mirrors" in place(with_orientation(drawing, tmp_path / f"NO 3807.{suffix}", drawing.pixels, 2), failure)


def test_neighbours_join_without_gaps_or_margins(place, tmp_path):
    paths = []
    for seed, name in enumerate(("NO 1 1", "NO 1 2", "NO 2 1", "NO 2 2")):
        sheet = Drawing(seed, side=500 + 60 * seed)
        column, row = np.meshgrid(np.arange(sheet.width) + 0.5, np.arange(sheet.height) + 0.5)
        sides = np.diff(sheet.corners, append=sheet.corners[0])
        depth = np.min([((column + 1j * row - a) * abs(b) / b).imag for a, b in zip(sheet.corners, sides)], axis=0)
        scan = sheet.save(tmp_path / f"{name}.png", [np.where(depth > -3, 200, 10).astype(np.uint8)])
        paths.append(place(scan, name=f"{seed}.tif", CORNERS=format_corners(sheet.corners)).results["OUTPUT"])
    middle = run("sheetgrid", SHEETS="NO 1 1", TARGET_CRS=UTM).row
    x, y = middle["ne_x"], middle["ne_y"]
    mosaic = gdal.Warp(
        str(tmp_path / "mosaic.tif"), paths, outputBounds=(x - 1e3, y - 1e3, x + 1e3, y + 1e3), xRes=1, yRes=1
    )
    grey, alpha = mosaic.ReadAsArray()
    assert grey.min() == 200
    assert alpha.min() == 255
    whole = place(scan, CORNERS=format_corners(sheet.corners), CLIP=False).results["OUTPUT"]
    assert gdal.Open(whole).RasterXSize > 1.25 * gdal.Open(paths[-1]).RasterXSize


def test_a_local_fit_is_followed_inside_the_sheet(drawing, place, tmp_path):
    random, path = np.random.default_rng(1), str(tmp_path / "local.json")
    x, y = random.uniform(146e3, 154e3, 150), random.uniform(18e3, 26e3, 150)
    true = run("fromtuebingen", layer(x=x, y=y), TARGET_CRS=UTM)
    control = points(true["map_x"] + 4 * np.sin(x / 600), true["map_y"] + 4 * np.cos(y / 700), UTM, x=x, y=y)
    run("fitsystem", control, MODEL="local", FITTED=path)
    assert misses(place(drawing.save(tmp_path / "NO 3806.png"), SYSTEM_FILE=path), SYSTEM_FILE=path) < 0.5


@pytest.mark.parametrize("crs", ["EPSG:5514", "EPSG:5513"])
def test_a_sheet_of_the_stable_cadastre(place, tmp_path, crs):
    scan = Drawing(3, proportion=1.25, marks=MARKS).save(tmp_path / "W.C.II.14.ag.png")
    result = place(scan, SERIES="bohemia", TARGET_CRS=crs)
    system = {"SYSTEM": "gusterberg", "UNIT": "vienna-klafter", "AXES": "north-east"}
    assert misses(result, crs, (31 * 4000 + 2400, -800), (-5000, 1000), **system) < 0.5
    assert "order of the letters" in result.warnings
    assert "times as wide as high" in place(scan, failure, SHEET="NO I 1", name="other.tif")


def test_what_is_refused_leaves_no_file(drawing, place, tmp_path):
    scan = drawing.save(tmp_path / "NO 3806.tif")
    nw, ne, se, sw = drawing.corners
    for corners, cause in (
        ("1,2;3,4", "not four corners"),
        (format_corners([nw, sw, se, ne]), "clockwise"),
        (format_corners([nw, ne, sw, se]), "clockwise"),
        (format_corners(drawing.corners * 2), "outside the scan"),
    ):
        assert cause in place(scan, failure, CORNERS=corners)
    assert "overwrite the scan" in place(scan, failure, name="NO 3806.tif")
    assert "GeoTIFF" in place(scan, failure, name="placed.png")
    assert "Cannot write" in place(scan, failure, name="NO 3806.tif/placed.tif")
    assert "CORNERS" in place(Drawing(1, framed=False).save(tmp_path / "NO 3807.tif"), failure)
    cut = tmp_path / "NO 3808.jpg"
    drawing.save(cut)
    cut.write_bytes(cut.read_bytes()[:90_000])
    assert "Cannot read" in place(cut, failure, CORNERS=format_corners(drawing.corners))
    huge = str(tmp_path / "NO 3809.tif")
    gdal.GetDriverByName("GTiff").Create(huge, 60_000, 60_000, options=["SPARSE_OK=TRUE", "TILED=YES"]).FlushCache()
    assert "60000 × 60000 pixels" in place(huge, failure)
    assert [path.name for path in tmp_path.iterdir() if not path.name.startswith("NO")] == []


@pytest.mark.parametrize("percent", [0, 30, 85])
def test_cancelling_keeps_the_earlier_file(drawing, place, tmp_path, percent):
    (tmp_path / "placed.tif").write_text("earlier")
    log, cache = Log(), gdal.GetCacheMax()
    log.progressChanged.connect(lambda done: done > percent and log.cancel())
    result = place(drawing.save(tmp_path / "NO 3806.png"), log=log, context=QgsProcessingContext())
    assert "OUTPUT" not in result.results
    assert sorted(path.name for path in tmp_path.iterdir()) == ["NO 3806.png", "placed.tif"]
    assert (tmp_path / "placed.tif").read_text() == "earlier"
    assert gdal.GetCacheMax() == cache
