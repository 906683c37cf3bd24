"""How well each outline does as the map's frame. Each kind of evidence gives or takes points, and they add up.

A plain frame with nothing for or against it has none. The weights were set on the sheets that docs/frames.md names.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import combinations

import numpy as np

from ...arrays import Array
from .band import SIDES
from .filters import ramp
from .outlines import Outlines
from .sides import DISTANCES, Side


def weigh(sides: list[Side], outlines: Outlines) -> dict[str, Array]:
    def chosen(traits: Iterable[Array]) -> Array:
        """From a row for each line of each side to a row for each outline, with a column for each side."""
        return np.stack([trait[lines] for trait, lines in zip(traits, outlines.lines.T)], axis=1)

    in_map, ends_map, crossed, tone_step, print_outside = map(chosen, zip(*(side.ground for side in sides)))
    darkness, ink = (chosen(side.each(trait) for side in sides) for trait in ("darkness", "ink"))
    outside = chosen(side.outside * ramp(DISTANCES, 0.07, 0.04) for side in sides)
    inside = chosen(side.inside * ramp(DISTANCES, 0.11, 0.07) for side in sides)
    bordered = outside.min(axis=1).max(axis=1)  # from 0 to 1: a line runs all round it at one distance
    enclosed = outside.max(axis=2).min(axis=1)  # the same at any distances
    return {
        "drawn": -outlines.undrawn,
        "shape": _shape(outlines.misshapen, inside),
        "corners": _corners(outlines, sides[0].band.size, bordered),
        "alike": _alike(np.maximum(_unlike(ink), _unlike(darkness))),
        "map": _map(in_map, ends_map, crossed, bordered),
        "border": 3 * bordered - 1.5 * _unlike_borders(outside, enclosed),
        "innermost": _innermost(inside),
        "mixed": _mixed(inside, outside),
        "paper": _paper(tone_step, print_outside, enclosed),
    }


def _shape(misshapen: Array, inside: Array) -> Array:
    """Wrong proportions count for more if a line runs inside: with that line the outline might have the right ones."""
    return -misshapen - 5 * ramp(misshapen, 2.5, 4) * ramp(inside.max(axis=(1, 2)), 0.7, 0.95)


def _corners(outlines: Outlines, size: int, bordered: Array) -> Array:
    """A frame's lines may run on into the margin, but then at both ends. If only at one, that side is a road."""
    passed = ramp((outlines.runs_on - 1) / np.maximum(outlines.room - 2, 3), 0.4, 0.8).min(axis=2)
    lopsided = np.abs(passed[:, :2] - passed[:, 2:]).sum(axis=1)
    lopsided += 0.25 * np.abs(passed[:, ::2].sum(axis=1) - passed[:, 1::2].sum(axis=1))
    passed_far = ramp(outlines.runs_on.min(axis=2), 0.04 * size, 0.08 * size).sum(axis=1)
    open_ends = ramp(outlines.reached, 0.9, 0.4)
    adrift = open_ends.min(axis=2).sum(axis=1)  # sides that neither neighbour reaches
    return -3 * lopsided * (1 - 0.75 * bordered) - 2 * passed_far - 3 * adrift - 0.4 * open_ends.sum(axis=(1, 2))


def _map(in_map: Array, ends_map: Array, crossed: Array, bordered: Array) -> Array:
    """The map stops at its frame. A grid may cross all four sides, but a side that alone is crossed is a road."""
    second, first = np.sort(crossed, axis=1)[:, 2:].T
    crossed_alone = ramp(first - 3 * second, 0.1, 0.3) * (1 - bordered)
    return 0.75 * ramp(ends_map, 0.1, 0.5).sum(axis=1) - 2.5 * in_map.sum(axis=1) - 6 * crossed_alone


def _alike(unlike: Array) -> Array:
    return -2 * unlike - 2 * np.maximum(unlike - 1.2, 0)


def _unlike(values: Array) -> Array:
    """How far the sides differ, beyond the third by which those of one frame do."""
    logarithm = np.log(values)
    return np.maximum(np.abs(logarithm - np.median(logarithm, axis=1, keepdims=True)) - 0.3, 0).sum(axis=1)


def _unlike_borders(outside: Array, enclosed: Array) -> Array:
    """For each pair of sides, one less the cosine between what they have outside. Two bare margins are alike."""
    products = outside @ outside.transpose(0, 2, 1) + 1
    pairs = combinations(SIDES, 2)
    unlike = np.sum([1 - products[:, a, b] / np.sqrt(products[:, a, a] * products[:, b, b]) for a, b in pairs], axis=0)
    # A border may be wider on one side than on another, to hold a title or a legend.
    return unlike - np.maximum(unlike - 2, 0) * enclosed


def _innermost(inside: Array) -> Array:
    """One parallel line inside may be a road. The same distance on several sides means that the frame is there."""
    on_four, on_three, on_two, _ = np.sort(inside, axis=1).transpose(1, 0, 2)
    ring = (4 * on_four + 4 * on_three + 2 * on_two * ramp(DISTANCES, 0.04, 0.01)).max(axis=1)
    return -ring - 1.25 * inside.max(axis=2).sum(axis=1)


def _mixed(inside: Array, outside: Array) -> Array:
    """One side has a line inside where two others have theirs outside: it is the wrong one of a pair."""
    on_one = (ramp(inside, 0.6, 1) * (1 - outside)).max(axis=1)
    return -2 * np.minimum(on_one, np.sort(outside, axis=1)[:, 2]).max(axis=1)


def _paper(tone_step: Array, print_outside: Array, enclosed: Array) -> Array:
    """The shadow of the paper's edge is a line too. But the tone changes there, and nothing is printed beyond."""
    has_margin = np.maximum(ramp(np.sort(print_outside, axis=1)[:, 2], 0.02, 0.08), enclosed)
    steps = ramp(np.abs(tone_step), 0.015, 0.04).sum(axis=1)
    dark_beyond = ramp(tone_step, -0.3, -0.7).sum(axis=1)
    return -3 * np.maximum(steps - 1, 0) * (1 - has_margin) - 2 * dark_beyond
