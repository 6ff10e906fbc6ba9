"""What a text leaves unsaid: an effect of the engine's, a cross-reference, or a whole clause."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from typing import Any

from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.claims import Claim, Seen
from rulecore.editing.wording.numbers import FOOTNOTE, lineage, within
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading
from rulecore.editing.wording.report import MISMATCH, NOT_CHECKED, Fault, Finding
from rulecore.editing.wording.scopes import Scopes
from rulecore.editing.wording.sentences import Sentence, read, unknown_words
from rulecore.engine.edition import Clause
from rulecore.engine.vocabulary import EFFECTS

# Words without which an effect cannot be stated, except by citing a clause.
_SUBJECTS = {
    "information": r"\d|\blaw|inform|authori",
    "lead": r"\d|\blaw|lead",
    "score": r"\d|\blaw|scor|adjust|damag",
    "partner": r"\d|\blaw|partner|side|both|\bhe\b|she|they|player",
}


def omissions(reading: Reading, readings: list[Reading], rules: Scopes, pasted: bool) -> Iterator[Finding]:
    """What a clause no longer states, even with the help of the clauses above it."""
    number, edition = reading.number, rules.edition
    if not rules.is_met(number):
        return
    clause, outer = edition.clauses[number], lineage(number)[:-1]
    parts = [each for each in readings if _is_part_beside(each.number, number, rules)]
    above = [each for each in (reading.nearest(each, readings) for each in outer) if each]
    unread = [sentence for each in (reading, *parts) for sentence in each.sentences if sentence.unread]
    unread = [sentence for sentence in unread if not sentence.heading]
    # The lead and the score may be dealt with once for a whole law, in words that a single clause comes without.
    whole = not pasted or (len(above) == len(outer) and all(each.understood for each in above))
    effects = [name for name in _to_be_stated(clause, rules) if whole or name not in ("lead", "score")]
    promises = [statement for sentence in read(clause.wording, clause.law) for statement in sentence.statements]
    words = reading.passage.body or reading.words
    missing: dict[object, Finding] = {}
    for case, claims in _claims_on(rules.governed(number), [*above, reading, *parts]):
        seen = Seen(edition, case, number)
        stated = {effect for claim in claims for effect in claim.states(edition)}
        lacking = [name for name in effects if not {(name, ""), (name, clause.then[name])} & stated]
        for name in (name for name in lacking if not _may_state(unread, name)):
            missing.setdefault(name, unsaid(number, words, name, EFFECTS[name][clause.then[name]], seen.record))
        gists = {gist for claim in claims for gist in claim.gists()}
        for claim in (promise.claim for promise in promises):
            effect = next((name for name, _ in claim.states(edition)), "")
            covered = any(name in lacking for name, _ in claim.states(edition)) or _may_state(unread, effect)
            if claim.gists() and not (covered or gists.intersection(claim.gists()) or claim.fault(seen)):
                gist = claim.gists()[0]
                missing.setdefault(gist, unsaid(number, words, claim, gist.words, seen.record))
    yield from missing.values()


def unsaid(number: str, words: str, about: Claim | str, does: str, record: Mapping[str, Any]) -> Finding:
    """`about` is the claim or the effect that is missing, and `does` puts it into words."""
    return Finding(
        MISMATCH, number, words, f"Under the rules, {does}. The text does not say so.", record, Fault.UNSAID, about
    )


def _may_state(sentences: list[Sentence], effect: str) -> bool:
    """Whether partly read sentences could be stating an effect. A stray word or two on another subject cannot."""
    rest = " ".join(re.sub(r"^\w+,|\b(?:if|when|and|but|then)\b", "", each.rest(), flags=re.I) for each in sentences)
    return len(unknown_words(rest)) > 2 or bool(re.search(_SUBJECTS.get(effect, r"\w"), rest, re.IGNORECASE))


def _is_part_beside(part: str, number: str, rules: Scopes) -> bool:
    """Whether a finer division than the edition's speaks for a clause, as 37B2 does for 37B and 36B3 for 36B2."""
    return rules.is_part(part) and not part.endswith(FOOTNOTE) and within(number, lineage(part)[1])


def _to_be_stated(clause: Clause, rules: Scopes) -> Iterator[str]:
    """The effects that a law book spells out.

    Any withdrawn call is unauthorized information under a law of its own. So a clause need say so only if that is all
    that it says, or if it is what sets one replacement call apart from another.
    """
    for name, value in clause.then.items():
        if name == "information" and len(clause.then) > 1:
            rivals = rules.edition.branches["replacement"] if clause.at == "replacement" else ()
            if all(name in rival.effects for rival in rivals):
                continue
        if (name, value) != ("next", "rho-calls"):
            yield name


def _claims_on(found: list[Case], readings: list[Reading]) -> Iterator[tuple[Case, list[Claim]]]:
    """The first case for each different set of sentences that speak of one, and the claims of those sentences."""
    sentences = [
        (each, reading.narrowing(each)) for reading in readings for each in reading.sentences if not each.heading
    ]
    first: dict[tuple[bool, ...], Case] = {}
    for case in found:
        first.setdefault(tuple(all(each.fits(case) for each in conditions) for _, conditions in sentences), case)
    for speaks, case in first.items():
        yield (
            case,
            [statement.claim for sentence, _ in compress(sentences, speaks) for statement in sentence.statements],
        )


def missing_clauses(passages: Sequence[Passage], rules: Scopes) -> Iterator[Finding]:
    """The clauses that a law's text lacks. A hole in the middle is a mismatch, but an editor may paste only a part."""
    for law in dict.fromkeys(
        each.number for each in passages if each.number.isdecimal() and rules.is_covered(each.number)
    ):
        given = [each for each in passages if each.number != law and within(each.number, law)]
        numbers = {outer for each in given for outer in lineage(each.number)}
        running = [each.number for each in given if not (each.cited or each.number.endswith(FOOTNOTE))]
        absent = [
            each for each in rules.edition.clauses if within(each, law) and rules.is_met(each) and each not in numbers
        ]
        holes = [
            each for each in absent if running and min(running) < each < max(running) and not each.endswith(FOOTNOTE)
        ]
        for number in holes:
            if not any(outer in holes for outer in lineage(number)[:-1]):
                yield from skipped(number, rules)
        if rest := [each for each in absent if each not in holes]:
            yield Finding(NOT_CHECKED, law, "", f"The text does not have {', '.join(rest)}.")


def skipped(number: str, rules: Scopes) -> Iterator[Finding]:
    """What is lost with a deciding clause."""
    for case in rules.governed(number)[:1] if rules.is_met(number) else ():
        seen = Seen(rules.edition, case, number)
        yield Finding(
            MISMATCH,
            number,
            "",
            f"The text skips this clause. Under the rules, {seen.outcome()}.",
            seen.record,
            Fault.SKIPPED,
        )
