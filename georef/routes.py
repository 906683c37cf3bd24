"""The order in which the routes from a datum to a CRS are tried. Each point takes the first that serves it."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext

from .datum import Datum
from .operations import Step
from .ways import Route, Ways


def _projects_direct_choice(ways: Ways) -> list[Route]:
    return [route for route in ways.direct[:1] if route.is_chosen]


def _projects_choice_by_etrs89(ways: Ways) -> list[Route]:
    return [route for route in ways.by_etrs89[:1] if route.is_chosen]


def _as_the_control_points_go(ways: Ways) -> list[Route]:
    """A fitted system must land where QGIS draws its control points, also beyond that operation's area."""
    return ways.proper[:1] if ways.datum.control_crs else []


def _qgis_default_within_its_area(ways: Ways) -> list[Route]:
    if ways.datum.control_crs or not ways.proper:
        return []
    default = ways.proper[0]
    if ways.favours_etrs89 and ways.by_etrs89[0].accuracy < default.accuracy:
        return []
    return [default.within_its_area()]


def _by_etrs89_within_their_areas(ways: Ways) -> list[Route]:
    return [route.within_its_area() for route in ways.by_etrs89]


def _qgis_default_anywhere(ways: Ways) -> list[Route]:
    return [] if ways.favours_etrs89 else ways.proper[:1]


def _by_etrs89_anywhere(ways: Ways) -> list[Route]:
    return ways.by_etrs89


def _proper_within_their_areas(ways: Ways) -> list[Route]:
    return [route.within_its_area() for route in ways.proper]


def _proper_anywhere(ways: Ways) -> list[Route]:
    return ways.proper


def _ballpark(ways: Ways) -> list[Route]:
    return [route for route in ways.direct if route.is_ballpark]


def _without_the_control_points_crs(ways: Ways) -> list[Route]:
    """A point may lie where the control points' projection has no answer."""
    if not ways.datum.control_crs:
        return []
    return list(routes(ways.datum._replace(control_crs=None), ways.crs, ways.context))


def _any_direct(ways: Ways) -> list[Route]:
    return ways.direct


# Best first. The user's choice goes before ours, a proper change of datum beyond its area before a ballpark one.
RANKING = (
    _projects_direct_choice,
    _projects_choice_by_etrs89,
    _as_the_control_points_go,
    _qgis_default_within_its_area,
    _by_etrs89_within_their_areas,
    _qgis_default_anywhere,
    _by_etrs89_anywhere,
    _proper_within_their_areas,
    _proper_anywhere,
    _ballpark,
    _without_the_control_points_crs,
)
# A fit of release 1.0.0 may have taken up the error of QGIS's own operation, and is right only with that.
RANKING_FOR_AN_OLD_FIT = (_projects_direct_choice, _any_direct)


def routes(datum: Datum, crs: Crs, context: QgsCoordinateTransformContext) -> Iterator[Route]:
    """A rank is looked up only if points are left that the ones before did not serve."""
    if datum.carries(crs):
        yield Route((Step(datum.crs, crs),))
        return
    ways = Ways(datum, crs, context)
    ranking = RANKING_FOR_AN_OLD_FIT if datum.direct_only else RANKING
    for rank in ranking:
        yield from rank(ways)
