"""Each language's catalogue is sound, and follows the English."""

from io import BytesIO

import pytest
from babel.messages.pofile import read_po

from rulecore.language import languages, load_language, read_catalogue
from site_assets.languages import catalogue
from site_assets.languages.checks import faults, faults_in

TRANSLATED = languages()[1:]


@pytest.mark.parametrize("code", TRANSLATED)
def test_placeholders_forms_and_genders_are_in_order(code):
    assert faults(code) == []


@pytest.mark.parametrize("code", TRANSLATED)
def test_the_package_reads_a_catalogue_as_babel_does(code):
    by_babel = read_po(BytesIO(catalogue.path_of(code).read_bytes()))
    current = {(each.context or "", each.id): each.string for each in by_babel if each.id and not each.fuzzy}
    assert load_language(code).entries == {key: string for key, string in current.items() if string}


CALLS = {("call", "pass"): "Pass | gender=m | acc=den Pass", ("call", "bid"): "Gebot | gender=n | acc=das Gebot"}


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ({("", "{seat} calls"): "Ost sagt an"}, "lacks {seat}"),
        ({("", "{seat} calls"): "{seat} {sitz}"}, "has an unknown {sitz}"),
        ({("", "{seat} calls"): "{seat} {sagt an"}, "has a broken placeholder"),
        ({("", "*{seat}*"): "*{seat}"}, "has a star without its pair"),
        ({("", "{call:the}"): "{call:akk}"}, 'asks for the form "akk"'),
        ({("", "{call:any=it}"): "{call:m=er}"}, "has no words for the gender n"),
        ({("call", "double"): "Kontra | gender=n"}, 'lacks the form "acc"'),
    ],
)
def test_a_translators_slip_is_named(entry, fault):
    [found] = faults_in(CALLS | entry)
    assert fault in found


def test_a_new_language_starts_empty_and_a_reworded_sentence_loses_its_translation(tmp_path, monkeypatch):
    monkeypatch.setattr(catalogue, "path_of", lambda code: tmp_path / f"{code}.po")
    path = catalogue.path_of("it")
    catalogue.save(catalogue.updated("it"), path)
    assert read_catalogue(path.read_text(encoding="utf-8")) == {}

    path.write_text(
        'msgid "{seat} leads."\nmsgstr "Attacca {seat}."\n\nmsgid "There is a penalty."\nmsgstr "Penalità."\n',
        encoding="utf-8",
    )
    catalogue.save(catalogue.updated("it"), path)
    text = path.read_text(encoding="utf-8")
    assert "Penalità." in text
    assert read_catalogue(text) == {("", "{seat} leads."): "Attacca {seat}."}
