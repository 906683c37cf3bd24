"""A scan is read whole, or the user is told."""

import random
import weakref
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from scans import Drawing
from support import failure, run, shared_file

from classical_geodesy.core.gdal_calls import failing_as
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.progress import UNWATCHED
from classical_geodesy.core.scan.jpeg import is_damaged
from classical_geodesy.core.scan.picture import open_scan

END = b"\xff\xd9"
HARMLESS = {
    "as it is": lambda content: content,
    "stray bytes in the header": lambda content: content.replace(b"\xff\xdb", b"abc\xff\xdb", 1),
    "unknown JFIF version": lambda content: content.replace(b"JFIF\x00\x01", b"JFIF\x00\x07", 1),
    "padding": lambda content: content[:-2] + bytes(300) + END,
    "a trailer": lambda content: content + b"maker's notes \xff\xd8\xff",
}


@pytest.fixture(scope="module")
def drawing():
    return Drawing(3, side=500)


@pytest.fixture(params=["OFF", "ON"], ids=["sequential", "progressive"])
def jpeg(request, drawing, tmp_path):
    return Path(drawing.save(tmp_path / "NO 3806.jpg", [drawing.pixels] * 3, [f"PROGRESSIVE={request.param}"]))


def is_refused(path):
    try:
        with open_scan(str(path)):
            return False
    except GeodesyError as error:
        return "Cannot read" in str(error)


@pytest.mark.parametrize("oddity", HARMLESS)
def test_a_jpeg_is_refused_if_its_pixels_are_damaged_whatever_its_header(jpeg, oddity):
    whole = HARMLESS[oddity](jpeg.read_bytes())
    jpeg.write_bytes(whole)
    assert not is_refused(jpeg)
    middle = len(whole) // 2
    for damaged in (
        whole[:middle],
        whole[:middle] + END,
        whole[:middle] + bytes(len(whole) - middle),
        whole[:middle] + bytes(4096) + whole[middle + 4096 :],
        whole[:middle] + whole[middle + 2048 :],
        whole[:middle] + whole[middle - 2048 :],
    ):
        jpeg.write_bytes(damaged)
        assert is_refused(jpeg)


def test_a_lost_sector_is_noticed_unless_it_does_no_harm(jpeg):
    """The last passes of a progressive JPEG hold only the lowest bits."""
    whole, pixels, draw = jpeg.read_bytes(), gdal.Open(str(jpeg)).ReadAsArray().astype(int), random.Random(1)
    for _ in range(40):
        start = draw.randrange(1000, len(whole) - 2000)
        jpeg.write_bytes(whole[:start] + bytes(512) + whole[start + 512 :])
        if not is_damaged(jpeg.read_bytes(), UNWATCHED):
            assert np.abs(gdal.Open(str(jpeg)).ReadAsArray() - pixels).max() < 10


def test_the_real_jpegs_are_whole():
    paths = sorted(shared_file("scans").glob("*.jpg"))
    assert len(paths) > 20
    assert [path.name for path in paths if is_damaged(path.read_bytes(), UNWATCHED)] == []


@pytest.mark.parametrize("compression", ["JPEG", "CCITTFAX4", "DEFLATE"])
def test_a_damaged_tiff_is_refused(drawing, tmp_path, compression):
    is_fax = compression == "CCITTFAX4"
    pixels = (drawing.pixels > 140).astype(np.uint8) if is_fax else drawing.pixels
    path = Path(drawing.save(tmp_path / "a.tif", [pixels], [f"COMPRESS={compression}", f"NBITS={1 if is_fax else 8}"]))
    assert not is_refused(path)
    whole = path.read_bytes()
    middle = len(whole) // 2
    path.write_bytes(whole[:middle] + END * 100 + whole[middle + 200 :])
    assert is_refused(path)


def test_further_pages_are_mentioned(drawing, tmp_path):
    scan, output = drawing.save(tmp_path / "NO 3806.tif"), str(tmp_path / "placed.tif")
    gdal.Open(scan, gdal.GA_Update).BuildOverviews("AVERAGE", [2])
    assert "pages" not in run("placesheet", scan, OUTPUT=output).warnings
    for _ in range(2):
        drawing.save(scan, options=["APPEND_SUBDATASET=YES"])
    assert "has 3 pages, and only the first is used" in run("placesheet", scan, OUTPUT=output).warnings


def test_sixteen_bit_cmyk_has_the_colours_that_libtiff_gives_eight_bits(tmp_path):
    inks = np.random.default_rng(1).integers(0, 256, (4, 60, 60))
    paths = [str(tmp_path / f"{bits}.tif") for bits in (8, 16)]
    for path, kind, factor in zip(paths, (gdal.GDT_Byte, gdal.GDT_UInt16), (1, 257)):
        dataset = gdal.GetDriverByName("MEM").Create("", 60, 60, 4, kind)
        for index, ink in enumerate(inks, 1):
            dataset.GetRasterBand(index).WriteArray(ink * factor)
        gdal.GetDriverByName("GTiff").CreateCopy(path, dataset, options=["PHOTOMETRIC=CMYK"]).FlushCache()
    with open_scan(paths[1]) as scan:
        assert np.abs(scan.copy.ReadAsArray() / 257 - gdal.Open(paths[0]).ReadAsArray()[:3]).max() <= 1


def test_lab_colours_are_refused(tmp_path):
    path = str(tmp_path / "NO 3806.tif")
    gdal.GetDriverByName("GTiff").Create(path, 60, 60, 3, gdal.GDT_UInt16, ["PHOTOMETRIC=CIELAB"]).FlushCache()
    assert "Save it as RGB" in failure("placesheet", path, OUTPUT=str(tmp_path / "placed.tif"))


def test_a_failure_keeps_no_dataset_open():
    opened = []

    def fail():
        dataset = gdal.GetDriverByName("MEM").Create("", 1, 1)
        opened.append(weakref.ref(dataset))
        raise RuntimeError("cancelled")

    with pytest.raises(GeodesyError, match="cancelled") as caught, failing_as(str):
        fail()
    assert caught.value.__context__ is not None
    assert opened[0]() is None
