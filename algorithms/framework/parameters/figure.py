"""ELLIPSOID, DATUM and SPHERE."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ....core.earth.ellipsoid import ELLIPSOIDS, Ellipsoid
from ....core.messages import GeodesyError, tr
from ....core.projection.gauss_sphere import SPHERES, GaussSphere
from ....georef.front_ends.labels import labelled
from ....georef.front_ends.system_log import log_figure
from ....georef.transform.datum import Datum, bare_datum, datum_of
from ..job import Job, has_geometry
from .basic import Choice, Parameter, Typed, advanced, labels_of, with_custom


def ellipsoid_parameters(description: str, prefix: str = "", basic: bool = False) -> Iterator[Parameter]:
    labels = with_custom({"layer": tr("That of the layer's CRS or the datum"), **labels_of(ELLIPSOIDS)}, "wgs84")
    choice = Choice(prefix + "ELLIPSOID", description, labels)
    yield choice if basic else advanced(choice)
    yield advanced(Typed(prefix + "SEMI_MAJOR", tr("Custom ellipsoid: semi-major axis (m)"), "number"))
    yield advanced(Typed(prefix + "INV_FLATTENING", tr("Custom ellipsoid: 1/f (0: sphere)"), "number"))
    yield advanced(QgsProcessingParameterCrs(prefix + "DATUM", tr("Datum (a geographic CRS)"), optional=True))


def chosen_ellipsoid(job: Job, prefix: str = "") -> Ellipsoid | None:
    """None stands for the datum's own."""
    key = job.choice(prefix + "ELLIPSOID")
    names = prefix + "SEMI_MAJOR", prefix + "INV_FLATTENING"
    if key != "custom":
        job.refuse_unused(prefix + "ELLIPSOID", *names)
        return ELLIPSOIDS.get(key)
    a, inv_flattening = map(job.required_number, names)
    with job.blame(*names):
        return Ellipsoid(a, inv_flattening)


def read_figure(job: Job, prefix: str = "") -> tuple[Ellipsoid, Datum]:
    """The ellipsoid to compute on, and the datum: DATUM, else the input's, else none."""
    return figure_on(job, job.input_crs, prefix)


def figure_on(job: Job, points_crs: QgsCoordinateReferenceSystem | None, prefix: str = "") -> tuple[Ellipsoid, Datum]:
    ellipsoid, crs = chosen_ellipsoid(job, prefix), job.crs(prefix + "DATUM") or points_crs
    if crs is not None:
        datum = datum_of(crs)
        return ellipsoid or datum.ellipsoid, datum
    if ellipsoid:
        return ellipsoid, bare_datum(ellipsoid)
    if job.has("INPUT") and has_geometry(job.source):
        raise GeodesyError(
            tr(
                "{layer} has geometry but no CRS. Assign the layer's CRS first, or choose an {ellipsoid}.",
                layer=labelled("INPUT"),
                ellipsoid=labelled("ELLIPSOID"),
            )
        )
    raise GeodesyError(
        tr("There is no CRS to take an ellipsoid from. Choose an {name}.", name=labelled(prefix + "ELLIPSOID"))
    )


def sphere_parameters() -> Iterator[Parameter]:
    yield Choice("SPHERE", tr("Sphere"), with_custom(labels_of(SPHERES), "eov"))
    yield advanced(Typed("NORMAL_LAT", tr("Custom sphere: normal latitude"), "latitude"))
    surfaces = {"sphere": tr("On the sphere (Q)"), "ellipsoid": tr("On the ellipsoid (P)")}
    yield advanced(Choice("NORMAL_ON", tr("Custom sphere: the normal latitude is"), surfaces))
    yield from ellipsoid_parameters(tr("Custom sphere: ellipsoid"))


def refuse_other_ellipsoid(job: Job, own: Ellipsoid, choice: str, prefix: str = "") -> None:
    chosen = chosen_ellipsoid(job, prefix)
    if chosen and not chosen.same_as(own):
        job.refuse_unused(choice, prefix + "ELLIPSOID")


def read_sphere(job: Job) -> tuple[GaussSphere, Datum]:
    key = job.choice("SPHERE")
    if key == "custom":
        ellipsoid, datum = read_figure(job)
        latitude = job.required_number("NORMAL_LAT")
        is_on_the_sphere = job.choice("NORMAL_ON") == "sphere"
        with job.blame("NORMAL_LAT"):
            if is_on_the_sphere:
                sphere = GaussSphere.from_sphere_latitude(ellipsoid, latitude)
            else:
                sphere = GaussSphere(ellipsoid, latitude)
    else:
        sphere = SPHERES[key].sphere
        job.refuse_unused("SPHERE", "NORMAL_LAT")
        refuse_other_ellipsoid(job, sphere.ellipsoid, "SPHERE")
        datum = datum_of(job.crs("DATUM") or QgsCoordinateReferenceSystem(SPHERES[key].datum))
    if job.has("INPUT"):
        log_figure(job.log, sphere.ellipsoid, datum)
    job.log.info(sphere.describe())
    return sphere, datum
