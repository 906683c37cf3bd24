"""Check that each Qt and QGIS name in the source exists in PyQt6 and QGIS 4: check_qt6_names.py STUBS PATH...

Imports and dotted names such as Qt.AlignmentFlag.AlignRight are followed exactly. An object's type is not known, so a
method only has to exist on some class. Signatures and behaviour are not checked.
"""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path

_MODULES = {
    **{f"qgis.{name}": [f"qgis-stubs/_{name}.pyi", f"qgis-stubs/{name}/__init__.py"] for name in ("core", "gui")},
    **{f"qgis.PyQt.{name}": [f"PyQt6/{name}.pyi"] for name in ("QtCore", "QtGui", "QtWidgets", "sip")},
}
_ALSO_THERE = {
    "qgis.PyQt.QtWidgets": ("QAction",),  # qgis.PyQt keeps it where Qt 5 had it
    "qgis.core": ("QgsCsException", "QgsProcessingException"),  # sip writes no stubs for exceptions
}
_LOOKS_LIKE_QT = re.compile(r"[a-z]+[A-Z]\w*|(?:exec|print|raise)_")
_NOT_IN_STUBS = {
    *("classFactory", "initGui", "initProcessing"),  # QGIS calls them on a plugin
    *("itemData", "registerProviderContextMenuActions", "deregisterProviderContextMenuActions"),  # Processing's Python
    *("wkbNone", "wkbPoint"),  # GDAL's
    *("codecForName", "codecForLocale", "fromUnicode", "toUnicode"),  # used only where there is a QTextCodec
}


class Scope:
    """A module or a class. A member that is None exists, but what it holds is not known."""

    def __init__(self, bases: list[str] | None = None) -> None:
        self.bases = bases or []
        self.members: dict[str, Scope | None] = {}


class Api:
    def __init__(self, stubs: Path) -> None:
        self.root = Scope()
        self.all_names: set[str] = set()
        self._classes = Scope()  # of all modules, to find bases and aliases in
        for module, files in _MODULES.items():
            scope = self.root
            for part in module.split("."):
                scope = scope.members.setdefault(part, Scope()) or scope
            for file in files:
                for node in ast.parse((stubs / file).read_text(encoding="utf-8")).body:
                    self._read([node], scope)
                    if isinstance(node, ast.ClassDef):
                        self._classes.members[node.name] = scope.members[node.name]
            scope.members.update({name: self._classes.members.get(name) for name in _ALSO_THERE.get(module, ())})

    def find(self, path: list[str], start: Scope | None = None) -> Scope | None:
        """Raises a KeyError if a part of the path is missing."""
        scope: Scope | None = start or self.root
        for name in path:
            scope = self._member(scope, name) if scope else None
        return scope

    def _member(self, scope: Scope, name: str) -> Scope | None:
        if name in scope.members:
            return scope.members[name]
        for base in filter(None, map(self._classes.members.get, scope.bases)):
            try:
                return self._member(base, name)
            except KeyError:
                continue
        raise KeyError(name)

    def _read(self, body: list[ast.stmt], scope: Scope) -> None:
        for node in body:
            if isinstance(node, ast.ClassDef):
                inner = Scope([_dotted(base)[-1] for base in node.bases if _dotted(base)])
                self._add(scope, node.name, inner)
                self._read(node.body, inner)
            elif isinstance(node, ast.FunctionDef):
                self._add(scope, node.name, None)
            elif isinstance(node, ast.AnnAssign):
                stands_for = node.annotation.slice if isinstance(node.annotation, ast.Subscript) else None
                self._assign(scope, _dotted(node.target), _dotted(stands_for) if stands_for else [])
            elif isinstance(node, ast.Assign):
                self._assign(scope, _dotted(node.targets[0]), _dotted(node.value))
            elif isinstance(node, ast.ImportFrom) and node.level:
                for alias in node.names:
                    scope.members.setdefault(alias.name, None)
            elif isinstance(node, (ast.Try, ast.If)):
                self._read(node.body, scope)

    def _assign(self, scope: Scope, target: list[str], value: list[str]) -> None:
        """QGIS keeps old names alive as aliases, such as `Type: typing.Type[Qgis.WkbType]` in QgsWkbTypes."""
        owner = self._find_or_none(target[:-1], scope)
        if target and owner:
            self._add(owner, target[-1], self._find_or_none(value, self._classes) if value else None)

    def _find_or_none(self, path: list[str], start: Scope) -> Scope | None:
        try:
            return self.find(path, start)
        except KeyError:
            return None

    def _add(self, scope: Scope, name: str, member: Scope | None) -> None:
        scope.members[name] = scope.members.get(name) or member
        self.all_names.add(name)


def missing_names(source: str, api: Api) -> Iterator[tuple[int, str]]:
    """Each with its line."""
    nodes = sorted(_for_qgis_4(ast.parse(source)), key=lambda node: getattr(node, "lineno", 0))
    paths: dict[str, list[str]] = {}  # the names of this file that stand for something of Qt or QGIS
    for node in nodes:
        used = []
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis."):
            for alias in node.names:
                paths[alias.asname or alias.name] = [*str(node.module).split("."), alias.name]
                used.append(paths[alias.asname or alias.name])
        elif isinstance(node, ast.Assign):
            paths.update(_aliases(node, paths))
        elif isinstance(node, ast.Attribute) and (path := _path_of(node, paths)):
            used.append(path)
        elif isinstance(node, (ast.Attribute, ast.FunctionDef)):
            name = node.attr if isinstance(node, ast.Attribute) else node.name
            if _LOOKS_LIKE_QT.fullmatch(name) and name not in api.all_names and name not in _NOT_IN_STUBS:
                yield node.lineno, name
        for path in used:
            try:
                api.find(path)
            except KeyError:
                yield getattr(node, "lineno", 0), ".".join(path)


def _for_qgis_4(node: ast.AST) -> Iterator[ast.AST]:
    """All nodes but the `else` of "if Qgis.QGIS_VERSION_INT >= …"."""
    yield node
    is_a_switch = isinstance(node, ast.If) and ast.unparse(node.test).startswith("Qgis.QGIS_VERSION_INT >=")
    for child in ast.iter_child_nodes(node):
        if not (is_a_switch and child in getattr(node, "orelse", ())):
            yield from _for_qgis_4(child)


def _aliases(node: ast.Assign, paths: dict[str, list[str]]) -> Iterator[tuple[str, list[str]]]:
    targets, values = (getattr(side, "elts", [side]) for side in (node.targets[0], node.value))
    for target, value in zip(targets, values):
        if isinstance(target, ast.Name) and (path := _path_of(value, paths)):
            yield target.id, path


def _path_of(node: ast.expr, paths: dict[str, list[str]]) -> list[str]:
    first, *rest = _dotted(node) or [""]
    return paths[first] + rest if first in paths else []


def _dotted(node: ast.expr) -> list[str]:
    """Empty unless it is only names and dots."""
    if isinstance(node, ast.Attribute):
        owner = _dotted(node.value)
        return owner and [*owner, node.attr]
    return [node.id] if isinstance(node, ast.Name) else []


def main(stubs: str, *paths: str) -> int:
    api, count = Api(Path(stubs)), 0
    files = [file for path in map(Path, paths) for file in ([path] if path.is_file() else sorted(path.rglob("*.py")))]
    for file in files:
        for line, name in missing_names(file.read_text(encoding="utf-8"), api):
            print(f"{file}:{line}: {name} is not in PyQt6 or QGIS 4")
            count += 1
    print(f"{len(files)} files checked against PyQt6 and QGIS 4; names missing: {count}")
    return 1 if count or not files else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
