"""Calling GDAL the same way whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Callable

from osgeo import gdal

from .messages import GeodesyError, unheard


@contextmanager
def gdal_errors(warn: Callable[[str], object] = unheard) -> Iterator[list[str]]:
    """Collects the errors that GDAL raises on this thread, and passes its warnings to `warn`."""
    errors: list[str] = []

    def handle(level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            errors.append(text)
        elif level == gdal.CE_Warning:
            warn(text)

    gdal.PushErrorHandler(handle)
    try:
        yield errors
    finally:
        gdal.PopErrorHandler()


@contextmanager
def failing_as(message: Callable[[str], str], warn: Callable[[str], object] = unheard) -> Iterator[list[str]]:
    """GDAL's first error becomes a GeodesyError. Calls on the None that GDAL returns with it are forgiven."""
    with gdal_errors(warn) as errors:
        try:
            yield errors
        except Exception as error:
            # The traceback would keep datasets open: they lock their files, and crash if they outlive GDAL.
            traceback.clear_frames(error.__traceback__)
            if isinstance(error, RuntimeError):
                errors.append(str(error))
            elif not (errors and isinstance(error, (AttributeError, TypeError, ValueError))):
                raise
    if errors:
        raise GeodesyError(message(errors[0]))


@contextmanager
def gdal_options(options: Mapping[str, str]) -> Iterator[None]:
    get_option = getattr(gdal, "GetThreadLocalConfigOption", gdal.GetConfigOption)  # both are new in GDAL 3.4
    set_option = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)
    before = {key: get_option(key, None) for key in options}
    try:
        for key, value in options.items():
            set_option(key, value)
        yield
    finally:
        for key, earlier in before.items():
            set_option(key, earlier)
