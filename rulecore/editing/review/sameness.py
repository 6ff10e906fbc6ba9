"""Whether two wordings say the same. They do only if both were fully read, and both come to one plain form."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulecore.editing.review.rewordings import LAW, PHRASES, SPELLING
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading

_WORD = re.compile(rf"{LAW}(?!\w)|\w+(?:'\w+)?|\S")
FILLER = frozenset(["a", "an", "the", "then", "and", "or", "it", "is", "he", "she", "they", "his", "her", "their"])
_GENDERS = {"he": "he", "his": "he", "she": "she", "her": "she", "they": "they", "their": "they"}
_ONE_PRONOUN = rf"\b(?:{'|'.join(_GENDERS)})\b"
_PRONOUN = re.compile(rf"{_ONE_PRONOUN}(?:(?: or | ?/ ?|\] ?/? ?\[){_ONE_PRONOUN})*")
_SEVERAL = re.compile(r"\b(?:opponents|offenders|defenders|players|partners)\b")
_OTHERS = re.compile(r"\b(?:partner|[lr]ho|opponents?|player|declarer|defender|dummy|director|member)(?![\w'])")
_CONDITION = re.compile(r"\b(?:if|unless|except|until|whenever|only|provided|otherwise)\b")
_VERB = re.compile(
    r"\b(?:must|may|appl(?:y|ies)|there is|treated as|reverts|continues|stands?|substituted|cancelled)\b"
)
_SUBJECT = (
    rf"(?:{LAW} (?:may|does|applies|, {LAW}|and {LAW})|see {LAW}|if|there|it is|he|each member|a pass|an inadmissible"
    r"|offender|partner|[lr]ho|director|declarer|the (?:auction|offending side))(?![\w'])"
)
_JOIN = re.compile(rf" (?:(?:[,;] )?(?:and|but)|;|,(?! if )) (?={_SUBJECT})")
_CITATIONS = re.compile(rf"((?:{LAW} (?:, and|,|and) )*{LAW}) (may apply|applies|does not apply)|see {LAW}")
# A comma before "and" can cut the words before it off from a later exception.
_IDLE_COMMA = re.compile(
    r" ,(?= (?:and(?![^.]* (?:unless|but if) )|but|thereby|there|it is|he|offender|partner|[lr]ho|declarer|the|a|an"
    rf"|see|{LAW} applies)\b)"
)
_CALL = r"(?:(?:re)?doubles?|bids?)"
# An adjective or a footnote's mark may belong to only one of the alternatives beside it, and so fixes their order.
_ALTERNATIVES = re.compile(
    rf"(?:(?:^|(?<=\ba )|(?<=\bany )|(?<=\bthe )|(?<=ho )|(?<=\bhe )){_CALL}(?: or {_CALL})+"
    rf"|\b{LAW}(?: or {LAW})+|\b{LAW}(?: and {LAW})+(?= (?:may apply|applies|does not apply)))(?!\S| \*)"
)


def adds_or_drops(old: str, new: str) -> bool:
    """Whether one is the other with a run of words left out. That is never a rewording, unless they are only filler."""
    shorter, longer = sorted((re.findall(r"\w+", each.lower()) for each in (old, new)), key=len)
    start = next((place for place, word in enumerate(shorter) if word != longer[place]), len(shorter))
    size = len(longer) - len(shorter)
    return shorter[start:] == longer[start + size :] and not FILLER.issuperset(longer[start : start + size])


def say_the_same(old: Passage, new: Passage, above: str) -> bool:
    """`above` is the text that leads into them. A heading or a body that has not changed need not be understood."""
    if not _same_pronouns(old.body, new.body):
        return False
    headings = [Reading(replace(each, heading=each.heading.replace(" - ", " "), body="")) for each in (old, new)]
    bodies = [Reading(replace(each, heading="")) for each in (old, new)]
    return all(
        before.words == after.words or (_read_alike(before, after) and same_form(before.words, after.words, above))
        for before, after in (headings, bodies)
    )


def same_form(old: str, new: str, above: str = "") -> bool:
    """The grammar passes over tense, articles and commas. In the plain form every word still has its place."""
    before, after = plain_form(old, above), plain_form(new, above)
    return _IDLE_COMMA.sub("", before) == _IDLE_COMMA.sub("", after) or _parts(before) == _parts(after)


def _read_alike(old: Reading, new: Reading) -> bool:
    """Whether every word of both was read, and as many claims of each kind stand under each inner condition."""

    def claims(reading: Reading) -> Counter[object]:
        return Counter(
            (
                type(statement.claim),
                () if reading.frames(sentence) else tuple(each.facts[0] for each in sentence.conditions),
            )
            for sentence in reading.sentences
            for statement in sentence.statements
        )

    return not any(sentence.unread for each in (old, new) for sentence in each.sentences) and claims(old) == claims(new)


def _same_pronouns(old: str, new: str) -> bool:
    """New pronouns may point at somebody new, unless each text has one kind only and names nobody in the plural."""
    before, after = (_PRONOUN.findall(each.lower()) for each in (old, new))
    if before == after:
        return True
    # "His or her" and "their" are one kind: either leaves the gender open.
    kinds = [{_GENDERS.get(each, "they") for each in found} for found in (before, after)]
    return all(len(each) <= 1 for each in kinds) and not _SEVERAL.search(f"{old} {new}")


def _spelling(text: str) -> str:
    """Small letters, with a space around each word and mark, and one spelling for each term."""
    return _reworded(" ".join(_WORD.findall(re.sub(r"(?<=[a-z])-(?=[a-z])", "", text.lower()))), SPELLING)


def plain_form(text: str, above: str = "") -> str:
    text = _spelling(text)
    if "RHO" in above and "LHO" not in above and "lho" not in text:
        text = text.replace("that opponent", "rho")
    text = " . ".join(_seats(sentence) for sentence in text.split(" . "))
    text = re.sub(r"(?: ; and| [.;])$", "", _reworded(text, PHRASES))
    return _ALTERNATIVES.sub(_in_order, text)


def _in_order(found: re.Match[str]) -> str:
    word = " or " if " or " in found[0] else " and "
    return word.join(sorted(found[0].split(word)))


def _reworded(text: str, rows: Sequence[tuple[str, str]]) -> str:
    for plain, pattern in rows:
        text = re.sub(rf"(?<!\S)(?:{pattern})(?!\S)", plain, text)
    return text


def _seats(sentence: str) -> str:
    """ "His partner" is the offender's until the sentence names somebody else."""

    def seat(found: re.Match[str]) -> str:
        return found[0] if found[1] == "his" and _OTHERS.search(sentence[: found.start()]) else found[2]

    return re.sub(r"\b(his|offender's) (partner|[lr]ho)\b", seat, sentence)


def _parts(text: str) -> tuple[list[str], list[str]]:
    """A clause's statements in order, however they are joined; and those that cite a law, in any order.

    That holds only up to a second condition. From there on, where a sentence ends decides what the condition governs.
    """
    ordered: list[str] = []
    cited: list[str] = []
    text = re.sub(
        r"^((?:(?! (?:and|or|but|if|unless|only) )[^,;.])+) if ((?:(?! if )[^,;.])+)(?= \.|$)", r"if \2 , \1", text
    )
    narrowed = False
    for part in (part for place, each in enumerate(text.split(" . ")) for part in _statements(each, place == 0)):
        narrowed = narrowed or bool(ordered and _CONDITION.search(part))
        citation = None if narrowed else _CITATIONS.fullmatch(part)
        if citation is None:
            ordered.append(_IDLE_COMMA.sub("", part))
        else:
            cited += [f"{law} {citation[2]}" for law in re.findall(LAW, citation[1])] if citation[1] else [part]
    return ordered, sorted(cited)


def _statements(sentence: str, first: bool) -> Iterator[str]:
    """A sentence cut at each join that has a whole statement on either side, and lies outside any inner condition."""
    if first and (opening := re.match(rf"(?:if|unless) .*?(?= , (?:{_SUBJECT}|a call))", sentence)):
        yield opening[0]
        sentence = sentence[opening.end() + 3 :]
    start = 0
    for join in _JOIN.finditer(sentence):
        left, right = sentence[start : join.start()], sentence[join.end() :]
        if _VERB.search(left) and not _CONDITION.search(left) and not _CONDITION.search(right, 1):
            yield left
            start = join.end()
    yield sentence[start:]
