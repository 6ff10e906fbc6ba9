"""A sentence that was true of the rules cannot stay true if all that changes is one term, for its opposite."""

import re
from collections.abc import Iterator
from itertools import permutations

from rulecore.editing.review.rewordings import LAW
from rulecore.editing.review.sameness import plain_form
from rulecore.editing.wording.claims import Seen
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading
from rulecore.editing.wording.report import MISMATCH, Fault, Finding
from rulecore.editing.wording.scopes import Scopes

# No two terms in a row can mean the same. They are in the plain form of `sameness`.
_OPPOSITES = (
    "before|after",
    "must|may|should|need not|may not",
    "must|may|should|need not|must not",
    "may not be|may be|may also be|may still be|must be",
    "is|is not",
    "is|is never",
    "are|are not",
    "has|has not",
    "was|was not",
    "had not|had",
    "had been no|had been an",
    "applies|may apply|does not apply",
    "forfeits|retains|keeps|preserves|does not forfeit",
    "forfeiting|retaining|keeping|preserving|without forfeiting",
    "reverts|does not revert",
    "continues|ends|does not continue",
    "offending|nonoffending",
    "in rotation|out of rotation",
    "inadmissible|admissible",
    "legal|illegal",
    "any legal call|any call|any legal bid|a comparable call",
    "a legal call|any call|a pass|a bid|a legal bid|a sufficient bid|a comparable call|the same call",
    "a pass is|a bid is|a legal call is|any legal call is|a comparable call is",
    "offender|partner|lho|rho|declarer|the dealer|director|either opponent|the player whose turn it was",
    "offender's|partner's|lho's|rho's|the dealer's",
    "an opponent|partner|his partner",
)


def reversals(old: Passage, new: Passage, rules: Scopes) -> Iterator[Finding]:
    """For new sentences that the wording check could not read to the end. It has judged the others itself."""
    cases = rules.governed(new.number)
    true = [plain_form(each.text) for each in Reading(old).sentences if not (each.unread or each.heading)]
    for sentence in Reading(new).sentences if cases else ():
        plain = plain_form(sentence.text)
        for was, now in (swap for each in true if sentence.unread for swap in _swaps(each, plain)):
            was, now = (re.sub(r"\b[lr]ho\b|(?<=\d)[a-h]", lambda found: found[0].upper(), each) for each in (was, now))
            seen = Seen(rules.edition, cases[0], new.number)
            message = f"This says “{now}” where the rules have “{was}”."
            yield Finding(MISMATCH, new.number, sentence.text, message, seen.record, Fault.FALSE, (was, now))
            return


def _swaps(before: str, after: str) -> Iterator[tuple[str, str]]:
    """The terms for which one text becomes the other, if there are any."""
    laws = [(was, now) for was in re.findall(LAW, before) for now in re.findall(LAW, after) if was[:2] != now[:2]]
    for was, now in (*laws, *(terms for row in _OPPOSITES for terms in permutations(row.split("|"), 2))):
        for found in re.finditer(rf"(?<!\S){re.escape(was)}(?!\S)", before) if was in before and now in after else ():
            if before[: found.start()] + now + before[found.end() :] == after:
                yield was, now
