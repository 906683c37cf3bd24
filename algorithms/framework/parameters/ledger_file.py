"""FILE, and the settings for what cannot be detected in it."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterNumber, QgsProcessingParameterString

from ....core.ledger.options import ENCODINGS, LEDGER_FILTER, MAX_BLOCKS, SEPARATORS
from ....core.messages import tr
from .basic import Choice, Parameter, advanced, decimal


def ledger_file() -> Parameter:
    return QgsProcessingParameterFile("FILE", tr("File of the list"), fileFilter=tr(LEDGER_FILTER))


def reading_parameters() -> Iterator[Parameter]:
    yield advanced(Choice("ENCODING", tr("Encoding"), ENCODINGS))
    yield advanced(Choice("SEPARATOR", tr("Separator"), SEPARATORS))
    yield decimal()
    description = tr("Line of the header (0: none)")
    yield advanced(QgsProcessingParameterNumber("HEADER_ROW", description, optional=True, minValue=0))
    yield advanced(QgsProcessingParameterString("WORKSHEET", tr("Worksheet"), optional=True))
    description = tr("Blocks side by side")
    yield advanced(QgsProcessingParameterNumber("BLOCKS", description, optional=True, minValue=1, maxValue=MAX_BLOCKS))
