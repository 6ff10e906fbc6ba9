Feature: Law 51: two or more penalty cards
  As they bear on the opening lead. All of them are major.

  Background:
    Given the 2017 Laws apply

  Rule: 51A Declarer picks among several penalty cards

    Example: The opening leader has two
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♥4 and the ♣3
      Then East's ♥4 and ♣3 are major penalty cards
      And no lead stands

  Rule: 51B Partner's lead, with several penalty cards on the table

    Example: Declarer has a choice of suits
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♥4 and the ♣3
      And everyone passes
      Then declarer may require or forbid East to lead hearts or clubs
      And the table hears that one option is to require hearts or clubs; one option is to forbid hearts or clubs; one option is to leave the lead free

    Example: Declarer has said that a suit is required, but not which
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♥4
      And West leads the ♠K
      And declarer refuses the lead and requires the suit
      Then the table hears that one option is to require spades; one option is to require hearts
      And the table does not hear that one option is to leave the lead free

  Rule: 51B1 Cards of one suit are picked up together

    Example: Two hearts go back when hearts are forbidden
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♥4 and the ♥3
      And everyone passes
      And declarer forbids hearts
      Then East must not lead hearts
      And there is no penalty card
      And a card is unauthorized information for East

  Rule: 51B2(a) Declarer requires one of several suits

    Example: The club stays, and is still major
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♥4 and the ♣3
      And everyone passes
      And declarer requires hearts
      Then East must lead hearts
      And West's ♣3 is a major penalty card
      And a card is unauthorized information for East

  Rule: 51B2(b) Declarer forbids one or more of several suits

    Example: Two suits of three are forbidden
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♠8, the ♥4 and the ♣3
      And everyone passes
      And declarer forbids spades and hearts
      Then East must not lead spades or hearts
      And West's ♣3 is a major penalty card
      And a card is unauthorized information for East
      And the table hears that West picks up the ♠8 and the ♥4; West must play the ♣3 at the first chance
      And the table hears that the lead must not be spades or hearts

  Rule: 51B2(c) Declarer names none of several suits

    Example: Both cards stay
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And West shows the ♥4 and the ♣3
      And everyone passes
      And declarer leaves the lead free
      Then West's ♥4 and ♣3 are major penalty cards
      And no card is unauthorized information
