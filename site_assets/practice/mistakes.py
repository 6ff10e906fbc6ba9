"""The mistakes that the wrong answers stand for."""

from enum import Enum


class Mistake(Enum):
    """Each value tells whoever chose that answer what went wrong."""

    OLD_EDITION = "That is the answer under the 2007 Laws."
    FIRST_PRINTING = "Requiring a lead is in the 2007 Laws and the first printing of 2017. It has since been removed."
    SWAPPED = "That swaps the offender and the offender's partner."
    THROUGHOUT_FOR_ONCE = "That turns a single pass into passing throughout."
    ONCE_FOR_THROUGHOUT = "That turns passing throughout into a single pass."
    COMPULSORY = "That makes a comparable call compulsory."
    DOUBLE_AS_PASS = "That treats the right-hand opponent's double or redouble as a pass."
    DUTY_FORGOTTEN = "That frees a player whom the law binds."
    NEEDLESS_DUTY = "That silences a player whom the law leaves free."

    COMPARABLE_IGNORED = "That would be right if the call were not comparable."
    ARTIFICIAL_IGNORED = "That overlooks partner's artificial call."
    CHEAPEST_IGNORED = (
        "That would be right after a bid that was neither comparable nor the cheapest in the denomination."
    )
    MISINFORMATION_IGNORED = "That would be right if the player had not been misinformed."
    TAKEN_AS_ARTIFICIAL = "That would be right if the pass, or partner's call, were artificial."
    ACCEPTANCE_IGNORED = "That would be right if the call had not been accepted."
    TAKEN_AS_ACCEPTED = "That would be right if the call had been accepted."
    NEXT_CALL_ACCEPTS = "That takes the next player's call as acceptance, which it is not always."
    EARLY_CALL_IGNORED = "That would be right if the opponent had waited for your ruling."
    SLIP_AS_CHANGE = "That treats a slip as a change of mind."
    CHANGE_ADDS = "That adds the second call to the auction, giving one player two calls in one turn."
    CHANGE_AS_SLIP = "That treats a change of mind as a slip."
    HALF_UNDONE = "That cancels the irregular call, but keeps the call that was made over it."
    ALL_CANCELLED = "That would be right after an inadmissible double."

    CONFERRING = "That lets partner join in the choice."
    WRONG_OPPONENT = "That gives the choice to the right-hand opponent."
    CHOICE_FORGOTTEN = "That takes away a choice that the law gives."
    NEEDLESS_CHOICE = "That offers a choice where the law gives none."

    CARRIED_ON = "That carries on from a call that does not stand."
    TURN_GIVEN_BACK = "That gives the turn back to a player who has lost it."
    REPLACED_AT_ONCE = "That has the offender call again at once."
    THREE_PASSES = "That lets three passes end the auction, though a player was skipped."

    CHANGE_MISSED = "That overlooks that the player has already called at this turn."
    NEEDLESS_CHANGE = "That takes it for a change, though the player has no call to change."
    INADMISSIBLE_MISSED = "That overlooks that there was no opponent's bid to double."
    TAKEN_AS_INADMISSIBLE = "That takes it as inadmissible, though there was an opponent's bid to double."
    TAKEN_AS_INSUFFICIENT = "That overlooks that a bid out of turn is ruled as one, even if it is also too low."
    TAKEN_AS_VOID = "That forgets that a cancelled call still has consequences."

    INFORMATION_FORGOTTEN = "That forgets the unauthorized information."
    NEEDLESS_INFORMATION = "That finds unauthorized information where there is none, or none any longer."
    WRONG_SIDE = "That restricts the side that did nothing wrong."

    LEAD_FORGOTTEN = "That forgets the lead restriction."
    NEEDLESS_LEAD = "That restricts the lead where the law does not."
    SPECIFIED_SUIT = "That picks the very suit that the offender showed legally."

    SIMULTANEOUS_AS_EARLIER = "That would be right if the call had come first, and not at the same moment."
    BOTH_CALL_AGAIN = "That cancels a call that was made in turn."

    TEN_AS_SMALL = "That forgets that a ten is an honour."
    SMALL_AS_HONOUR = "That would be right for an honour."
    LED_AS_DROPPED = "That would be right if the card had been dropped, and not led."
    SEVERAL_AS_ONE = "That would be right for one of the cards alone."
    MAJOR_AS_MINOR = "That treats a major penalty card as a minor one."
    PENALTY_CARD_FORGOTTEN = "That lets a penalty card go back into the hand."
    NEEDLESS_PENALTY_CARD = "That keeps as a penalty card one that is not, or is not any longer."
    ONLY_DEFENDERS = "That gives a penalty card to the declaring side."
    WRONG_CARD_PICKED_UP = "That returns the card of the suit that declarer did not name."
    LEAD_TAKEN_BACK = "That takes back a lead that stands."
    LEAD_LEFT_STANDING = "That lets a lead stand that has not been accepted."
    WRONG_HAND_PLAYS = "That has the leader's right-hand opponent play second."
    WRONG_DECLARER = "That makes the wrong player declarer."
    AS_WITHDRAWN_CALL = "That is the kind of restriction that follows a withdrawn call, and not a card."
    ONLY_FORBIDS = "That leaves out one of declarer's options."
