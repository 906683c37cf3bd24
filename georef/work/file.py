"""The GeoPackage that holds the work: its state, a copy of the list, and the two tables that the map shows."""

from __future__ import annotations

import os
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable, TypeVar

from osgeo import gdal, ogr

from ...core.formats.datasets import add_fields, add_rows, require_success, write_dataset
from ...core.formats.files import drafted
from ...core.gdal_calls import failing_as
from ...core.messages import GeodesyError, tr
from ...core.work.state import Work
from ...core.work.stored import damaged, decide_alike, parse_work, work_text
from .list_copies import list_checksum
from .reference import WORK_TABLE, reading_mode
from .tables import empty_table, write_control_points

_LIST_TABLE, _ROW_FIELDS = "list_file", ["state", "points"]
_WAIT_FOR_READERS = 200  # milliseconds
_Result = TypeVar("_Result")


class ChangedElsewhereError(GeodesyError):
    def __init__(self) -> None:
        super().__init__(
            tr(
                "This work was changed in another window, so your last changes here are not saved yet. Keep both, or "
                "go on with the other window's."
            )
        )


def cannot_save(path: Path) -> GeodesyError:
    return GeodesyError(
        tr(
            "Your work cannot be saved in {path}. Check that the folder is there and may be written, that no other "
            "program holds the file, and that the disk is not full. Then try again, or choose another folder.",
            path=path,
        )
    )


class WorkFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.points_checksum = ""  # of what the table of points holds; empty while it is being written
        self.saved: Work | None = None  # as it was last loaded or saved here; until then the path is only a plan
        self.list_content = b""  # as it was loaded
        self._seen: tuple[str, ...] = ()  # the row of the state

    @property
    def sheets_folder(self) -> Path:
        return self.path.with_suffix("")

    def load(self) -> Work:
        if not self.path.is_file():
            raise GeodesyError(
                tr(
                    "The work of this project was kept in {path}, which is missing. If you moved it, open it with "
                    "“Open a list”.",
                    path=self.path,
                )
            )
        row, lists = self._use(_row_and_lists, reading_mode(self.path), damaged)
        if not row:
            raise damaged(self.path)
        work = parse_work(row[0], self.path)
        content = next((each for each in lists if list_checksum(each) == work.checksum), None)
        if content is None:
            raise damaged(self.path)
        self._seen, self.points_checksum, self.saved = row, row[1], work
        self.list_content = content
        return work

    def holds(self, work: Work) -> bool:
        """But for where the user was."""
        return self.saved is not None and decide_alike(work, self.saved, self.path)

    def has_changed(self) -> bool:
        """Since it was last loaded or saved here."""
        return self.path.is_file() and self._use(_row, reading_mode(self.path), cannot_save) != self._seen

    def save(self, work: Work, content: bytes) -> None:
        """It makes the file if there is none. `content` is the list's."""
        is_new = not self.path.exists()
        earlier = None if is_new else self.saved
        if is_new:
            self.points_checksum = ""
        row = work_text(work, self.path), self.points_checksum

        def write(dataset: Any) -> None:
            if earlier is None or earlier.checksum != work.checksum:
                _write_list(content, dataset)
            if earlier is None or earlier.control != work.control:
                write_control_points(work, dataset)
            _write_row(row, dataset)

        if is_new:
            try:
                write_dataset(self.path, "GPKG", write)
            except GeodesyError as error:
                raise cannot_save(self.path) from error
        elif row != self._seen:
            self.change(write)
        self._seen, self.saved = row, work

    def change(self, write: Callable[[Any], None]) -> None:
        """In one transaction, and only if the file is still as it was last seen here. `write` gets the dataset."""

        def if_unchanged(dataset: Any) -> None:
            require_success(dataset.StartTransaction())
            try:
                if _row(dataset) != self._seen:
                    raise ChangedElsewhereError
                write(dataset)
                require_success(dataset.CommitTransaction())
            except Exception:
                with suppress(RuntimeError):
                    dataset.RollbackTransaction()
                raise

        self._use(if_unchanged, gdal.OF_UPDATE, cannot_save)

    def settle(self) -> bool:
        """Whether the one file holds everything now.

        Once QGIS or another program has switched on SQLite's write-ahead log, changes wait in a second one, …-wal.
        """
        with suppress(OSError, GeodesyError):
            if not os.path.exists(f"{self.path}-wal") or not os.path.getsize(f"{self.path}-wal"):
                return True
            return self._use(_checkpoint, gdal.OF_UPDATE, cannot_save)
        return False

    def copy_to(self, path: Path) -> None:
        """By SQLite, which sees what waits in the second file, and whose locks another reader would release."""

        def vacuum(draft: Path, dataset: Any) -> None:
            dataset.ExecuteSQL("VACUUM INTO '{}'".format(str(draft).replace("'", "''")))

        with drafted(path) as draft:
            self._use(partial(vacuum, draft), reading_mode(self.path), lambda _: cannot_save(path))

    def _use(self, action: Callable[[Any], _Result], mode: int, failure: Callable[[Path], GeodesyError]) -> _Result:
        with failing_as(lambda _: str(failure(self.path))):
            dataset = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | mode, ["GPKG"])
            result = action(dataset)
            del dataset  # which closes it
        return result


def _row(dataset: Any) -> tuple[str, ...]:
    """Empty if the table is not ours."""
    table = dataset.GetLayerByName(WORK_TABLE)
    row = None if table is None else table.GetNextFeature()
    if row is None or row.keys()[:2] != _ROW_FIELDS:
        return ()
    table.ResetReading()
    return row.GetFieldAsString("state"), row.GetFieldAsString("points")


def _row_and_lists(dataset: Any) -> tuple[tuple[str, ...], list[bytes]]:
    lists = dataset.GetLayerByName(_LIST_TABLE)
    return _row(dataset), [] if lists is None else [bytes(each.GetFieldAsBinary(0) or b"") for each in lists]


def _write_row(row: tuple[str, str], dataset: Any) -> None:
    table = _empty_table(WORK_TABLE, dict.fromkeys(_ROW_FIELDS, str), dataset)
    add_rows(table, _ROW_FIELDS, [(row, None)], first_key=1)


def _write_list(content: bytes, dataset: Any) -> None:
    table = _empty_table(_LIST_TABLE, {"content": bytes}, dataset)
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetFieldBinaryFromHexString("content", content.hex())
    require_success(table.CreateFeature(feature))


def _empty_table(name: str, kinds: dict[str, type], dataset: Any) -> Any:
    empty_table(name, dataset)
    if dataset.GetLayerByName(name) is None:
        add_fields(dataset.CreateLayer(name, geom_type=ogr.wkbNone), kinds)
    return dataset.GetLayerByName(name)


def _checkpoint(dataset: Any) -> bool:
    """A reader that began before the last change keeps that change out."""
    _query(dataset, f"PRAGMA busy_timeout = {_WAIT_FOR_READERS}")
    _, waiting, taken_in = _query(dataset, "PRAGMA wal_checkpoint(TRUNCATE)")
    return bool(waiting == taken_in)


def _query(dataset: Any, sql: str) -> list[Any]:
    """Its first row."""
    rows = dataset.ExecuteSQL(sql)
    try:
        row = rows.GetNextFeature()
        return [row.GetField(index) for index in range(row.GetFieldCount())]
    finally:
        dataset.ReleaseResultSet(rows)
