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
