"""Loading the translation for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.messages import set_translator

CONTEXT = "ClassicalGeodesy"


def use_language(locale: str | None = None) -> None:
    """Switch the plugin's texts to a locale such as de_AT; by default to QGIS's. English needs no file."""
    language = (QgsApplication.locale() if locale is None else locale)[:2]
    translator = QTranslator()
    if translator.load(str(Path(__file__).parents[1] / "i18n" / f"classical_geodesy_{language}.qm")):
        # As bytes, because PyQt would take the source text for ASCII.
        set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    else:
        set_translator(str)
