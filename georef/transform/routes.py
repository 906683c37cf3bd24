"""The order in which the routes from a datum to a CRS are tried. Each point takes the first that serves it."""

from __future__ import annotations

import math
from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext

from .datum import Datum
from .operations import Hop
from .ways import Route, Ways

_AS_GOOD_AS_ANY = 1.0  # metres: what EPSG states for the step from ETRS89 to WGS 84


def _projects_direct_choice(ways: Ways) -> list[Route]:
    return [route for route in ways.direct[:1] if route.is_chosen]


def _projects_choice_by_etrs89(ways: Ways) -> list[Route]:
    return [route for route in ways.by_etrs89[:1] if route.is_chosen]


def _by_etrs89_where_that_is_better(ways: Ways) -> list[Route]:
    """Many datums are tied well only to ETRS89, and QGIS takes their older, rougher tie to WGS 84.

    The way is the one that the point would take to ETRS89, so that it lands alike in both.
    """
    if ways.datum.is_fitted or not ways.proper or 0 <= ways.proper[0].accuracy <= _AS_GOOD_AS_ANY:
        return []
    default, found = ways.proper[0], []
    passed: list[Route] = []
    for route in map(Route.within_its_area, ways.by_etrs89):
        if 0 <= route.accuracy < (default.accuracy if default.accuracy >= 0 else math.inf):
            found += [*passed, route]
            passed = []
        else:
            passed.append(default._replace(only_within=route.only_within))
    return found


def _as_the_control_points_go(ways: Ways) -> list[Route]:
    """A fitted system must land where QGIS draws its control points, also beyond that operation's area."""
    return ways.proper[:1] if ways.datum.control_crs else []


def _qgis_default_within_its_area(ways: Ways) -> list[Route]:
    return [] if ways.datum.control_crs else [route.within_its_area() for route in ways.proper[:1]]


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
    return list(routes(ways.datum._replace(control_crs=None, is_fitted=False), ways.crs, ways.context))


def _any_direct(ways: Ways) -> list[Route]:
    return ways.direct


# Best first. The user's choice goes before ours, a proper change of datum beyond its area before a ballpark one.
RANKING = (
    _projects_direct_choice,
    _projects_choice_by_etrs89,
    _by_etrs89_where_that_is_better,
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
        yield Route((Hop(datum.crs, crs),))
        return
    ways = Ways(datum, crs, context)
    ranking = RANKING_FOR_AN_OLD_FIT if datum.direct_only else RANKING
    for rank in ranking:
        yield from rank(ways)
