Feature: Law 31: bid out of turn
  A bid out of rotation comes here even if it is also too low.

  Background:
    Given the 2007 Laws apply

  Rule: 31A A bid at RHO's turn waits on RHO's call

    Example: Second hand opens before the dealer
      Given South is the dealer
      When West bids 1♦ at South's turn
      And North does not accept it
      Then the turn goes back to South
      And the withdrawn 1♦ is unauthorized information for East for now
      And nothing else applies yet
      And the director explains that if South passes, West must repeat 1♦

    Example: South hears both ways that refusing the bid can go
      Given North is the dealer
      When East bids 1♥ at North's turn
      Then the table hears that East's 1♥ came at North's turn; South may accept it with no penalty
      And the table hears that if refused, East's 1♥ is cancelled; North calls; West must take no advantage of it
      And the table hears that if refused and North passes, East must repeat 1♥
      And the table hears that if refused and North does not pass, East may make any legal call
      And the table hears that if refused and North does not pass and East's call repeats the denomination, West must then pass once
      And the table hears that if refused and North does not pass and East makes any other call, West must pass throughout; declarer may require or forbid West a suit
      And the table hears that the score may be adjusted against East-West; South is asked to choose and may ask about methods
      And the table hears nothing else
      When South does not accept it
      Then the table hears that East's 1♥ is cancelled; North calls

  Rule: 31A1 If RHO passes, the offender repeats the call

    Example: The dealer passes, and the same opening bid is made
      Given West is the dealer
      When North bids 1♣ at West's turn
      And East does not accept it
      And West passes
      Then North must repeat 1♣
      And the withdrawn 1♣ is unauthorized information for South until it is repeated
      And nothing else applies
      When North bids 1♣
      Then East calls next
      And nothing else applies

    Example: East is told to repeat the bid, and no more
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And North passes
      Then the table hears that East must repeat 1♥
      And the table hears nothing else
      When East bids 1♥
      Then the table hears that East's 1♥ is the repetition; nothing restricts West; South calls
      And the table hears nothing else

  Rule: 31A2 If RHO does not pass, the offender calls freely

    Example: The opponent bids, and the offender chooses afresh
      Given East is the dealer
      When East opens 1♦
      And West bids 1♥ at South's turn
      And North does not accept it
      And South bids 1♠
      Then West may make any legal call
      And the withdrawn 1♥ is unauthorized information for East for now
      And nothing else applies yet
      When West bids 2♥
      Then the director must decide whether it repeats the denomination

    Example: The opponent's double counts like a bid
      Given South is the dealer
      When South opens 1♥
      And North bids 2♥ at West's turn
      And East does not accept it
      And West doubles
      Then North may make any legal call
      And Law 31A1 does not apply

    Example: So does the opponent's redouble
      Given West is the dealer
      When the auction begins 1♣, double
      And South bids 1♠ at East's turn
      And West does not accept it
      And East redoubles
      Then South may make any legal call
      And Law 31A1 does not apply

    Example: East hears what each kind of call would cost
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And North bids 1♠
      Then the table hears that East may make any legal call; East may ask the director away from the table
      And the table hears that if East's call repeats the denomination, West must then pass once
      And the table hears that if East makes any other call, West must pass throughout; declarer may require or forbid West a suit
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 31A2(a) Repeating the denomination silences partner for one turn

    Example: The offender bids the same suit, a level higher
      Given East is the dealer
      When South bids 1♥ at East's turn
      And West does not accept it
      And East opens 1♠
      And South bids 2♥, which repeats the denomination
      Then North must pass at their next turn
      And the withdrawn 1♥ is unauthorized information for North to the end of play
      And the score may be adjusted if South could have foreseen the damage
      And nothing else applies
      When West bids 2♠
      And everyone passes
      Then the contract is 2♠ by East
      And there is no lead restriction

    Example: Even the very same bid silences partner once
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North opens 1♣
      And East bids 1♠, which repeats the denomination
      Then West must pass at their next turn
      And the withdrawn 1♠ is unauthorized information for West to the end of play

    Example: West hears of one pass, and nothing of the lead
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And North bids 1♠
      And East bids 2♥, which repeats the denomination
      Then the table hears that East's 2♥ replaces the withdrawn call; South calls
      And the table hears that West must pass once; West must take no advantage of the 1♥
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 31A2(b) Any other call silences partner throughout

    Example: A natural pass repeats no denomination, but a double may show one
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And North bids 1♠
      Then if East doubles, the director must decide whether it repeats the denomination
      When East passes
      Then the director has nothing to ask
      And West must pass throughout

    Example: The offender doubles instead
      Given West is the dealer
      When North bids 1♦ at West's turn
      And East does not accept it
      And West opens 1♥
      And North doubles, which does not repeat the denomination
      Then South must pass throughout
      And the withdrawn 1♦ is unauthorized information for South to the end of play
      And a lead restriction may follow
      And the score may be adjusted if North could have foreseen the damage
      And nothing else applies
      When the auction continues 2♥, pass
      Then South must pass throughout

    Example: West hears of the bar and the lead
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And North bids 1♠
      And East bids 2♣, which does not repeat the denomination
      Then the table hears that East's 2♣ replaces the withdrawn call; South calls
      And the table hears that West must pass throughout; West must take no advantage of the 1♥; declarer may require or forbid West a suit
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 31B A bid at partner's turn, or a first call at LHO's turn, silences partner throughout

    Example: Third hand opens before partner
      Given West is the dealer
      When East bids 1♠ at West's turn
      And South does not accept it
      Then West must pass throughout
      And the withdrawn 1♠ is unauthorized information for West to the end of play
      And a lead restriction may follow
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies
      When West passes
      And North passes
      And East bids 4♠
      And everyone passes
      Then the contract is 4♠ by East
      And there is no lead restriction

    Example: Fourth hand opens before the dealer
      Given East is the dealer
      When North bids 1♥ at East's turn
      And East does not accept it
      Then East calls next
      And South must pass throughout

    Example: North is told to pass at once after the bid
      Given North is the dealer
      When South bids 1♥ at North's turn
      And West does not accept it
      Then the table hears that South's 1♥ came at North's turn; South's 1♥ is cancelled
      And the table hears that North must pass now and throughout; North must take no advantage of it; declarer may require or forbid North a suit
      And the table hears that South may make any legal call; the score may be adjusted against North-South
      And the table does not hear that North calls
      And the table hears nothing else

    Example: North hears that a bid made before the ruling cannot stay
      Given North is the dealer
      When South bids 1♥ at North's turn
      And West does not accept it
      And North bids 1♠ before the ruling
      Then the table hears that North's 1♠ is cancelled because the ruling forbids it; North must pass now and throughout

  Rule: 31B footnote A second call at LHO's turn is a change of call

    Example: Opener has second thoughts
      Given South is the dealer
      When South opens 1♠
      And South bids 2♠ at West's turn
      And it is a change of mind
      And West does not accept it
      Then Law 25B2 applies
      And the calls that stand are South 1♠
      And West calls next
      And nobody is bound

    Example: East is offered the change to 1♠, and refuses it
      Given North is the dealer
      When North opens 1♦
      And North bids 1♠ at East's turn
      And it is a change of mind
      Then the table hears that North's 1♠ is a change of call; East may accept it; East is asked to choose
      And the table hears that if accepted, North's 1♠ replaces the first call; South must take no advantage of the 1♦
      And the table hears that if refused, North's 1♠ is cancelled and the first call stands
      And the table hears that either way, East calls
      When East does not accept it
      Then the table hears that North's 1♠ is cancelled and the first call stands; East calls
      And the table hears that South must take no advantage of the 1♠; declarer may require or forbid South a suit
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else
