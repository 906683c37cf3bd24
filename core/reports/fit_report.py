"""The report of a control-point fit, with a plot of the residual vectors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

import numpy as np

from ..earth.units import UNITS
from ..fit import FitResult
from ..fit.advice import advice
from ..messages import localised, shorten, tr
from ..system import Fit
from ..system.correction import MODELS
from ..system.verdict import Verdict
from . import page

_SIZE, _MARGIN, _LONGEST_VECTOR = 640, 90, 70
_MAX_LABELS = 60


def fit_report(result: FitResult, labels: Sequence[str], notes: Sequence[str] = (), models: Sequence[Fit] = ()) -> str:
    """`models` are the fits of the same points to compare with."""
    fit, system = result.fit, result.system
    summary = [
        (tr("Model"), tr(MODELS[fit.model])),
        (tr("Control points used"), f"{fit.points} / {len(labels)}"),
        (tr("Shift of the origin, north and east"), f"{fit.shift[0]:.3f} m, {fit.shift[1]:.3f} m"),
        (tr("Rotation, clockwise"), f"{fit.rotation * 3600:.3f}″"),
        (tr("Scale"), f"{fit.scale:.9f} ({(fit.scale - 1) * 1e6:+.3f} ppm)"),
        (tr("Typical miss at the control points (RMS)"), f"{fit.rms:.3f} m"),
        (tr("To expect at other points (leave-one-out RMS)"), "–" if fit.loo_rms is None else f"{fit.loo_rms:.3f} m"),
        (tr("Outliers"), str(int(result.outlier.sum()))),
    ]
    if fit.model == "affine":
        summary += [
            (tr("Matrix"), "{:.9f}; {:.9f}".format(*fit.matrix[:2])),
            ("", "{:.9f}; {:.9f}".format(*fit.matrix[2:])),
        ]
    unit = tr(UNITS[system.unit].symbol)
    header = (tr("Point"), f"Δx ({unit})", f"Δy ({unit})", tr("Residual (m)"), tr("Left out (m)"), "")
    columns = np.column_stack((result.res_x, result.res_y, result.res_m, result.loo_m))
    rows = [
        (
            label,
            *map(_length, values),
            tr("outlier") if flagged else "",
        )
        for label, values, flagged in zip(labels, columns, result.outlier)
    ]
    explanation = tr(
        "A residual leads from where the fit puts a point to where it is today. “Left out” is the miss at a "
        "point when the fit is made without it, which tells you better what to expect at other points."
    )
    return page.page(
        tr("Control-point fit"),
        (
            page.verdict(str(Verdict(system).in_words())),
            *(page.paragraph(warning, warning=True) for warning in result.warnings),
            page.table((), [(name, localised(value)) for name, value in summary]),
            *_comparison(fit, models),
            page.heading(tr("Residuals")),
            page.paragraph(explanation),
            _plot(result, labels),
            page.table(header, rows),
            page.settings(notes),
        ),
    )


def _comparison(chosen: Fit, models: Sequence[Fit]) -> list[str]:
    if len(models) < 2:
        return []
    rows = [
        (("▸ " if fit is chosen else "") + tr(MODELS[fit.model]), _length(fit.rms), _length(fit.loo_rms))
        for fit in models
    ]
    header = (tr("Model"), tr("RMS of the residuals (m)"), tr("Left out (m)"))
    return [page.heading(tr("The models compared")), page.table(header, rows), page.paragraph(advice(models))]


def _length(value: float | None) -> str:
    return localised(f"{value:.3f}") if value is not None and math.isfinite(value) else "–"


def _plot(result: FitResult, labels: Sequence[str]) -> str:
    span = max(np.ptp(result.north), np.ptp(result.east), 1.0)
    per_metre = (_SIZE - 2 * _MARGIN) / span
    height = np.ptp(result.north) * per_metre + 2 * _MARGIN
    xs = _SIZE / 2 + (result.east - (result.east.min() + result.east.max()) / 2) * per_metre
    ys = _MARGIN + (result.north.max() - result.north) * per_metre
    longest = max(float(result.res_m.max()), 0.001)
    shapes = []
    for x, y, vector, label, flagged in zip(
        xs, ys, result.residual * _LONGEST_VECTOR / longest, labels, result.outlier
    ):
        colour = "#b3261e" if flagged else "#1b4f8a"
        shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{5 if flagged else 3}" fill="{colour}"/>')
        shapes.append(f'<path d="M{x:.1f} {y:.1f}l{vector.imag:.1f} {-vector.real:.1f}" stroke="{colour}"/>')
        if flagged or len(labels) <= _MAX_LABELS:
            shapes.append(_text(x, y + (16 if vector.real > 0 else -9), shorten(label), "middle"))
    for x, metres, pixels, caption in (
        (15, _round_down(longest), _LONGEST_VECTOR / longest, tr("residual")),
        (_SIZE / 2, _round_down(span / 3), per_metre, tr("on the ground")),
    ):
        shapes.append(f'<path d="M{x} {height + 8:.1f}v4h{metres * pixels:.1f}v-4" stroke="#111" fill="none"/>')
        shapes.append(_text(x, height + 27, localised(f"{metres:g} m {caption}"), "start"))
    return (
        f'<svg viewBox="0 0 {_SIZE} {height + 36:.0f}" width="{_SIZE}" role="img" stroke-width="1.5" font-size="11" '
        f'style="max-width:100%;border:1px solid #ccc"><title>{escape(tr("Residuals"))}</title>\n'
        + "\n".join((_text(20, 22, "↑ N", "start"), *shapes))
        + "</svg>"
    )


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def _round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return max((step * power for step in (2, 5) if step * power <= value), default=power)
