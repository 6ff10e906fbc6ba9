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

  Rule: 32B A double or redouble at RHO's turn waits on RHO's call

    Example: Fourth hand doubles before responder has called
      Given East is the dealer
      When the auction begins 1♥, pass
      And North doubles at West's turn
      And East does not accept it
      Then the turn goes back to West
      And the withdrawn double is unauthorized information for South for now
      And nothing else applies yet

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
