Feature: Law 30: pass out of turn
  Ask first whether the pass out of rotation was artificial.

  Background:
    Given the 2017 Laws apply

  Rule: 30A After a pass at RHO's turn, the offender passes once

    Example: The offender passes once, and is then free
      Given West is the dealer
      When North passes at West's turn
      Then the director must ask whether it is artificial
      When it is not artificial
      And East does not accept it
      Then North must pass at their next turn
      And the withdrawn pass is unauthorized information for South until it is repeated
      And the score may be adjusted if North could have foreseen the damage
      And nothing else applies
      When West opens 1♠
      And North passes
      Then nobody is bound
      And there is no unauthorized information

    Scenario Outline: The offender must pass after the opponent's <call>
      Given South is the dealer
      When the auction begins <start>
      And <offender> passes out of rotation
      And the pass is not artificial
      And <next> does not accept it
      And <rho> <acts>
      Then <offender> calls next
      And <offender> must pass at their next turn

      Examples:
        | start      | offender | next  | call     | rho   | acts      |
        | 1♥         | North    | East  | pass     | West  | passes    |
        | 1♥         | North    | East  | 1♠       | West  | bids 1♠   |
        | 1♥         | North    | East  | double   | West  | doubles   |
        | 1♥, double | East     | South | redouble | North | redoubles |

    Example: The repeated pass leaves the lead free
      Given North is the dealer
      When the auction begins 1♠, pass
      And West passes at South's turn
      And the pass is not artificial
      And North does not accept it
      And South bids 2♠
      And everyone passes
      Then the contract is 2♠ by North
      And there is no lead restriction
      And the law is unsettled on "enforced pass lead"

    Example: South hears that East would have to pass again
      Given North is the dealer
      When East passes at North's turn, which is not artificial
      Then the table hears that East's pass came at North's turn; South may accept it with no penalty
      And the table hears that if refused, East's pass is cancelled; North calls; East must pass once; West must take no advantage of it
      And the table hears that the score may be adjusted against East-West; South is asked to choose
      And the table hears nothing else
      When South does not accept it
      And North opens 1♥
      Then the table hears that East must pass now and once only; the score may be adjusted against East-West
      And the table does not hear that East calls
      And the table hears nothing else

  Rule: 30B1 A pass at partner's turn, or a first call at LHO's turn

    Example: Third hand passes before the dealer has called
      Given East is the dealer
      When West passes at East's turn
      And the pass is not artificial
      And North does not accept it
      Then the turn goes back to East
      And the withdrawn pass is unauthorized information for East for now
      And nothing else applies yet

    Example: Fourth hand passes before the dealer has called
      Given South is the dealer
      When East passes at South's turn
      And the pass is not artificial
      And South does not accept it
      Then the turn goes back to South
      And the withdrawn pass is unauthorized information for West for now
      And nothing else applies yet

    Example: A pass of an opponent's artificial call stays under Law 30
      Given East is the dealer
      When East opens 2♣
      And North passes at South's turn
      And the pass is not artificial
      And it passes an opponent's artificial call
      And East does not accept it
      Then South calls next
      And Law 31 does not apply
      And the law is unsettled on "opponents artificial"

    Example: West hears where refusing the pass leads
      Given North is the dealer
      When South passes at North's turn, which is not artificial
      Then the table hears that South's pass came at North's turn; West may accept it with no penalty
      And the table hears that if refused, South's pass is cancelled; North calls
      And the table hears that if refused, North may make any legal call; North must take no advantage of it; South may make any legal call
      And the table hears that if refused and South's call is not comparable, North must then pass once; declarer may forbid North a suit
      And the table hears that the score may be adjusted against North-South; West is asked to choose and may ask about methods
      And the table hears nothing else
      When West does not accept it
      Then the table does not hear that North must pass once; North must pass now and once only

  Rule: 30B1(a) Partner calls freely, but must not use the withdrawn call

    Example: Partner may open, but not because the offender is known to be weak
      Given North is the dealer
      When South passes at North's turn
      And the pass is not artificial
      And West does not accept it
      Then North may make any legal call
      And the withdrawn pass is unauthorized information for North for now
      When North opens 3♠
      Then North's 3♠ stands
      And East calls next

    Example: North hears that any call is open after the pass
      Given North is the dealer
      When South passes at North's turn, which is not artificial
      And West does not accept it
      Then the table hears that South's pass came at North's turn; South's pass is cancelled; North calls
      And the table hears that North may make any legal call; North must take no advantage of it; South may make any legal call
      And the table hears that if South's call is not comparable, North must then pass once; declarer may forbid North a suit
      And the table hears that South may ask the director away from the table; the score may be adjusted against North-South
      And the table hears nothing else

  Rule: 30B1(b) The offender calls freely

    Example: The offender need not pass again, and the call chosen is then judged
      Given West is the dealer
      When East passes at West's turn
      And the pass is not artificial
      And South does not accept it
      And West opens 1♦
      And North passes
      Then East may make any legal call
      When East bids 1NT
      Then the director must decide whether it is comparable

    Example: South hears what hangs on replacing the pass
      Given North is the dealer
      When South passes at North's turn, which is not artificial
      And West does not accept it
      And the auction continues 1♠, pass
      Then the table hears that South may make any legal call; South may ask the director away from the table
      And the table hears that if South's call is not comparable, North must then pass once; declarer may forbid North a suit
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else
      When South bids 2NT, which is comparable
      Then the table hears that nothing restricts North

  Rule: 30B1(b)(i) A comparable replacement ends the matter

    Example: A limited raise is comparable to an opening pass
      Given South is the dealer
      When North passes at South's turn
      And the pass is not artificial
      And East does not accept it
      And South opens 1♠
      And West passes
      And North bids 2♠, which is comparable
      Then East calls next
      And the score may be adjusted if the infraction helped
      And nothing else applies
      When East bids 3♦
      And everyone passes
      Then the contract is 3♦ by East
      And there is no lead restriction

    Example: Nothing binds North once the pass is comparably replaced
      Given North is the dealer
      When South passes at North's turn, which is not artificial
      And West does not accept it
      And the auction continues 1♠, pass
      And South bids 2♥
      Then the table hears that everyone waits for the ruling on South's 2♥; South is asked away from the table
      And the table hears that if South's call is not comparable, North must then pass once; declarer may forbid North a suit
      And the table hears nothing else
      When it is comparable
      Then the table hears that South's 2♥ replaces the withdrawn call; nothing restricts North; West calls
      And the table hears that the score may be adjusted against North-South
      And the table does not hear that there is no penalty
      And the table hears nothing else

  Rule: 30B1(b)(ii) A replacement that is not comparable silences partner for one turn

    Example: An unlimited response is not comparable to an opening pass
      Given East is the dealer
      When West passes at East's turn
      And the pass is not artificial
      And North does not accept it
      And East opens 1♦
      And South passes
      And West bids 1♠, which is not comparable
      Then East must pass at their next turn
      And the withdrawn pass is unauthorized information for East to the end of play
      And a lead restriction may follow
      And the score may be adjusted if West could have foreseen the damage
      And nothing else applies
      When North bids 2♥
      And East passes
      Then nobody is bound
      When everyone passes
      And West has specified spades in the legal auction
      Then the contract is 2♥ by North
      And declarer may forbid East to lead hearts, diamonds or clubs

    Example: Even a second pass can fail to be comparable, and the first then stays unauthorized
      The first pass denied an opening bid. The second, over an overcall, could be a strong hand waiting for a double.
      Given North is the dealer
      When South passes at North's turn
      And the pass is not artificial
      And West does not accept it
      And North opens 1♠
      And East bids 2♦
      And South passes, which is not comparable
      Then North must pass at their next turn
      And the withdrawn pass is unauthorized information for North to the end of play

    Example: North is told to pass after the pass is replaced
      Given North is the dealer
      When South passes at North's turn, which is not artificial
      And West does not accept it
      And the auction continues 1♠, pass
      And South bids 2♣, which is not comparable
      Then the table hears that South's 2♣ replaces the withdrawn call; West calls; North must pass once
      And the table hears that North must take no advantage of the pass; declarer may forbid North a suit
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else
      When West bids 2♠
      Then the table hears that North must pass now and once only
      And the table does not hear that North calls

  Rule: 30B2 A second call at LHO's turn is a change of call

    Example: An overcall is changed to a pass
      Given North is the dealer
      When the auction begins 1♦, 1♥
      And East passes at South's turn
      And it is a change of mind
      And South does not accept it
      Then Law 25B2 applies
      And Law 31 does not apply
      And East's 1♥ stands
      And South calls next
      And nobody is bound

    Scenario Outline: A player passes twice running, and the next player <choice>
      Given West is the dealer
      When the auction begins 1♣, pass
      And North passes at East's turn
      And it does not correct a slip
      And East <choice> it
      Then Law <law> applies
      And the calls that stand are West 1♣, North pass
      And the withdrawn pass is unauthorized information for South to the end of play

      Examples:
        | choice          | law  |
        | accepts         | 25B1 |
        | does not accept | 25B2 |

    Example: East is offered the change to a pass, and refuses it
      Given North is the dealer
      When North opens 1♦
      And North passes at East's turn
      And it is a change of mind
      Then the table hears that North's pass is a change of call; East may accept it; East is asked to choose
      And the table hears that if accepted, North's pass replaces the first call; South must take no advantage of the 1♦
      And the table hears that if refused, North's pass is cancelled and the first call stands
      And the table hears that either way, East calls
      When East does not accept it
      Then the table hears that North's pass is cancelled and the first call stands; East calls
      And the table hears that South must take no advantage of the pass; declarer may forbid South a suit
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else

  Rule: 30C An artificial pass is ruled as a bid

    Example: A pass of partner's artificial bid is repeated if the opponent passes
      Given West is the dealer
      When West opens 2♦
      And East passes at North's turn
      And it passes partner's artificial call
      And South does not accept it
      And North passes
      Then Law 31A1 applies
      And Law 30A does not apply
      And East must repeat the pass
      And the withdrawn pass is unauthorized information for West until it is repeated
      And nothing else applies

    Example: If the opponent bids, the offender is not made to pass
      Given South is the dealer
      When South opens 2♣
      And North passes at West's turn
      And the pass is artificial
      And East does not accept it
      And West bids 2♠
      Then North may make any legal call
      When North doubles, which is not comparable
      Then Law 31A2(b) applies
      And South must pass at their next turn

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
