Feature: Law 50: penalty cards
  As they bear on the opening lead. The guide stops at the first trick.

  Background:
    Given the 2017 Laws apply

  Rule: 50B Major or minor

    Example: A small card is major if it was led
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West leads the ♥4
      And everyone passes
      Then West's ♥4 is a major penalty card

    Example: A second small card makes both major
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♥4
      And everyone passes
      And West drops the ♣3
      Then West's ♥4 and ♣3 are major penalty cards

  Rule: 50C A minor penalty card comes before other small cards of its suit

    Example: Partner may lead anything
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♥9
      And everyone passes
      Then West's ♥9 is a minor penalty card
      And there is no lead restriction
      And the table hears that the contract is 3NT by North; West must play the ♥9 before other small cards; East leads
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

    Example: An honour may be led ahead of a minor penalty card
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠4
      And East leads the ♠10
      Then the opening lead is East's ♠10
      And East's ♠4 is a minor penalty card

    Example: So may any card of another suit
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠4
      And East leads the ♥2
      Then the opening lead is East's ♥2
      And East's ♠4 is a minor penalty card

  Rule: 50D1 A major penalty card is played at the first legal chance

    Example: The opening leader must lead it
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠K
      Then East's ♠K is a major penalty card
      And there is no lead restriction
      And the table hears that East has the ♠K as a major penalty; East must lead the ♠K; the score may be adjusted against East-West
      And the table hears nothing else
      When East leads the ♠K
      Then the opening lead is East's ♠K
      And there is no penalty card

    Example: A ban comes before the leader's own penalty card
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♠A
      And everyone passes
      And East drops the ♠J
      And declarer forbids spades
      And East leads the ♥4
      Then the opening lead is East's ♥4
      And East's ♠J is a major penalty card

    Example: A required suit comes before the leader's own penalty card
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♥K
      And East drops the ♠K
      Then the table hears that one option is to leave the lead free; East must lead a penalty card if declarer's choice allows
      When declarer requires hearts
      Then the table hears that West picks up the ♥K; the lead must be hearts
      And the table hears that East must lead a penalty card if declarer's choice allows

  Rule: 50D2 Partner waits for declarer's choice

    Example: The leader does not wait
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♠K
      And everyone passes
      And East leads the ♥4
      Then no lead stands
      And East's ♥4 is a major penalty card
      And declarer may require or forbid East to lead spades
      And the table hears that East led too soon; North is asked to choose an option

    Example: Declarer also has a choice for a withdrawn bid
      Given North is the dealer
      When West bids 1♠ at North's turn
      And North does not accept it
      And the auction continues 1NT, pass, 3NT
      And West passes, which is not comparable
      And everyone passes
      And West has specified no suit in the legal auction
      And West drops the ♥K
      Then declarer may require or forbid East to lead hearts
      And declarer may forbid East to lead any suit
      And the law is unsettled on "ban and penalty card"
      When declarer requires hearts
      Then East must lead hearts
      And declarer may forbid East to lead spades, diamonds or clubs

    Example: A player who has led is not told to wait
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♠K
      And East leads the ♥2
      Then the table hears that East led too soon; East must lead a penalty card if declarer's choice allows
      And the table does not hear that East must not lead yet

  Rule: 50D2(a) Declarer requires or forbids the suit, and the card is picked up

    Example: Declarer asks for a spade
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♠K
      And everyone passes
      And declarer requires spades
      Then East must lead spades
      And there is no penalty card
      And a card is unauthorized information for East
      And the table hears that the contract is 3NT by North; West picks up the ♠K; the lead must be spades
      And the table hears that East must take no advantage of seeing the ♠K; the score may be adjusted against East-West
      And the table hears nothing else

    Example: Declarer forbids a spade, and East leads a heart
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♠K
      And everyone passes
      And declarer forbids spades
      Then East must not lead spades
      When East leads the ♥4
      Then the opening lead is East's ♥4

    Example: The card is picked up although the leader has dropped one since
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♠K
      And East drops the ♠4
      And declarer forbids spades
      Then the table hears that West picks up the ♠K; the lead must not be spades

  Rule: 50D2(b) Declarer leaves the lead free, and the card stays

    Example: Everyone may use the card while it lies there
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♠K
      And everyone passes
      And declarer leaves the lead free
      Then West's ♠K is a major penalty card
      And there is no lead restriction
      And no card is unauthorized information

  Rule: 50E4 Damage from the sight of a penalty card

    Example: Even a minor penalty card may help the defence
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♥4
      Then after the play the director considers Law 50E4
