"""The GeoPackage that holds the work: its state, a copy of the list, and the two tables that the map shows."""

from __future__ import annotations

import hashlib
import os
import re
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsApplication, QgsFeature, QgsFeatureRequest, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QByteArray

from ...core.formats.files import drafted, free_path
from ...core.gdal_calls import gdal_errors
from ...core.ledger.file_kinds import refuse_other_formats
from ...core.messages import GeodesyError, tr
from ...core.work.state import Work
from ...core.work.stored import damaged, parse_work, work_text
from ..compat import make_fields
from .reference import WORK_TABLE
from .tables import cannot_save, make_table, open_table

POINTS_TABLE, CONTROL_TABLE, _LIST_TABLE = "points", "control_points", "list_file"
_MAX_BYTES = 500_000_000  # half of what SQLite takes in one cell
_PLUGIN = Path(__file__).resolve().parents[2]


def keep_copy(source: str) -> str:
    """Copies a list for the length of this QGIS run, and returns its checksum. The user's file is only read."""
    try:
        if not os.path.isfile(source):
            raise GeodesyError(
                tr("There is no file {path}. It may have been moved; open it from its new place.", path=source)
            )
        refuse_other_formats(Path(source))
        if os.path.getsize(source) > _MAX_BYTES:
            raise GeodesyError(tr("This file is too large for the panel. Use “Put a list on the map” in the Toolbox."))
        return _keep(Path(source).read_bytes(), Path(source).name)
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=source, cause=error.strerror)) from error


def copy_of(work: Work) -> Path:
    return _copy_path(work.checksum, work.file_name)


def scratch_folder() -> Path:
    folder = Path(QgsProcessingUtils.tempFolder()) / "classical-geodesy-work"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _copy_path(checksum: str, name: str) -> Path:
    """The checksum and the name may come from anyone's GeoPackage, so they are cut down to harmless letters."""
    return scratch_folder() / (re.sub(r"\W", "", checksum)[:16] + re.sub(r"[^\w.]", "", Path(name).suffix))


def _keep(content: bytes, name: str) -> str:
    checksum = hashlib.sha256(content).hexdigest()
    if not _copy_path(checksum, name).exists():  # a task may be reading it
        with drafted(_copy_path(checksum, name)) as draft:
            draft.write_bytes(content)
    return checksum


def holds_work(path: str) -> bool:
    """Asked of GDAL, as QGIS would open anyone's GeoPackage for writing."""
    if path.lower().endswith(".gpkg"):
        with gdal_errors(), suppress(RuntimeError):
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_READONLY, ["GPKG"])
            return dataset is not None and dataset.GetLayerByName(WORK_TABLE) is not None
    return False


class WorkFile:
    """The state is one cell, so that a crash leaves either the old one or the new."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.points_checksum = ""  # of what the table of points holds; empty while it is being written
        self._list_checksum = ""

    @classmethod
    def new(cls, work: Work, project: QgsProject) -> WorkFile:
        """Under a name of its own, in the first of the usual folders that takes it."""
        stem = re.sub(r'[|<>:"/\\?*]', "_", Path(work.file_name).stem)[:80]
        for folder in _folders(work, project):
            made = cls(free_path(folder, f"{stem} (Classical Geodesy)", ".gpkg"))
            try:
                folder.mkdir(exist_ok=True)
                made.path.touch(exist_ok=False)  # unlike GDAL, this fails quietly
                made.path.unlink()
            except OSError:
                continue
            made.save(work)
            return made
        raise cannot_save(made.path)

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
        row = _first_row(open_table(self.path, WORK_TABLE))
        if row is None or row.fields().names()[1:3] != ["state", "points"]:
            raise damaged(self.path)
        work = parse_work(str(row["state"]), self.path)
        lists = open_table(self.path, _LIST_TABLE)
        copies = [] if lists is None else [each.attributes()[-1] for each in lists.getFeatures()]
        checksums = [_keep(bytes(copy), work.file_name) for copy in copies if isinstance(copy, (QByteArray, bytes))]
        if work.checksum not in checksums:
            raise damaged(self.path)
        self.points_checksum, self._list_checksum = str(row["points"] or ""), work.checksum
        return work

    def save(self, work: Work) -> None:
        if not self.path.exists():
            self.points_checksum = self._list_checksum = ""
        if work.checksum == self._list_checksum:
            self._save_state(work)
            return
        lists = self._table(_LIST_TABLE, {"content": bytes})
        request = QgsFeatureRequest().setNoAttributes()
        earlier = [row.id() for row in lists.getFeatures(request)]
        try:
            self._add(lists, [QByteArray(copy_of(work).read_bytes())])
        except OSError as error:
            raise cannot_save(self.path) from error
        self._save_state(work)
        lists.dataProvider().deleteFeatures(earlier)
        self._list_checksum = work.checksum

    def _save_state(self, work: Work) -> None:
        table = self._table(WORK_TABLE, {"state": str, "points": str})
        values, row = [work_text(work, self.path), self.points_checksum], _first_row(table)
        if row is None:
            self._add(table, values)
            return
        by_field = dict(enumerate(values, 1))  # field 0 is the table's own key
        table.dataProvider().changeAttributeValues({row.id(): by_field})
        saved = _first_row(table)  # read back, so that no failed change goes unnoticed
        if saved is None or saved["state"] != values[0]:
            raise cannot_save(self.path)

    def _table(self, name: str, kinds: dict[str, type]) -> Any:
        table = open_table(self.path, name)
        return make_table(self.path, name, make_fields(kinds)) if table is None else table

    def _add(self, table: QgsVectorLayer, values: list[Any]) -> None:
        row = QgsFeature(table.fields())
        row.setAttributes([None, *values])
        if not table.dataProvider().addFeature(row):
            raise cannot_save(self.path)


def _first_row(table: QgsVectorLayer | None) -> QgsFeature | None:
    rows = [] if table is None else list(table.getFeatures())
    return rows[0] if rows else None


def _folders(work: Work, project: QgsProject) -> list[Path]:
    """The project's, the list's, and the user's profile; but no temporary one, and not the plugin's own."""
    folders = [Path(project.absolutePath())] if project.fileName() and project.absolutePath() else []
    if work.source:
        source = Path(work.source).resolve()
        if not {_PLUGIN, Path(tempfile.gettempdir()).resolve()} & set(source.parents):
            folders.append(source.parent)
    return [
        *(folder for folder in folders if "|" not in str(folder)),
        Path(QgsApplication.qgisSettingsDirPath()) / "classical-geodesy",
    ]
