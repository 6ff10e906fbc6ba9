"""Where the new words contradict the rules.

A changed ruling shows that whatever the clauses are numbered. The wording check sees finer faults, such as a dropped
exception, but it goes by numbers, and so is believed only where a number still means what it did.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from rulecore.editing.lawbook.provisions import DUTIES, Provision, ruled
from rulecore.editing.review.alignment import Pair, law_of
from rulecore.editing.review.reversals import reversals
from rulecore.editing.review.sameness import FILLER
from rulecore.editing.review.situations import Outcome, Row, Rulings
from rulecore.editing.review.terms import contradicted
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import ABSENT, DUTY_WORDS, ROLES, Claim, Gist, RuledUnder, Seen
from rulecore.editing.wording.comparison import compare
from rulecore.editing.wording.numbers import lineage, within
from rulecore.editing.wording.omissions import skipped, unsaid
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading
from rulecore.editing.wording.report import MISMATCH, Fault, Finding
from rulecore.editing.wording.scopes import Scopes, scopes
from rulecore.engine.edition import Edition
from rulecore.engine.vocabulary import EFFECTS
from rulecore.terms import Effect, TreatAs

Sides = tuple[Passage | None, Passage | None]  # A pair, numbered as the rules are.

_DENIALS = ("no", "not", "non", "never", "neither", "nor", "unless", "except", "without", "illegal", "inadmissible")
_COMMON = {*FILLER, "if", "when", "law", "laws", "to", "of", "in", "at", "s", "see", "also", "call", "offender", "may"}


def cause_of(outcome: Outcome, effect: Effect | None, pairs: Sequence[Pair]) -> Pair | None:
    """The change that is most to blame for a changed ruling: the one that states the effect, or else one above it."""

    def blame(pair: Pair) -> tuple[int, ...]:
        scores = []
        for passage, provision in ((pair.new, outcome.after), (pair.old, outcome.before)):
            number = passage.number if passage else None
            stating = [provision.stated[effect].clause] if effect and effect in provision.stated else []
            stating += (extra.quote.clause for extra in provision.extras if effect is None)
            above = [each for clause in provision.clauses for each in lineage(clause)]
            scores.append((number in stating, number in provision.clauses, number in above))
        return tuple(score for both in zip(*scores, strict=True) for score in both)

    return max(pairs, key=blame, default=None)


def ruling_conflicts(
    rows: Iterable[Row], suspects: Sequence[Pair], rewritten: Collection[str], base: Edition, edition: Edition
) -> dict[Pair, list[Finding]]:
    """Each effect that the old text gave as the rules do, and the new text does not, under the change to blame.

    A law that was `rewritten` is too easily misread for that, unless the effect is stated in a law book's own phrases.
    """
    conflicts: dict[Pair, dict[Effect, Finding]] = {}
    for row in rows:
        outcome = row.example
        rules, earlier = (ruled(outcome.after.case, scopes(each)) for each in (edition, base))
        if rules is None or earlier is None or outcome.before.differences(earlier):
            continue
        effects = [effect for effect in outcome.after.differences(rules) if effect in outcome.effects]
        if set(outcome.after.extras) - set(outcome.before.extras):  # Those words, and not a silence, are the reason.
            effects = [effect for effect in effects if outcome.after.value(effect)]
        if effects and bool(rules.sent_by) != bool(outcome.after.sent_by):
            effects = [Effect.TREAT_AS]
        main = [effect for effect in effects if effect in (Effect.CALL, Effect.TREAT_AS)]
        duties = [effect for effect in effects if effect in DUTIES]
        for effect in main[:1] or duties or effects:  # The rest follows from these.
            cause = cause_of(outcome, effect, suspects)
            if cause and (law_of(cause.passage.number) not in rewritten or _states_plainly(cause, outcome, effect)):
                conflicts.setdefault(cause, {}).setdefault(effect, _against(rules, row, effect, cause))
    return {pair: list(found.values()) for pair, found in conflicts.items()}


def is_rewritten(changed: int, passages: int) -> bool:
    return changed > max(passages / 2, 3)


def _states_plainly(cause: Pair, outcome: Outcome, effect: Effect) -> bool:
    stated = outcome.after.stated.get(effect)
    is_there = cause.new and stated and stated.clause == cause.new.number and not outcome.unread
    return bool(is_there and cause.new and Reading(cause.new).understood)


def _against(rules: Provision, row: Row, effect: Effect, cause: Pair) -> Finding:
    value, stated = rules.value(effect), row.example.after.stated.get(effect)
    if effect is Effect.TREAT_AS and rules.sent_by:
        value = TreatAs.BID
    if effect in DUTIES:
        does = f"{ROLES[effect]} {DUTY_WORDS[value]}"
        if value and value == row.example.after.value(effect):
            does += f", {'after' if rules.partner_waits else 'before'} the offender has called again"
    else:
        does = EFFECTS[effect][value] if value else ABSENT[effect]
    number = cause.passage.number
    if stated is None:
        return unsaid(number, "", effect, does, row.record)
    return Finding(MISMATCH, number, stated.words, f"Under the rules, {does}.", row.record, Fault.FALSE, effect)


@lru_cache(maxsize=16)
def mismatches(passages: tuple[Passage, ...], edition: Edition) -> tuple[Finding, ...]:
    return tuple(each for each in compare(passages, edition, pasted=True) if each.kind == MISMATCH)


def wording_conflicts(
    law: Mapping[Pair, Sides],
    suspects: Sequence[Pair],
    rulings: Rulings,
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
    numbers = {pair: next(filter(None, sides)).number for pair, sides in law.items()}
    news = list(filter(None, (new if pair in suspects else old for pair, (old, new) in law.items())))
    findings = list(mismatches(tuple(news), edition))
    findings += (found for pair in suspects if pair.new is None for found in skipped(numbers[pair], rules))
    for pair, (old, new) in zip(suspects, changes, strict=True):
        found_fault = new and any(each.record and each.clause == new.number for each in findings)
        if old and new and new.number not in redrafted and not found_fault:
            findings += (*reversals(old, new, rules), *_dropped(old, new, news, rules))
            findings += contradicted(old, new, edition, any(_has_moved(pair, other) for other in suspects))
    conflicts: dict[Pair, dict[object, Finding]] = {}
    for found in findings:
        if not found.record or found.clause in misread:
            continue
        above = [pair for pair in suspects if within(found.clause, numbers[pair])]
        cause = max(above, key=lambda pair: len(numbers[pair]), default=suspects[0])
        if _outlasts_the_numbering(found, cause, numbers, suspects, rulings) and _is_credible(found, *law[cause]):
            conflicts.setdefault(cause, {}).setdefault((found.fault, found.about), found)
    return {
        pair: _first_reasons(list(found.values()), rulings.keeps_its_reach(pair)) for pair, found in conflicts.items()
    }


def _first_reasons(findings: list[Finding], same_reach: bool) -> list[Finding]:
    """A wrong condition makes much else false or unsaid, and so does a false claim. Only the root is told."""
    false = list({each.phrase: each for each in reversed(findings) if each.fault is Fault.FALSE}.values())[::-1]
    conditions = [each for each in findings if each.fault in (Fault.LEAVES_OUT, Fault.TAKES_IN)][:1]
    return (false or conditions if same_reach else conditions or false) or findings


def _outlasts_the_numbering(
    found: Finding, cause: Pair, numbers: Mapping[Pair, str], suspects: Sequence[Pair], rulings: Rulings
) -> bool:
    """Once clauses are split, merged or rewritten, words may be true under a number that the rules do not have."""
    added_or_gone = [pair for pair in suspects if not (pair.old and pair.new)]
    redivided = any(
        _has_moved(one, other) or _has_moved(other, one)
        for one, other in ((cause, pair) for pair in (suspects if cause in added_or_gone else added_or_gone))
    )
    rewritten = is_rewritten(len(suspects), len(numbers))
    if found.fault is Fault.SKIPPED or isinstance(found.about, RuledUnder):
        grown = any(_words(pair.new) - _words(pair.old) for pair in suspects)
        return not (redivided or rewritten or (grown and any(pair.new is None for pair in suspects)))
    if not (redivided or rewritten):
        return True
    if found.fault is Fault.UNSAID and isinstance(found.about, Claim) and not rewritten:
        law = [pair.new for pair in numbers if pair.new]
        understood = all(Reading(pair.new).understood for pair in suspects if pair.new)
        return understood and _gists(law).isdisjoint(found.about.gists())
    return found.fault is Fault.FALSE and found.clause == numbers[cause] and rulings.keeps_its_reach(cause)


def _has_moved(giver: Pair, taker: Pair) -> bool:
    """Whether some telling word that one passage has lost turns up in another."""
    lost, gained = _words(giver.old) - _words(giver.new), _words(taker.new) - _words(taker.old)
    return not _COMMON.issuperset(lost & gained)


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
    if found.fault is Fault.UNSAID:  # There are many ways to say that a law does not apply.
        denial = isinstance(found.about, Citation) and found.about.mode == "does not apply"
        return _unread(new) <= _unread(old) and not denial
    return True


def _unread(passage: Passage) -> set[str]:
    return {words for sentence in Reading(passage).sentences if not sentence.heading for words in sentence.unread}


def _dropped(old: Passage, new: Passage, law: Collection[Passage], rules: Scopes) -> Iterator[Finding]:
    """What a passage has only lost, and its law no longer says anywhere. The wording check knows only our own words."""
    if _words(new) - _words(old) or not Reading(new).understood:
        return
    said = _gists(law)
    for claim in _claims(old):
        signpost = isinstance(claim, Citation) and claim.topics
        if claim.gists() and said.isdisjoint(claim.gists()) and not signpost:
            for case in rules.governed(new.number)[:1]:
                record = Seen(rules.edition, case, new.number).record
                yield unsaid(new.number, "", claim, claim.gists()[0].words, record)


def _claims(passage: Passage) -> list[Claim]:
    sentences = (sentence for sentence in Reading(passage).sentences if not sentence.heading)
    return [each.claim for sentence in sentences for each in sentence.statements]


def _gists(law: Iterable[Passage]) -> set[Gist]:
    return {gist for passage in law for claim in _claims(passage) for gist in claim.gists()}


def _words(passage: Passage | None) -> Counter[str]:
    return Counter(re.findall(r"\w+", passage.words.lower() if passage else ""))
