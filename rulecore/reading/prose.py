"""Running text: attach each seat and fact to the call that it concerns."""

import re
from dataclasses import replace
from itertools import pairwise

from rulecore.calls import A_CARD, DOUBLE, PASS, SUITS
from rulecore.cards import Choice, ChoiceKind
from rulecore.errors import quoted
from rulecore.language import Message, _, one_of
from rulecore.reading.brackets import unbracket
from rulecore.reading.facts import TYPED_LAST
from rulecore.reading.forms import IN_DOUBT
from rulecore.reading.outcome import error_at
from rulecore.reading.remarks import introduces, unfold
from rulecore.reading.tokens import Token, card_advice, example, missing_call, name_the_seat, refusal, write_as
from rulecore.reading.transcript import Remark, Transcript, TypedCall
from rulecore.reading.vocabulary import CALL_KINDS, SEPARATORS, Kind
from rulecore.record import EDITIONS, LEAD_FACTS, LEAD_RESPONSES, RESPONSES, Fact

_PART_OF_A_CALL = (*CALL_KINDS, Kind.CARDS, Kind.FACT, Kind.BY, Kind.OUT_OF_TURN, Kind.AT_TURN, Kind.INSUFFICIENT)
_IMPLIED = {"pass": PASS, "double": DOUBLE}
_VERBS = ("passes", "passed", "doubles", "doubled", "redoubles", "redoubled")
_IS = re.compile(r" (?:bid )?(?:is|was) ")
CONTRADICTS = _("It contradicts what else is said. Keep one of them.")


def transcribe(tokens: list[Token], transcript: Transcript) -> None:
    """Add what the tokens say to the transcript."""
    _check_gaps(tokens)
    tokens = list(unfold(tokens))
    if unknown := [token for token in tokens if token.kind in (Kind.UNKNOWN, Kind.NUMBER)]:
        raise refusal(min(unknown, key=lambda token: token.start))
    if not transcript.in_columns:
        _check_marks(tokens)
    _Prose(transcript).take(unbracket(tokens))
    if any(token.kind is Kind.ALERT for token in tokens):
        transcript.assumptions.append(_("Alert marks are ignored: they do not make a call artificial."))
    call, same_line = None, False
    for token in tokens:
        if token.kind in (*CALL_KINDS, Kind.CARDS):
            call, same_line = token, True
        elif token.kind in (Kind.NOTE, Kind.MARK):
            transcript.remarks.append(Remark(token, call if same_line or token.bracketed else None))
        same_line = same_line and token.text != "\n"


def _after_its_call() -> Message:
    return _("Put it straight after the call that it concerns, as in {example}.", example=example("S 1S refused, N 1C"))


def _check_marks(tokens: list[Token]) -> None:
    """With no footnote, the "(2)" of "1H (2) P" may be an opponent's bid that has lost its suit symbol."""
    level = "1"
    for token in tokens:
        if token.kind is Kind.CALL and token.value.kind == "bid":
            level = token.value.code[0]
        elif token.kind is Kind.MARK and token.text[0] == "(" and level <= token.value <= "7" and not token.is_glued:
            raise refusal(replace(token, kind=Kind.UNKNOWN, value=None, start=token.start + 1, end=token.end - 1))


def _check_gaps(tokens: list[Token]) -> None:
    """Some people write a dash for a pass and some for a skipped player, so "1H - - 2H" cannot be read."""
    for first, second, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        if first.kind is second.kind is Kind.GAP and after.kind in (Kind.CALL, Kind.OPEN):
            raise error_at(first.source, first.start, after.end, missing_call())


def _can_have(typed: TypedCall, name: str, value: Fact) -> bool:
    """Calls, leads and shown cards each have their own facts. Those that may be typed last will move."""
    is_card = typed.token.kind is Kind.CARDS
    if is_card and typed.token.value[1]:
        return value in LEAD_RESPONSES if name == "response" else name in (*LEAD_FACTS, *TYPED_LAST)
    if is_card:
        return name in TYPED_LAST
    return value in RESPONSES if name == "response" else name not in LEAD_FACTS


def _both_bans(first: str, second: str) -> str | None:
    """Take "hearts forbidden, spades forbidden" as one choice."""
    choices = Choice.parse(first), Choice.parse(second)
    if any(choice.kind is not ChoiceKind.FORBID for choice in choices):
        return None
    return Choice(ChoiceKind.FORBID, tuple(suit for suit in SUITS if any(suit in each.suits for each in choices))).code


class _Prose:
    def __init__(self, transcript: Transcript) -> None:
        self.transcript = transcript
        self.seat: Token | None = None  # A seat whose call is still to come.
        self.waiting: list[Token] = []  # Words about that call.
        self.subject: Token | None = None  # The seat of "West accepts and", which may go on to a call.
        self.named: Token | None = None  # A bid that is no new call, but names an earlier one.
        self.referred: TypedCall | None = None  # That earlier one, until the next call.
        self.closed: Token | None = None  # The mark that left the auction unfinished.

    def take(self, tokens: list[Token]) -> None:
        edge = Token(Kind.STOP, None, "", 0, 0)
        for before, token, after in zip([edge, *tokens], tokens, [*tokens[1:], edge], strict=False):
            match token.kind:
                case Kind.CALL if token is self.named:
                    pass
                case Kind.FACT if token.value[0] == "response" and self.seat and self._refers(after):
                    self._fact(before, token, edge)  # "West refuses 1S"
                case Kind.CALL if self._is_restated(before, token, after) and self._refers(token, self.seat):
                    self.seat = None
                case Kind.CALL | Kind.ALL_PASS:
                    self._call(before, token, after)
                case Kind.CARDS:
                    self._cards(token)
                case Kind.SEAT:
                    self._seat(before, token, after)
                case Kind.BY:
                    self._by(before, token)
                case Kind.CHANGE:
                    self._change(token)
                case Kind.FACT if self._names_intended_call(before, token, after):
                    self._change(replace(token, kind=Kind.CHANGE, value="unintended"))
                case Kind.INSUFFICIENT:
                    self._insufficient(before, token, after)
                case Kind.FACT:
                    self._fact(before, token, after)
                case Kind.OUT_OF_TURN | Kind.AT_TURN:
                    self._out_of_turn(before, token, after)
                case Kind.SKIP:
                    self.waiting.append(token)
                case Kind.DEALER | Kind.BOARD:
                    self._dealer(token, after)
                case Kind.EDITION:
                    self._edition(token)
                case Kind.UNFINISHED:
                    self._unfinished(before, token)
        self._nothing_waits()

    def _nothing_waits(self) -> None:
        if stray := self.seat or next(iter(self.waiting), None):
            raise stray.error(_("A call must follow. A table's header needs all four seats, on a line of their own."))

    def _last(self, token: Token) -> TypedCall:
        may_come_last = token.kind is Kind.FACT and (token.value[0] in TYPED_LAST or token.value[1] == "free")
        if not self.transcript.calls or (self.transcript.calls[-1].call is None and not may_come_last):
            raise token.error(_after_its_call())
        return self.referred or self.transcript.calls[-1]

    def _call(self, before: Token, token: Token, after: Token) -> None:
        if self.closed:
            raise self.closed.error(_("It can only end the auction. Write out the call that it stands for."))
        verb = token.text.lower() in _VERBS
        if verb and after.kind is Kind.CALL and after.value.kind == "bid":
            raise token.error(write_as("N 1H, E double, S 2H"))
        if verb and token.value is not PASS and before.kind is Kind.CALL and after.kind is not Kind.BY:
            raise token.error(name_the_seat())
        seat = self.seat or (self.subject if before.text.lower() == "and" else None)
        typed = TypedCall(token, token.value, seat.value if seat else None)
        self.transcript.calls.append(typed)
        self.referred = None
        for word in self.waiting:
            self._attach(word)
        self.seat, self.subject, self.waiting = None, None, []

    def _cards(self, token: Token) -> None:
        cards, led = token.value
        if not self.seat or (led and len(cards) > 1) or len(set(cards)) < len(cards):
            raise token.error(card_advice())
        self.transcript.calls.append(TypedCall(token, A_CARD, self.seat.value))
        self.seat = self.subject = self.referred = None
        self._nothing_waits()

    def _is_restated(self, before: Token, bid: Token, after: Token) -> bool:
        """As in "South's 1S was refused", or "1S 1H. 1H refused". But a list has a new call in each item."""
        if _IS.match(bid.source, bid.end):
            return True
        opens_a_sentence = before.text in (".", "\n", ">") and not self.seat
        return (opens_a_sentence and after.kind is Kind.FACT) and any(
            any(each.call is bid.value and not each.facts for each in pair)
            and not re.search("[.\n]", bid.source[pair[0].token.end : pair[1].token.start])
            for pair in pairwise(self.transcript.calls)
        )

    def _refers(self, bid: Token, seat: Token | None = None) -> bool:
        """Whether a bid is one that was made earlier. If so, the words that follow concern that one."""
        for typed in reversed(self.transcript.calls if bid.kind is Kind.CALL and bid.value.rank else ()):
            if typed.call is bid.value and not (seat and typed.seat not in (None, seat.value)):
                self.named, self.referred = bid, typed
                return True
        return False

    def _attach(self, token: Token) -> None:
        typed = self._last(token)
        if token.kind is Kind.SKIP:
            typed.skipped += 1
            if typed.seat or typed.skipped > 3:
                raise token.error(_("Use one ^S for each skipped player, three at most, before a call with no seat."))
            typed.facts["response"] = "accepted"
        elif token.kind is Kind.INSUFFICIENT:
            typed.insufficient = token
        elif token.kind is Kind.CHANGE:
            typed.changes = True
            typed.only_meant = token if token.value else None
            if token.value:
                self._attach(replace(token, kind=Kind.FACT, value=(token.value, True)))
        elif token.kind is Kind.FACT:
            self._add_fact(typed, token)
        elif token.kind is Kind.OUT_OF_TURN and typed.call and token.value not in ("", typed.call.kind):
            raise token.error(CONTRADICTS)
        elif token.kind is Kind.AT_TURN or not typed.out_of_turn:
            typed.out_of_turn = token

    def _add_fact(self, typed: TypedCall, token: Token) -> None:
        name, value = token.value
        is_lead = typed.token.kind is Kind.CARDS and typed.token.value[1]
        if token.value == ("response", "free") and not is_lead:
            name = "choice"
        if is_lead and typed.facts.get(name) == "refused" and value in ("require", "forbid", "free"):
            del typed.facts[name]  # Each of these refuses the lead.
        if not _can_have(typed, name, value):
            raise token.error(_("This cannot be said of {words}.", words=quoted(typed.token.text)))
        typed.words[name] = token.text
        if name == "choice" and name in typed.facts and (both := _both_bans(str(typed.facts[name]), value)):
            typed.facts[name] = value = both
        if typed.facts.setdefault(name, value) != value:
            raise token.error(CONTRADICTS)

    def _seat(self, before: Token, token: Token, after: Token) -> None:
        if self.seat:
            self._nothing_waits()
        if before.kind is Kind.CALL and after.text in (",", ";", ".", "\n") and not self._last(token).seat:
            raise token.error(name_the_seat())
        self.seat = token

    def _by(self, before: Token, token: Token) -> None:
        if self.waiting and not self.seat:  # "BOOT by South: 1S"
            self.seat = token
            return
        self._nothing_waits()
        typed = self._last(token)
        if before.kind is Kind.FACT and before.value[0] == "response":
            typed.answered_by = token
        elif typed.call and typed.call.kind == "bid" and self._follows_closing_passes():
            raise typed.token.error(_("Leave out the contract. If this is a further call, put its seat first."))
        elif typed.seat in (None, token.value) and not typed.skipped:
            typed.seat = token.value
        else:
            raise token.error(CONTRADICTS)

    def _follows_closing_passes(self) -> bool:
        earlier = [each.call for each in self.transcript.calls[-5:-1]]
        return earlier[-1:] == [None] or earlier[1:] == [PASS] * 3

    def _fact(self, before: Token, token: Token, after: Token) -> None:
        is_response = token.value[0] == "response"
        if self.seat and not is_response:  # "South artificial pass"
            self.waiting.append(token)
            return
        apart = before.kind in SEPARATORS and not before.bracketed
        if after.kind in CALL_KINDS and (self.seat or (apart and not is_response)):
            raise token.error(_after_its_call())
        if self.seat:  # "West accepts"
            self._last(token).answered_by = self.subject = self.seat
            self.seat, apart = None, True
        self._nothing_waits()
        self._attach(token)
        if apart:
            self._last(token).apart.add(token.value[0])

    def _change(self, token: Token) -> None:
        if self._last(token) is not self.transcript.calls[-1]:
            raise token.error(name_the_seat())
        self.waiting.append(token)

    def _names_intended_call(self, before: Token, token: Token, after: Token) -> bool:
        """Tell "1H, intended 1S" from "N 1H, N 1S intended P", where the last call is itself the correction."""
        if after.kind is not Kind.CALL or not introduces(token) or token.bracketed != after.bracketed:
            return False
        if before.kind is not Kind.CALL:
            return bool(self.transcript.calls)
        *earlier, last = self.transcript.calls[-3:]
        return not last.changes and not any(
            "unintended" in each.facts or (last.seat and each.seat is last.seat) for each in earlier
        )

    def _insufficient(self, before: Token, token: Token, after: Token) -> None:
        leads = after.kind in (Kind.CALL, Kind.SKIP, Kind.SEAT) and before.kind not in _PART_OF_A_CALL
        leads = leads and not (token.bracketed and self.transcript.calls)
        if self.seat or leads or token.text[0] == "^":
            self.waiting.append(token)
        else:
            self._attach(token)

    def _out_of_turn(self, before: Token, token: Token, after: Token) -> None:
        implied = _IMPLIED.get(token.value)
        follows_call = before.kind in _PART_OF_A_CALL and not self.seat and not self.waiting
        if implied and not (follows_call and self._last(token).call is implied and after.kind is not Kind.BY):
            self.waiting.append(token)  # "POOT" is the call as well.
            self._call(before, Token(Kind.CALL, implied, token.source, token.start, token.end), after)
            return
        ends_a_remark = token.bracketed and not after.bracketed
        stands_alone = ends_a_remark or (after.kind not in (Kind.CALL, Kind.SEAT) and after.text != ":")
        leads = after.kind is Kind.BY and token.value and not (follows_call and not self._last(token).seat)
        leads = leads or (token.text.lower().startswith("before") and not follows_call and before.text != ",")
        if not leads and (follows_call or (self.transcript.calls and not self.seat and stands_alone)):
            self._attach(token)
        else:
            self.waiting.append(token)  # "BOOT by South: 1S", "Before East calls, South bids 2H"

    def _dealer(self, token: Token, after: Token) -> None:
        self._nothing_waits()
        self.transcript.dealers.append(token)
        if token.kind is Kind.DEALER and after.kind is Kind.CALL and self.transcript.calls:  # "North (dealer) 1C"
            self.seat = token

    def _edition(self, token: Token) -> None:
        if token.value not in EDITIONS:
            raise token.error(_("The edition must be {editions}.", editions=one_of(EDITIONS)))
        if self.transcript.edition not in (None, token.value):
            raise token.error(CONTRADICTS)
        self.transcript.edition = token.value

    def _unfinished(self, before: Token, token: Token) -> None:
        if before.kind is Kind.FACT and before.end == token.start and token.text.startswith("?"):
            raise before.error(IN_DOUBT)
        self.closed, self.seat = token, None
