"""The XML files inside a spreadsheet, read as a stream."""

from __future__ import annotations

import zipfile
from xml.parsers import expat

from ..progress import Canceled

_BLOCK = 1 << 16


class Handler:
    """Tags and attributes come with their prefixes."""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        pass

    def end(self, tag: str) -> None:
        pass

    def text(self, characters: str) -> None:
        pass


class _Tags(Handler):
    def __init__(self) -> None:
        self.found: list[tuple[str, str, dict[str, str]]] = []
        self._open = [""]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        plain = {without_prefix(key): value for key, value in attributes.items()}
        self.found.append((self._open[-1], without_prefix(tag), plain))
        self._open.append(without_prefix(tag))

    def end(self, tag: str) -> None:
        self._open.pop()


class Package:
    def __init__(self, archive: zipfile.ZipFile, canceled: Canceled) -> None:
        self._archive, self._canceled = archive, canceled
        self._members = {name.replace("\\", "/").lstrip("/").lower(): name for name in archive.namelist()}

    def has(self, member: str) -> bool:
        return member.lower() in self._members

    def parse(self, member: str, handler: Handler) -> None:
        """A cancelled run stops anywhere."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = handler.start, handler.end
        parser.CharacterDataHandler = handler.text
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with self._archive.open(self._members[member.lower()]) as file:
            while block := file.read(_BLOCK):
                parser.Parse(block)
                if self._canceled():
                    return
        parser.Parse(b"", True)

    def tags(self, member: str) -> list[tuple[str, str, dict[str, str]]]:
        """Of a small part: each tag's parent, name and attributes, all without prefixes."""
        handler = _Tags()
        if self.has(member):
            self.parse(member, handler)
        return handler.found


def without_prefix(name: str) -> str:
    return name.rpartition(":")[2]


def _refuse_doctype(*declaration: object) -> None:
    """No spreadsheet has one, and its entities could fill the memory."""
    raise ValueError("DOCTYPE")
