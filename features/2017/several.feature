Feature: Several irregularities at once
  The Laws seldom say how two rulings combine. Three principles give an answer. They are this guide's reading, and not
  the law's.

  Background:
    Given the 2017 Laws apply

  Rule: Each irregularity gets its own ruling
    Take them in the order in which they happened. The rulings then run side by side.

    Example: Each side bids out of turn
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And South bids 1♥ at North's turn
      And West does not accept it
      Then North calls next
      And the withdrawn 1♠ is unauthorized information for West
      And the withdrawn 1♥ is unauthorized information for North
      And the law is unsettled on "second offence"
      When North passes
      Then East must repeat 1♠

    Example: One player is out of turn twice, and then has one call to match both
      Given North is the dealer
      When South bids 1♥ at North's turn
      And West does not accept it
      And North passes
      And South bids 2♥ at East's turn
      And West does not accept it
      And East bids 1♠
      And South bids 2♥, which is not comparable
      Then North must pass at their next turn
      And the withdrawn 1♥ is unauthorized information for North to the end of play
      And the withdrawn 2♥ is unauthorized information for North to the end of play
      And the law is unsettled on "called twice"

    Example: An accepted call skips a player who had to repeat
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North passes
      And West bids 1♥ at East's turn
      And North accepts it
      Then nobody is bound
      And the withdrawn 1♠ is unauthorized information for West to the end of play
      And a lead restriction may follow
      And the law is unsettled on "offender skipped"
      And nothing else applies
      When North bids 2♦
      And everyone passes
      And East has specified no suit in the legal auction
      Then declarer may forbid West to lead any one suit

    Example: The offender calls again before the dealer has called, and that is accepted
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And East passes at North's turn, which is not artificial
      And South accepts it
      And East's pass is not comparable
      Then West must pass at their next turn
      And the law is unsettled on "no rho call"

    Example: A call that settled an earlier ruling is changed, so that ruling runs on
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North passes
      Then East must repeat 1♠
      When North bids 1♦, which is a change of mind
      And East accepts it
      Then East may make any legal call
      And Law 31A2 applies
      And the law is unsettled on "tangle"

    Example: An opponent calls over the last of several calls out of turn, and they all stand
      Given North is the dealer
      When East bids 1♠ at North's turn
      And West bids 2♠
      And North bids 3♦
      Then the calls that stand are East 1♠, West 2♠, North 3♦
      And there is no penalty
      And the law is unsettled on "overrun"

    Example: Partner bids before hearing of the duty to pass, and the pass that replaces it restricts the lead
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And East bids 3♦ before the ruling, which is a change of mind
      And South does not accept the 1♥
      And South passes before the ruling
      And West bids 4♦ before the ruling
      And East's 3♦ is not the cheapest bid for the same denomination
      And East's 3♦ is not comparable
      Then West's 4♦ is cancelled
      And West must pass throughout
      And East may make any legal call
      And the law is unsettled on "unannounced"
      When the auction continues pass, 4♠
      And everyone passes
      And East has specified diamonds in the legal auction
      And West has specified no suit in the legal auction
      Then declarer may forbid East to lead any one suit

    Example: The player whose turn it was bids too low, and the call that finally stands decides
      Given West is the dealer
      When West opens 1♠
      And East bids 2♣ at North's turn
      And South does not accept it
      And North bids 1♥
      And East does not accept it
      And North passes, which is not comparable
      Then South must pass throughout
      And East must repeat 2♣

  Rule: Nothing that the offenders do costs the other side an option

    Example: The offender's partner calls before the ruling
      Given North is the dealer
      When South bids 1♥ at North's turn
      And North passes before the ruling
      Then the director must ask whether West accepts the 1♥
      And the law is unsettled on "partner first"
      When West does not accept the 1♥
      Then the calls that stand are North pass
      And East calls next
      And nobody is bound

    Example: The offender's partner raises an insufficient bid before the next player has chosen
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And West bids 2♥ before the ruling
      Then the director must ask whether South accepts the 1♥
      And the law is unsettled on "before choice"

  Rule: Of two duties on one player, the heavier wins
    To pass throughout is heavier than to pass once, and that is heavier than to repeat a call.

    Example: A bid out of turn is replaced by one that is too low
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East passes, which is not comparable
      Then Law 31A2(b) applies
      And Law 27B2 applies
      And West must pass throughout
      And the law is unsettled on "insufficient replacement"

    Example: A player who would have to repeat a bid must pass instead
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And West doubles at North's turn
      And North passes after the ruling
      Then Law 31A1 applies
      And East must pass throughout

    Example: The table hears when one of two withdrawn calls would be settled
      Given North is the dealer
      When North opens 1♦
      And North bids 1♠, which is a change of mind
      And East does not accept it
      And the auction continues 2♣, pass, pass
      And North bids 2♣
      And East does not accept it
      Then the table hears that if North's call is 3♣ for the same suit or comparable, nothing more follows from 2♣
      And the table does not hear that nothing restricts South
