"""Loading the translation for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.messages import set_translator, untranslated

CONTEXT = "ClassicalGeodesy"


def load_translator(locale: str) -> QTranslator:
    """Empty if there is no translation; English needs none."""
    translator = QTranslator()
    translator.load(str(Path(__file__).parents[1] / "i18n" / f"classical_geodesy_{locale[:2]}.qm"))
    return translator


def use_language(locale: str | None = None) -> None:
    """Switch the plugin's texts to a locale such as de_AT; by default to QGIS's."""
    if locale is None:  # only the first knows of --lang; qgis_process sets only the second
        locale = QgsApplication.instance().translation() or QgsApplication.locale()
    translator = load_translator(locale)

    def translate(text: str) -> str:
        return translator.translate(CONTEXT, text.encode()) or text  # as bytes, or PyQt would take it for ASCII

    set_translator(untranslated if translator.isEmpty() else translate)
