"""The bytes of a file as text, whichever editor or spreadsheet saved it."""

from rulecore.errors import ReadError

MAX_BYTES = 100_000
TOO_LONG = f"The text is too long: the limit is {MAX_BYTES // 1000} kB."

_MARKS = (  # UTF-32's mark begins like UTF-16's, so it is tried first.
    (b"\xff\xfe\0\0", "utf-32"),
    (b"\0\0\xfe\xff", "utf-32"),
    (b"\xff\xfe", "utf-16"),
    (b"\xfe\xff", "utf-16"),
    (b"\xef\xbb\xbf", "utf-8"),
)


def decode(data: bytes) -> str:
    """Decode UTF-8, UTF-16 or Windows-1252, and end each line with "\\n". More than `MAX_BYTES` is refused."""
    if len(data) > MAX_BYTES:
        raise ReadError(TOO_LONG)
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise ReadError("The file is not plain text. Save it as text in UTF-8, UTF-16 or Windows-1252.")


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data:  # In UTF-16, the high byte of every plain letter is zero.
        return ("utf-16-be",) if data[::2].count(0) > data[1::2].count(0) else ("utf-16-le",)
    return ("utf-8", "cp1252")
