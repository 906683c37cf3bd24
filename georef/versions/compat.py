"""What differs between the supported versions of QGIS and Qt."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import Qgis, QgsField, QgsFields
from qgis.PyQt import QtCore

if Qgis.QGIS_VERSION_INT >= 33800:
    _META = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _META.Double, int: _META.Int, str: _META.QString, bool: _META.Bool, bytes: _META.QByteArray}
else:
    _VARIANT = QtCore.QVariant
    _FIELD_TYPES = {
        float: _VARIANT.Double,
        int: _VARIANT.Int,
        str: _VARIANT.String,
        bool: _VARIANT.Bool,
        bytes: _VARIANT.ByteArray,
    }


def make_fields(kinds: Mapping[str, type]) -> QgsFields:
    """Fields by name and Python type."""
    fields = QgsFields()
    for name, kind in kinds.items():
        fields.append(QgsField(name, _FIELD_TYPES[kind]))
    return fields


def kind_of(field: QgsField) -> type:
    """Of a field that `make_fields` has made."""
    return next(kind for kind, made_as in _FIELD_TYPES.items() if field.type() == made_as)


def holds_text(field: QgsField) -> bool:
    return bool(field.type() == _FIELD_TYPES[str])


def is_switched_off(value: object) -> bool:
    """False, as any format may give it back."""
    return str(value).strip().lower() in ("false", "f", "0", "0.0")


def is_null(value: object) -> bool:
    """A null is a QVariant on Qt5 and None on Qt6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def as_text(value: object) -> str:
    """An attribute as people write it. Dates, times and bytes come as Qt's own classes, which print their names."""
    if is_null(value):
        return ""
    if isinstance(value, (QtCore.QDate, QtCore.QTime, QtCore.QDateTime)):
        return str(value.toString(QtCore.Qt.DateFormat.ISODate)).replace("T", " ")
    if isinstance(value, QtCore.QByteArray):
        return bytes(value).hex()
    if isinstance(value, list):
        return ", ".join(map(as_text, value))
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else repr(value)
    return str(value)
