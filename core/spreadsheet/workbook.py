"""Opening a spreadsheet of either format."""

from __future__ import annotations

import zipfile
import zlib
from pathlib import Path
from xml.parsers.expat import ExpatError

from ..messages import GeodesyError, tr
from ..progress import Canceled
from .cells import Rows
from .ods import CONTENT, read_ods
from .xlsx import read_xlsx
from .xml_parts import Package

MAX_UNPACKED = 200_000_000  # bytes
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ExpatError, LookupError, ValueError, OverflowError, RuntimeError)


def read_workbook(path: Path, canceled: Canceled) -> dict[str, Rows]:
    """The worksheets that hold anything, by name."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                raise GeodesyError(tr("The spreadsheet unpacks to more than 200 MB. Save it as CSV."))
            package = Package(archive, canceled)
            if any(tag == "encryption-data" for _, tag, _ in package.tags("META-INF/manifest.xml")):
                raise GeodesyError(tr("{path} is locked with a password. Save a copy without one.", path=path))
            sheets = read_ods(package) if package.has(CONTENT) else read_xlsx(package)
    except GeodesyError:
        raise
    except (*_DAMAGE, OSError) as error:
        raise GeodesyError(tr("{path} is damaged or is no XLSX or ODS spreadsheet.", path=path)) from error
    return {name: rows for name, rows in sheets.items() if rows}
