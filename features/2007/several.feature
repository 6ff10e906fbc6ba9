Feature: Several irregularities at once
  The Laws seldom say how two rulings combine. Three principles give an answer. They are this guide's reading, and not
  the law's.

  Background:
    Given the 2007 Laws apply

  Rule: Each irregularity gets its own ruling
    Take them in the order in which they happened. The rulings then run side by side.

    Example: Each side bids out of turn
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And South bids 1♥ at North's turn
      And West does not accept it
      Then North must pass throughout
      And the law is unsettled on "second offence"
      When North passes
      Then East must repeat 1♠

    Example: An accepted call skips a player who had to repeat, and declarer may call for the suit
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North passes
      And West bids 1♥ at East's turn
      And North accepts it
      And North bids 2♦
      And everyone passes
      And the withdrawn 1♠ related only to spades
      And East has specified no suit in the legal auction
      Then declarer may require or forbid West to lead spades
      And the law is unsettled on "offender skipped"

  Rule: Nothing that the offenders do costs the other side an option

    Example: The offender's partner calls before the ruling
      Given North is the dealer
      When South bids 1♥ at North's turn
      And North passes before the ruling
      Then the director must ask whether West accepts the 1♥
      And the law is unsettled on "partner first"
      When West does not accept the 1♥
      Then the calls that stand are North pass
      And North must pass throughout

    Example: Partner opens before hearing of the duty to pass, and the offender stays free
      Given West is the dealer
      When East bids 1♥ at West's turn
      And West opens 1NT before the ruling
      And South does not accept the 1♥
      Then West's 1NT is cancelled
      And West must pass throughout
      And East may make any legal call
      And the withdrawn 1NT is unauthorized information for East to the end of play
      And Law 37 does not apply
      And the law is unsettled on "unannounced"
      When the auction continues pass, 1♠
      And everyone passes
      And the withdrawn 1♥ related only to hearts
      And East has specified no suit in the legal auction
      And the withdrawn 1NT related to no particular suit
      Then declarer may forbid East to lead any one suit

    Example: Partner's early bid showed a suit, so declarer may require or forbid it
      Given West is the dealer
      When East bids 1♥ at West's turn
      And West opens 1♦ before the ruling
      And South does not accept the 1♥
      And the auction continues pass, 1♠, 2♥, 2♠
      And everyone passes
      And the withdrawn 1♥ related only to hearts
      And East has specified hearts in the legal auction
      And the withdrawn 1♦ related only to diamonds
      And West has specified no suit in the legal auction
      Then declarer may require or forbid East to lead diamonds
      And the score may be adjusted if East could have foreseen the damage
      And the withdrawn 1♥ is unauthorized information for West
      And the withdrawn 1♦ is unauthorized information for East
      And nothing else applies

  Rule: Of two duties on one player, the heavier wins
    To pass throughout is heavier than to pass once, and that is heavier than to repeat a call.

    Example: Both partners bid before the dealer, so East passes instead of repeating
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And West bids 1♥ at North's turn
      And North does not accept it
      And North passes
      Then Law 31A1 applies
      And East must pass throughout
