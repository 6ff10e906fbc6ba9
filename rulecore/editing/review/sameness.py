"""Whether two wordings say the same. They do only if both come to one form, in which every word still has its place."""

import re
from collections.abc import Iterator, Sequence

from rulecore.editing.review.rewordings import LAW, PHRASES, SPELLING
from rulecore.editing.wording.sentences import LONGEST_CLAUSE

_WORD = re.compile(rf"{LAW}(?!\w)|\w+(?:'\w+)?|\S")
_FILLER = frozenset(["a", "an", "the", "then", "and", "or", "it", "is", "he", "she", "they", "his", "her", "their"])
_OTHERS = re.compile(r"\b(?:partner|[lr]ho|opponents?|player|declarer|defender|dummy|director|member)(?![\w'])")
_CONDITION = re.compile(r"\b(?:if|unless|except|until|whenever|only|provided|otherwise)\b")
_VERB = re.compile(
    r"\b(?:must|may|appl(?:y|ies)|there is|treated as|reverts|continues|stands?|substituted|cancelled)\b"
)
_SUBJECT = (
    rf"(?:{LAW} (?:may|does|applies|, {LAW}|and {LAW})|see {LAW}|if|there|it is|he|each member|a pass|an inadmissible"
    r"|offender|partner|[lr]ho|director|declarer|the (?:auction|offending side))(?![\w'])"
)
_JOIN = re.compile(rf" (?:(?:[,;] )?(?:and|but)|[,;]) (?={_SUBJECT})")
_CITATIONS = re.compile(rf"((?:{LAW} (?:, and|,|and) )*{LAW}) (may apply|applies|does not apply)|see {LAW}")
_IDLE_COMMA = re.compile(r" ,(?= (?:and|but|thereby|there|it is|he|offender|partner|[lr]ho|declarer|the|a|an)\b)")


def adds_or_drops(old: str, new: str) -> bool:
    """Whether one is the other with a run of words left out. That is never a rewording, unless they are only filler."""
    shorter, longer = sorted((re.findall(r"\w+", each.lower()) for each in (old, new)), key=len)
    start = next((place for place, word in enumerate(shorter) if word != longer[place]), len(shorter))
    size = len(longer) - len(shorter)
    return shorter[start:] == longer[start + size :] and not _FILLER.issuperset(longer[start : start + size])


def say_the_same(old: str, new: str, above: str, one_scope: bool) -> bool:
    """`above` is the text that leads into them. `one_scope` says that an opening condition governs the whole clause."""
    if old == new or max(len(old), len(new)) > LONGEST_CLAUSE:
        return old == new
    before, after = plain_form(old, above), plain_form(new, above)
    return _IDLE_COMMA.sub("", before) == _IDLE_COMMA.sub("", after) or (one_scope and _parts(before) == _parts(after))


def plain_form(text: str, above: str = "") -> str:
    text = _reworded(" ".join(_WORD.findall(re.sub(r"(?<=[a-z])-(?=[a-z])", "", text.lower()))), SPELLING)
    if "RHO" in above and "LHO" not in above and "lho" not in text:
        text = text.replace("that opponent", "rho")
    text = " . ".join(map(_seats, text.split(" . ")))
    text = re.sub(r"(?: ; and| [.;])$", "", _reworded(text, PHRASES))
    member = rf"(?:(?:re)?doubles?|bids?|{LAW})"
    return re.sub(
        rf"\b{member}(?: or {member})+(?!\S)", lambda found: " or ".join(sorted(found[0].split(" or "))), text
    )


def _reworded(text: str, rows: Sequence[tuple[str, str]]) -> str:
    for plain, pattern in rows:
        text = re.sub(rf"(?<!\S)(?:{pattern})(?!\S)", plain, text)
    return text


def _seats(sentence: str) -> str:
    """ "Partner" is the offender's, and so is "his partner" until the sentence names somebody else."""

    def seat(found: re.Match[str]) -> str:
        return found[0] if found[1] == "his" and _OTHERS.search(sentence, 0, found.start()) else found[2]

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
