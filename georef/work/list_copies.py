"""Temporary copies of lists and systems, which the tasks read. The user's own file is read only once."""

from __future__ import annotations

import hashlib
import os
import re
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProcessingUtils

from ...core.formats.files import drafted, write_atomically
from ...core.ledger.file_kinds import refuse_other_formats
from ...core.messages import GeodesyError, tr
from ...core.work.state import Work

_MAX_BYTES = 500_000_000  # half of what SQLite takes in one cell


def read_list(source: str) -> bytes:
    try:
        if not os.path.isfile(source):
            raise GeodesyError(
                tr("There is no file {path}. It may have been moved; open it from its new place.", path=source)
            )
        refuse_other_formats(Path(source))
        require_room(os.path.getsize(source))
        return Path(source).read_bytes()
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=source, cause=error.strerror)) from error


def require_room(size: int) -> None:
    if size > _MAX_BYTES:
        raise GeodesyError(tr("This file is too large for the panel. Use “Put a list on the map” in the Toolbox."))


def list_checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def scratch_folder() -> Path:
    folder = Path(QgsProcessingUtils.tempFolder()) / "classical-geodesy-work"
    with suppress(OSError):  # writing into it will name the cause
        folder.mkdir(parents=True, exist_ok=True)
    return folder


def copy_of(work: Work) -> Path:
    """The checksum and the name may come from anyone's GeoPackage, so they are cut down to harmless letters."""
    suffix = re.sub(r"[^\w.]", "", Path(work.file_name).suffix)
    return scratch_folder() / (re.sub(r"\W", "", work.checksum)[:16] + suffix)


def lay_out_copy(work: Work, content: bytes) -> None:
    """Unless it is there, as a task may be reading it. The temporary folder can be cleaned at any time."""
    if not copy_of(work).exists():
        with drafted(copy_of(work)) as draft:
            draft.write_bytes(content)


def checksum_of(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def system_file(text: str) -> str:
    """A temporary one, for the algorithms."""
    path = scratch_folder() / f"{checksum_of(text)[:16]}.json"
    if not path.exists():
        write_atomically(path, text)
    return str(path)
