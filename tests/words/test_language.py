"""What a translator can do in a catalogue, without code."""

import pytest

from rulecore import InputError
from rulecore.calls import CALLS, DOUBLE, PASS
from rulecore.language import ENGLISH, Language, _, language_for, one_of, read_catalogue, speaking
from rulecore.seats import Seat

CATALOGUE = r"""
msgid ""
msgstr "Language: xx\n"

msgctxt "seat"
msgid "East"
msgstr "Ost | gen=Osts"

msgctxt "call"
msgid "pass | the=the pass"
msgstr "Pass | nom=der Pass | acc=den Pass | gender=m"

msgctxt "call"
msgid "double | the=the double"
msgstr ""
"Kontra | nom=das Kontra | acc=das Kontra"
" | gender=n"

msgctxt "list"
msgid "{rest} or {last}"
msgstr "{rest} oder {last}"

msgid "{Call:the} is cancelled."
msgstr "{Call:nom}? {Call:m=er/n=es} ist gestrichen."

msgid "*{seat} must repeat* {call:the}"
msgstr "*{seat} muss* {call:acc} wiederholen | inverted=*muss {seat}* {call:acc} wiederholen"

msgid "If so, {result}."
msgstr "Wenn ja, {result:inverted}."

#, fuzzy
msgid "{seat} must pass."
msgstr "{seat} darf passen."

#, fuzzy
#~ msgid "Old."
#~ msgstr "Alt."

msgid "Say \"{seat}\"."
msgstr "Sag \"{seat:gen}\"."

msgid "{seat} calls."
msgstr "Man sagt an."
"""
TRIAL = Language("xx", read_catalogue(CATALOGUE))


def in_trial(message):
    with speaking(TRIAL):
        return str(message)


def test_english_is_the_template():
    assert str(_("{Call:the} is cancelled.", call=DOUBLE)) == "The double is cancelled."
    assert str(_("{seat} bids {call:the}.", seat=Seat.EAST, call=CALLS["1NT"])) == "East bids 1NT."


def test_a_call_has_gender_and_case():
    assert in_trial(_("{Call:the} is cancelled.", call=PASS)) == "Der Pass? Er ist gestrichen."
    assert in_trial(_("{Call:the} is cancelled.", call=DOUBLE)) == "Das Kontra? Es ist gestrichen."
    assert in_trial(_('Say "{seat}".', seat=Seat.EAST)) == 'Sag "Osts".'


def test_a_clause_can_be_inverted_and_keeps_its_stress_and_a_list_takes_its_case():
    clause = _("*{seat} must repeat* {call:the}", seat=Seat.EAST, call=one_of([PASS, DOUBLE]))
    with speaking(TRIAL):
        parts = _("If so, {result}.", result=clause).parts()
    assert parts == ["Wenn ja, ", "muss Ost", " den Pass oder das Kontra wiederholen."]


@pytest.mark.parametrize(
    ("message", "english"),
    [
        (_("{seat} must pass.", seat=Seat.EAST), "East must pass."),  # Fuzzy.
        (_("{seat} calls.", seat=Seat.EAST), "East calls."),  # The translation lost its placeholder.
        (_('Say "{seat}".', seat=Seat.WEST), 'Say "West".'),  # The seat's name is missing.
    ],
)
def test_one_doubtful_sentence_turns_all_that_goes_with_it_to_english(message, english):
    sound = _("{Call:the} is cancelled.", call=PASS)
    assert in_trial(message) == english
    with speaking(TRIAL):
        assert (language_for([sound]), language_for([sound, message])) == (TRIAL, ENGLISH)


def test_a_value_stays_text():
    assert _("{{Not}} {text}**", text="*a* {b} | c=d").parts() == ["{Not} *a* {b} | c=d*"]


def test_an_unknown_language_is_named():
    with pytest.raises(InputError, match=r'no language "\.\./xx"'), speaking("../xx"):
        pass
