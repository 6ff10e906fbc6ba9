"""A made-up language that can say anything. It has no Latin letters, and is a third longer than English."""

import re

from rulecore.language import Language

ENGLISH_WORDS = re.compile("[A-Za-z][a-z]{2,}")
_SYNTAX = re.compile(r"(\{[^{}]*\}|\s\|\s\w+=)")
# Letters of about the same widths.
_LETTERS = str.maketrans("abcdefghijklmnopqrstuvwxyz", "аьсԁеґԓһіјкӏмпорԛгѕтџѵԝхуз")


def _foreign_word(word):
    letters = word[0].lower().translate(_LETTERS)
    return letters + letters[: round(len(letters) * 0.42)]


class _Entries(dict):
    def get(self, key):
        parts = _SYNTAX.split(key[1])
        parts[::2] = [re.sub("[A-Za-z]+", _foreign_word, part) for part in parts[::2]]
        parts[1::2] = [part.replace("=it}", "=оп}") for part in parts[1::2]]
        return "".join(parts)


FOREIGN = Language("xx", _Entries())
