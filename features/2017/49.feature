Feature: Law 49: card shown by a defender
  After the final pass. A card shown before it comes under Law 24.

  Background:
    Given the 2017 Laws apply

  Rule: 49 A defender's exposed card is a penalty card

    Example: The leader's partner drops a king
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♠K
      Then West's ♠K is a major penalty card
      And declarer may require or forbid East to lead spades
      And Law 24 does not apply

    Example: Both defenders lead, the right one first
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East leads the ♥4
      And West leads the ♠3
      Then the opening lead is East's ♥4
      And West's ♠3 is a major penalty card
      And the law is unsettled on "second lead"

    Example: The leader does not wait, and picks the suit that declarer then forbids
      Given North is the dealer
      When West bids 1♠ at North's turn
      And North does not accept it
      And the auction continues 1NT, pass, 3NT
      And West passes, which is not comparable
      And everyone passes
      And West has specified no suit in the legal auction
      And East leads the ♠4
      Then the law is unsettled on "led before choice"
      And the table hears that East led too soon; declarer may forbid East to lead any suit
      And the table hears that East's card is a penalty card if its suit is forbidden; North is asked to choose a suit
      When declarer forbids spades
      Then East's ♠4 is a major penalty card
      And no lead stands
      And the table hears that East's lead disobeys declarer; the lead must not be spades

    Example: The table is told that the first of two leads stands
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East leads the ♥2
      And West leads the ♠K
      Then the table hears that East's lead stands; North declares and dummy plays next; West must play the ♠K at the first chance
