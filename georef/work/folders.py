"""Where a work's file goes, and under which name."""

from __future__ import annotations

import hashlib
import os
import re
import tempfile
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import unquote

from qgis.core import QgsApplication, QgsProject

from ...core.formats.files import free_path
from ...core.work.state import Work

_PLUGIN = Path(__file__).resolve().parents[2]
# QGIS parts a layer's source at a bar, and GDAL decodes a %20 when it opens a GeoPackage for QGIS.
_MISREAD = re.compile(r"\||%[0-9A-Fa-f]{2}")


def can_be_shown(path: Path) -> bool:
    return not _MISREAD.search(str(path))


def profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()).resolve() / "classical-geodesy"


def is_in_the_profile(path: Path) -> bool:
    return profile_folder() in path.resolve().parents


def project_folder(project: QgsProject) -> list[Path]:
    """None if it has not been saved, or lies in a database."""
    return usable([Path(project.absolutePath())] if project.fileName() and project.absolutePath() else [])


def usual_folders(work: Work, project: QgsProject) -> list[Path]:
    """The project's, the list's, and the user's profile; but no temporary one, and not the plugin's own."""
    folders = project_folder(project)
    if work.source:
        source = Path(work.source).resolve()
        if not {_PLUGIN, Path(tempfile.gettempdir()).resolve()} & set(source.parents):
            folders += usable([source.parent])
    return [*folders, profile_folder()]


def usable(folders: Iterable[Path]) -> list[Path]:
    return [folder for folder in folders if can_be_shown(folder) and os.access(folder, os.W_OK)]


def plain_stem(work: Work) -> str:
    """The list's name, as every system allows it."""
    return re.sub(r'[|<>:"/\\?*%]', "_", unquote(Path(work.file_name).stem))[:80]


def free_work_path(folder: Path, work: Work) -> Path:
    """Its folder of sheets is not taken either."""
    return free_path(
        folder, f"{plain_stem(work)} (Classical Geodesy)", ".gpkg", also_free=("", ".gpkg-wal", ".gpkg-journal")
    )


def set_aside_folder(path: Path) -> Path:
    """For changes that could not be saved in this file before it was closed."""
    return profile_folder() / "unsaved" / hashlib.sha256(os.fsencode(path.resolve())).hexdigest()[:12]
