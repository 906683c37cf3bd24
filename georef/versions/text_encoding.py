"""Which characters an encoding keeps when QGIS writes in it."""

from __future__ import annotations

import codecs
import locale
import sys
from typing import Any

from qgis.PyQt import QtCore


class TextEncoding:
    """`name` is one of Qt's. "System" is not Python's preferred encoding, which OSGeo4W sets to UTF-8."""

    def __init__(self, name: str) -> None:
        self._codec: Any = None
        self._kept: dict[str, bool] = {}
        qt_codecs = getattr(QtCore, "QTextCodec", None)  # PyQt6 has none
        if qt_codecs:
            self._codec = qt_codecs.codecForName(name.encode()) or qt_codecs.codecForLocale()
            self.name = bytes(self._codec.name()).decode()
        else:
            self.name = _python_name(name)

    @property
    def is_unicode(self) -> bool:
        return self.holds("″ńЖ中\U0001d465")

    def holds(self, text: str) -> bool:
        if text.isascii():
            return True
        for character in set(text).difference(self._kept):
            self._kept[character] = self._round_trip(character) == character
        return all(map(self._kept.__getitem__, text))

    def _round_trip(self, text: str) -> str:
        if self._codec:
            return str(self._codec.toUnicode(self._codec.fromUnicode(text)))
        return text.encode(self.name, "replace").decode(self.name, "replace")


def _python_name(name: str) -> str:
    if name.lower() == "system":
        name = "mbcs" if sys.platform == "win32" else locale.nl_langinfo(locale.CODESET)
    try:
        return codecs.lookup(name).name
    except LookupError:
        return "ascii"
