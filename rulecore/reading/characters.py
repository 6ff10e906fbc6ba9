"""One plain character for each of those that phones, word processors and web pages put in its place."""

import re
import unicodedata

_LOOKALIKES = {
    "♠": "♤",
    "♥": "♡❤",
    "♦": "♢◆◇◊",
    "♣": "♧",
    "x": "×✕✖❌",
    "-": "‐‑‒–—―−─━═",
    "|": "│┃║¦┌┬┐├┼┤└┴┘",
    '"': "“”„«»″",
    "'": "‘’‚′´",
    "*": "∗",
    "!": "❗❕",
    "?": "❓❔",
    ",": "、",
    ".": "。",
    ">": "→⇒➔➡",
    " ": "\u200b•·",
    "\n": "\r\v\f\x85\u2028\u2029",
}
_PLAIN = {other: plain for plain, others in _LOOKALIKES.items() for other in others}
_WRAPPING = r"(?m)^```[a-z]*+$|\Asep=.$"  # Markdown's code fence, and Excel's first line.


def plain(text: str) -> str:
    """Keep the lines, and the columns as they looked on the screen."""
    text = text.replace("\r\n", "\n")
    for character in set(text):
        text = text.replace(character, _plain(character))
    if "```" in text or text.startswith("sep="):
        text = re.sub(_WRAPPING, lambda match: " " * len(match[0]), text)
    return text


def place_in(text: str, at: int) -> int:
    """The place in a text that became the place `at` in its plain form."""
    invisible = "".join(character for character in set(text) if not _plain(character))
    for dropped in re.finditer("|".join([r"\r(?=\n)", *invisible]), text):
        if dropped.start() > at:
            break
        at += 1
    return at


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if "！" <= character <= "～":  # The full-width forms of ASCII, in the same order.
        return chr(ord(character) - ord("！") + ord("!"))
    category = unicodedata.category(character)
    if category == "Cf" or "\ufe00" <= character <= "\ufe0f" or character == "\u20e3":  # Invisible, or emoji styling.
        return ""
    if "\u0300" <= character <= "\u036f":  # An accent, typed apart from its letter.
        return ""
    return " " if category == "Zs" else character
