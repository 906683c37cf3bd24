"""The bundled models, as algorithms of the provider. scripts/make_models.py writes the files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ...algorithms import FromAnySystem, ReadLedger
from ...algorithms.framework.base import icon_path, may_write_outputs
from ...algorithms.framework.parameters.basic import Choice, from_the_projects_crs, optional
from ...algorithms.framework.parameters.system import SystemParameters
from ...core.messages import tr
from ...georef.front_ends.manual import page

MODELS = ("ledgertomap", "soldnertotransverse", "gaussroundtrip")


def model_path(name: str) -> str:
    return str(Path(__file__).with_name(f"{name}.model3"))


def system_choice(name: str) -> Choice:
    """A model's SYSTEM, with the indexes of the algorithm that it feeds."""
    soldner_only = name == "soldnertotransverse"
    parameters = SystemParameters("prussia-23", "soldner") if soldner_only else SystemParameters("tuebingen")
    return next(parameters.declare())


def _choices(name: str) -> dict[str, Choice]:
    """A model's drop-downs, with the keys that its steps give them."""
    choices = {}
    if name == "ledgertomap":
        for parameter in (*ReadLedger().declare(), *FromAnySystem().declare()):
            if isinstance(parameter, Choice):
                choices[parameter.name()] = optional(parameter)
    choices["SYSTEM"] = system_choice(name)
    return choices


class BundledModel(QgsProcessingModelAlgorithm):
    """A model with a fixed id and translated texts."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.fromFile(model_path(name))
        self._title = super().name()
        # A model file cannot hold the keys of a choice. Updating moves a parameter to the end, so all are updated.
        choices = _choices(name)
        for key in [component.parameterName() for component in self.orderedParameters()]:
            self.updateModelParameter(choices.get(key) or self.parameterDefinition(key).clone())
        self.updateDestinationParameters()
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))
            if parameter.name() == "TARGET_CRS":
                from_the_projects_crs(parameter)
        self.setHelpContent({key: tr(text) for key, text in self.helpContent().items()})

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """A plain model in the user's language. It has no file, so that saving cannot overwrite the bundled one."""
        model = QgsProcessingModelAlgorithm()
        model.fromFile(model_path(self._name))
        # The dialog that runs a model crashes QGIS if the model has no provider.
        model.setProvider(QgsApplication.processingRegistry().providerById("model") or self.provider())
        model.setName(tr(model.name()))
        model.setHelpContent(self.helpContent())
        for key in model.parameterComponents():
            definition = model.parameterDefinition(key)
            definition.setDescription(tr(definition.description()))
            component = model.parameterComponent(key)
            component.setDescription(definition.description())
        for key in model.childAlgorithms():
            child = model.childAlgorithm(key)
            child.setDescription(child.algorithm().displayName())
            boxes = {}
            for box in child.modelOutputs().values():
                title = tr(box.description())
                box.setName(title)
                box.setDescription(title)
                boxes[title] = box
            child.setModelOutputs(boxes)
        model.updateDestinationParameters()
        return model

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """The model checks that no output overwrites another, as each step knows only its own."""
        valid, message = super().checkParameterValues(parameters, context)
        return may_write_outputs(self, parameters, context) if valid else (valid, message)

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return tr(self._title)

    def group(self) -> str:
        return tr("Models")

    def groupId(self) -> str:
        return "models"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("models")

    def helpUrl(self) -> str:
        return page("toolbox")

    def createInstance(self) -> BundledModel:
        return BundledModel(self._name)
