"""Cutting a clause into branches that each hold one rule: at a second condition, an exception or an "otherwise".

A branch that leans on the one before it, as "and otherwise at his next turn only" does, is filled out from it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import reduce

from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import Consequence
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.sentences import LONGEST_CLAUSE, RULING_VERB, Sentence, read, split


class Role(Enum):
    PLAIN = auto()
    OTHERWISE = auto()  # It holds where the conditions before it are not met.
    ALTERNATIVE = auto()  # It holds in the case that the branch before it leaves out with "unless".
    EXCEPTION = auto()  # It holds beside the branch before it, and prevails.
    WHERE_BOUND = auto()  # It holds where the sentence before it makes somebody pass.
    EVERY = auto()  # It holds in each of the cases before it.


@dataclass(frozen=True)
class Branch:
    sentence: Sentence
    role: Role
    source: str  # The whole sentence, as its writer had it.
    goes_on: bool  # It is not the first of that sentence.


_IF = r"(?:if|when|where|should)"
_PLAYER = r"(?:the |his |their )?(?:offender's )?(?:offender|partner|him)"
_LENGTH = r"(?:only |just )?(?:for|at|throughout|once|until)\b"
_LAWS = r"Laws? \d\w*(?:(?:,| and) \d\w*)*"
# Constructions that the phrases do not know, and how the same is said in one that they do.
_PLAINER = (
    (rf" (?:obliges|requires|compels|forces) ({_PLAYER}) to ", r", \1 must "),
    (rf" (?:bars|silences) ({_PLAYER}) ", r", \1 is barred "),
    (r"(?<!Director) (?:attracts|carries|incurs|entails|leads to|gives rise to|results in) no ", ", there is no "),
    (rf"\b(?:so|as) may ({_LAWS})", r"; \1 may apply"),
    (r",? and, (unless [^,]+), ; (.*?)\.?$", r"; \2 \1."),
    (r",? (?:and )?; ", "; "),
    (r"(partner),? who(?= (?:may|is free))", r"\1, and partner"),
    (r"(partner (?:(?![LR]HO|offender)[^,;])*\b(?:if|unless) it was) (?:his|her|their) turn", r"\1 partner's turn"),
    (
        r"^(?:This Law|It) does not (?:apply to|cover|govern) (.+?)[;,:] "
        r"(?:such an? \w+|which|these|those|they|it) (?=.*Law 31)",
        r"If \1, it ",
    ),
    (r",? but only (if|when|where)\b", r" \1"),
    (rf"\b(?:it is )?({_PLAYER}), (?:and )?(?:not|rather than) {_PLAYER}, (?:who )?(?=must|shall|is)", r"\1 "),
    (r"\b(is|are|may|must|shall) (?:always|likewise|similarly|again|nevertheless|nonetheless|automatically) ", r"\1 "),
    (r"\b(do(?:es)? not) then ", r"\1 "),
    (r"^Such an? ", "The "),
    (r"\bha(?:s|ve) (?:a |the )?free choice of (?:legal )?calls?", "may make any legal call"),
    (r"\bonce (?=(?:it|the \w+) (?:has|is) )", "if "),
    (r" as well\b(?! as)", ""),
    (r"^(?:That|This|The) option is (?:never|not) available", "It may not be accepted"),
    (rf",? but not ({_IF}|(?=after |at ))", r" unless \1"),
    (rf"unless {_IF} ", "unless "),
    (rf" \(((?:or|but|unless|except|save)\b[^()]*\b{_LENGTH}[^()]*)\)", r", \1"),
    (r"(must pass .*), and must (?:also )?do so\b", r"\1, and"),
    (r"\bneither (further rectification) nor (lead restrictions?)", r"there is no \1 and no \2"),
    (r"\b(at (?:his|her|their) own)(?=[,.;])", r"\1 turn"),
    (r"((?:save|except) that .+ and) that ", r"\1 "),
    (rf"({_LAWS}\)?|restrictions) (do(?:es)? not)(?=[.;]|$)", r"\1 \2 apply"),
    (r"\b(lead restrictions?) \((?:see )?(Law \w+)\)", r"\1 under \2"),
    (r"^(.+) (in (?:each|either|every|both|all) cases?)\.$", r"\2, \1."),
    (r"(turn (?:was|belonged to) (?:the offender's |his )?partner(?:'s)?), (?:he|she|they) ", r"\1, then partner "),
)
_OWN_CONDITION = re.compile(
    rf"(?:;(?: and| but)?|, (?:but|(?:al)?though)) (?=(?:(?!, (?:but|(?:al)?though) )[^;])+ (?:{_IF}|unless) )", re.I
)
_NEXT_RULE = re.compile(
    rf"(?:;(?: and| but)?|,? (?:and|but|or)|, whereas|, while|,(?= otherwise| failing)),? "
    rf"(?=(?:{_IF}|unless|otherwise|provided|failing|in (?:any|every|all) other)\b)",
    re.I,
)
_UNLESS = re.compile(
    rf"(?P<rule>.+?)[,;]? (?:unless|(?:except|save) {_IF}|except(?= at | after )) (?P<case>(?:(?!inadmissible).)+?)"
    r"(?:[,;]? in (?:which|that) (?:case|event),?|, when) (?P<then>.+)",
    re.I,
)
_EXCEPT = re.compile(
    r"[,;]? (?:(?:save|except|with the (?:exception|proviso|difference)|provided (?:always|however,)) that"
    r"|(?<=; )however|but(?= (?:with no|without|not Law|(?:he|she|they) (?:may|must|shall) not))),? ",
    re.I,
)
_OTHER_LENGTH = re.compile(
    rf"(?:,? (?:or|but)|, and| and(?=,)|;),? (?={_LENGTH}[^,;]* {_IF} |{_IF} [^,;]+, {_LENGTH})", re.I
)
_EVERY = re.compile(r"(?:in (?:each|either|every|both|all)(?: of these| such)? (?:cases?|events?)|either way),? ", re.I)
_OTHERWISE = re.compile(
    r"(?:but )?(?:otherwise|if not(?=,| then)|if it isn't(?=,)|failing (?:that|which)"
    r"|in (?:any|every|all|the) (?:other|remaining) (?:cases?|events?)"
    r"|(?:after |for |with |in the case of |following )?(?:any|every) other"
    r"(?= (?:pass|bid|call|(?:re)?double)\w* (?:or redouble )?(?:at|made|out)\b)"
    r"|(?:after|for|with|following) any other (?:legal )?(?:call|replacement)(?! by)|(?:any"
    r"|every) other (?:legal )?call(?=[,:])"
    rf"|{_IF} (?:\w+ ){{1,2}}(?:does|has|had|is|was|did) not(?: (?:yet|done so|do so))?(?=[,:])"
    rf"|{_IF} (?:[\w'-]+ ){{1,4}}(?:(?:makes?|takes?|chooses?|is) (?:any|some) other (?:legal )?(?:call|action)"
    r"(?! than)|does anything else))\b[,:]? ?",
    re.I,
)
_WHERE_BOUND = re.compile(
    rf"(?:whenever|{_IF}) (?:the |his )?(?:offender's )?(?:offender|partner|he) "
    r"(?:is (?:so|thus) (?:required|obliged|bound) to|must so) pass, ",
    re.I,
)
_DOES_NOT = re.compile(r"(?:there (?:are|is) none|none (?:apply|applies)|(?:it does|they do) not(?: apply)?)\b", re.I)


def branches(text: str, law: str) -> list[Branch]:
    found: list[Branch] = []
    for source in split(text) if len(text) <= LONGEST_CLAUSE else [text]:
        before = None
        plainer = reduce(
            lambda words, each: re.sub(each[0], each[1], words, flags=re.I), _PLAINER, source[:LONGEST_CLAUSE]
        )
        for words, role in _cut(plainer.lstrip("; ")) if len(text) <= LONGEST_CLAUSE else [(text, Role.PLAIN)]:
            for lead, led in ((_OTHERWISE, Role.OTHERWISE), (_WHERE_BOUND, Role.WHERE_BOUND), (_EVERY, Role.EVERY)):
                if role is Role.PLAIN and (match := lead.match(words)):
                    words, role = words[match.end() :], led
            sentence = _filled_out(words, before, law) or (Sentence(words) if role is Role.OTHERWISE else None)
            if sentence:
                found.append(Branch(sentence, role, source, before is not None))
                before = sentence
    return found


def _cut(text: str) -> Iterator[tuple[str, Role]]:
    for join in _NEXT_RULE.finditer(text):
        first, rest = text[: join.start()], text[join.end() :]
        if RULING_VERB.search(first) and (RULING_VERB.search(rest) or _OTHERWISE.match(rest)):
            yield from (*_cut(first), *_cut(rest))
            return
    cut = _EXCEPT.search(text) or _OTHER_LENGTH.search(text)
    if cut and RULING_VERB.search(text, 0, cut.start()):
        yield from _cut(text[: cut.start()])
        (exception, _), *others = _cut(text[cut.end() :])
        yield from ((exception, Role.EXCEPTION), *others)
    elif len(halves := _OWN_CONDITION.split(text, maxsplit=1)) > 1 and all(map(RULING_VERB.search, halves)):
        yield from (*_cut(halves[0]), *_cut(halves[1]))
    elif (parts := _UNLESS.fullmatch(text)) and RULING_VERB.search(parts["rule"]):
        yield f"{parts['rule']} unless {parts['case']}", Role.PLAIN
        yield f"if {parts['case']}, then {parts['then']}", Role.ALTERNATIVE
    else:
        yield text, Role.PLAIN


def _filled_out(words: str, before: Sentence | None, law: str) -> Sentence | None:
    """Supply the subject, the duty or the law that the branch before has named, if it has named only one."""
    claims = [each.claim for each in before.statements] if before and not before.unread else []
    duties = [claim for claim in claims if isinstance(claim, Duty)]
    if len({duty.who for duty in duties}) == 1 and len(duties[0].who) == 1:
        words = re.sub(
            r"(^|, (?:then )?)(?:he|she|they) (?=must|may|shall|is|are|need)", rf"\1{duties[0].who[0]} ", words
        )
        if [(each.modal, each.action) for each in duties] == [("must", "pass")] and not RULING_VERB.search(words):
            words = re.sub(rf"(^|, (?:then )?)(?={_LENGTH})", rf"\1{duties[0].who[0]} must pass ", words, count=1)
    if len(claims) == 1 and isinstance(claims[0], Citation) and claims[0].mode in ("applies", "may apply"):
        words = _DOES_NOT.sub(f"Law {claims[0].number} does not apply", words)
    elif claims and all(isinstance(each, Consequence | Citation) for each in claims) and before:
        lead = [each for each in before.statements if "lead" in each.words.lower()]
        words = _DOES_NOT.sub("there is no lead restriction", words) if len(claims) == len(lead) else words
    return next(iter(read(re.sub(r"^not (Law \w+)\W*$", r"\1 does not apply", words), law)), None)
