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

    Example: West hears that South would have to pass once
      Given North is the dealer
      When South passes at North's turn, which is not artificial
      Then the table hears that South's pass came at North's turn; West may accept it with no penalty
      And the table hears that if refused, South's pass is cancelled; North calls; South must pass once
      And the table hears that if refused, North may make any legal call; North must take no advantage of it
      And the table hears that the score may be adjusted against North-South; West is asked to choose
      And the table hears nothing else
      When West does not accept it
      Then the table hears that South must pass once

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

    Example: The table hears that South passes once
      Given North is the dealer
      When North opens 1♦
      And South passes at East's turn, which is not artificial
      And West does not accept it
      Then the table hears that South's pass came at East's turn; South's pass is cancelled; East calls
      And the table hears that South must pass once; North must take no advantage of it
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else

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

    Example: North hears what refusing would cost both opponents
      Given North is the dealer
      When North opens 1♦
      And West passes at East's turn, which is not artificial
      Then the table hears that West's pass came at East's turn; North may accept it with no penalty
      And the table hears that if refused, West's pass is cancelled; East calls; East may not double or redouble
      And the table hears that if refused, East must take no advantage of it; West must pass throughout
      And the table hears that the score may be adjusted against East-West; North is asked to choose
      And the table hears nothing else
      When North does not accept it
      Then the table hears that West must pass throughout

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

    Example: East hears of the ban on doubling
      Given North is the dealer
      When North opens 1♦
      And West passes at East's turn, which is not artificial
      And North does not accept it
      Then the table hears that West's pass came at East's turn; West's pass is cancelled; East calls
      And the table hears that East may not double or redouble; East must take no advantage of it; West must pass throughout
      And the table hears that the score may be adjusted against East-West
      And the table does not hear that East may make any legal call
      And the table hears nothing else

    Example: East hears that the forbidden double is cancelled
      Given North is the dealer
      When North opens 1♦
      And West passes at East's turn, which is not artificial
      And North does not accept it
      And East doubles
      Then the table hears that East's double is cancelled because the ruling forbids it; East calls; East may not double or redouble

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

    Example: East is offered the change to a pass, and refuses it
      Given North is the dealer
      When North opens 1♦
      And North passes at East's turn
      And it is a change of mind
      And it is not artificial
      Then the table hears that North's pass is a change of call; East may accept it; East is asked to choose
      And the table hears that if accepted, North's pass replaces the first call; South must take no advantage of the 1♦
      And the table hears that if refused, North's pass is cancelled and the first call stands
      And the table hears that either way, East calls
      When East does not accept it
      Then the table hears that North's pass is cancelled and the first call stands; East calls
      And the table hears that South must take no advantage of the pass; declarer may require or forbid South a suit
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else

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

    Example: An artificial pass is announced as a bid would be
      Given West is the dealer
      When West opens 1♣
      And East passes at North's turn
      Then the table hears that East's pass came at North's turn; East is asked away from the table
      And the table hears nothing else
      When it is artificial
      And South does not accept it
      Then the table hears that East's pass is cancelled; North calls; West must take no advantage of it
      And the table hears that if North passes, East must repeat the pass
      And the table hears that if North does not pass, East may make any legal call
      And the table does not hear that East must pass once
