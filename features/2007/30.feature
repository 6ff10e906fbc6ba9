Feature: Law 30: pass out of turn
  Ask first whether the pass out of rotation was artificial.

  Background:
    Given the 2007 Laws apply

  Rule: 30A After a pass before any bid, the offender passes once

    Example: Third hand passes before the dealer, and must pass once
      Given East is the dealer
      When West passes at East's turn
      And the pass is not artificial
      And North does not accept it
      Then West must pass at their next turn
      And the withdrawn pass is unauthorized information for East to the end of play
      And the score may be adjusted if West could have foreseen the damage
      And nothing else applies
      When East opens 1♥
      And South passes
      And West passes
      Then nobody is bound
      And the withdrawn pass is unauthorized information for East to the end of play

    Example: Second hand passes before the dealer
      Given South is the dealer
      When West passes at South's turn
      And the pass is not artificial
      And North does not accept it
      And South opens 1NT
      Then West must pass at their next turn

    Example: Fourth hand passes before the dealer
      Given West is the dealer
      When South passes at West's turn
      And the pass is not artificial
      And West does not accept it
      Then West calls next
      And South must pass at their next turn

    Example: A second pass before any bid is ruled here too, and not as a change of call
      Given North is the dealer
      When North passes
      And North passes at East's turn
      And it does not correct a slip
      And it is not artificial
      And East does not accept it
      Then East calls next
      And North must pass at their next turn
      And Law 25 does not apply

  Rule: 30B1 After a later pass at RHO's turn, the offender passes once

    Example: Responder passes too soon
      Given West is the dealer
      When West opens 1♦
      And East passes at North's turn
      And the pass is not artificial
      And South does not accept it
      Then East must pass at their next turn
      And the withdrawn pass is unauthorized information for West to the end of play
      And nothing else applies
      When North doubles
      And East passes
      Then nobody is bound
      And the withdrawn pass is unauthorized information for West to the end of play
      And nothing else applies

    Scenario Outline: The offender must pass after the opponent's <call>
      Given North is the dealer
      When the auction begins <start>
      And <offender> passes out of rotation
      And the pass is not artificial
      And <next> does not accept it
      And <rho> <acts>
      Then <offender> calls next
      And <offender> must pass at their next turn

      Examples:
        | start      | offender | next  | call     | rho   | acts      |
        | 1♣         | South    | West  | pass     | East  | passes    |
        | 1♣         | South    | West  | 1♥       | East  | bids 1♥   |
        | 1♣, double | West     | North | redouble | South | redoubles |

  Rule: 30B2(a) After a later pass at partner's turn, the offender passes throughout

    Example: Fourth hand passes at partner's turn
      Given South is the dealer
      When South opens 1♠
      And East passes at West's turn
      And the pass is not artificial
      And South does not accept it
      Then East must pass throughout
      And West may not double or redouble at their next turn
      And the withdrawn pass is unauthorized information for West to the end of play
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies
      When the auction continues 2♣, 2♠, pass
      Then East must pass throughout

  Rule: 30B2(b) Partner may not double or redouble at that turn

    Example: Partner may double at a later turn
      Given East is the dealer
      When East opens 1♥
      And North passes at South's turn
      And the pass is not artificial
      And East does not accept it
      And the auction continues pass, 2♥, pass, pass
      Then South may make any legal call

    Example: Partner doubles anyway
      Given West is the dealer
      When West opens 1♣
      And South passes at North's turn
      And the pass is not artificial
      And West does not accept it
      And North doubles
      Then North's double is cancelled
      And North calls next
      And North may not double or redouble
      And the withdrawn double is unauthorized information for South to the end of play
      And a lead restriction may follow
      And the score may be adjusted if North could have foreseen the damage
      And the law is unsettled on "forbidden double"

    Example: After that double, declarer may forbid any one suit
      Given West is the dealer
      When West opens 1♣
      And South passes at North's turn
      And the pass is not artificial
      And West does not accept it
      And North doubles
      And North passes
      And everyone passes
      Then the contract is 1♣ by West
      And declarer may forbid South to lead any one suit

  Rule: 30B3 A later pass at LHO's turn is a change of call

    Example: An overcall is changed to a pass
      Given East is the dealer
      When the auction begins 1♣, 1♠
      And South passes at West's turn
      And it is a change of mind
      And West does not accept it
      Then Law 25B2 applies
      And Law 31 does not apply
      And South's 1♠ stands
      And West calls next
      And nobody is bound

    Scenario Outline: A player passes twice running, and the next player <choice>
      Given North is the dealer
      When the auction begins 1♥, pass
      And East passes at South's turn
      And it does not correct a slip
      And South <choice> it
      Then Law <law> applies
      And the calls that stand are North 1♥, East pass
      And the withdrawn pass is unauthorized information for West to the end of play

      Examples:
        | choice          | law  |
        | accepts         | 25B1 |
        | does not accept | 25B2 |

  Rule: 30C An artificial pass is ruled as a bid

    Example: A pass of partner's artificial bid is repeated if the opponent passes
      Given North is the dealer
      When North opens 2♦
      And South passes at East's turn
      And it passes partner's artificial call
      And West does not accept it
      And East passes
      Then Law 31A1 applies
      And Law 30B1 does not apply
      And South must repeat the pass
      And the withdrawn pass is unauthorized information for North until it is repeated
      And nothing else applies

    Example: If the opponent bids, partner passes throughout whatever the offender calls
      Given East is the dealer
      When East opens 2♣
      And West passes at South's turn
      And the pass is artificial
      And North does not accept it
      And South bids 2♥
      And West passes
      Then Law 31A2(b) applies
      And East must pass throughout
      And the withdrawn pass is unauthorized information for East to the end of play
