"""What a destination's format cannot take as it stands, and what is done about it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingOutputLayerDefinition

from ....core.formats.spreadsheet_text import formula_test
from ....core.messages import tr
from ....core.text.numbers import plain_signs
from ....georef.front_ends.labels import labelled
from ....georef.layers.storage import stores_of_sink
from ....georef.versions.text_encoding import TextEncoding
from ..job import Job

_IN_ANY_ENCODING = (".csv", ".tsv", ".shp", ".dbf", ".tab", ".mif")


def suffix_of(destination: str) -> str:
    """That of the file that will be written; empty if there is no file."""
    stores = stores_of_sink(destination)
    return Path(stores[0].path).suffix.lower() if stores and not stores[0].on_server else ""


def where_the_table_is(destination: str) -> str:
    """How QGIS opens a saved table without geometry."""
    path = Path(destination)
    if path.suffix.lower() == ".shp":
        return str(path.with_suffix(".dbf"))  # the only file that is written
    if path.suffix.lower() == ".sqlite":
        return f"{destination}|layername={path.stem}"  # GDAL lists only the tables that have geometry
    return destination


class TextGuard:
    """Makes text safe for a file: no formula for a spreadsheet, and no character that the encoding lacks."""

    def __init__(self, job: Job, parameter: str, suffix: str) -> None:
        self._job, self._parameter = job, parameter
        self.is_formula = formula_test(suffix)
        self._encoding = _narrow_encoding(job, parameter) if suffix in _IN_ANY_ENCODING else None

    @property
    def needed(self) -> bool:
        return bool(self.is_formula or self._encoding)

    def safe(self, text: str, field: str) -> str:
        encoding = self._encoding
        if encoding and not encoding.holds(text):
            text = "".join(character if encoding.holds(character) else plain_signs(character) for character in text)
            if not encoding.holds(text):
                self._job.log.warn(
                    tr(
                        "{parameter}: the encoding {encoding} lacks letters of the field {field}, which are lost. "
                        "Save as a GeoPackage, or choose UTF-8.",
                        parameter=labelled(self._parameter),
                        encoding=encoding.name,
                        field=field,
                    )
                )
        if self.is_formula and self.is_formula(text):
            self._job.log.warn(tr("Text that a spreadsheet would run as a formula was given a leading apostrophe."))
            return "'" + text
        return text


def _narrow_encoding(job: Job, parameter: str) -> TextEncoding | None:
    """The encoding that Processing will write in, unless it is Unicode."""
    value = job.values.get(parameter)
    options = value.createOptions if isinstance(value, QgsProcessingOutputLayerDefinition) else {}
    encoding = TextEncoding(options.get("fileEncoding") or job.context.defaultEncoding() or "System")
    return None if encoding.is_unicode else encoding
