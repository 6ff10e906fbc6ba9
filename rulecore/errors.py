"""The errors that bad input raises. Each message is one plain line that names the cause."""


class InputError(ValueError):
    """Something that a person or a program gave us cannot be used."""


class RecordError(InputError):
    """A record is malformed, or its facts contradict its calls."""


class ReadError(InputError):
    """Typed text cannot be read as an auction without guessing."""


class EditionError(InputError):
    """An edition or a draft is unknown or malformed, or its branches leave a gap or overlap."""


def quoted(value: object) -> str:
    """Show a piece of bad input on one short line."""
    if isinstance(value, str):
        text = "".join(c if c.isprintable() else " " for c in value[:41])
        return f'"{text[:40]}…"' if len(text) > 40 else f'"{text}"'
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, int | float) and abs(value) < 1e9:
        return str(value)
    return f"a value of type {type(value).__name__}"
