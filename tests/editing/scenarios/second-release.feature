Feature: The steps on cards, simultaneous calls and the script, as the second release read them
  This file is frozen. Each scenario must pass for ever.

    Example: A card during the auction
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And North shows the ♦4
      And East drops the ♠K and the ♥4
      Then a card is unauthorized information for West
      And the table hears that East leaves the ♠K and the ♥4 face up; West must pass now and once only

    Example: A lead out of turn is refused
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      Then the director must ask what declarer chooses
      And the table hears that North may accept the lead; one option is to be dummy; one option is to forbid spades
      When declarer refuses the lead and requires the suit
      Then East must lead spades
      And there is no penalty card
      And after the play the director considers Law 16C

    Example: A lead out of turn must stand
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And no opponent had told them to lead
      And declarer could have seen a card of dummy's
      Then the opening lead is West's ♠K
      And no card is unauthorized information
      And after the play there is nothing to consider

    Example: Declarer chooses among penalty cards
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♠K and the ♥4
      Then West's ♠K and ♥4 are major penalty cards
      When declarer forbids spades
      Then East must not lead spades
      And no lead stands

    Example: Two calls at once
      Given North is the dealer
      When East bids 1♠
      And North bids 1♥, which is simultaneous
      Then the calls that stand are North 1♥, East 1♠
      And the table hears that East's 1♠ counts as the later of two simultaneous calls

    Example: What the table hears
      Given North is the dealer
      When East bids 1♠ at North's turn
      Then the table hears that South may accept East's 1♠ with no penalty
      And the table hears that if refused and North passes, East must repeat 1♠
      And the table does not hear that West must pass throughout
