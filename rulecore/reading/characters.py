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
    "*": "†‡∗⁰¹²³⁴⁵⁶⁷⁸⁹",
    "!": "❗❕",
    "?": "❓❔",
    ",": "、",
    ".": "。",
    ">": "→⇒➔➡",
    " ": "\u200b•·",
    "\n": "\r\v\f\x85\u2028\u2029",
}
_PLAIN = {other: plain for plain, others in _LOOKALIKES.items() for other in others}
_WRAPPING = re.compile(r"^```[a-z]*+$|\Asep=.$", re.MULTILINE)  # Markdown's code fence, and Excel's first line.


def plain(text: str) -> str:
    """Keep the lines, and the columns as they looked on the screen."""
    text = text.replace("\r\n", "\n")
    return _WRAPPING.sub("", text.translate({ord(character): _plain(character) for character in set(text)}))


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if "！" <= character <= "～":  # The full-width forms of ASCII, in the same order.
        return chr(ord(character) - ord("！") + ord("!"))
    category = unicodedata.category(character)
    if category == "Cf" or "\ufe00" <= character <= "\ufe0f" or character == "\u20e3":  # Invisible, or emoji styling.
        return ""
    return " " if category == "Zs" else character
