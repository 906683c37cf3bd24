"""Refusing outputs that would destroy an input or each other, before anything is written."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessing, QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsProperty

from ...core.messages import GeodesyError, tr
from ...georef.front_ends.labels import labelled
from ...georef.layers.storage import Store, stores_of_layer, stores_of_raster, stores_of_sink
from .job import Job

_LAYER_PARAMETERS = ("source", "vector", "raster", "extent", "crs")  # the last two may name a layer
_READ_FROM = "classical_geodesy_read_from"


class _Input(NamedTuple):
    label: str
    store: Store
    is_scan: bool = False


def check_outputs(job: Job) -> None:
    outputs = []
    for definition in job.algorithm.destinationParameterDefinitions():
        outputs += [(definition.name(), store) for store in stores_of_output(job, definition.name())]
    if not outputs:
        return
    inputs = [*_inputs(job), *_inputs_of_the_model(job)]
    for name, store in outputs:
        _refuse_an_input(name, store, inputs)
        _refuse_a_second_output(name, store, outputs)
        if not _lies_in_a_new_folder(job, store):
            _refuse_a_missing_folder(name, store)


def stores_of_output(job: Job, name: str) -> list[Store]:
    destination = job.destination(name)
    if not job.is_set(name) or destination in ("", QgsProcessing.TEMPORARY_OUTPUT):
        return []
    definition = job.algorithm.parameterDefinition(name)
    if definition.type() == "sink":
        appended_to = job.context.project() and job.context.project().mapLayer(destination)
        return stores_of_layer(appended_to) if appended_to else stores_of_sink(destination)
    if definition.type() == "rasterDestination" and not Path(destination).suffix:
        destination += f".{definition.defaultFileExtension()}"
    return [Store(destination)]


def replaces_something(job: Job, name: str) -> bool:
    return any(store.on_server or os.path.exists(store.path) for store in stores_of_output(job, name))


def remember_files(job: Job, destination: str) -> None:
    """A temporary layer keeps the names of the files that it was read from, so that the next step spares them too."""
    layer = job.context.temporaryLayerStore().mapLayer(destination)
    if layer is not None:
        layer.setProperty(_READ_FROM, [os.path.abspath(each.store.path) for each in _files(job)])


def _refuse_an_input(name: str, store: Store, inputs: list[_Input]) -> None:
    for source, read, is_scan in inputs:
        if store.overlaps(read):
            raise GeodesyError(
                tr(
                    "{output} would overwrite {path}, which is read as {input}. Nothing was written. Choose another "
                    "name for the result.",
                    output=labelled(name),
                    path=tr("the scan {path}", path=read.path) if is_scan else _describe(read),
                    input=source,
                )
            )


def _refuse_a_second_output(name: str, store: Store, outputs: list[tuple[str, Store]]) -> None:
    for other, written in outputs:
        if other != name and store.overlaps(written):
            raise GeodesyError(
                tr(
                    "{one} and {other} would both be written to {path}, and one would overwrite the other. Nothing "
                    "was written. Give each a name of its own.",
                    one=labelled(name),
                    other=labelled(other),
                    path=_describe(store),
                )
            )


def _lies_in_a_new_folder(job: Job, store: Store) -> bool:
    """An algorithm makes its output folder, with all that leads to it, before it writes anything else."""
    folders = [each.name() for each in job.algorithm.parameterDefinitions() if each.type() == "folderDestination"]
    path = Path(os.path.abspath(store.path))
    return any(Path(os.path.abspath(job.destination(name))) in (path, path.parent) for name in folders)


def _refuse_a_missing_folder(name: str, store: Store) -> None:
    """Found out later, this would have cost the earlier files of the other outputs."""
    if store.on_server or store.path.startswith("/vsi"):
        return
    folder = os.path.dirname(os.path.abspath(store.path))
    if not os.path.isdir(folder):
        cause = tr("there is no folder {folder}. Make it first, or choose another.", folder=folder)
        raise GeodesyError(tr("Cannot write {path}: {cause}", path=f"{labelled(name)} {store.path}", cause=cause))


def _describe(store: Store) -> str:
    return f"{store.path} ({store.table})" if store.table else store.path


def _files(job: Job) -> Iterator[_Input]:
    for definition in job.algorithm.parameterDefinitions():
        if definition.type() == "file" and job.is_set(definition.name()):
            yield _Input(labelled(definition.name()), Store(job.text(definition.name())))


def _inputs(job: Job) -> Iterator[_Input]:
    yield from _files(job)
    for definition in job.algorithm.parameterDefinitions():
        if definition.type() in _LAYER_PARAMETERS and job.is_set(definition.name()):
            for store in _stores_of_input(job, definition.type(), job.values[definition.name()]):
                yield _Input(labelled(definition.name()), store, is_scan=definition.type() == "raster")


def _stores_of_input(job: Job, kind: str, value: Any) -> list[Store]:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(job.context.expressionContext())[0]
    if isinstance(value, str):
        is_file = os.path.isfile(value)
        if kind == "raster" and is_file:  # loading it as a layer would leave its statistics beside it
            return stores_of_raster(value)
        may_load = is_file or kind not in ("extent", "crs")
        value = QgsProcessingUtils.mapLayerFromString(value, job.context, may_load)
    return _behind(value) if isinstance(value, QgsMapLayer) else []


def _inputs_of_the_model(job: Job) -> Iterator[_Input]:
    """A model shows each step its own input layers and the earlier steps' results, as variables."""
    variables = job.context.expressionContext()
    scope = variables.scope(variables.indexOfScope("algorithm_inputs")) if job.in_model else None
    if scope is None:
        return
    for name in scope.variableNames():
        if scope.hasVariable(f"{name}_minx"):  # only layers come with an extent
            for store in _stores_of_input(job, "source", scope.variable(name)):
                yield _Input(tr("a part of this model"), store)


def _behind(layer: QgsMapLayer) -> list[Store]:
    return [*stores_of_layer(layer), *map(Store, layer.property(_READ_FROM) or ())]
