"""The Given and When steps: what happens at the table, and what the director finds out."""

import re
from collections.abc import Callable
from functools import partial

from rulecore.calls import DOUBLE, PASS, REDOUBLE, Call
from rulecore.editing.scenarios.story import Failure, Story
from rulecore.editing.scenarios.terms import SEAT, Mention, Step, samples_for
from rulecore.engine.vocabulary import FACT_OF
from rulecore.english import whose
from rulecore.record import EDITIONS, Entry
from rulecore.seats import Seat

IT = Mention(None, None, withdrawn=False)
# The tests of Law 27B1, which the record keeps under the facts of Laws 30 to 32.
CORRECTIONS = {
    "cheapest": "the cheapest bid for the same denomination",
    "cheapest_natural": "the cheapest natural bid in the same denomination",
    "as_precise": "as precise",
}


def choose_edition(story: Story, edition: str) -> None:
    if edition not in EDITIONS:
        raise Failure(f"there is no edition {edition}. Use {' or '.join(EDITIONS)}")
    story.edition_name = edition


def _deal(story: Story, seat: Seat) -> None:
    if story.entries:
        raise Failure("the dealer must be named before the first call")
    story.dealer = seat


def _call(story: Story, seat: Seat, bid: Call, timing: str, which: str) -> None:
    for claim in re.finditer(rf"(?:out of|(in)) (?:rotation|turn)|at ({SEAT})'s turn", timing, re.IGNORECASE):
        turn, (in_rotation, named) = next(story.turns()), claim.groups()
        if not (turn == named[0].upper() if named else (turn is seat) == bool(in_rotation)):
            raise Failure(f"the scenario says {seat.word} calls {claim[0]}; the rules say it is {turn.word}'s turn")
    story.add(seat, bid)
    for when in re.findall("(before|after) the ruling", timing.lower()):
        story.establish(story.entries[-1], "before_ruling", when == "before")
    for finding in re.split(",? (?:and )?which | and (?=is|does|repeats)", which, flags=re.IGNORECASE)[1:]:
        _find_out(story, finding)


def _find_out(story: Story, finding: str) -> None:
    for step in FINDINGS.values():
        if found := step.match(f"it {finding}"):
            step.act(story, **found[1], affirmed=found[0])
            return
    raise Failure(f'"which {finding[:40]}" is not known. Try "which is comparable" or "which is not artificial"')


def _continue(story: Story, calls: list[Call]) -> None:
    for call, turn in zip(calls, story.turns(), strict=False):
        story.add(turn, call)


def _pass_out(story: Story) -> None:
    for turn in story.turns():
        story.add(turn, PASS)
        if story.table.over:
            return


def _offered(story: Story, seat: Seat, made: Mention) -> Entry:
    """The call on which a player has a say: the last one, or the one before if that player has called since."""
    entry = story.find(made)
    if entry.seat is seat and entry.index:
        return story.entries[entry.index - 1]
    return entry


def _respond(story: Story, seat: Seat, affirmed: bool, made: Mention = IT) -> None:
    entry = _offered(story, seat, made)
    if seat is not entry.seat.lho:
        raise Failure(f"only {entry.seat.lho.word} may accept or refuse {whose(entry)}")
    story.establish(entry, "response", "accepted" if affirmed else "refused")


def _own_turn(story: Story, seat: Seat | None = None) -> None:
    entry = _offered(story, seat, IT) if seat else story.find(IT)
    if seat:
        before = story.fork()
        before.entries = story.entries[: entry.index]
        if (turn := next(before.turns())) is not seat:
            raise Failure(f"the scenario says it was {seat.word}'s turn; the rules say it was {turn.word}'s")
    story.establish(entry, "response", "own-turn")


def _take_back(story: Story, seat: Seat, affirmed: bool) -> None:
    entry = story.find(IT)
    if seat is not entry.seat.lho:
        raise Failure(f"after {whose(entry)}, only {entry.seat.lho.word} may take back a call")
    story.establish(entry, "lho_withdraws", affirmed)


def _specify(story: Story, seat: Seat, suits: tuple[str, ...], made: Mention | None = None) -> None:
    entries = [story.find(made)] if made else [offence.entry for offence in story.table.offences.values()]
    entries = [entry for entry in entries if entry.seat is seat]
    if not entries:
        raise Failure(f"{seat.word} has no withdrawn call for this to bear on")
    story.establish(entries[0], "specified", suits)


def _relate(story: Story, made: Mention, suits: tuple[str, ...] = ()) -> None:
    story.establish(story.find(made), "related", suits)


def _finding(fact: str) -> Callable[..., None]:
    return lambda story, made, affirmed: story.establish(story.find(made), fact, affirmed)


def _calling(verbs: tuple[str, ...], call: Call | None = None) -> Step:
    forms = tuple(f"{{seat}} {verb}{{timing}}{{which}}" for verb in verbs)
    return Step("When", f"A {call.word if call else 'bid'}.", forms, partial(_call, bid=call) if call else _call)


# The yes-or-no facts that hang on a call. Each can also follow the call itself: "East bids 1♠, which is comparable".
FINDINGS = {
    topic: Step("When", meaning, forms, _finding(FACT_OF.get(topic, topic)), denials, samples=samples_for(topic))
    for topic, meaning, forms, denials in (
        (
            "artificial",
            "Whether a pass is artificial, or passes partner's artificial call.",
            ("{made} is artificial", "{made} passes partner's artificial call"),
            ("{made} is not artificial", "{made} is natural"),
        ),
        (
            "over_artificial",
            "Whether a pass follows an opponent's artificial call.",
            ("{made} passes an opponent's artificial call",),
            ("{made} does not pass an opponent's artificial call",),
        ),
        (
            "unintended",
            "Whether a player's second call puts right an unintended one.",
            ("{made} corrects a slip",),
            ("{made} does not correct a slip", "{made} is a change of mind"),
        ),
        (
            "misinformed",
            "Whether a player changes a call because an opponent's explanation or alert was wrong or late.",
            ("{made} is a change after misinformation",),
            ("{made} is not a change after misinformation",),
        ),
        (
            "before_ruling",
            "Whether a call was made before the director ruled.",
            ("{made} comes before the ruling",),
            ("{made} comes after the ruling",),
        ),
        (
            "simultaneous",
            "Whether a call was made at the same moment as the one before it.",
            ("{made} is simultaneous", "{made} comes at the same moment"),
            ("{made} is not simultaneous",),
        ),
        (
            "comparable",
            "Whether the later of two calls is comparable to the earlier.",
            ("{made} is comparable", "the call that stands is comparable to {made}"),
            ("{made} is not comparable", "the call that stands is not comparable to {made}"),
        ),
        (
            "same_denomination",
            "Whether a replacement repeats the denomination (2007).",
            ("{made} repeats the denomination",),
            ("{made} does not repeat the denomination",),
        ),
        *(
            (
                topic,
                "Whether a correction meets Law 27B1. The first is 2017's test for B1(a); the others are 2007's.",
                (f"{{made}} is {words}",),
                (f"{{made}} is not {words}",),
            )
            for topic, words in CORRECTIONS.items()
        ),
    )
}

EVENTS = (
    Step(
        "Given",
        "The edition. It is 2017 unless this step, or a tag such as @2007, says otherwise.",
        ("the {edition} Laws apply", "the {edition} Laws", "the edition is {edition}", "the {edition} edition"),
        choose_edition,
    ),
    Step("Given", "The dealer.", ("{seat} is the dealer", "{seat} deals", "the dealer is {seat}"), _deal),
    _calling(("bids {bid}", "opens {bid}", "overcalls {bid}", "responds {bid}")),
    _calling(("passes",), PASS),
    _calling(("doubles",), DOUBLE),
    _calling(("redoubles",), REDOUBLE),
    Step(
        "When",
        "Several calls, each by the player whose turn it is.",
        ("the auction begins {calls}", "the auction continues {calls}", "the auction goes {calls}"),
        _continue,
    ),
    Step("When", "Passes in rotation, until the auction is over.", ("everyone passes", "all pass"), _pass_out),
    Step(
        "When",
        "The next player's choice, after a call out of rotation, a change of call or an insufficient bid.",
        ("{seat} accepts {made}", "{seat} accepts", "{seat} was accepting {made}"),
        _respond,
        ("{seat} does not accept {made}", "{seat} does not accept", "{seat} refuses {made}"),
    ),
    Step(
        "When",
        "The player whose turn it was calls before the ruling on a call out of rotation.",
        ("{seat} was taking their own turn", "the player whose turn it was calls before the ruling"),
        _own_turn,
    ),
    *FINDINGS.values(),
    Step(
        "When",
        "The next player's choice, after a slip is corrected or a misinformed call is changed.",
        ("{seat} takes back their call",),
        _take_back,
        ("{seat} keeps their call",),
    ),
    Step(
        "When",
        "The suits that an offender showed by legal calls.",
        (
            "{seat} has specified {suits} in the legal auction",
            "{seat} specified {suits} in the legal auction",
            "leaving aside {made}, {seat} specifies {suits}",
        ),
        _specify,
    ),
    Step(
        "When",
        "The suits to which alone a withdrawn call related (2007).",
        ("{made} related only to {suits}", "{made} related to no particular suit"),
        _relate,
    ),
)
