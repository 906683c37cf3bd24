"""The computation sheet: results and verdict, then the constants and each row's terms, then the settings."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..arrays import Array
from ..historical.worksheet import Term, Working
from ..messages import localised, tr
from ..text.angles import format_dms
from . import page

MAX_ROWS = 20
_FORMATS = {"seconds": "{:.6f}″", "metres": "{:.4f} m", "length": "{:.4f}", "log": "{:.8f}", "number": "{:.12g}"}


class ComputationSheet:
    def __init__(self, title: str, constants: Sequence[Term] = ()) -> None:
        self._title = title
        self._given_constants = constants
        self._constants = list(constants)
        self._rows: list[str] = []
        self._result_names: list[str] = []
        self._results: list[list[str]] = []

    @property
    def room(self) -> int:
        return MAX_ROWS - len(self._rows)

    def add(self, label: str, working: Working, index: int) -> None:
        self._constants = [*self._given_constants, *working.sheet.constants]
        parts = [page.heading(label), page.table((tr("Given"), ""), _term_rows(working.given, index))]
        if working.sheet.terms:
            parts.append(page.table((tr("Term"), ""), _term_rows(working.sheet.terms, index)))
        results = [
            (name, _format(result, kind, index), _format(exact, kind, index))
            for name, result, exact, kind in working.results
        ]
        parts.append(page.table(("", tr("Result"), tr("Exact")), results))
        if working.dev_m is not None:
            distance = _format(working.dev_m, "metres", index)
            parts.append(page.paragraph(tr("Distance from the exact result: {distance}", distance=distance)))
        self._result_names = [name for name, _, _ in results]
        self._results.append([label, *(result for _, result, _ in results)])
        if working.dev_m is not None:
            self._result_names.append("dev_m")
            self._results[-1].append(_format(working.dev_m, "metres", index))
        self._rows.append("\n".join(parts))

    def html(
        self, converted: int, notes: Sequence[str] = (), verdicts: Sequence[str] = (), warnings: Sequence[str] = ()
    ) -> str:
        shown = tr(
            "This sheet shows the first {shown} of {count} converted rows; its limit is {limit}. "
            "As in the old tables, 10 is added to a negative logarithm.",
            shown=len(self._rows),
            count=converted,
            limit=MAX_ROWS,
        )
        parts = [page.table((tr("Point"), *self._result_names), self._results), *map(page.verdict, verdicts)]
        parts += [page.paragraph(warning, warning=True) for warning in warnings]
        parts += [page.paragraph(shown), page.heading(tr("Constants")), page.table((), _term_rows(self._constants, 0))]
        parts += [*self._rows, page.settings(note for note in notes if note not in warnings)]
        return page.page(self._title, parts)


def _term_rows(terms: Iterable[Term], index: int) -> list[tuple[str, str]]:
    return [(name, _format(value, kind, index)) for name, value, kind in terms]


def _format(values: Array, kind: str, index: int) -> str:
    value = float(values[index] if np.ndim(values) else values)
    if not math.isfinite(value):
        return "–"
    text = format_dms(value, 6) if kind == "angle" else _FORMATS[kind].format(value + 0.0).replace("-", "−")
    return localised(text)
