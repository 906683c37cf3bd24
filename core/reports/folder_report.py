"""What became of each picture of a folder, with its corners to look through."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from ..folder.placing import PictureOutcome
from ..messages import tr
from . import page


def summary(outcomes: list[PictureOutcome]) -> str:
    refused = sum(bool(outcome.reason) for outcome in outcomes)
    counts = tr("Pictures on the map: {placed} of {count}.", placed=len(outcomes) - refused, count=len(outcomes))
    if not refused:
        return counts
    return f"{counts} {tr('To go through the others, open “Scans” in the panel and press “Add a folder of scans”.')}"


def folder_report(
    outcomes: list[PictureOutcome], output_folder: Path, doubts: Iterable[str], notes: Iterable[str]
) -> str:
    """It shows the pictures that lie in the output folder."""
    parts = [page.verdict(summary(outcomes)), *(page.paragraph(doubt, warning=True) for doubt in doubts)]
    parts.append(
        page.paragraph(
            tr(
                "Each scan is shown with its four corners enlarged. The crosses should lie on the innermost line round "
                "the map, and the blue one at its north-west corner. The refused pictures come first."
            )
        )
    )
    for outcome in sorted(outcomes, key=lambda each: not each.reason):
        parts += _section(outcome, output_folder)
    return page.page(tr("Scans in {folder}", folder=outcomes[0].picture.parent.name), [*parts, page.settings(notes)])


def _section(outcome: PictureOutcome, output_folder: Path) -> Iterator[str]:
    yield page.heading(outcome.file)
    if outcome.reason:
        yield page.paragraph(f"{tr('Not placed.')} {outcome.reason}", warning=True)
    elif outcome.target:
        how = tr("You confirmed its corners.") if outcome.is_confirmed else ""
        yield page.paragraph(f"{tr('Sheet {name} is on the map.', name=outcome.target.name)} {how}")
    if outcome.target and outcome.target.edges:
        yield page.paragraph(outcome.target.edges)
    yield from (page.paragraph(warning, warning=True) for warning in outcome.warnings)
    if outcome.preview:
        yield page.picture(outcome.preview.relative_to(output_folder).as_posix(), tr("Picture of the corners"))
