"""An editor's file, of whatever kind, as the text before and after its changes."""

import re

from rulecore.editing.review.report import saved_work
from rulecore.editing.review.web import web_texts
from rulecore.editing.review.word import word_texts
from rulecore.editing.review.work import MOST_BYTES, Work
from rulecore.errors import InputError
from rulecore.reading import decode

MOST_REPORT_BYTES = 10 * MOST_BYTES  # A report holds both texts, and their redline.

_SAVE_AGAIN = "Open it in Word, and save it as .docx with no password."
_REFUSED = {
    rb"(?s).{0,1024}?%PDF-\d": "A PDF cannot be read directly. Open it in a PDF reader, select all and copy, then "
    "paste the text into the workbench or a text file. Or open it in Word, and save it as .docx.",
    rb"\xd0\xcf\x11\xe0": f"This is an old or a locked Word file. {_SAVE_AGAIN}",
    rb"\{\\rtf": f"This is a Rich Text file. {_SAVE_AGAIN}",
}


def open_file(data: bytes) -> tuple[Work, bool]:
    """What a file holds, and whether it is a saved report. With no tracked changes, its two texts are the same."""
    for start, advice in _REFUSED.items():
        if re.match(start, data):
            raise InputError(advice)
    if not data.strip():
        raise InputError("The file is empty.")
    text = "" if data.startswith(b"PK\3\4") or len(data) > MOST_REPORT_BYTES else decode(data, MOST_REPORT_BYTES)
    if work := saved_work(text):
        return work, True
    if len(data) > MOST_BYTES:
        raise InputError("The file is over the limit of 5 MB. Save the laws without pictures, or in parts.")
    old, new = word_texts(data) if data.startswith(b"PK\3\4") else web_texts(text) or (text, text)
    return Work(old, new), False


def open_changes(data: bytes) -> tuple[Work, bool]:
    """As `open_file`, for a file that is to give both texts."""
    work, is_report = open_file(data)
    if work.old == work.new and not is_report:
        raise InputError("The file has no tracked changes. Give the old text and the new one separately.")
    return work, is_report
