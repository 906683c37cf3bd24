"""The real scans of ../shared/scans, if they are there, and copies of them as archives hand them out."""

import csv
import re
import tempfile
from collections import Counter

import numpy as np
from checkout import ROOT
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProcessingException
from support import Log, run

from classical_geodesy.core.scan.corners import parse_corners

FOLDER = ROOT.parent / "shared" / "scans"
# The share of its size that a copy keeps, the degrees by which it is turned, and its JPEG quality.
COPIES = {"reduced": (0.6, 0, 85), "turned": (1, 1, 85), "recompressed": (1, 0, 35)}


def index():
    if not FOLDER.exists():
        return []
    with open(FOLDER / "index.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def copy_of(path, folder, share, degrees, quality):
    """The copy, and where a place on the scan lies on it."""
    source = gdal.Open(str(path))
    palette = {"rgbExpand": "rgb"} if source.GetRasterBand(1).GetColorTable() else {}
    bands = {} if palette else {"bandList": [1, 2, 3] if source.RasterCount >= 3 else [1]}
    source = gdal.Translate("", source, format="MEM", **palette, **bands)
    turn = share * np.exp(1j * np.radians(degrees))
    source.SetProjection("")
    source.SetGeoTransform((0, turn.real, -turn.imag, 0, -turn.imag, -turn.real))
    copy = gdal.Warp("", source, format="MEM", xRes=1, yRes=1, resampleAlg="cubic", warpOptions=["INIT_DEST=255"])
    west, _, _, north, _, _ = copy.GetGeoTransform()
    gdal.Translate(f"{folder}/copy.jpg", copy, creationOptions=[f"QUALITY={quality}"])
    return f"{folder}/copy.jpg", lambda places: places * turn - complex(west, -north)


def verdict(row, folder, copy=None):
    """As the folder's README scores it. Without degrees the sheet is a rectangle that is 0.7 % out of proportion."""
    path, moved = copy_of(FOLDER / row["file"], folder, *COPIES[copy]) if copy else (FOLDER / row["file"], np.array)
    dataset = gdal.Open(str(path))
    size = dataset.RasterXSize, dataset.RasterYSize
    true = moved(parse_corners(row["corners"])) if row["corners"] else None
    top, right, bottom, left = size * 2 if true is None else np.abs(np.roll(true, -1) - true)
    width = 1000 * (top + bottom) / (left + right) * (1.007 if len(row["file"]) % 2 else 0.993)
    bounds = (row["degrees"], "EPSG:4326") if row["degrees"] else (f"0;0;{width:.2f};1000", "EPSG:3857")
    found = corners_found(str(path), *bounds, folder)
    if found is None:
        return "refused"
    allowed = float(row["label_px"] or 0) + max(2, 0.001 * max(size))
    return "placed" if true is not None and np.abs(found - true).max() <= allowed else "misplaced"


def corners_found(path, bounds, crs, folder):
    """The run is cancelled once it has found them, to spare the warp."""
    log = Log()
    log.progressChanged.connect(lambda done: done >= 20 and log.cancel())
    try:
        result = run(
            "placesheet",
            path,
            BOUNDS=bounds,
            BOUNDS_CRS=crs,
            OUTPUT=f"{folder}/placed.tif",
            log=log,
            context=QgsProcessingContext(),
        )
    except QgsProcessingException as error:
        if "Give the corners yourself" not in str(error):
            raise
        return None
    return parse_corners(re.search(r"The frame was found at (\S+)\.", result.log)[1])


def trials(copy=None):
    """Counts for the framed sheets, and for the pictures without a frame."""
    counts = {True: Counter(), False: Counter()}
    with tempfile.TemporaryDirectory() as folder:
        for row in index():
            counts[bool(row["corners"])][verdict(row, folder, copy)] += 1
    return counts[True], counts[False]
