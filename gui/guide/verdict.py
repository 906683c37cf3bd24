"""The panel's verdict: that of the placing, with the most urgent next step of all four."""

from __future__ import annotations

from ...core.messages import tr
from ...core.system.verdict import Wording
from ...georef.work.placing import wording_of
from .open_list import OpenList


def verdict_of(open_list: OpenList, is_undecided: bool, has_outdated_scans: bool) -> Wording | None:
    """None if the list is not on the map."""
    work, updater = open_list.session.work, open_list.updater
    placed = updater.placed
    if not placed:
        return None
    wording = wording_of(placed)
    details = [*(work.doubts if updater.base == work.system and not updater.fit else ()), *wording.details]
    if is_undecided:
        until = tr("Until you choose, the points lie where number 1 puts them.")
        return Wording(tr("The system is not certain."), until, details=tuple(dict.fromkeys(details)))
    steps = []
    if updater.reason("fit"):
        steps.append(tr("The control points are not used; step 3 says why."))
    elif updater.news or updater.fit_notes:
        steps.append(tr("See the remarks on the control points in step 3."))
    if has_outdated_scans:
        steps.append(tr("The scans no longer match; place them again in step 4."))
    if placed.rejected_count:
        steps.append(tr("Rows that are not on the map: {count}; step 2 lists them.", count=placed.rejected_count))
    first, *others = steps or [wording.next_step]
    return wording._replace(next_step=first, details=tuple(dict.fromkeys((*others, *details))))
