"""A scan, read once into a working copy that is plain grey or RGB and quick to read anywhere."""

from __future__ import annotations

import math
import re
import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..gdal_calls import failing_as
from ..messages import GeodesyError, tr
from ..progress import UNWATCHED, CancelledError, Progress
from .colours import Colours
from .jpeg import is_damaged
from .orientation import quarter_turns
from .resolution import pixels_per_metre

MAX_PIXELS, MAX_SIDE, MIN_SIDE = 1_000_000_000, 65_000, 50
_DETAIL_SIDE, _OVERVIEW_SIDE = 4000, 2000
_STRIP_PIXELS = 4_000_000
_CACHE_BYTES = 160 << 20  # GDAL's default is 5 % of the machine's memory
# What libjpeg and libtiff only warn of, before they fill the gap with grey or with the row above.
_LOST_PIXELS = re.compile(
    "premature e|bad huffman|instead of rst|before marker 0xd[0-7]|bad code word|line length mismatch|not enough data",
    re.IGNORECASE,
)
_cache_users: list[int] = []  # the size to restore, once for each open scan
_cache_lock = threading.Lock()


class Scan:
    def __init__(self, path: str, folder: Path, progress: Progress) -> None:
        self.path, self.folder = path, folder
        self.copy: Any = None
        source = _open(path)
        self.width, self.height = int(source.RasterXSize), int(source.RasterYSize)
        self.turns = quarter_turns(path, source)
        self.pixels_per_metre = pixels_per_metre(path, source)
        self._turn = threading.Lock()  # a window draws it while a task looks for its frame
        self.detail_step = math.ceil(max(self.width, self.height) / _DETAIL_SIDE)
        self._colours = Colours(path, source)
        self.warnings = _warnings_about(source)
        _refuse_a_damaged_jpeg(path, source, progress)
        self.is_16_bit = self._colours.white > 255
        # Two smaller pictures, grey from 0 to 1. A pixel of each covers `detail_step` or `reduction` of the scan's.
        self.detail = self._read(source, progress)
        halved = math.ceil(max(self.detail.shape) / _OVERVIEW_SIDE)
        self.overview, self.reduction = reduced(self.detail[None], halved), self.detail_step * halved

    @property
    def brightest(self) -> int:
        """The value of white. Many files of 16 bits use only the lowest 12."""
        return max(round(float(self.overview.max()) * self._colours.white), 1) if self.is_16_bit else 255

    def grey(self, column: int, row: int, width: int, height: int) -> Array:
        """A window in full detail. Beyond the scan its edge is repeated."""
        columns = np.clip(np.arange(column, column + width), 0, self.width - 1)
        rows = np.clip(np.arange(row, row + height), 0, self.height - 1)
        window = int(columns[0]), int(rows[0]), int(np.ptp(columns)) + 1, int(np.ptp(rows)) + 1
        with self._turn:
            if self.copy is None:
                raise CancelledError
            values = _bands(self.copy, *window).mean(axis=0, dtype=np.float32) / self._colours.white
        return values[np.ix_(rows - rows[0], columns - columns[0])]

    def close(self) -> None:
        with self._turn:
            self.copy = None

    def _read(self, source: Any, progress: Progress) -> Array:
        step, colours, parts = self.detail_step, self._colours, []
        strip = max(_STRIP_PIXELS // self.width // step, 1) * step
        options = ["TILED=YES", "BIGTIFF=IF_NEEDED", "SPARSE_OK=TRUE"]
        options.append("PHOTOMETRIC=RGB" if colours.count == 3 else "PHOTOMETRIC=MINISBLACK")
        kind = gdal.GDT_UInt16 if self.is_16_bit else gdal.GDT_Byte
        with failing_as(lambda cause: tr("Cannot write {path}: {cause}", path=self.folder, cause=cause)):
            driver = gdal.GetDriverByName("GTiff")
            self.copy = driver.Create(
                str(self.folder / "scan.tif"), self.width, self.height, colours.count, kind, options
            )
            for row in range(0, self.height, strip):
                progress.reached(row / self.height)
                values = colours.plain(self._strip(source, row, min(strip, self.height - row)))
                for index, band in enumerate(values, 1):
                    self.copy.GetRasterBand(index).WriteArray(band, 0, row)
                parts.append(reduced(values, step) / colours.white)
            self.copy.FlushCache()
        return np.concatenate(parts)

    def _strip(self, source: Any, row: int, count: int) -> Array:
        warnings: list[str] = []
        with failing_as(lambda cause: _unreadable(self.path, cause), warnings.append):
            values = _bands(source, 0, row, self.width, count)
        if any(map(_LOST_PIXELS.search, warnings)):
            raise _damaged(self.path)
        return values


@contextmanager
def open_scan(path: str, progress: Progress = UNWATCHED, scratch: str | None = None) -> Iterator[Scan]:
    """The working copy lies in a folder under `scratch`, and goes when the scan is closed."""
    with ExitStack() as stack:
        stack.enter_context(_small_cache())
        # A traceback can keep the copy open, and Windows then cannot delete it: that must not hide the error.
        folder = tempfile.mkdtemp(prefix="classical-geodesy-", dir=scratch)
        stack.callback(shutil.rmtree, folder, ignore_errors=True)
        scan = Scan(path, Path(folder), progress)
        stack.callback(scan.close)
        yield scan


def check_scan(path: str) -> None:
    """Refuse at once what cannot be a scan."""
    _open(path)


def _open(path: str) -> Any:
    with failing_as(lambda cause: _unreadable(path, cause)) as errors:
        source = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)
        if source is not None and source.RasterCount:
            errors.clear()
        elif not errors:
            errors.append(tr("it holds no picture"))
    sides = source.RasterXSize, source.RasterYSize
    if min(sides) < MIN_SIDE or max(sides) > MAX_SIDE or sides[0] * sides[1] > MAX_PIXELS:
        del source  # or the traceback keeps it open
        raise GeodesyError(
            tr(
                "The scan has {width} × {height} pixels. A sheet may have {least} to {most} on a side, and {limit} "
                "million in all.",
                width=sides[0],
                height=sides[1],
                least=MIN_SIDE,
                most=MAX_SIDE,
                limit=MAX_PIXELS // 10**6,
            )
        )
    return source


def _warnings_about(source: Any) -> list[str]:
    # GetSubDatasets would stop at the first page that has overviews.
    pages = sum(key.endswith("_NAME") for key in source.GetMetadata("SUBDATASETS") or ())
    if pages < 2:
        return []
    return [
        tr(
            "This file has {count} pages, and only the first is used. To place another, save it as a file of its own.",
            count=pages,
        )
    ]


def _refuse_a_damaged_jpeg(path: str, source: Any, progress: Progress) -> None:
    if (
        source.GetDriver().ShortName == "JPEG"
        and Path(path).is_file()
        and is_damaged(Path(path).read_bytes(), progress)
    ):
        raise _damaged(path)


def _damaged(path: str) -> GeodesyError:
    cause = tr(
        "the file is damaged or cut off, so parts of the map would be missing or out of place. Fetch it again. If it "
        "looks whole in a picture viewer, save it there as PNG or TIFF."
    )
    return GeodesyError(_unreadable(path, cause))


def _unreadable(path: str, cause: str) -> str:
    return tr("Cannot read {path}: {cause}", path=path, cause=cause)


def _bands(dataset: Any, column: int, row: int, width: int, height: int) -> Array:
    return dataset.ReadAsArray(column, row, width, height).reshape(-1, height, width)


def reduced(values: Array, step: int) -> Array:
    """The mean of the bands over squares of `step` pixels. A remainder is dropped."""
    count, rows, columns = values.shape[0], values.shape[1] // step, values.shape[2] // step
    whole = values[:, : rows * step, : columns * step].reshape(count, rows, step, columns * step)
    sums = whole.sum(axis=(0, 2), dtype=np.float32)
    return sum(sums[:, first::step] for first in range(step)) / np.float32(count * step * step)


@contextmanager
def _small_cache() -> Iterator[None]:
    with _cache_lock:
        _cache_users.append(_cache_users[0] if _cache_users else gdal.GetCacheMax())
        gdal.SetCacheMax(min(_CACHE_BYTES, _cache_users[0]))
    try:
        yield
    finally:
        with _cache_lock:
            before = _cache_users.pop()
            if not _cache_users:
                gdal.SetCacheMax(before)
