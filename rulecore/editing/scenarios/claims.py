"""The Then steps on the auction, the laws applied, and what the director must ask or say."""

from functools import partial

from rulecore.auction import result
from rulecore.calls import PASS, Call
from rulecore.editing.scenarios.consequences import Verdict
from rulecore.editing.scenarios.events import CORRECTIONS
from rulecore.editing.scenarios.story import Failure, Story, cited
from rulecore.editing.scenarios.terms import Mention, Step, samples_for
from rulecore.engine.state import State
from rulecore.engine.unsettled import POINTS
from rulecore.engine.vocabulary import FACT_OF
from rulecore.english import contract_text, listed, whose
from rulecore.seats import Seat
from rulecore.selection.position import news
from rulecore.statements import LastChance, PassReopens
from rulecore.terms import EventKind
from rulecore.words import in_full

_TOO_LOW = (EventKind.INSUFFICIENT, EventKind.INSUFFICIENT_TOO)
_TOO_LATE = (EventKind.TOO_LATE, EventKind.TOO_LATE_SLIP)
_SPLIT_FROM = {"slip too late": "tangle", "no rho call": "tangle"}  # These points answer to their older name too.


def position(table: State) -> str:
    """Where the auction has got to, in the words of its Then step."""
    if not table.over:
        return f"{table.turn.word} calls next"
    contract, declarer = result(table.standing)[0], table.declarer
    return f"the contract is {contract_text(contract)} by {declarer.word}" if declarer else "the deal is passed out"


def standing(table: State) -> str:
    calls = ", ".join(f"{made.seat.word} {made.call.word}" for made in table.standing)
    return f"the calls that stand are {calls}" if calls else "no call stands"


def _calls_next(story: Story, seat: Seat) -> Verdict:
    return not story.table.over and story.table.turn is seat, position(story.table)


def _contract(story: Story, contract: str = PASS.code, seat: Seat | None = None) -> Verdict:
    table = story.table
    return table.over and (result(table.standing)[0], table.declarer) == (contract, seat), position(table)


def _auction(story: Story, auction: list[tuple[Seat, Call]] | None = None) -> Verdict:
    return [(made.seat, made.call) for made in story.table.standing] == (auction or []), standing(story.table)


def _fate(story: Story, made: Mention, fate: str) -> Verdict:
    entry = story.find(made)
    actual = next(call["fate"] for call in story.ruling.calls() if call["index"] == entry.index)
    return actual == fate, f"{whose(entry)} {'stands' if actual == 'stands' else f'is {actual}'}"


def _insufficient(story: Story, made: Mention) -> Verdict:
    entry = story.find(made)
    found = any(event.what in _TOO_LOW and event.entry == entry for event in story.table.events)
    return found, f"{whose(entry)} is {'' if found else 'not '}insufficient"


def _too_late(story: Story, seat: Seat) -> Verdict:
    late = [event.entry.seat for event in news(story.table) if event.what in _TOO_LATE]
    return seat in late, f"it is too late for {late[0].word}" if late else "no change has come too late"


def _applies(story: Story, law: str) -> Verdict:
    laws = list(story.table.laws)
    rules = f"the clauses applied are {listed(laws)}" if laws else "no clause has been applied"
    return not story.clauses_under(law).isdisjoint(laws), rules


def _reminded(story: Story, law: str) -> Verdict:
    clauses = cited(story.ruling)
    return not story.clauses_under(law).isdisjoint(clauses), f"the clauses cited are {listed(clauses)}"


def point_name(key: str) -> str:
    return key.replace("-", " ")


def _unsettled(story: Story, point: str | None = None) -> Verdict:
    names = [point_name(key) for key in story.table.unsettled]
    point = point and point_name(point.lower())
    if point and point not in map(point_name, POINTS):
        raise Failure(f"there is no such unsettled point. Use one of: {', '.join(map(point_name, POINTS))}")
    quoted = listed([f'"{name}"' for name in names])
    holds = point in (*names, *map(_SPLIT_FROM.get, names)) if point else bool(names)
    return holds, f"the law is unsettled on {quoted}" if names else "it is settled"


def _warned(story: Story, seat: Seat) -> Verdict:
    ruling, need = story.ruling, story.table.question
    sentences = ruling.question.sentences if ruling.question else ruling.sentences
    warned = [each.statement.seat for each in sentences if isinstance(each.statement, PassReopens)]
    if not warned and need and need.fact != "response":
        story.need_no_fact()
    return seat in warned, f"{warned[0].word} is warned" if warned else "there is no warning"


def _last_chance(story: Story, seat: Seat) -> Verdict:
    warnings = [each for each in story.ruling.in_full if isinstance(each, LastChance)]
    rules = " ".join(str(in_full(warning)) for warning in warnings)
    return any(warning.seat is seat for warning in warnings), rules or "there is no such warning"


def _asking(story: Story) -> Verdict:
    question = story.ruling.question
    return question is not None, f"the director must ask: {question.text}" if question else "no fact is missing"


def _asks(story: Story, fact: str, seat: Seat | None = None, made: Mention | None = None) -> Verdict:
    need, rules = story.table.question, _asking(story)[1]
    if need is None or need.fact != fact:
        return False, rules
    entry = need.entry
    asked = entry.seat if fact == "specified" else entry.seat.lho
    return seat in (None, asked) and (made is None or made.fits(entry)), rules


def _asks_intent(story: Story, seat: Seat, made: Mention) -> Verdict:
    holds, rules = _asks(story, "response", seat, made)
    need = story.table.question
    return holds and bool(need and need.other and need.turn is seat and need.other.seat is seat), rules


ASKING = {
    "response": "whether {seat} accepts {made}",
    "artificial": "whether {made} is artificial",
    "unintended": "whether {made} corrects a slip",
    "lho_withdraws": "whether {seat} takes back their call",
    "before_ruling": "whether {made} came before the ruling",
    "comparable": "whether {made} is comparable",
    "same_denomination": "whether {made} repeats the denomination",
    "specified": "which suits {seat} has specified",
    "related": "to which suits {made} related",
    **{topic: f"whether {{made}} is {words}" for topic, words in CORRECTIONS.items()},
}

AUCTION = (
    Step(
        "Then",
        "Whose turn it is.",
        ("{seat} calls next", "it is {seat}'s turn", "the turn goes back to {seat}"),
        _calls_next,
    ),
    Step("Then", "A call is part of the auction.", ("{made} stands",), partial(_fate, fate="stands")),
    Step("Then", "A call is not.", ("{made} is cancelled",), partial(_fate, fate="cancelled")),
    Step(
        "Then",
        "A bid is ruled to be too low.",
        ("{made} is insufficient",),
        _insufficient,
        ("{made} is not insufficient",),
        while_asking=True,
    ),
    Step(
        "Then",
        "A player can no longer correct a slip, or change a call after misinformation.",
        ("it is too late for {seat} to change a call",),
        _too_late,
        while_asking=True,
    ),
    Step("Then", "The whole legal auction.", ("the calls that stand are {auction}", "no call stands"), _auction),
    Step(
        "Then",
        "Whether the auction has ended.",
        ("the auction is over",),
        lambda story: (story.table.over, position(story.table)),
        ("the auction is not over",),
    ),
    Step("Then", "The contract and declarer.", ("the contract is {contract} by {seat}",), _contract),
    Step("Then", "Nobody has bid.", ("the deal is passed out",), _contract),
)

LAWS = (
    Step(
        "Then",
        "A clause has been applied. A shorter number covers all the clauses under it.",
        ("Law {law} applies", "{law} applies"),
        _applies,
        ("Law {law} does not apply", "{law} does not apply"),
    ),
    Step(
        "Then",
        "Something that the director is told cites a clause.",
        ("the director bears in mind Law {law}",),
        _reminded,
        while_asking=True,
    ),
    Step(
        "Then",
        "The ruling rests on a reading of a point that the Laws leave open.",
        ('the law is unsettled on "{point}"', "the ruling is unsettled"),
        _unsettled,
        ("nothing is unsettled",),
        while_asking=True,
    ),
)

QUESTIONS = (
    *(
        Step(
            "Then",
            "The first fact that is missing.",
            (f"the director must ask {words}", f"the director must decide {words}"),
            partial(_asks, fact=FACT_OF.get(topic, topic)),
            samples=samples_for(topic),
            while_asking=True,
        )
        for topic, words in ASKING.items()
    ),
    Step(
        "Then",
        "The first fact that is missing.",
        ("the director must ask whether {seat} was accepting {made} or taking their own turn",),
        _asks_intent,
        while_asking=True,
    ),
    Step("Then", "No fact is missing.", (), _asking, ("the director has nothing to ask",), while_asking=True),
    Step(
        "Then",
        "The warning that a pass would send the turn back to a skipped player.",
        ("{seat} is warned that a pass will not end the auction",),
        _warned,
        ("{seat} needs no warning",),
        while_asking=True,
    ),
    Step(
        "Then",
        "The warning that passes would end the auction before the offender's turn.",
        ("the director warns that {seat} may get no further turn",),
        _last_chance,
    ),
)
