Feature: Law 32: double or redouble out of turn
  Check first that the call out of rotation was admissible: if not, go to Law 36.

  Background:
    Given the 2017 Laws apply

  Rule: 32A A double or redouble at RHO's turn waits on RHO's call

    Example: Fourth hand doubles before responder has called
      Given North is the dealer
      When the auction begins 1♥, pass
      And West doubles at South's turn
      And North does not accept it
      Then the turn goes back to South
      And the withdrawn double is unauthorized information for East for now
      And nothing else applies yet
      And the director explains that if South passes, West must repeat the double

    Example: South hears both ways that refusing the double can go
      Given South is the dealer
      When the auction begins 1♣, pass
      And East doubles at North's turn
      Then the table hears that East's double came at North's turn; South may accept it with no penalty
      And the table hears that if refused, East's double is cancelled; North calls; West must take no advantage of it
      And the table hears that if refused and North passes, East must repeat the double
      And the table hears that if refused and North does not pass, East may make any legal call
      And the table hears that if refused and North does not pass and East's call is not comparable, West must then pass once; declarer may forbid West a suit
      And the table hears that the score may be adjusted against East-West; South is asked to choose and may ask about methods
      And the table hears nothing else
      When South does not accept it
      Then the table hears that East's double is cancelled; North calls

  Rule: 32A1 If RHO passes, the offender repeats the double or redouble

    Example: Responder passes, and the double is made again
      Given East is the dealer
      When the auction begins 1♠, pass
      And North doubles at West's turn
      And East does not accept it
      And West passes
      Then North must repeat the double
      And the withdrawn double is unauthorized information for South until it is repeated
      And nothing else applies
      When North doubles
      Then East calls next
      And nothing else applies

    Example: A redouble is repeated in the same way
      Given West is the dealer
      When the auction begins 1♦, double
      And East passes
      And West redoubles at South's turn
      And North does not accept it
      And South passes
      Then West must repeat the redouble

    Example: East is told to repeat the double, and no more
      Given South is the dealer
      When the auction begins 1♣, pass
      And East doubles at North's turn
      And South does not accept it
      And North passes
      Then the table hears that East must repeat the double
      And the table hears nothing else
      When East doubles
      Then the table hears that East's double is the repetition; nothing restricts West; South calls
      And the table hears nothing else

  Rule: 32A2 If RHO does not pass, the offender calls freely

    Example: Responder raises, and the offender chooses afresh
      Given South is the dealer
      When the auction begins 1♥, pass
      And East doubles at North's turn
      And South does not accept it
      And North bids 2♥
      Then East may make any legal call
      And the withdrawn double is unauthorized information for West for now
      And nothing else applies yet

    Example: A redouble out of turn, and the opponent runs to a suit
      Given North is the dealer
      When the auction begins 1NT, double, pass
      And North redoubles at West's turn
      And East does not accept it
      And West bids 2♣
      Then North may make any legal call
      And Law 32A1 does not apply

    Example: An inadmissible redouble by the opponent is dealt with first, and the call that stands decides
      Given East is the dealer
      When the auction begins 1♠, pass
      And North doubles at West's turn
      And East does not accept it
      And West redoubles
      Then Law 36B2 applies
      And East must pass throughout
      When West bids 2♠
      Then North may make any legal call
      And Law 32A1 does not apply

    Example: East hears what hangs on replacing the double
      Given South is the dealer
      When the auction begins 1♣, pass
      And East doubles at North's turn
      And South does not accept it
      And North bids 1♠
      Then the table hears that East may make any legal call; East may ask the director away from the table
      And the table hears that if East's call is not comparable, West must then pass once; declarer may forbid West a suit
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 32A2(a) A comparable replacement ends the matter

    Example: A take-out double is still a take-out double
      Given East is the dealer
      When the auction begins 1♦, pass
      And North doubles at West's turn
      And East does not accept it
      And West bids 2♦
      And North doubles, which is comparable
      Then East calls next
      And the score may be adjusted if the infraction helped
      And nothing else applies
      When East bids 3♦
      And everyone passes
      Then the contract is 3♦ by East
      And there is no lead restriction

    Example: A take-out double becomes a take-out bid
      By agreement, 4NT over 4♠ is for take-out. It shows some of the hands that would have doubled 1♠.
      Given South is the dealer
      When the auction begins 1♠, pass
      And East doubles at North's turn
      And South does not accept it
      And North bids 4♠
      And East bids 4NT, which is comparable
      Then South calls next
      And there is no further rectification

    Example: Nothing binds West once the double is comparably replaced
      Given South is the dealer
      When the auction begins 1♣, pass
      And East doubles at North's turn
      And South does not accept it
      And North bids 1♠
      And East bids 2♥
      Then the table hears that everyone waits for the ruling on East's 2♥; East is asked away from the table
      And the table hears that if East's call is not comparable, West must then pass once; declarer may forbid West a suit
      And the table hears nothing else
      When it is comparable
      Then the table hears that East's 2♥ replaces the withdrawn call; nothing restricts West; South calls
      And the table hears that the score may be adjusted against East-West
      And the table does not hear that there is no penalty
      And the table hears nothing else

  Rule: 32A2(b) A replacement that is not comparable silences partner for one turn

    Example: The offender passes instead, and partner knows of a take-out double
      Given West is the dealer
      When the auction begins 1♠, pass
      And South doubles at East's turn
      And West does not accept it
      And East bids 3♠
      And South passes, which is not comparable
      Then North must pass at their next turn
      And the withdrawn double is unauthorized information for North to the end of play
      And a lead restriction may follow
      And the score may be adjusted if South could have foreseen the damage
      And nothing else applies
      When everyone passes
      And South has specified no suit in the legal auction
      Then the contract is 3♠ by West
      And declarer may forbid North to lead any one suit

    Example: A penalty double is not comparable to a take-out double
      Given North is the dealer
      When the auction begins 1♥, pass
      And West doubles at South's turn
      And North does not accept it
      And South bids 3NT
      And West doubles, which is not comparable
      Then East must pass at their next turn
      And the withdrawn double is unauthorized information for East to the end of play

    Example: West is told to pass after the double is replaced
      Given South is the dealer
      When the auction begins 1♣, pass
      And East doubles at North's turn
      And South does not accept it
      And North bids 1♠
      And East bids 2♣, which is not comparable
      Then the table hears that East's 2♣ replaces the withdrawn call; South calls; West must pass once
      And the table hears that West must take no advantage of the double; declarer may forbid West a suit
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else
      When South bids 2♠
      Then the table hears that West must pass now and once only
      And the table does not hear that West calls

  Rule: 32B A double or redouble at partner's turn

    Example: Fourth hand doubles before partner has called
      Given East is the dealer
      When East opens 2♥
      And North doubles at South's turn
      And East does not accept it
      Then the turn goes back to South
      And the withdrawn double is unauthorized information for South for now
      And nothing else applies yet

    Example: West hears where refusing the double leads
      Given West is the dealer
      When West opens 1♣
      And South doubles at North's turn
      Then the table hears that South's double came at North's turn; West may accept it with no penalty
      And the table hears that if refused, South's double is cancelled; North calls
      And the table hears that if refused, North may make any legal call; North must take no advantage of it; South may make any legal call
      And the table hears that if refused and South's call is not comparable, North must then pass once; declarer may forbid North a suit
      And the table hears that the score may be adjusted against North-South; West is asked to choose and may ask about methods
      And the table hears nothing else
      When West does not accept it
      Then the table does not hear that North must pass once; North must pass now and once only

  Rule: 32B1 Partner calls freely, but must not use the withdrawn call

    Example: Partner is not barred, but must not count on the doubler's values
      Given South is the dealer
      When South opens 3♦
      And East doubles at West's turn
      And South does not accept it
      Then West may make any legal call
      And the withdrawn double is unauthorized information for West for now
      When West bids 3♠
      Then West's 3♠ stands
      And North calls next

    Example: North hears that any call is open after the double
      Given West is the dealer
      When West opens 1♣
      And South doubles at North's turn
      And West does not accept it
      Then the table hears that South's double came at North's turn; South's double is cancelled; North calls
      And the table hears that North may make any legal call; North must take no advantage of it; South may make any legal call
      And the table hears that if South's call is not comparable, North must then pass once; declarer may forbid North a suit
      And the table hears that South may ask the director away from the table; the score may be adjusted against North-South
      And the table hears nothing else

  Rule: 32B2 The offender calls freely

    Example: The offender doubles again in turn
      Given North is the dealer
      When North opens 1♠
      And West doubles at East's turn
      And North does not accept it
      And East passes
      And South passes
      Then West may make any legal call
      When West doubles, which is comparable
      Then Law 32A2(a) applies
      And there is no further rectification

    Example: The offender chooses a suit instead
      Given East is the dealer
      When East opens 3♥
      And North doubles at South's turn
      And East does not accept it
      And South passes
      And West bids 4♥
      And North bids 4♠, which is not comparable
      Then Law 32A2(b) applies
      And South must pass at their next turn

    Example: South hears what hangs on replacing the double
      Given West is the dealer
      When West opens 1♣
      And South doubles at North's turn
      And West does not accept it
      And the auction continues 1♠, pass
      Then the table hears that South may make any legal call; South may ask the director away from the table
      And the table hears that if South's call is not comparable, North must then pass once; declarer may forbid North a suit
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else
      When South bids 2NT, which is comparable
      Then the table hears that nothing restricts North

  Rule: 32C A second call at LHO's turn is a change of call

    Example: A pass is changed to a double
      Given South is the dealer
      When the auction begins 1♣, pass
      And West doubles at North's turn
      And it is a change of mind
      And North accepts it
      Then Law 25B1 applies
      And Law 31 does not apply
      And the calls that stand are South 1♣, West double
      And North calls next
      And nobody is bound

    Example: East is offered the change to a double, and refuses it
      Given West is the dealer
      When West opens 1♣
      And North bids 1♦
      And North doubles at East's turn
      And it is a change of mind
      Then the table hears that North's double is a change of call; East may accept it; East is asked to choose
      And the table hears that if accepted, North's double replaces the first call; South must take no advantage of the 1♦
      And the table hears that if refused, North's double is cancelled and the first call stands
      And the table hears that either way, East calls
      When East does not accept it
      Then the table hears that North's double is cancelled and the first call stands; East calls
      And the table hears that South must take no advantage of the double; declarer may forbid South a suit
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else
