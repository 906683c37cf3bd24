"""Copying the files of placed scans, so that no two works share one."""

from __future__ import annotations

import shutil
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Dict

from ..folder import confirmed, records
from ..folder.pictures import pictures_in
from ..formats.files import drafted, free_path, make_folder
from ..progress import Canceled, CancelledError, never_canceled
from .state import PlacedScan, Work

_SIDE_FILES = (".aux.xml", ".ovr", ".msk")
Moved = Dict[str, PlacedScan]  # each scan in its new place, by the file that it showed before


def lies_in(scan: PlacedScan, folder: Path) -> bool:
    return Path(scan.output).parent.resolve() == folder.resolve()


def with_moved_scans(moved: Moved, work: Work) -> Work:
    return replace(work, scans=tuple(moved.get(scan.shown, scan) for scan in work.scans))


def copy_results(scan: PlacedScan, folder: Path, canceled: Canceled = never_canceled) -> PlacedScan:
    """Under a free name in `folder`. What is missing is passed over, as the scan can be placed again."""
    output, shown = Path(scan.output), Path(scan.shown)
    if scan.algorithm == "placesheet":
        target = free_path(folder, shown.stem, shown.suffix)
        _copy_picture(shown, target)
        return scan._replace(output=str(target), shown=str(target))
    # The folder of results may hold other files of the user's too.
    target = free_path(folder, Path(scan.source).name, "")
    own = [shown, shown.with_suffix(".html"), output / confirmed.FILE_NAME, *(output / records.SUBFOLDER).glob("*")]
    _copy_all(((file, target / file.relative_to(output)) for file in own if output in file.parents), canceled)
    return scan._replace(output=str(target), shown=str(target / shown.name))


def copy_source(scan: PlacedScan, folder: Path, canceled: Canceled) -> PlacedScan:
    """The scan itself, or the pictures of its folder. They keep their names, which tell their sheets."""
    source = Path(scan.source)
    target = folder / source.name
    if target.exists():
        target = free_path(folder, source.stem, "") / source.name
    if source.is_dir():
        _copy_all(((picture, target / picture.name) for picture in pictures_in(source)), canceled)
    else:
        _copy_picture(source, target)
    return scan._replace(source=str(target))


def take_over_corners(earlier: Path, output: Path) -> None:
    """Those that were confirmed for one folder of results, if another has none yet."""
    if not (output / confirmed.FILE_NAME).exists():
        _copy(earlier / confirmed.FILE_NAME, output / confirmed.FILE_NAME)


def _copy_picture(source: Path, target: Path) -> None:
    for ending in ("", *_SIDE_FILES):
        _copy(Path(f"{source}{ending}"), Path(f"{target}{ending}"))


def _copy_all(pairs: Iterable[tuple[Path, Path]], canceled: Canceled) -> None:
    for source, target in pairs:
        if canceled():
            raise CancelledError
        _copy(source, target)


def _copy(source: Path, target: Path) -> None:
    if source.is_file():
        make_folder(target.parent)
        with drafted(target) as draft:
            shutil.copyfile(source, draft)  # without its permissions: it may come from a read-only archive
