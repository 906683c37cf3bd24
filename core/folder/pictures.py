"""The pictures in a folder, and telling whether one is still the same."""

from __future__ import annotations

import hashlib
import os
import re
from pathlib import Path
from typing import NamedTuple

from ..messages import GeodesyError, tr

_SUFFIXES = (".jpg", ".jpeg", ".jpe", ".png", ".tif", ".tiff", ".jp2", ".j2k", ".bmp", ".gif", ".webp")
_UNREADABLE = (".pdf", ".heic", ".djvu", ".sid", ".psd")  # scans too, which must not go missing without a word
_CHUNK = 1 << 20


class Content(NamedTuple):
    """Size and time say quickly that a file is unchanged. If they differ, the checksum decides."""

    size: int
    modified: int
    checksum: str


def pictures_in(folder: Path) -> list[Path]:
    """In the order in which people count. Hidden files, such as those that macOS leaves on a stick, are none."""
    try:
        files = [Path(entry.path) for entry in os.scandir(folder) if not entry.is_dir()]
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=folder, cause=error.strerror)) from error
    pictures = [path for path in files if path.suffix.lower() in _SUFFIXES + _UNREADABLE and path.name[0] != "."]
    return sorted(pictures, key=lambda path: (re.sub(r"\d+", _padded, path.name.casefold()), path.name))


def require_a_picture(path: Path) -> None:
    if path.suffix.lower() in _UNREADABLE:
        raise GeodesyError(tr("This kind of file cannot be placed. Save the scan as JPEG, PNG or TIFF."))
    if readable(path.name) != path.name:
        raise GeodesyError(tr("The file's name is in an encoding that QGIS cannot open. Rename the file."))


def readable(text: str) -> str:
    """With a question mark for each byte of a file's name that is no letter in this computer's encoding."""
    return text.encode(errors="replace").decode()


def content_of(path: Path, known: Content | None = None) -> Content:
    if not path.is_file():
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=path, cause=tr("it is not a regular file")))
    try:
        status = path.stat()
        if known and (known.size, known.modified) == (status.st_size, status.st_mtime_ns):
            return known
        checksum = hashlib.sha256()
        with open(path, "rb") as file:
            while chunk := file.read(_CHUNK):
                checksum.update(chunk)
    except OSError as error:
        raise GeodesyError(tr("Cannot read {path}: {cause}", path=path, cause=error.strerror)) from error
    return Content(status.st_size, status.st_mtime_ns, checksum.hexdigest())


def _padded(number: re.Match[str]) -> str:
    return number[0].zfill(12)
