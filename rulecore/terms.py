"""The terms in which rulings are decided. Each value is the word that edition files and `to_dict` use for it."""

from enum import StrEnum


class Moment(StrEnum):
    """A point in the auction at which the engine asks the edition what to do."""

    RHO_MUST_PASS = "rho-must-pass"
    RESPONSE = "response"
    CANCELLED = "cancelled"
    RHO_CALLS = "rho-calls"
    REPLACEMENT = "replacement"
    THREE_PASSES = "three-passes"
    SLIP = "slip"
    CALL_OVER_SLIP = "call-over-slip"
    CHANGE = "change"
    INADMISSIBLE = "inadmissible"
    BREACH = "breach"
    INSUFFICIENT = "insufficient"
    CORRECTION = "correction"
    PREMATURE = "premature"
    MISINFORMED = "misinformed"
    CALL_OVER_MISINFORMED = "call-over-misinformed"
    ABOVE_SEVEN = "above-seven"
    RECOURSE = "recourse"
    LATE_CALL = "late-call"
    LEAD = "lead"
    CARD = "card"
    CARD_AT_END = "card-at-end"
    LATE_CARD = "late-card"
    PENALTY_CARD = "penalty-card"
    WRONG_LEAD = "wrong-lead"
    PARTNER_LEADS = "partner-leads"


class Effect(StrEnum):
    """What a clause can decide: the keys of its `then` table."""

    CALL = "call"  # A Fate.
    TREAT_AS = "treat_as"  # A TreatAs.
    OFFENDER = "offender"  # A Must.
    PARTNER = "partner"  # A Must.
    INFORMATION = "information"  # An Information.
    LEAD = "lead"  # A LeadPenalty.
    SCORE = "score"  # A Score.
    NEXT = "next"  # The Moment that decides what follows.
    FORBID = "forbid"  # A SuitChoice.
    REQUIRE = "require"  # A SuitChoice.
    CARD = "card"  # A CardFate.
    DECLARER = "declarer"  # Only "dummy", who becomes declarer.


class Fate(StrEnum):
    STANDS = "stands"
    CANCELLED = "cancelled"


class CardFate(StrEnum):
    PLAYED = "played"
    PICKED_UP = "picked-up"
    PENALTY = "penalty"
    MAJOR = "major"
    MINOR = "minor"


class TreatAs(StrEnum):
    BID = "bid"
    CHANGE_OF_CALL = "change-of-call"
    IN_ROTATION = "in-rotation"


class Must(StrEnum):
    """A player's duty, from the heaviest to the lightest."""

    PASS_THROUGHOUT = "pass-throughout"
    PASS_ONCE = "pass-once"
    REPEAT = "repeat"
    NOT_DOUBLE = "not-double"


class Information(StrEnum):
    UNAUTHORIZED = "unauthorized"
    UNTIL_REPEATED = "until-repeated"


class LeadPenalty(StrEnum):
    """How a withdrawn call comes under Law 26."""

    RESTRICTED = "restricted"
    UNLESS_COMPARABLE = "unless-comparable"
    ANY_SUIT = "any-suit"


class Score(StrEnum):
    """The grounds on which the score may be adjusted."""

    ASSISTED = "assisted"
    FORESEEABLE = "foreseeable"
    INFORMED = "informed"


class ScoreTest(StrEnum):
    """What the director has to judge after the play."""

    ASSISTED = "assisted"
    FORESEEABLE = "foreseeable"
    INFORMATION = "information"
    MISINFORMED = "misinformed"
    PENALTY_CARD = "penalty-card"
    SEEN_EARLY = "seen-early"


class SuitChoice(StrEnum):
    """The suits from which declarer chooses one to forbid or require."""

    ANY = "any"
    UNSPECIFIED = "unspecified"
    RELATED = "related"


class Span(StrEnum):
    """For how long a withdrawn call is unauthorized information."""

    UNTIL_REPEATED = "until-repeated"
    FOR_NOW = "for-now"  # Calls still to come decide it.
    TO_THE_END = "to-the-end"


class EventKind(StrEnum):
    """What the director has ruled about a call."""

    # A call out of rotation.
    ACCEPTED = "accepted"  # Also of an insufficient bid.
    CANCELLED = "cancelled"
    OVERTAKEN = "overtaken"  # The opponent whose turn it was called first (28B).
    AS_BID = "as-bid"
    INSUFFICIENT_TOO = "insufficient-too"
    IN_ROTATION = "in-rotation"  # RHO had to pass anyway (28A).
    SIMULTANEOUS = "simultaneous"  # It counts as made after the rightful player's call (33).
    REOPENED = "reopened"  # Three passes skipped a player.
    # The call that takes the place of a withdrawn one.
    REPEATED = "repeated"
    COUNTED = "counted"  # The pass to be repeated was skipped, and counts as made.
    PUT_RIGHT = "put-right"  # Nothing more follows.
    REPLACED = "replaced"  # Something does.
    # Changes of call.
    SLIP = "slip"
    MISINFORMED = "misinformed"
    TOO_LATE = "too-late"  # To change a call after misinformation.
    TOO_LATE_SLIP = "too-late-slip"  # To correct an unintended call.
    TAKEN_BACK = "taken-back"
    CHANGED = "changed"
    UNCHANGED = "unchanged"
    # Calls that were not allowed.
    INADMISSIBLE = "inadmissible"
    SUBSTITUTE = "substitute"  # It is cancelled, and the same player calls again.
    VOIDED = "voided"  # LHO called over an inadmissible double.
    CONDONED = "condoned"  # LHO called over a player who had to pass.
    CALLED_OVER = "called-over"  # LHO called over the breach of a lesser duty.
    BREACH = "breach"
    BREACH_OUT_OF_TURN = "breach-out-of-turn"
    NOT_REPEATED = "not-repeated"
    FORBIDDEN_DOUBLE = "forbidden-double"
    UNANNOUNCED = "unannounced"  # It goes against a duty of which the player had not yet been told.
    # An insufficient bid.
    INSUFFICIENT = "insufficient"
    ACCEPTED_AGAIN = "accepted-again"  # A second one is accepted.
    PREMATURE = "premature"  # A replacement made before the ruling is cancelled.
    HELD = "held"  # The offender is held to such a replacement.
    GOES_TOO = "goes-too"  # LHO's call over a cancelled replacement.
    TOO_LATE_TO_CORRECT = "too-late-to-correct"
    # Above seven, and after the final pass.
    UNPLAYABLE = "unplayable"
    ABOVE_SEVEN = "above-seven"
    ABOVE_SEVEN_OUT_OF_TURN = "above-seven-out-of-turn"
    LATE_CALL = "late-call"
    LATE_TOO = "late-too"


class CardEventKind(StrEnum):
    """What the director has ruled about a card."""

    BEFORE_AUCTION = "before-auction"
    FACE_UP = "face-up"  # It stays on the table until the auction ends.
    PICKED_UP = "picked-up"
    PENALTY = "penalty"
    WRONG_SIDE = "wrong-side"  # Declarer or dummy led.
    # A lead out of turn.
    ACCEPTED = "lead-accepted"
    MUST_ACCEPT = "must-accept"
    TAKEN_BACK = "lead-taken-back"
    REFUSED = "refused"
    # Declarer has chosen what to do about a penalty card.
    RETURNED = "returned"
    LEFT = "left"
    # A lead by the right defender.
    LED = "led"
    LED_TOO_SOON = "led-too-soon"
    DISOBEYED = "disobeyed"
    PENALTY_CARD_NOT_LED = "penalty-card-not-led"
    MINOR_CARD_NOT_LED = "minor-card-not-led"  # Another small card of its suit was.


class Topic(StrEnum):
    """What a question is about: a fact of the record, or one of the ways in which that fact is asked for."""

    ARTIFICIAL = "artificial"
    OVER_ARTIFICIAL = "over_artificial"
    UNINTENDED = "unintended"
    MISINFORMED = "misinformed"
    LHO_WITHDRAWS = "lho_withdraws"
    BEFORE_RULING = "before_ruling"
    SIMULTANEOUS = "simultaneous"
    SPECIFIED = "specified"
    RELATED = "related"

    RESPONSE = "response"  # To a call out of rotation.
    INSUFFICIENT = "insufficient"
    CHANGE = "change"
    CHANGE_CALLED_OVER = "change-called-over"

    COMPARABLE = "comparable"
    COMPARABLE_TO_STANDING = "comparable-to-standing"  # The fact hangs on the withdrawn call, not on its replacement.
    AS_PRECISE = "as_precise"

    SAME_DENOMINATION = "same_denomination"
    SAME_DENOMINATION_TO_STANDING = "same_denomination-to-standing"
    CHEAPEST = "cheapest"
    CHEAPEST_NATURAL = "cheapest_natural"

    LEAD_RESPONSE = "lead-response"
    TOLD_TO_LEAD = "told_to_lead"
    DUMMY_SEEN = "dummy_seen"
    CHOICE = "choice"  # Of a suit, after a withdrawn call.
    CHOICE_FOR_CARDS = "choice-for-cards"

    @property
    def fact(self) -> str:
        """The name of the fact that answers it."""
        return _FACTS.get(self, self.value)


_FACTS = {
    Topic.LEAD_RESPONSE: "response",
    Topic.CHOICE_FOR_CARDS: "choice",
    Topic.INSUFFICIENT: "response",
    Topic.CHANGE: "response",
    Topic.CHANGE_CALLED_OVER: "response",
    Topic.COMPARABLE_TO_STANDING: "comparable",
    Topic.AS_PRECISE: "comparable",
    Topic.SAME_DENOMINATION_TO_STANDING: "same_denomination",
    Topic.CHEAPEST: "same_denomination",
    Topic.CHEAPEST_NATURAL: "same_denomination",
}
