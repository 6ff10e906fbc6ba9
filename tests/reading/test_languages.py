"""One declared language's notation is read, and never a union or a guess."""

import json
from dataclasses import replace

import pytest

from rulecore.cli import main
from rulecore.errors import InputError, ReadError
from rulecore.language import languages, load_language, speaking
from rulecore.reading import Unread, interpret, read, spellings, typed_words, write
from rulecore.reading.tokens import tokenize
from rulecore.reading.writing import FACT_WORDS

OTHERS = languages()[1:]


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("fr", "Donneur O : 1T 1K 1C 1P 1SA X XX P", "W 1C, N 1D, E 1H, S 1S, W 1NT, N double, E redouble, S pass"),
        ("de", "Teiler W: 1T 1K 1C 1P 1SA X XX P", "W 1C, N 1D, E 1H, S 1S, W 1NT, N double, E redouble, S pass"),
        ("nl", "Gever W: 1K 1R 1H 1S 1SA X XX P", "W 1C, N 1D, E 1H, S 1S, W 1NT, N double, E redouble, S pass"),
        ("fr", "Donne 4, NS vuln. Ouest ouvre de 1 cœur, tous passent", "W 1H, N pass, E pass, S pass"),
        ("de", "Board 4, Gefahr: alle\nWest eröffnet 1 Herz, alle passen", "W 1H, N pass, E pass, S pass"),
        ("nl", "Spel 4, NZ kwetsbaar. West opent 1 harten, iedereen past", "W 1H, N pass, E pass, S pass"),
        (
            "fr",
            "donneur O, N 1P hors tour (REFUSE\u0301), 1T, 2P n'est pas comparable",
            "N 1S refused, W 1C, N 2S not comparable",
        ),
        ("fr", "donneur O, N 1P refusée, O 1T, N 2P est comparable", "N 1S refused, W 1C, N 2S comparable"),
        ("de", "West teilt. N 1 Pik außer der Reihe, Ost lehnt ab", "N 1S refused"),
        ("de", "Teiler W, 1♠ 1♥ (nicht angenommen) 2♥", "W 1S, N 1H refused, N 2H"),
        ("nl", "gever W, O 1SA (15-17) voor de beurt, geaccepteerd door Zuid", "E 1NT accepted"),
        ("nl", "gever W, 1H (misgreep) gewijzigd in 1S", "W 1H, W 1S correcting a slip"),
        ("fr", "Ouest Nord Est Sud\n1SA   passe 2K*\n* Texas, 5 cartes à cœur", "W 1NT, N pass, E 2D"),
        ("de", "Teiler W, 1SA P 2K (Transfer auf 2C, 5er Coeur)", "W 1NT, N pass, E 2D"),
        ("de", "Teiler W, W 1T, N zeigt KK T10", "W 1C, N shows DK CT"),
        ("fr", "donneur O, O 1T, N montre CD, PV", "W 1C, N shows HQ SJ"),
        ("nl", "gever W, W 1K, N toont HH en klaveren boer", "W 1C, N shows HK CJ"),
    ],
)
def test_each_language_s_words(language, text, expected):
    reading = interpret(text, language=language)
    assert write(reading.record) == f"dealer W, {expected}"
    assert reading.doubts == ()


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "1SA"),
        ("en", "O 1P"),
        ("en", "1H Kontra"),
        ("en", "S 1S refusé"),
        ("fr", "W 1P"),
        ("fr", "1H"),
        ("fr", "S 1P refused"),
        ("fr", "1P pas 2P"),
        ("de", "E 1P"),
        ("de", "1S"),
        ("de", "1D"),
        ("nl", "S 1H"),
        ("nl", "1C"),
    ],
)
def test_another_language_s_words_are_refused(language, text):
    with pytest.raises(Unread):
        read(text, "N", language=language)


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "dealer N, N 1C, E 1♦"),
        ("en", "Board 1: 1♠, D 2♥"),
        ("en", "Board 1: 1♠ - 2♠ -"),
        ("fr", "Donne 1: 1♠ (Kontra) 2♠"),
        ("fr", "dealer N, N 1C"),
    ],
)
def test_what_may_be_another_notation_is_a_warning(language, text):
    assert interpret(text, language=language).warnings


def test_a_french_dash_is_a_pass_unless_passes_are_spelled_out():
    for text in ("1P - 2P -", "1P - passe - 2P - passe"):
        assert write(read(text, "N", language="fr")) == "dealer N, N 1S, E pass, S 2S, W pass"


@pytest.mark.parametrize("language", OTHERS)
def test_files_records_and_links_stay_in_english_codes(language):
    record = {"dealer": "W", "calls": [{"seat": "W", "call": "1C"}, {"seat": "N", "call": "1S"}]}
    for text in (write(record), json.dumps(record), '[Auction "W"]\n1C 1S', "md|2|mb|1C|mb|1S|"):
        assert (
            read(text, language=language)
            == read(text, "west" if language != "fr" else "O", language=language)
            == record
        )
    link = interpret("Dlr W: 1C 1S", language=language, link=True)
    assert (link.record, link.warnings) == (record, ())


def test_the_reading_is_shown_with_symbols():
    reading = interpret("code 2007, donneur O, N 1C refusé, O 1SA, N montre TR", language="fr")
    assert reading.as_read == "édition 2007, donneur O, N 1♥ refusé, O 1SA, N montre ♣R"


@pytest.mark.parametrize("language", languages())
def test_the_words_offered_for_a_fact_supply_it(language):
    with speaking(language):
        for fact in (*FACT_WORDS, ("specified", ("H", "S")), ("related", ())):
            assert [token.value for token in tokenize(typed_words(*fact))] == [fact]
            assert language != "en" or typed_words(*fact) == FACT_WORDS.get(fact, typed_words(*fact))


@pytest.mark.parametrize("language", languages())
def test_every_spelling_of_a_fact_is_read_as_that_fact(language):
    with speaking(language):
        for fact, entry in spellings.FACTS.items():
            for words in str(entry).split(", "):
                assert [token.value for token in tokenize(words)] == [fact], words


def test_advice_names_the_language_s_own_words():
    with pytest.raises(Unread, match='"1T", "2K", "3C", "4P", "7SA"'):
        read("Teiler N, 1S", language="de")
    with pytest.raises(Unread, match=r'"gever N".*"spel 7"'):
        read("1K", language="nl")


@pytest.mark.parametrize(("clubs", "message"), [("", "C, clubs"), ("T, K", '"k"')])
def test_a_faulty_notation_is_an_error_and_not_english(clubs, message):
    german = load_language("de")
    faulty = replace(german, entries={**german.entries, ("notation", spellings.SUITS["C"].template): clubs})
    with speaking(faulty), pytest.raises(ReadError, match=message):
        interpret("Teiler N, 1C")


def test_an_unknown_language():
    with pytest.raises(InputError, match="no language"):
        read("dealer N", language="xx")


def test_the_command_line(capsys):
    assert main(["rule", "--json", "--language", "fr", "--dealer", "O", "1C 1P"]) == 0
    ruling = json.loads(capsys.readouterr().out)
    assert (ruling["as_read"], ruling["auction"]) == ("donneur O, O 1♥, N 1♠", [["W", "1H"], ["N", "1S"]])
