"""Taking the best outline for the frame, or saying why not."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...messages import GeodesyError, tr
from ...settings import Setting
from ...sheets.shape import Shape
from ..corners import format_corners, upright, wrong_proportions
from ..picture import Scan
from .precise import precise_corners
from .search import Look, close_look, rough_look

_SHRINKAGE = 0.04  # by which the proportions may be off
_ENOUGH, _CLEAR_LEAD = -3.5, 2.5  # points of evidence
_HOLDS_ANOTHER = -7.0  # points for being the innermost, which nothing else makes up for
_LEAST_DRAWN = 0.5  # of each side
_SAME_PLACE = 0.0008  # of the picture's longer side, and two pixels at least
_AS_WIDE = 0.15  # as a share


class DoubtfulFrameError(GeodesyError):
    """`guess` holds the likeliest corners, for the user to check. They must not be used unseen."""

    def __init__(self, doubt: str, guess: Array | None = None) -> None:
        advice = tr(
            "Give the corners yourself: click them under “Scans” in the panel, or set {setting}.",
            setting=Setting.CORNERS,
        )
        if guess is not None:
            advice += " " + tr("The best guess, which you must check, is {corners}.", corners=format_corners(guess))
        super().__init__(f"{doubt} {advice}")
        self.doubt, self.guess = doubt, guess


def find_frame(scan: Scan, shape: Shape) -> Array:
    """The NW, NE, SE and SW corner."""
    stored = shape.turned(scan.turns)
    rough = rough_look(scan.overview, stored)
    look = rough and close_look(scan.detail, rough, scan.reduction // scan.detail_step, stored)
    if not look:
        raise DoubtfulFrameError(tr("No frame was found on the scan."))
    outline = look.outlines.corners[look.best]
    precise = precise_corners(look.sides, look.outlines.lines[look.best], outline)
    corners = upright((outline if precise is None else precise) * scan.detail_step, scan.turns)
    if cause := wrong_proportions(corners, shape, _SHRINKAGE):
        raise DoubtfulFrameError(tr("The frame that was found does not fit this sheet: {cause}.", cause=cause), corners)
    if doubt := _doubt(look, is_precise=precise is not None):
        raise DoubtfulFrameError(doubt, corners)
    if doubt := doubt_of_size(scan, corners, shape):
        raise DoubtfulFrameError(doubt, corners)
    return corners


def doubt_of_size(scan: Scan, corners: Array, shape: Shape) -> str:
    """If the scan's resolution makes the frame as wide as a quarter of the sheet was on paper."""
    on_paper = abs(corners[1] - corners[0]) / scan.pixels_per_metre if scan.pixels_per_metre else 0.0
    if not abs(on_paper - shape.quarter_on_paper) < _AS_WIDE * shape.quarter_on_paper:
        return ""
    return tr(
        "By the scan's resolution its frame is {centimetres} cm wide, half as wide as the sheet. If it shows only a "
        "quarter, it would be placed twice too large: place it by points on it instead.",
        centimetres=f"{100 * on_paper:.0f}",
    )


def _doubt(look: Look, is_precise: bool) -> str:
    best = look.best
    if look.points[best] < _ENOUGH:
        if min(look.evidence, key=lambda kind: look.evidence[kind][best]) == "paper":
            return tr("The only outline on the scan seems to be the edge of the paper, not a frame.")
        return tr("No outline on the scan is clearly the map's frame.")
    if look.points[best] - _points_of_the_rival(look) < _CLEAR_LEAD or _may_hold_the_frame(look):
        return tr("Several lines on the scan could be the map's frame.")
    if not is_precise or look.outlines.drawn[best].min() < _LEAST_DRAWN:
        return tr("One side of the frame is too broken or too faint to take its corners from.")
    return ""


def _may_hold_the_frame(look: Look) -> bool:
    """Whether a line further in could be the frame. That line is not chosen instead, as it could also be a road."""
    top, right, bottom, left = (side.supplanted[line] for side, line in zip(look.sides, look.outlines.lines[look.best]))
    return bool(max(top + bottom, left + right) > 0.6 or look.evidence["innermost"][look.best] < _HOLDS_ANOTHER)


def _points_of_the_rival(look: Look) -> float:
    apart = np.abs(look.outlines.corners - look.outlines.corners[look.best]).max(axis=1)
    return float(look.points[apart > max(_SAME_PLACE * look.sides[0].band.size, 2)].max(initial=-np.inf))
