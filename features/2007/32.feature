Feature: Law 32: double or redouble out of turn
  Check first that the call out of rotation was admissible: if not, go to Law 36.
  Clauses 32A and 32B stood in the opposite order to today's.

  Background:
    Given the 2007 Laws apply

  Rule: 32A A double or redouble at partner's turn silences partner throughout

    Example: Fourth hand doubles before partner has called
      Given North is the dealer
      When North opens 2♠
      And West doubles at East's turn
      And North does not accept it
      Then East must pass throughout
      And the withdrawn double is unauthorized information for East to the end of play
      And a lead restriction may follow
      And the score may be adjusted if West could have foreseen the damage
      And nothing else applies
      When East passes
      And South bids 4♠
      And everyone passes
      Then the contract is 4♠ by North
      And declarer may forbid East to lead any one suit

    Example: North is told to pass at once after the double
      Given West is the dealer
      When West opens 1♣
      And South doubles at North's turn
      And West does not accept it
      Then the table hears that South's double came at North's turn; South's double is cancelled
      And the table hears that North must pass now and throughout; North must take no advantage of it; declarer may forbid North a suit
      And the table hears that South may make any legal call; the score may be adjusted against North-South
      And the table does not hear that North calls
      And the table hears nothing else

  Rule: 32B A double or redouble at RHO's turn waits on RHO's call

    Example: Fourth hand doubles before responder has called
      Given East is the dealer
      When the auction begins 1♥, pass
      And North doubles at West's turn
      And East does not accept it
      Then the turn goes back to West
      And the withdrawn double is unauthorized information for South for now
      And nothing else applies yet

    Example: South hears both ways that refusing the double can go
      Given South is the dealer
      When the auction begins 1♣, pass
      And East doubles at North's turn
      Then the table hears that East's double came at North's turn; South may accept it with no penalty
      And the table hears that if refused, East's double is cancelled; North calls; West must take no advantage of it
      And the table hears that if refused and North passes, East must repeat the double
      And the table hears that if refused and North does not pass, East may make any legal call; West must pass throughout; declarer may forbid West a suit
      And the table hears that the score may be adjusted against East-West; South is asked to choose
      And the table hears nothing else
      When South does not accept it
      Then the table hears that East's double is cancelled; North calls

  Rule: 32B1 If RHO passes, the offender repeats the double or redouble

    Example: Responder passes, and the double is made again
      Given South is the dealer
      When the auction begins 1♦, pass
      And East doubles at North's turn
      And South does not accept it
      And North passes
      Then East must repeat the double
      And the withdrawn double is unauthorized information for West until it is repeated
      And nothing else applies
      When East doubles
      Then South calls next
      And nothing else applies

    Example: A redouble is repeated in the same way
      Given East is the dealer
      When the auction begins 1♠, double
      And West passes
      And East redoubles at North's turn
      And South does not accept it
      And North passes
      Then East must repeat the redouble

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

  Rule: 32B2 If RHO does not pass, partner passes throughout

    Example: Responder raises, and partner is barred whatever the offender calls
      Given North is the dealer
      When the auction begins 1♥, pass
      And West doubles at South's turn
      And North does not accept it
      And South bids 2♥
      Then West may make any legal call
      And East must pass throughout
      And the withdrawn double is unauthorized information for East to the end of play
      And a lead restriction may follow
      And the score may be adjusted if West could have foreseen the damage
      And nothing else applies
      When West passes
      And everyone passes
      Then the contract is 2♥ by North
      And declarer may forbid East to lead any one suit

    Example: An inadmissible redouble by the opponent is dealt with first, and the call that stands decides
      Given West is the dealer
      When the auction begins 1♦, pass
      And South doubles at East's turn
      And West does not accept it
      And East redoubles
      And East bids 1♠
      Then West must pass throughout
      And North must pass throughout
      And South may make any legal call

    Example: East may call, and West is barred
      Given South is the dealer
      When the auction begins 1♣, pass
      And East doubles at North's turn
      And South does not accept it
      And North bids 1♠
      Then the table hears that East may make any legal call; West must pass throughout; West must take no advantage of the double
      And the table hears that declarer may forbid West a suit; the score may be adjusted against East-West
      And the table hears nothing else
