"""Who dealt."""

from rulecore.errors import quoted
from rulecore.reading.outcome import Unread
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import Kind
from rulecore.seats import Seat


def settle_dealer(transcript: Transcript) -> Seat:
    """What had to be assumed is added to the transcript."""
    if not (dealer := named_dealer(transcript)):
        return _first_caller(transcript)
    if not transcript.chosen_dealer and all(token.kind is Kind.BOARD for token in transcript.dealers):
        board = transcript.dealers[0].value
        transcript.assumptions.append(f"{dealer.word} is taken as the dealer, as on board {board}.")
    return dealer


def named_dealer(transcript: Transcript) -> Seat | None:
    dealer, source = transcript.chosen_dealer, "was chosen"
    for token in transcript.dealers:
        if token.kind is Kind.BOARD and token.value == 0:
            raise token.error("boards are numbered from 1")
        seat = list(Seat)[(token.value - 1) % 4] if token.kind is Kind.BOARD else token.value
        if dealer and dealer is not seat:
            raise token.error(f"it makes {seat.word} the dealer, but {dealer.word} {source}; change one of them")
        dealer, source = seat, f"deals according to {quoted(token.text)}"
    return dealer


def _first_caller(transcript: Transcript) -> Seat:
    """The dealer of a table that names none."""
    first = transcript.calls[0]
    if not (transcript.in_columns and first.seat) or first.out_of_turn or "response" in first.facts:
        advice = f'Put the dealer or the board before {quoted(first.token.text)}, such as "dealer N" or "board 7".'
        raise Unread(f"Who dealt? {advice}", needs_dealer=True)
    transcript.assumptions.append(f"{first.seat.word} called first, and is taken as the dealer.")
    seats = [typed.seat for typed in transcript.calls if typed.seat]
    # A player whose first call seems to skip someone may be the dealer, calling after the others' call out of turn.
    if any(seat is not seats[seats.index(seat) - 1].lho for seat in set(seats) - {first.seat}):
        transcript.dealer_in_doubt = True
    if transcript.dealer_in_doubt:
        transcript.doubts.append(
            f"No dealer is named. If {first.seat.word} did not deal, the offender is another player: name the dealer."
        )
    return first.seat
