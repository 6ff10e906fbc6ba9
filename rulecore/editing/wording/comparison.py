"""Holding each clause of a text against the cases: are its conditions the engine's, and are its claims true?"""

from collections.abc import Collection, Iterator, Sequence

from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.citations import Citation, Pointer
from rulecore.editing.wording.claims import Acceptance, Claim, Consequence, Seen
from rulecore.editing.wording.conditions import Condition
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import FOOTNOTE, lineage, within
from rulecore.editing.wording.omissions import missing_clauses, omissions
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading
from rulecore.editing.wording.report import AGREES, MISMATCH, NOT_CHECKED, UNSETTLED, Fault, Finding
from rulecore.editing.wording.scopes import Scopes, scopes
from rulecore.editing.wording.sentences import LONGEST_CLAUSE, Sentence
from rulecore.engine.edition import Edition
from rulecore.engine.unsettled import POINTS
from rulecore.terms import Must

NUMBERS_MISSING = "The list numbers of this law are missing, as often happens in copying. Put them back to check it."


def compare(
    passages: Sequence[Passage], edition: Edition, pasted: bool, numbers: Collection[str] | None = None
) -> tuple[Finding, ...]:
    """The findings, in the order of the text. Passages that are not `pasted` are the edition's own clauses."""
    rules = scopes(edition)
    readings = list(map(Reading, passages))
    findings: list[Finding] = []
    bare = _unnumbered(passages, rules) if pasted else set()
    for reading in readings:
        if (law := lineage(reading.number)[0]) in bare:
            findings.append(Finding(NOT_CHECKED, law, "", NUMBERS_MISSING))
        elif numbers is None or reading.number in numbers:
            findings += _obstacle(reading, rules, pasted) or _check(reading, readings, rules, pasted)
    if pasted:
        findings += missing_clauses([each for each in passages if each.number not in bare], rules)
    return tuple({(each.kind, each.clause, each.phrase, each.fault, each.about): each for each in findings}.values())


def _unnumbered(passages: Sequence[Passage], rules: Scopes) -> set[str]:
    """The laws in which a list follows a colon with no numbers, where the rules have clauses for its items."""
    given = {outer for each in passages if not each.number.endswith(FOOTNOTE) for outer in lineage(each.number)[:-1]}
    divided = {outer for number in rules.edition.clauses for outer in lineage(number)[:-1]}
    return {lineage(each.number)[0] for each in passages if ": " in each.body and each.number in divided - given}


def _obstacle(reading: Reading, rules: Scopes, pasted: bool) -> list[Finding]:
    """Why a passage cannot be compared with the rules at all, if it cannot."""
    number, words = reading.number, reading.words
    law = lineage(number)[0]
    if not number:
        reason = "It stands under no law. Lead a law with a heading such as “Law 31”, or a clause with its number."
    elif not (rules.is_covered(law) if pasted else rules.is_met(number)):
        return [Finding(NOT_CHECKED, law if pasted else number, "", f"The wording check does not cover Law {law}.")]
    elif len(words) > LONGEST_CLAUSE:
        reason = "It is too long to be one clause. Check that the clauses within it have their numbers."
    elif not (rules.has(number) or rules.is_part(number)):
        return [
            Finding(
                MISMATCH,
                number,
                words,
                f"The {rules.edition.name} rules have no clause {number}.",
                None,
                Fault.UNKNOWN_CLAUSE,
            )
        ]
    elif not rules.governed(number):
        reason = "This clause decides none of the check's auctions, so there is no ruling to compare it with."
    else:
        return []
    return [Finding(NOT_CHECKED, number, words, reason)]


def _check(reading: Reading, readings: list[Reading], rules: Scopes, pasted: bool) -> list[Finding]:
    number = reading.number
    findings: list[Finding] = []
    agreed = []
    for sentence in reading.sentences:
        found = [*_conditions(reading, sentence, rules), *_claims(reading, sentence, rules)]
        if sentence.unread:
            unknown = "; ".join(f"“{words}”" for words in sentence.unread[:5])
            what = "heading" if sentence.heading else "sentence"
            found.append(Finding(NOT_CHECKED, number, sentence.text, f"Not recognised in this {what}: {unknown}."))
        findings += found
        if not (found or sentence.heading) and (sentence.conditions or sentence.statements):
            agreed.append(Finding(AGREES, number, sentence.text))
    wide, unsaid = list(_too_wide(reading, readings, rules)), list(omissions(reading, readings, rules, pasted))
    if wide and not reading.frame and (reading.passage.cited or any(sentence.unread for sentence in reading.sentences)):
        findings.append(Finding(NOT_CHECKED, number, "", "No words were found that say when this clause applies."))
        wide = []
    return findings + (wide + unsaid or agreed)


def _conditions(reading: Reading, sentence: Sentence, rules: Scopes) -> Iterator[Finding]:
    """A condition may not shut out a case that the clause governs, nor offer an alternative that it never governs."""
    number, governed = reading.number, rules.governed(reading.number)
    if sentence.unread or not reading.frames(sentence) or (number.endswith(FOOTNOTE) and not rules.has(number)):
        return
    for condition in sentence.conditions:
        words = sentence.quote(condition.start, condition.end)
        if case := next((case for case in governed if not condition.fits(case)), None):
            seen = Seen(rules.edition, case, number)
            does = f"These words leave out {case.describe(condition.facts)}, but the rules apply {_name(number)} there"
            yield Finding(
                MISMATCH, number, words, f"{does}: {seen.outcome()}.{case.caveat}", seen.record, Fault.LEAVES_OUT
            )
            continue
        for term in condition.terms:
            if any(term.fits(case) for case in governed):
                continue
            case = _nearest([case for case in rules.cases if term.fits(case)], governed)
            if case and term.unsettled in case.steps[0].unsettled:
                point = POINTS[term.unsettled]
                message = f"{point.point} is an unsettled point. {point.reason} Our reading: {point.ruling}"
                yield Finding(UNSETTLED, number, words, message, case.steps[0].record)
            elif case:
                yield _taken_in(number, words, case, Condition((term,)).facts, rules)
            else:
                yield Finding(
                    MISMATCH,
                    number,
                    words,
                    f"The rules for {_name(number)} have no such alternative.",
                    None,
                    Fault.TAKES_IN,
                )


def _claims(reading: Reading, sentence: Sentence, rules: Scopes) -> Iterator[Finding]:
    number = reading.number
    found = rules.governed(number)
    loose = number.endswith(FOOTNOTE) and not rules.has(number)
    conditions = sentence.conditions if loose and not sentence.unread else reading.narrowing(sentence)
    if conditions:
        # A sentence with conditions of its own may speak of cases that lie outside its clause.
        wider = (found, rules.governed(lineage(number)[0]), [case for case in rules.cases if reading.admits(case)])
        fitting = ([case for case in each if all(condition.fits(case) for condition in conditions)] for each in wider)
        found = next(filter(None, fitting), [])
        if not found and sentence.statements and not sentence.unread:
            yield Finding(
                MISMATCH,
                number,
                sentence.text,
                "No auction meets these conditions under this law.",
                None,
                Fault.LEAVES_OUT,
            )
    rulings = {id(case.steps): case for case in reversed(found)}  # Cases that differ in an unasked fact share one.
    seen = [Seen(rules.edition, case, number) for case in found if rulings[id(case.steps)] is case]
    for statement in sentence.statements:
        claim = statement.claim
        if sentence.unread and isinstance(claim, Pointer | Citation) and claim.mode == "see":
            continue  # It may be the signpost for a term that was not read.
        if (sentence.unread or sentence.heading) and isinstance(claim, Duty) and not claim.lasting:
            claim = claim.untimed()
        faults = [(each, fault) for each in _relevant(claim, seen, number, rules) if (fault := claim.fault(each))]
        # Words that were not understood may limit the claim, so then only one that is never true is a mismatch.
        if faults and not (sentence.unread and len(faults) < len(seen)):
            each, fault = faults[0]
            yield Finding(
                MISMATCH,
                number,
                statement.words,
                f"Under the rules, {fault}.{each.case.caveat}",
                each.record,
                Fault.FALSE,
                statement.claim,
            )


def _relevant(claim: Claim, seen: list[Seen], number: str, rules: Scopes) -> list[Seen]:
    """Above several clauses, a law that "may apply" need apply only where somebody is made to pass."""
    tentative = (
        claim.mode in ("may apply", "see")
        if isinstance(claim, Citation)
        else isinstance(claim, Consequence) and not claim.denied
    )
    if not tentative or not any(each != number and within(each, number) for each in rules.edition.clauses):
        return seen
    return [each for each in seen if {*each.duties("offender"), *each.duties("partner")} - {Must.REPEAT}] or seen


def _too_wide(reading: Reading, readings: list[Reading], rules: Scopes) -> Iterator[Finding]:
    """A case that meets the clause's conditions, and those that it inherits, must be one that it governs."""
    number = reading.number
    claims = [statement.claim for sentence in reading.sentences for statement in sentence.statements]
    if not (rules.is_met(number) and rules.edition.clauses[number].at and reading.understood):
        return
    if any(isinstance(claim, Acceptance) for claim in claims):  # What follows is then about an accepted call.
        return
    found, conditions = rules.governed(lineage(number)[0]), reading.frame
    for outer in lineage(number)[1:-1]:
        above = reading.nearest(outer, readings)
        if above is None or rules.is_met(outer) or any(sentence.unread for sentence in above.sentences):
            found = rules.governed(outer)
        else:
            conditions = [*conditions, *above.frame]
    if not any(condition.names_artificial for condition in reading.frame):  # The law's last clause sends these away.
        sent = {each.number for each in rules.edition.clauses.values() if each.then.get("treat_as") == "bid"} - {number}
        found = [case for case in found if not any(within(each, lineage(number)[0]) for each in sent & {*case.clauses})]
    governed = rules.governed(number)
    terms = [term for condition in conditions for term in condition.terms]
    idle = [term for term in terms if not any(term.fits(case) for case in governed)]  # These are reported already.
    extra = [
        case
        for case in found
        if number not in case.clauses
        and all(each.fits(case) for each in conditions)
        and not any(term.fits(case) for term in idle)
    ]
    if not rules.is_whole(lineage(number)[0]):  # There a clause may overlap its neighbour, so long as it stays true.
        extra = [case for case in extra if any(claim.fault(Seen(rules.edition, case, number)) for claim in claims)]
    if case := _nearest(extra, governed):
        differing = [
            name for name in case.facts if all(other.facts.get(name) != case.facts[name] for other in governed)
        ]
        words = next((each.text for each in reading.sentences if not each.heading), reading.words)
        yield _taken_in(number, words, case, differing or ["turn", "called"], rules)


def _taken_in(number: str, words: str, case: Case, facts: Sequence[str], rules: Scopes) -> Finding:
    seen = Seen(rules.edition, case, "")
    message = f"These words take in {case.describe(facts)}, but the rules do not apply {_name(number)} there"
    return Finding(
        MISMATCH,
        number,
        words,
        f"{message}. Instead, {seen.outcome()}.{case.caveat}",
        seen.record,
        Fault.TAKES_IN,
        case.situation,
    )


def _nearest(found: list[Case], governed: list[Case]) -> Case | None:
    """The case that is most like those that a clause governs."""
    usual = {item for case in governed for item in case.facts.items()}
    return min(found, key=lambda case: (case.stand_in, len(case.facts.items() - usual)), default=None)


def _name(number: str) -> str:
    return f"Law {number}" if number.isdecimal() else number
