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

  Rule: 32B A double or redouble at partner's turn

    Example: Fourth hand doubles before partner has called
      Given East is the dealer
      When East opens 2♥
      And North doubles at South's turn
      And East does not accept it
      Then the turn goes back to South
      And the withdrawn double is unauthorized information for South for now
      And nothing else applies yet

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
