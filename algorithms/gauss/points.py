"""Points to the sphere and back."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import mark, tr
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, Typed, Types
from ..framework.parameters.figure import sphere_parameters
from ..framework.parameters.one_point import or_a_position, or_u_and_lambda
from .base import GaussAlgorithm


def _origin_parameter() -> Parameter:
    return Typed("ORIGIN_LON", tr("Longitude from which λ counts"), "longitude", "0")


class ToGaussSphere(GaussAlgorithm):
    ID = "togausssphere"
    TITLE = mark("Ellipsoid to Gauss sphere")
    HELP = mark(
        "Gives each point its latitude u and longitude λ on a conformal sphere, with the scale m and Gauss's "
        "azimuth factor k.\nThe points are first brought to the sphere's own datum. The geometry stays as it is."
    )
    EXAMPLE = mark(
        "On Gauss's own sphere, the point at latitude 49°30′ N, longitude 0 has u = 49°28′14.79881″, with "
        "log m = 1.609 and k = 2.049″."
    )
    FIELDS = ("u", "lam", "m", "log_m", "k")

    def declare(self) -> Iterator[Parameter]:
        yield from or_a_position(basic.source(tr("Points"), Types.TypeVectorPoint, Types.TypeVector))
        yield from (*sphere_parameters(), _origin_parameter(), *basic.position_fields())
        yield from (basic.meridian(), basic.prefix(), basic.sink(tr("On the Gauss sphere")), basic.rejected())

    def execute(self, job: Job) -> None:
        from .points_run import to_sphere

        to_sphere(job, self.FIELDS)


class FromGaussSphere(GaussAlgorithm):
    ID = "fromgausssphere"
    TITLE = mark("Gauss sphere to ellipsoid")
    HELP = mark(
        "Turns latitudes u and longitudes λ on a conformal sphere into points on the map.\n"
        "They are read from the fields u and lam, unless you choose others. The fields lat and lon are on the "
        "sphere's own datum."
    )
    EXAMPLE = mark("On Gauss's own sphere, u = 49°30′ and λ = 0 belong to the latitude 49°31′45.3884″.")
    FIELDS = ("lat", "lon", "m", "log_m", "k")

    def declare(self) -> Iterator[Parameter]:
        yield from or_u_and_lambda(basic.source(tr("Table of spherical coordinates")))
        yield basic.field("U_FIELD", tr("Field of the latitude u"))
        yield basic.field("LAM_FIELD", tr("Field of the longitude λ"))
        yield from (*sphere_parameters(), _origin_parameter(), basic.target_crs(), basic.meridian(), basic.dms())
        yield from (basic.prefix(), basic.sink(tr("From the Gauss sphere"), Types.TypeVectorPoint), basic.rejected())

    def execute(self, job: Job) -> None:
        from .points_run import from_sphere

        from_sphere(job, self.FIELDS)
