"""The numbers that a word processor or a browser puts before the items of a list."""

_ROMAN = ((90, "xc"), (50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))


def label(count: int, style: str) -> str:
    """An item's place, in the style of a list that starts "1", "a", "A", "i" or "I"."""
    if style in ("a", "A") and 0 < count <= 26:
        return chr(ord(style) + count - 1)
    if style in ("i", "I") and 0 < count < 100:
        letters = ""
        for value, numeral in _ROMAN:
            times, count = divmod(count, value)
            letters += numeral * times
        return letters if style == "i" else letters.upper()
    return str(count)
