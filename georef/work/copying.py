"""Giving a copy of the work files of its own, and letting the project show those."""

from __future__ import annotations

import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProject

from ...core.formats.files import make_folder
from ...core.messages import GeodesyError
from ...core.work.scan_files import Moved, copy_results, lies_in, with_moved_scans
from ...core.work.state import PlacedScan, Work
from ..layers.raster_layers import redirect_layers
from .file import WorkFile, cannot_save
from .folders import free_work_path
from .reference import holds_work, redirect


class Copy(NamedTuple):
    original: Path
    file: WorkFile
    moved: Moved
    is_faithful: bool  # the original holds the same work

    def show(self, project: QgsProject) -> None:
        """In the place of the original."""
        redirect(project, self.original, self.file.path)
        show_moved(self.moved)

    def has_all_of(self, sheets_folder: Path) -> bool:
        """It may also hold what the work has no record of yet, such as corners that were just confirmed."""
        return all(
            any(str(entry) in (shown, f"{shown}.aux.xml", str(Path(shown).parent)) for shown in self.moved)
            for entry in sheets_folder.glob("*")
        )

    def take_back(self, project: QgsProject) -> None:
        redirect(project, self.file.path, self.original)
        for shown, scan in self.moved.items():
            redirect_layers(scan.shown, shown)


def show_moved(moved: Moved) -> None:
    for shown, scan in moved.items():
        redirect_layers(shown, scan.shown)


def copy_work(
    original: WorkFile, work: Work, content: bytes, scans: Sequence[PlacedScan], folders: Sequence[Path]
) -> Copy:
    """Into the first folder that takes it, as `work` has it, with those of `scans` that lie in its folder of sheets."""
    failure, is_faithful = cannot_save(original.path), original.holds(work)
    for folder in folders:
        file = WorkFile(free_work_path(folder, work))
        try:
            make_folder(folder)
            own = (scan for scan in scans if lies_in(scan, original.sheets_folder))
            moved = copy_scans(own, file.sheets_folder)
            copy_file(original, file, with_moved_scans(moved, work), content)
        except GeodesyError:
            failure = cannot_save(file.path)
            delete_work(file)
        else:
            return Copy(original.path, file, moved, is_faithful)
    raise failure


def copy_file(original: WorkFile, file: WorkFile, work: Work, content: bytes) -> None:
    """With the original's points, if those can be had."""
    try:
        if original.saved:
            original.copy_to(file.path)
            file.load()
    except GeodesyError:
        with suppress(OSError):
            file.path.unlink()
    file.save(work, content)
    file.settle()


def copy_scans(scans: Iterable[PlacedScan], folder: Path) -> Moved:
    return {shown: copy_results(scan, folder) for shown, scan in {scan.shown: scan for scan in scans}.items()}


def delete_work(file: WorkFile) -> None:
    """Only for one that we have just made, or moved."""
    shutil.rmtree(file.sheets_folder, ignore_errors=True)
    for ending in ("", "-wal", "-shm"):
        with suppress(OSError):
            Path(f"{file.path}{ending}").unlink()


def scans_of_other_works(work: Work, file: WorkFile) -> list[PlacedScan]:
    """Those that a copied GeoPackage shares with its original, each as that has last placed it."""
    found = []
    for scan in work.scans:
        owner = Path(f"{Path(scan.output).parent}.gpkg")
        if not lies_in(scan, file.sheets_folder) and holds_work(str(owner)):
            theirs: Sequence[PlacedScan] = ()
            with suppress(GeodesyError):
                theirs = WorkFile(owner).load().scans
            found.append(next((each for each in theirs if each.shown == scan.shown), scan))
    return found
