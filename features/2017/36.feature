Feature: Law 36: inadmissible double or redouble
  A double of partner, a double of nothing, or a redouble with no double. It can never be accepted.

  Background:
    Given the 2017 Laws apply

  Rule: 36A LHO calls over an inadmissible double

    Example: The next player bids over a double of partner, and both calls go
      Given East is the dealer
      When East opens 1♠
      And West doubles at South's turn
      And North bids 2♣
      Then the calls that stand are East 1♠
      And the turn goes back to South
      And nothing else applies

    Example: The dealer calls after an opening double: ask when
      Given East is the dealer
      When North doubles at East's turn
      And East opens 1♦
      Then the director must ask whether East's 1♦ came before the ruling
      When it comes before the ruling
      Then no call stands
      And East calls next
      And there is no penalty

    Example: A barred player's double of partner never stands, and the duty to pass remains
      Given West is the dealer
      When North passes at West's turn
      And the pass is not artificial
      And East does not accept it
      And West passes
      And North doubles
      And East opens 1♠
      Then the calls that stand are West pass
      And North calls next
      And North must pass at their next turn
      And Law 37A does not apply

    Example: The table hears that everything is wound back
      Given North is the dealer
      When the auction begins 1♥, pass
      And South doubles
      And West passes before the ruling
      Then the table hears that South's double is inadmissible and cannot be accepted; South's double is cancelled with every call since
      And the table hears that South calls; there is no penalty
      And the table hears nothing else

  Rule: 36B2 An inadmissible double in rotation silences partner throughout

    Example: A player doubles partner's bid
      Given South is the dealer
      When the auction begins 1♠, pass
      And North doubles
      Then North's double is cancelled
      And North calls next
      And South must pass throughout
      And the withdrawn double is unauthorized information for South to the end of play
      And a lead restriction may follow
      And the score may be adjusted if North could have foreseen the damage
      And nothing else applies
      When North bids 2♠
      And East bids 3♥
      And everyone passes
      Then the director must decide whether North's 2♠ is comparable
      When North's 2♠ is not comparable
      And North has specified spades in the legal auction
      Then the contract is 3♥ by East
      And declarer may forbid South to lead hearts, diamonds or clubs

    Example: A comparable call frees the lead, but partner still passes throughout
      East meant the redouble as a take-out of hearts, and it was not a slip.
      Given North is the dealer
      When North opens 1♥
      And East redoubles
      And East doubles, which is comparable
      Then West must pass throughout
      When South bids 4♥
      And everyone passes
      Then the contract is 4♥ by North
      And there is no lead restriction

  Rule: 36B4 An inadmissible double out of rotation can never be accepted

    Example: A double before anyone has called silences partner throughout, not once
      Given South is the dealer
      When East doubles at South's turn
      Then no call stands
      And the turn goes back to South
      And West must pass throughout
      And the withdrawn double is unauthorized information for West to the end of play
      And a lead restriction may follow
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies
      When South opens 1♦ after the ruling
      And West passes
      And North bids 1♠
      And East passes, which is not comparable
      And South bids 1NT
      And everyone passes
      Then the director must decide which suits East has specified
      When East has specified no suit in the legal auction
      Then the contract is 1NT by South
      And declarer may forbid West to lead any one suit

    Example: It makes no difference that a double would be legal by the offender's turn
      Given North is the dealer
      When North opens 1♥
      And South doubles at East's turn
      And East bids 1♠
      Then South may make any legal call
      And North must pass throughout
      And the law is unsettled on "double timing"

    Example: The take-out double comes later, in turn, and frees the lead
      West meant the redouble as a take-out of hearts.
      Given North is the dealer
      When North opens 1♥
      And West redoubles at East's turn
      And East passes
      And South bids 2♥
      And West doubles, which is comparable
      And North bids 4♥
      Then East must pass throughout
      When everyone passes
      Then the contract is 4♥ by North
      And there is no lead restriction

    Example: The table hears that the double cannot be accepted
      Given North is the dealer
      When East doubles at North's turn
      Then the table hears that East's double is inadmissible and cannot be accepted; East's double is cancelled; North calls
      And the table hears that West must pass throughout; West must take no advantage of it; declarer may forbid West a suit
      And the table hears that East may make any legal call; the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 36C An inadmissible double noticed too late

    Example: Check that the opening lead has not been faced
      Given West is the dealer
      When the auction begins 4♠, pass
      And East doubles
      Then the director bears in mind Law 36C
