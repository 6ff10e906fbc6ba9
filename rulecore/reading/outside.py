"""What directors also meet, but the guide does not cover. Each gets one sentence that names its law."""

import re

from rulecore.language import Message, _
from rulecore.reading import spellings
from rulecore.reading.notation import LETTERS, notation


def outside_the_guide(words: str) -> Message | None:
    declared = notation()
    text = declared.fold(words[:2000])

    def names(entry: Message, unless: str = "(?!)") -> bool:
        return bool(re.search(f"(?<![{LETTERS}])(?>{declared.pattern(entry)})(?!{unless})", text))

    if names(spellings.WRONG_BOARD):
        return _("Cards from the wrong board are outside this guide: see Law 15 (in 2007, Law 17D).")
    if names(spellings.REVOKE):
        return _("A revoke is outside this guide: see Laws 61 to 64.")
    if names(spellings.STOP_CARD, unless=r"[ !,:-]*+[1-9]|(?<=\(....)\)"):  # Not "stop 3D", or "3D (stop)".
        return _(
            "A Stop card is not a call, so Laws 29 to 32 do not apply, "
            "but out of turn it is unauthorized information for partner (Law 16B)."
        )
    return None
