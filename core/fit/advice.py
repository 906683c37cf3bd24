"""Whether the local model is worth its while."""

from __future__ import annotations

from collections.abc import Sequence

from ..messages import localised, tr
from ..system import Fit

_WORTH_IT = 0.8  # its leave-one-out error over that of the best plain model


def advice(models: Sequence[Fit]) -> str:
    """`models` are fits of the same points."""
    errors = {fit.model: fit.loo_rms for fit in models if fit.loo_rms is not None}
    local = errors.pop("local", None)
    if local is None or not errors:
        return tr("Choose the plainest model whose error in the last column is about as small as any.")
    plain = min(errors.values())
    values = {"local": localised(f"{local:.3f}"), "plain": localised(f"{plain:.3f}")}
    if local < _WORTH_IT * plain and plain - local > 0.001:
        return tr(
            "The local model is worth it. Expect other points to be {local} m off with it, and {plain} "
            "m with the best other model.",
            **values,
        )
    return tr(
        "The local model is not worth it. Expect other points to be {local} m off with it, and {plain} "
        "m with the best other model.",
        **values,
    )
