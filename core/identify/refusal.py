"""Why no system was found for a list."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..ledger.reader import LedgerFile
from ..messages import GeodesyError, mark, shorten, tr
from ..settings import Setting
from ..system.distance_words import rough_distance
from .evidence import Evidence
from .pairs import Pair
from .prospects import Prospect
from .rough_place import hits

NO_ROWS = mark("There are no rows to work on. Choose a table that holds points.")
_NAMED_PAIRS = 4
_WIDER = 20.0  # times the radius
_PLAIN = 0.2  # a plausibility
_LARGE = 600e3  # metres: an old survey has smaller numbers


def no_pair_error(names: Sequence[str]) -> GeodesyError:
    return GeodesyError(
        tr(
            "No two of these columns look like coordinates: {names}. If two are, choose them as {x_column} and "
            "{y_column}.",
            names=", ".join(map(shorten, names)),
            x_column=Setting.X_COLUMN,
            y_column=Setting.Y_COLUMN,
        )
    )


def require_pairs(evidence: Evidence, ledger: LedgerFile) -> None:
    if not evidence.pairs:
        raise no_pair_error(ledger.names) if ledger.row_count else GeodesyError(tr(NO_ROWS))


def causes(prospects: Iterable[Prospect], pairs: Sequence[Pair], radius: float) -> list[str]:
    """`prospects` are the modern ones round the place."""
    names = (tr("{x} and {y}", x=shorten(pair.names[0]), y=shorten(pair.names[1])) for pair in pairs[:_NAMED_PAIRS])
    tried = [tr("These columns were tried: {pairs}.", pairs="; ".join(names))] if any(pairs[0].names) else []
    return [*tried, _cause(prospects, pairs[0], radius)]


def _cause(prospects: Iterable[Prospect], pair: Pair, radius: float) -> str:
    is_large = abs(pair.middle) > _LARGE
    farther = [
        (miss / reading.plausibility, miss, prospect.name)
        for prospect in prospects
        if is_large or prospect.is_graticule
        for miss, reading in hits(prospect, pair, _WIDER * radius)
        if reading.plausibility >= _PLAIN and not (reading.left_off or reading.lacks_support)
    ]
    if farther:
        _, miss, name = min(farther)
        return tr(
            "As {system} the nearest point would lie {distance} away. If that may be, give a nearer place or enlarge "
            "{setting}.",
            system=name,
            distance=rough_distance(miss),
            setting=Setting.RADIUS,
        )
    if pair.are_angles:
        return tr("They look like latitudes and longitudes of another region. Check the place.")
    if is_large:
        return tr(
            "Numbers so large mostly belong to a national grid, but these fit none of this region. Check the place."
        )
    return tr("If the place is right, the list probably counts from an origin of its own, as many sites and mines do.")
