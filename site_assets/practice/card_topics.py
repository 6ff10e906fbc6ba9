"""What can be asked only about a card that was shown, or led out of turn."""

from collections.abc import Iterator
from typing import cast

from rulecore.calls import SUITS
from rulecore.card_statements import CardRuled, PenaltyCards, PlayBegins
from rulecore.cards import Card, suits_of
from rulecore.english import listed
from rulecore.record import CardEntry
from rulecore.ruling import Ruling
from rulecore.statements import Kind, Statement
from rulecore.terms import CardEventKind, CardFate
from site_assets.practice.mistakes import Mistake
from site_assets.practice.situations import Situation
from site_assets.practice.topic import Errors, Topic, said
from site_assets.practice.topics import Lead, Restrictions

Fates = tuple[CardFate, ...]


class Fate(Topic[Fates]):
    """An answer says what becomes of each card."""

    kinds = (Kind.EVENT, Kind.DUTY, Kind.LEAD)

    def ask(self) -> str:
        cards = listed([card.word for card in _cards(self.situation)])
        return f"What do you rule about {self.offender.word}'s {cards}?"

    def answer(self, ruling: Ruling) -> Fates:
        play = ruling.table.play
        assert play, "A card's fate is known only once the auction is over."
        fates = {each.card: each.kind for each in play.penalty_cards}
        fates |= dict.fromkeys(play.lead.cards if play.lead else (), CardFate.PLAYED)
        as_read = cast(CardEntry, ruling.record.entries[self.offence.index])  # A misreading may have another rank.
        return tuple(fates.get(card, CardFate.PICKED_UP) for card in as_read.cards)

    def errors(self) -> Errors[Fates]:
        right = self.answer(self.situation.ruling)
        return self._for_one(right[0]) if len(right) == 1 else self._for_two(right)

    def _for_one(self, right: CardFate) -> Errors[Fates]:
        defends = self.offender.opposes(self.situation.declarer)
        if right in (CardFate.MAJOR, CardFate.MINOR):
            yield Mistake.PENALTY_CARD_FORGOTTEN, (CardFate.PICKED_UP,)
            yield Mistake.MAJOR_AS_MINOR, (CardFate.MINOR,)
        else:
            needless = Mistake.NEEDLESS_PENALTY_CARD if defends else Mistake.ONLY_DEFENDERS
            yield needless, (CardFate.MAJOR,)
            yield needless, (CardFate.MINOR,)
            yield Mistake.LEAD_TAKEN_BACK, (CardFate.PICKED_UP,)
        if cast(CardEntry, self.offence).led and self.situation.before[self.offence.index].table.over:
            yield Mistake.LEAD_LEFT_STANDING, (CardFate.PLAYED,)

    def _for_two(self, right: Fates) -> Errors[Fates]:
        stays, goes = CardFate.MAJOR, CardFate.PICKED_UP
        for fates in ((stays, stays), (goes, goes), (goes, stays), (stays, goes)):
            if fates.count(stays) == right.count(stays):
                yield Mistake.WRONG_CARD_PICKED_UP, fates
            elif fates.count(stays) > right.count(stays):
                yield Mistake.NEEDLESS_PENALTY_CARD, fates
            else:
                yield Mistake.PENALTY_CARD_FORGOTTEN, fates

    def words(self, answer: Fates) -> str:
        return said(self._statements(answer))

    def _statements(self, answer: Fates) -> Iterator[Statement]:
        for fate in dict.fromkeys(answer):
            cards = tuple(card for card, its in zip(_cards(self.situation), answer, strict=True) if its is fate)
            if fate is CardFate.PLAYED:
                yield CardRuled(CardEventKind.ACCEPTED, self.offender, cards)
            elif fate is CardFate.PICKED_UP:
                yield CardRuled(CardEventKind.PICKED_UP, self.offender, cards)
            else:
                yield PenaltyCards(self.offender, cards, fate, stay=False)


class Play(Topic[PlayBegins]):
    kinds = (Kind.EVENT, Kind.TURN)

    def ask(self) -> str:
        return "The lead stands. Who declares, and which hand plays next?"

    def answer(self, ruling: Ruling) -> PlayBegins:
        return next(each for each in ruling.in_full if isinstance(each, PlayBegins))

    def errors(self) -> Errors[PlayBegins]:
        right = self.answer(self.situation.ruling)
        yield Mistake.WRONG_HAND_PLAYS, PlayBegins(right.declarer, not right.dummy_plays_next)
        for dummy_plays_next in (True, False):
            yield Mistake.WRONG_DECLARER, PlayBegins(right.declarer.partner, dummy_plays_next)

    def words(self, answer: PlayBegins) -> str:
        return said([answer])


class Suit(Lead):
    """What declarer may do about the lead, while the leader's partner has a penalty card."""

    kinds = (Kind.DUTY, Kind.LEAD)

    def ask(self) -> str:
        return f"What may {self.situation.declarer.word} do about {self.offender.partner.word}'s lead?"

    def errors(self) -> Errors[Restrictions]:
        leader, suits = self.offender.partner, suits_of(_cards(self.situation))
        restricted = self.answer(self.situation.ruling)
        yield Mistake.LEAD_FORGOTTEN, ()
        yield Mistake.AS_WITHDRAWN_CALL, (self._options(leader, SUITS),)
        yield Mistake.ONLY_FORBIDS if restricted else Mistake.NEEDLESS_LEAD, (self._options(leader, suits),)


def _cards(situation: Situation) -> tuple[Card, ...]:
    return cast(CardEntry, situation.offence).cards
