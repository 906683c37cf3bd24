"""The panel's verdict: that of the placing, with the most urgent next step of all four."""

from __future__ import annotations

from ...core.messages import tr
from ...core.system.accuracy import Verdict
from .step import OpenList


def verdict_of(open_list: OpenList, is_undecided: bool, has_outdated_scans: bool) -> Verdict | None:
    """None if the list is not on the map."""
    work, updater = open_list.session.work, open_list.updater
    placed = updater.placed
    if not placed:
        return None
    details = [*(work.doubts if updater.base == work.system and not updater.fit else ()), *placed.details]
    if is_undecided:
        until = tr("Until you choose, the points lie where number 1 puts them.")
        return Verdict(tr("The system is not certain."), until, details=tuple(dict.fromkeys(details)))
    steps = []
    if updater.reason("fit"):
        steps.append(tr("The control points are not used; step 3 says why."))
    elif updater.news or updater.fit_notes:
        steps.append(tr("See the remarks on the control points in step 3."))
    if has_outdated_scans:
        steps.append(tr("The scans no longer match; place them again in step 4."))
    if placed.rejected_count:
        steps.append(tr("Rows that are not on the map: {count}; step 2 lists them.", count=placed.rejected_count))
    first, *others = steps or [placed.next_step]
    return Verdict(placed.statement, "", first, tuple(dict.fromkeys((*others, *details))))
