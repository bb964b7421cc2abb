"""The Spanish catalogue against the source."""

import ast
import re
import string

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from response_planner.algorithms.host.language import speak
from response_planner.algorithms.models import ReadyModel
from response_planner.core.text import number, translated
from response_planner.tools.package import shipped_files
from response_planner.tools.translations import catalogue, source_texts
from support.layers import Run, points

# Where a sentence is not the user's to read.
_NOT_SHOWN = {"RuntimeError", "ValueError", "TypeError", "AssertionError", "tr", "setStyleSheet", "compile", "search"}


@pytest.fixture
def spanish():
    speak("es_ES")
    yield
    speak("en")


def placeholders(text):
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}


def test_every_text_is_translated_and_compiled(spanish):
    texts = catalogue()
    assert list(texts) == source_texts(), "Run `make generated`"
    assert [text for text in texts if not texts[text]] == [], "Translate these in resources/i18n"
    assert [text for text in texts if translated(text) != texts[text]] == [], "Run `make generated`"


def test_translations_keep_placeholders_and_parameter_names():
    for english, spanish in catalogue().items():
        assert placeholders(english) == placeholders(spanish), english
        assert set(re.findall(r"\b[A-Z]+_[A-Z_]+\b", english)) <= set(re.findall(r"\w+", spanish)), english


def bare_sentences(node):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in _NOT_SHOWN:
        return
    if isinstance(node, ast.Constant) and re.search(r"\b[A-Z][a-z]+ [a-z]+\b|\b(the|is|of) [a-z]", str(node.value)):
        yield node.value
    for child in ast.iter_child_nodes(node):
        yield from bare_sentences(child)


def test_no_sentence_goes_round_the_translation(root):
    assert list(bare_sentences(ast.parse('show("Choose a layer", tr("Choose a field"))'))) == ["Choose a layer"]
    sources = [file for file in shipped_files() if file.suffix == ".py"]
    found = [(file, text) for file in sources for text in bare_sentences(ast.parse((root / file).read_text("utf-8")))]
    assert found == []


def test_names_messages_and_reports_are_in_spanish(spanish, tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("responseplanner:evaluate")
    assert algorithm.displayName() == "Evaluar estaciones existentes"
    assert number(1234.5) == "1.234,5"
    homes = points("casas", [(0, 0), (900, 0)], gente=[3, -1])
    with pytest.raises(QgsProcessingException, match=r"[Cc]apa 'casas'"):
        Run("pmedian", DEMAND=homes, WEIGHT_FIELD="gente", FACILITIES=1)
    Run("pmedian", DEMAND=homes, FACILITIES=1, REPORT=str(tmp_path / "informe.html"))
    page = (tmp_path / "informe.html").read_text("utf-8")
    assert '<html lang="es">' in page
    assert "Estaciones" in page
    assert "minutes" not in page


def test_a_ready_model_keeps_its_names_in_spanish(spanish):
    model = ReadyModel("osmtostations")
    english = QgsApplication.processingRegistry().algorithmById("responseplanner:osmtostations")
    assert model.parameterDefinition("DEMAND").description() == "Demanda"
    assert model.name() == english.name()
    assert {p.name() for p in model.parameterDefinitions()} == {p.name() for p in english.parameterDefinitions()}
