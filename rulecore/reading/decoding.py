"""The bytes of a file as text, whichever editor or spreadsheet saved it."""

import re

from rulecore.errors import ReadError
from rulecore.language import _

MAX_BYTES = 100_000  # A draft, a scenario or a law's text.
MAX_FILE_BYTES = 5 * 2**20  # A file of auctions.

_MARKS = (  # UTF-32's mark begins like UTF-16's, so it is tried first.
    (b"\xff\xfe\0\0", "utf-32"),
    (b"\0\0\xfe\xff", "utf-32"),
    (b"\xff\xfe", "utf-16"),
    (b"\xfe\xff", "utf-16"),
)
_STRAY = "[\udc80-\udcff]"  # What "surrogateescape" makes of a byte that is not UTF-8.


def too_long(limit: int) -> str:
    size = f"{limit // 10**6} MB" if limit >= 10**6 else f"{limit // 1000} kB"
    return str(_("The text is too long: the limit is {size}.", size=size))


def decode(data: bytes, limit: int = MAX_BYTES) -> str:
    """Decode UTF-8, UTF-16 or Windows-1252, and end each line with "\\n". More than `limit` bytes are refused."""
    if len(data) > limit:
        raise ReadError(too_long(limit))
    wide = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if not wide and data.count(0) * 8 > len(data):  # In UTF-16, the high byte of every plain letter is zero.
        wide = "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    try:
        text = data.decode(wide) if wide else _narrow(data)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise ReadError(str(_("The file is not plain text. Save it as text in UTF-8, UTF-16 or Windows-1252.")))
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _narrow(data: bytes) -> str:
    """UTF-8, with any stray byte as Windows-1252; or all as Windows-1252, where its UTF-8 could be chance."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        valid = data.decode(errors="ignore")
    strays, sequences = len(data) - len(valid.encode()), len(valid) - len(valid.encode("ascii", "ignore"))
    if sequences < strays and not re.search("[\u2000-\u27ff\ufeff]", valid):  # Dashes, quotes, suits and the mark.
        return data.decode("cp1252", "replace")
    text = data.decode(errors="surrogateescape")
    return re.sub(_STRAY, lambda stray: bytes([ord(stray[0]) & 255]).decode("cp1252", "replace"), text)
