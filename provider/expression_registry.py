"""Registering the expression functions with QGIS."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionFunction,
)

from ..core.messages import GeodesyError, tr
from ..georef.versions.compat import is_null
from .expressions import DEFINITIONS, signature

GROUP = "Classical Geodesy"


class _Function(QgsExpressionFunction):
    def __init__(self, name: str) -> None:
        self._definition = definition = DEFINITIONS[name]
        parameters = [QgsExpressionFunction.Parameter(argument) for argument in definition.required]
        parameters += [
            QgsExpressionFunction.Parameter(argument, True, value) for argument, value in definition.optional.items()
        ]
        help_text = (
            f"<h3>{name}</h3><p>{escape(tr(definition.help))}</p><p><code>{escape(signature(name))}</code></p>"
            f"<h4>{tr('Example')}</h4><p><code>{escape(definition.example)}</code> → {escape(definition.result)}</p>"
        )
        super().__init__(name, parameters, GROUP, help_text)

    def func(self, values: list[Any], context: QgsExpressionContext | None, parent: QgsExpression, node: Any) -> Any:
        if any(map(is_null, values[: len(self._definition.required)])):
            return None
        try:
            return self._definition.compute(context, *values)
        except (GeodesyError, TypeError) as error:
            parent.setEvalErrorString(f"{self.name()}: {error}")
            return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


_registered: list[_Function] = []  # QGIS does not keep them alive


def register_functions() -> None:
    for name in DEFINITIONS:
        function = _Function(name)
        if QgsExpression.registerFunction(function):
            _registered.append(function)


def unregister_functions() -> None:
    while _registered:
        QgsExpression.unregisterFunction(_registered[-1].name())
        _registered.pop()
