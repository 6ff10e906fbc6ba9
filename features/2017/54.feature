Feature: Law 54: opening lead out of turn
  The wrong defender faces a lead after the final pass. Any face-down lead by the right one goes back first.

  Background:
    Given the 2017 Laws apply

  Rule: 54 Declarer has five options

    Example: Declarer hears them all before choosing
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      Then the director must ask what declarer chooses
      And the table hears that West led out of turn; East must not lead yet
      And the table hears that North may accept the lead; one option is to declare; one option is to be dummy
      And the table hears that the lead may be refused
      And the table hears that one option is to require spades; one option is to forbid spades; one option is to leave the lead free
      And the table hears that North is asked to choose an option
      And the table hears nothing else

  Rule: 54A Declarer may accept the lead and be dummy

    Example: Declarer puts the hand down
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And declarer accepts the lead and becomes dummy
      Then the contract is 3NT by South
      And the opening lead is West's ♠K
      And there is no penalty
      And the table hears that West's lead stands; South declares and dummy plays next; there is no penalty
      And the table hears nothing else

    Example: Declarer shows a card before choosing
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And North shows the ♥2
      Then the table hears that North is dummy if spreading the hand and otherwise picks up the ♥2; North may accept the lead
      When declarer accepts the lead and becomes dummy
      Then the table hears that West's lead stands; South declares and dummy plays next
      And the table does not hear that North picks up the ♥2

  Rule: 54B Declarer may accept the lead and play the hand

    Example: The lead stands, and declarer plays second
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And declarer accepts the lead
      Then the contract is 3NT by North
      And the opening lead is West's ♠K
      And there is no penalty
      And after the play there is nothing to consider
      And the table hears that West's lead stands; North declares and plays next; there is no penalty
      And the table hears nothing else

    Example: Both defenders lead, and declarer takes the wrong one's card
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And East leads the ♥4
      And declarer accepts the lead
      Then the opening lead is West's ♠K
      And East's ♥4 is a major penalty card

    Example: A ban on the player who led waits for a proper turn
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North opens 1NT
      And East passes, which is not comparable
      And everyone passes
      And East has specified no suit in the legal auction
      And West leads the ♠K
      And declarer accepts the lead
      Then declarer may forbid West to lead any suit
      And the law is unsettled on "restricted player leads"

  Rule: 54C A declarer who could have seen dummy must accept

    Example: Dummy has begun to go down
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And declarer could have seen a card of dummy's
      Then the opening lead is West's ♠K
      And the contract is 3NT by North
      And there is no penalty
      And the table hears that West's lead must stand; North declares and plays next; there is no penalty
      And the table hears nothing else

    Example: A card of dummy's that fell during the auction does not count, but a later one does
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT
      And South drops the ♦4
      And everyone passes
      And West leads the ♠K
      Then the director must ask what declarer chooses
      When declarer could have seen a card of dummy's
      Then the opening lead is West's ♠K

    Example: Dummy puts a card down on seeing the lead
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And South shows the ♥2
      Then the opening lead is West's ♠K
      And the table hears that West's lead must stand; North declares and plays next; there is no penalty
      And the table hears nothing else

    Example: Dummy has led first
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And South leads the ♠K
      And West leads the ♥2
      Then the opening lead is West's ♥2
      And the law is unsettled on "dummy led"

  Rule: 54D A lead that is refused becomes a major penalty card

    Example: Declarer requires the suit from the right defender
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And declarer refuses the lead and requires the suit
      Then East must lead spades
      And there is no penalty card
      And a card is unauthorized information for East
      And the table hears that West's lead is refused; West picks up the ♠K; the lead must be spades
      And the table hears that East must take no advantage of seeing the ♠K; the score may be adjusted against East-West
      And the table hears nothing else

    Example: Declarer forbids the suit
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And declarer refuses the lead and forbids the suit
      Then East must not lead spades
      And there is no penalty card
      And the table hears that West's lead is refused; West picks up the ♠K; the lead must not be spades
      And the table hears that East must take no advantage of seeing the ♠K; the score may be adjusted against East-West
      And the table hears nothing else

    Example: Declarer leaves the card on the table
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠4
      And declarer refuses the lead and names no suit
      Then West's ♠4 is a major penalty card
      And the contract is 3NT by North
      And no card is unauthorized information
      And the table hears that West's lead is refused; West must play the ♠4 at the first chance; East may lead any card
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

    Example: Declarer may also forbid a suit for a withdrawn bid
      Given North is the dealer
      When West bids 1♠ at North's turn
      And North does not accept it
      And the auction continues 1NT, pass, 3NT
      And West passes, which is not comparable
      And everyone passes
      And West has specified no suit in the legal auction
      And West leads the ♥K
      Then the table hears that one option is to forbid hearts; declarer may also forbid any suit
      When declarer refuses the lead and forbids the suit
      And for the withdrawn 1♠, declarer forbids spades
      Then East must not lead hearts
      And East must not lead spades

    Example: Both defenders lead, and declarer takes the right one's card
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And East leads the ♥4
      Then the table hears that refusing makes the other card the lead
      And the table does not hear that one option is to require spades
      When declarer refuses the lead
      Then the opening lead is East's ♥4
      And West's ♠K is a major penalty card

    Example: A second suit cannot be required
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♠Q
      And declarer requires spades
      And West leads the ♥Q
      And declarer refuses the lead and requires the suit
      Then the table hears that the lead must be spades; one option is to forbid hearts; North is asked to choose an option
      And the table does not hear that one option is to require hearts

    Example: Naming the suit refuses the lead
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West drops the ♥4
      And West leads the ♠K
      And for that, declarer requires spades
      Then West's ♥4 is a major penalty card
      And the table hears that West's lead is refused; West picks up the ♠K; the lead must be spades

  Rule: 54E A lead by declarer or dummy is picked up

    Example: Declarer leads to the first trick
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And North leads the ♠K
      Then there is no penalty
      And no lead stands
      And Law 24D applies
      And the table hears that North cannot make the opening lead; North picks up the ♠K; there is no penalty; East leads
      And the table hears nothing else
