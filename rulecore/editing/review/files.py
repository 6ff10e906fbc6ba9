"""An editor's file, of whatever kind, as the text before and after its changes."""

import re

from rulecore.editing.review.marks import Version
from rulecore.editing.review.report import saved_work
from rulecore.editing.review.web import web_texts
from rulecore.editing.review.word import word_texts
from rulecore.editing.review.work import MOST_BYTES, File, Work, checksum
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


def open_file(data: bytes, name: str = "", alone: bool = False) -> tuple[Work, bool]:
    """What a file holds, and whether it is a saved report. With no tracked changes, its two texts are the same.

    `alone` says that the file is to give both texts.
    """
    for start, advice in _REFUSED.items():
        if re.match(start, data):
            raise InputError(advice)
    if not data.strip():
        raise InputError("The file is empty.")
    is_word = data.startswith(b"PK\3\4")
    text = "" if is_word or len(data) > MOST_REPORT_BYTES else decode(data, MOST_REPORT_BYTES)
    if work := saved_work(text):
        return work, True
    if len(data) > MOST_BYTES:
        raise InputError("The file is over the limit of 5 MB. Save the laws without pictures, or in parts.")
    old, new = word_texts(data, alone) if is_word else web_texts(text, alone) or (Version(text), Version(text))
    if alone and old.text == new.text:
        raise InputError("The file has no tracked changes. Give the old text and the new one separately.")
    old_file, new_file = (File(name, checksum(each.text), tuple(sorted(each.left_out))) for each in (old, new))
    return Work(old.text, new.text, old_file=old_file, new_file=new_file), False
