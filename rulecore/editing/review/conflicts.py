"""Where the new words contradict the rules. The wording check finds that, and is believed only where it can be."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping

from rulecore.editing.review.alignment import Pair
from rulecore.editing.review.reversals import reversals
from rulecore.editing.review.sameness import FILLER
from rulecore.editing.review.terms import contradicted
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import Claim, Seen
from rulecore.editing.wording.comparison import compare
from rulecore.editing.wording.numbers import within
from rulecore.editing.wording.omissions import UNSAID, skipped
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading
from rulecore.editing.wording.report import MISMATCH, Finding
from rulecore.editing.wording.scopes import Scopes, scopes
from rulecore.engine.edition import Edition

Sides = tuple[Passage | None, Passage | None]  # A pair, numbered as the rules are.

_DENIALS = ("no", "not", "non", "never", "neither", "nor", "unless", "except", "without", "illegal", "inadmissible")


def mismatches(passages: Iterable[Passage | None], edition: Edition) -> list[Finding]:
    return [each for each in compare(list(filter(None, passages)), edition, pasted=True) if each.kind == MISMATCH]


def find_conflicts(
    law: Mapping[Pair, Sides],
    suspects: Collection[Pair],
    edition: Edition,
    misread: Collection[str],
    redrafted: Collection[str],
) -> dict[Pair, list[Finding]]:
    """The conflicts in one law, each under the suspect that is its likeliest cause.

    The clauses in `misread` were at odds with the rules before the change, so a mismatch there proves nothing. Those
    in `redrafted` have a new rule, of which their old words are no witness.
    """
    rules = scopes(edition)
    changes = [law[pair] for pair in suspects]
    if _redivided(changes, edition):
        return {}
    numbers = {pair: next(filter(None, sides)).number for pair, sides in law.items()}
    news = list(filter(None, (new if pair in suspects else old for pair, (old, new) in law.items())))
    findings = mismatches(news, edition)
    findings += (found for pair in suspects if pair.new is None for found in skipped(numbers[pair], rules))
    grown = any(_words(new) - _words(old) for old, new in changes)
    for old, new in changes:
        if old and new and new.number not in redrafted and not any(within(f.clause, new.number) for f in findings):
            findings += (*reversals(old, new, rules), *_dropped(old, new, news, rules))
            findings += contradicted(old, new, edition, grown)
    conflicts: dict[Pair, list[Finding]] = {}
    for found in findings:
        if found.record and found.clause not in misread:
            above = [pair for pair in suspects if within(found.clause, numbers[pair])]
            cause = above[-1] if above else next(iter(suspects))
            known = conflicts.setdefault(cause, [])
            if _is_credible(found, *law[cause]) and all(found.message != each.message for each in known):
                known.append(found)
    return conflicts


def _is_credible(found: Finding, old: Passage | None, new: Passage | None) -> bool:
    """Whether a mismatch can be trusted. New words may say the same thing in a way that the wording check misreads."""
    gained, lost = _words(new) - _words(old), _words(old) - _words(new)
    if old is None or new is None or gained.keys() <= {*FILLER, "otherwise"}:
        return True
    denials = (*_DENIALS, "pass") if "not" in gained else _DENIALS  # To pass is not to bid, double or redouble.
    if sum(gained[word] + lost[word] for word in denials) > 1:
        return False  # Two denials may cancel out.
    if gained.keys() <= {"when", "where"} and "case" in lost:
        return False  # Either can mean "in which case", and is then no condition.
    if found.message.endswith(UNSAID):
        return _unread(new) <= _unread(old) and "does not apply" not in found.message
    return True


def _unread(passage: Passage) -> set[str]:
    return {words for sentence in Reading(passage).sentences if not sentence.heading for words in sentence.unread}


def _dropped(old: Passage, new: Passage, law: Collection[Passage], rules: Scopes) -> Iterator[Finding]:
    """What a passage has only lost, and its law no longer says anywhere. The wording check knows only our own words."""

    def claims(passage: Passage) -> list[Claim]:
        return [
            each.claim
            for sentence in Reading(passage).sentences
            if not sentence.heading
            for each in sentence.statements
        ]

    if _words(new) - _words(old) or not Reading(new).understood:
        return
    said = {gist for passage in law for claim in claims(passage) for gist in claim.gists()}
    for claim in claims(old):
        signpost = isinstance(claim, Citation) and claim.topics
        for case in (
            rules.governed(new.number)[:1] if claim.gists() and said.isdisjoint(claim.gists()) and not signpost else ()
        ):
            message = f"Under the rules, {claim.gists()[0]}. The text no longer says so."
            yield Finding(MISMATCH, new.number, "", message, Seen(rules.edition, case, new.number).record)


def _words(passage: Passage | None) -> Counter[str]:
    return Counter(re.findall(r"\w+", passage.words.lower() if passage else ""))


def _redivided(changes: Collection[Sides], edition: Edition) -> bool:
    """Whether clauses may have been split or merged. Words may then be true under a number that the rules lack."""
    removed = any(old and not new and scopes(edition).governed(old.number) for old, new in changes)
    added = any(new and not old and new.number not in edition.clauses for old, new in changes)
    return any((removed and _words(new) - _words(old)) or (added and _words(old) - _words(new)) for old, new in changes)
