"""The generated pages are current, the links lead somewhere, and the examples run."""

import doctest
import html
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from checkout import ROOT
from make_docs import pages
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl
from scratch_profile import ScratchProfile

from classical_geodesy.core.formats.system_file import read_system
from classical_geodesy.georef.front_ends import manual

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    found = {
        page.name: re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
        for page in PAGES
    }
    return [pytest.param(texts, id=name) for name, texts in found.items() if texts]


@pytest.fixture
def workplace(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_generated_pages_are_current():
    """If this fails: make docs."""
    for name, text in pages().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_examples_are_of_a_checked_kind(page):
    text = page.read_text(encoding="utf-8")
    assert [target for target in re.findall(r"\]\(([^)#]+)", text) if not (page.parent / target).exists()] == []
    assert set(re.findall(r"```(\w+)", text)) <= {"pycon", "sh", "json", "text"}
    assert page.name == "README.md" or f"docs/{page.name}" in PAGES[0].read_text(encoding="utf-8")


@pytest.mark.parametrize("texts", blocks("pycon"))
def test_python_examples(texts, workplace):
    examples = doctest.DocTestParser().get_doctest("\n".join(texts), {}, "page", None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert failed == 0
    assert attempted > 0


@pytest.mark.long
@pytest.mark.parametrize("texts", blocks("sh"))
def test_shell_examples(texts, workplace):
    """qgis_process runs here. The make targets that matter to users run in test_packages.py, or are this run."""
    profile = ScratchProfile(workplace)
    for line in "".join(texts).replace("\\\n", " ").splitlines():
        program, *arguments = shlex.split(line, comments=True)
        command = {"qgis_process": profile.command(*arguments), "make": ["make", "-n", "-C", ROOT, *arguments]}[program]
        finished = subprocess.run(command, env=profile.offscreen, capture_output=True, encoding="utf-8")
        assert finished.returncode == 0, finished.stdout + finished.stderr


@pytest.mark.parametrize("texts", blocks("json"))
def test_system_file_examples(texts, tmp_path):
    for text in texts:
        (tmp_path / "example.json").write_text(text, encoding="utf-8")
        assert read_system(tmp_path / "example.json").name


def test_each_help_button_opens_a_page_of_its_own_whose_links_lead_somewhere():
    algorithms = QgsApplication.processingRegistry().providerById("classicalgeodesy").algorithms()
    for algorithm in algorithms:
        path = Path(QUrl(algorithm.helpUrl()).toLocalFile())
        assert algorithm.name() in path.read_text(encoding="utf-8")
    for page in path.parent.iterdir():
        for link in re.findall(r'(?:href|src)="([^"]+)"', page.read_text(encoding="utf-8")):
            address = QUrl.fromLocalFile(str(page)).resolved(QUrl(link))
            target = Path(address.toLocalFile())
            assert target.exists(), (page.name, link)
            assert not address.hasFragment() or f'id="{address.fragment()}"' in target.read_text(encoding="utf-8"), link


def test_help_pages_keep_the_lines_and_spaces_of_diagrams_and_examples():
    for page in PAGES[1:]:
        shown = Path(QUrl(manual.page(page.stem)).toLocalFile()).read_text(encoding="utf-8")
        written = page.read_text(encoding="utf-8").split("```")[1::2]
        kept = [html.unescape(text) for text in re.findall(r"<pre>(.*?)</pre>", shown, re.DOTALL)]
        assert kept == [text.partition("\n")[2] for text in written], page.name
