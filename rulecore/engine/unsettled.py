"""Points on which the Laws give no answer: how we rule, and why it is open. These readings are not official."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Point:
    point: str
    ruling: str
    reason: str


POINTS = {
    "opponents-artificial": Point(
        "A pass of an opponent's artificial call",
        "Law 30 applies, as to a natural pass.",
        "Law 30C speaks of “an” artificial call, but Law 31 speaks of partner's.",
    ),
    "third-pass": Point(
        "The pass out of rotation is itself the third pass",
        "It is cancelled at once, with any pass over it. If the next player has already bid, the auction goes on.",
        "The Commentary's example 14 implies that no choice is offered, but example 15 lets the next player accept.",
    ),
    "two-skipped": Point(
        "Two players were skipped before three passes",
        "The turn goes back to the first of them.",
        "The law speaks of only one player who missed a turn.",
    ),
    "comparable-change": Point(
        "A change of call where the two calls are comparable",
        "There is no lead restriction, but the withdrawn call stays unauthorized information.",
        "Law 26A lifts Law 16C after a comparable call, but Law 25B3 applies it.",
    ),
    "ended-early": Point(
        "The auction ends before the offender's turn",
        "It is over and any duty lapses. The lead may be restricted, unless the offender had only to pass again.",
        "The Laws assume that the offender gets another turn.",
    ),
    "not-repeated": Point(
        "The offender must repeat the call, but makes another",
        "The other call is cancelled, and may restrict the lead. If the next player has called over it, it stands.",
        "Law 37 covers only a duty to pass.",
    ),
    "repeat-insufficient": Point(
        "The bid that must be repeated is insufficient",
        "The offender repeats it, and Law 27 then applies afresh.",
        "Law 31A1 says what follows only if the bid is legal. This reading follows opinion on directors' forums.",
    ),
    "enforced-pass-lead": Point(
        "The lead after a repeated pass that was not an opening pass",
        "There is no lead restriction.",
        "The Commentary says so only of an opening pass.",
    ),
    "double-timing": Point(
        "An inadmissible double that would be legal at the offender's turn",
        "It is judged as things stood when it was made.",
        "Law 36B4 implies this, but does not say it.",
    ),
    "cancelled-call": Point(
        "Whether a player whose only call was cancelled “has called”",
        "A cancelled call does not count.",
        "The Laws do not say.",
    ),
    "skipped-pass": Point(
        "An enforced pass that is skipped",
        "It counts as made.",
        "Law 28A implies this, but does not say it.",
    ),
    "both-call": Point(
        "The call is accepted, and the player whose turn it was then calls too",
        "The acceptance stands, and the later call is judged on its own.",
        "Laws 28B and 29A both seem to fit, and directors disagree.",
    ),
    "partner-first": Point(
        "The offender's partner calls before the ruling",
        "The next player still chooses whether to accept the first call. Partner's call is then judged in its turn.",
        "Law 28B covers only an opponent.",
    ),
    "unannounced": Point(
        "A call made before the ruling goes against a duty that the ruling imposes",
        "It is cancelled, with a lead restriction but no new duty. If the next player has called over it, it stands.",
        "Law 37 covers only a duty that was already in force.",
    ),
    "overrun": Point(
        "An opponent has called over the last of several calls out of rotation",
        "They all stand.",
        "Law 29A speaks of one call.",
    ),
    "missing-call": Point(
        "The player whose turn it was is said to have called first, but the next call is someone else's",
        "Check the calls. Meanwhile the answer is taken as true, and the later call is judged on its own.",
        "The calls and the answer disagree.",
    ),
    "bid-after-passes": Point(
        "A bid, double or redouble follows three passes that skipped a player",
        "It is cancelled with them, and the offenders may not use it.",
        "The law sends the turn back, but speaks of cancelling only passes.",
    ),
    "second-offence": Point(
        "A second call out of rotation while an earlier ruling is running",
        "Each has its own ruling. A player's next legal call is the replacement, and the heaviest duty wins.",
        "The Laws do not say how two rectifications combine.",
    ),
    "called-twice": Point(
        "One player has two calls cancelled before their turn",
        "The player's next call is judged against both.",
        "The Laws speak of one withdrawn call.",
    ),
    "offender-skipped": Point(
        "An accepted call skips the offender",
        "A duty to repeat lapses, and the lead may be restricted. Anything else waits for the offender's next call.",
        "The Laws assume that the offender calls at the next turn.",
    ),
    "no-rho-call": Point(
        "The offender calls again before the opponent whose turn it was",
        "The call is judged as if that opponent had bid.",
        "A duty to repeat arises only from that opponent's pass.",
    ),
    "never-repeated": Point(
        "Another call stands where the offender had to repeat",
        "The first call stays unauthorized information, and restricts the lead unless the two are comparable.",
        "The Laws say what follows only if the call is repeated.",
    ),
    "forbidden-double": Point(
        "Partner doubles or redoubles when forbidden to",
        "It is cancelled, with a lead restriction but no new duty. If the next player has called over it, it stands.",
        "Law 37 covers only a duty to pass, and Law 36 only a double that Law 19 forbids.",
    ),
    "slip-too-late": Point(
        "A slip is claimed after a call that was cancelled",
        "It is too late, and the new call is treated as intended.",
        "Law 25A asks whether partner has called, but not whether that call must stand.",
    ),
    "tangle": Point(
        "A call is taken back while an earlier ruling depends on it",
        "The earlier ruling runs on as if that call had not been made, beside any other.",
        "The Laws do not say which rectification gives way.",
    ),
    "two-withdrawn": Point(
        "The lead after two calls were withdrawn at one turn",
        "Declarer makes one choice, from all that either call allows.",
        "Law 26 speaks of one call.",
    ),
    "second-accepted": Point(
        "A second insufficient bid is accepted",
        "Laws 16 and 26 apply to the first, unless the two are comparable or show the same denomination.",
        "Law 27B4 says only what follows a refusal.",
    ),
    "premature-accepted": Point(
        "The lead, when an insufficient bid is accepted after it was replaced",
        "Law 26 applies to the cancelled replacement.",
        "Law 27C does not say, but Law 9C points to Law 26.",
    ),
    "over-replacement": Point(
        "The next player calls over the replacement for an insufficient bid",
        "That refuses the first bid, unless the player says not. If the replacement is cancelled, so is the call.",
        "Law 27A1 makes any call an acceptance, but does not say of which bid.",
    ),
    "late-correction": Point(
        "The offender corrects an insufficient bid after the next player has called",
        "The correction is cancelled, and is unauthorized information. It is not a call out of rotation.",
        "Law 27 does not cover it. This reading follows opinion on directors' forums.",
    ),
    "before-choice": Point(
        "Someone else calls before the next player has accepted or refused an insufficient bid",
        "The next player chooses first, unless that later call has been accepted: then both stand.",
        "Law 27 does not cover it, and directors differ on who chooses first.",
    ),
    "insufficient-replacement": Point(
        "The replacement for a call out of rotation is insufficient",
        "Law 27 comes first. The call that stands is judged against each withdrawn call, and the heavier duty wins.",
        "The Laws do not say how the two rectifications combine.",
    ),
    "insufficient-change": Point(
        "A change of call is insufficient",
        "One acceptance covers both faults. If it is refused, the first call stands and Law 27 does not arise.",
        "Laws 25B and 27A each give the next player a choice, and neither mentions the other.",
    ),
    "precise-information": Point(
        "Information after an insufficient bid is replaced by a call that is as precise",
        "There is none that is unauthorized.",
        "Only Law 27B1(a) says so, but the new call already tells partner all that the old one did.",
    ),
    "above-seven-too": Point(
        "A bid above seven is irregular in another way too",
        "Law 38 alone applies, and duties already in force remain.",
        "Law 38 admits no exception, but does not mention these cases.",
    ),
    "cancelled-information": Point(
        "Information from a call that Law 38 or 39 cancels without a lead restriction",
        "A bid, double or redouble is still unauthorized information for partner.",
        "Those laws do not say so, but the law on withdrawn calls has no exception for them.",
    ),
    "final-pass-changed": Point(
        "The player who made the final pass calls again",
        "Law 39 applies, so the next player cannot accept it.",
        "Law 25B allows a change to be accepted, but Law 39A cancels every later call.",
    ),
    "several-late": Point(
        "Several calls follow the final pass", "Each is judged on its own.", "Law 39 speaks of one offender."
    ),
}
