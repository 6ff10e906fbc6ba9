Feature: Law 38: bid of more than seven
  A bid at the eight level, or higher. It can never be accepted.

  Background:
    Given the 2017 Laws apply

  Rule: 38A No contract above seven is played

    Example: The next player is offered no choice
      Given North is the dealer
      When the auction begins 1♠, 2♥, 7♠
      And West bids 8♥
      Then West's 8♥ is cancelled
      And the director has nothing to ask
      And the director bears in mind Law 38A

  Rule: 38B The bid is cancelled, with every call since

    Example: The sacrifice is doubled, and the double goes too
      Given North is the dealer
      When the auction begins 1♠, 2♥, 7♠
      And West bids 8♥
      And North doubles
      And East passes
      Then the calls that stand are North 1♠, East 2♥, South 7♠
      And the turn goes back to West

    Example: A bid above seven that is also out of turn
      Given North is the dealer
      When the auction begins 1♠, 2♥, 7♠
      And East bids 8♥ at West's turn
      Then the turn goes back to West
      And East must pass throughout
      And West must pass throughout
      And Law 31 does not apply
      And the law is unsettled on "above seven too"

    Example: An insufficient bid is replaced by a bid of eight, and the next player calls over it
      Law 38 then leaves the lead free, but the 7♥ was withdrawn and no comparable call replaced it.
      Given North is the dealer
      When the auction begins 7♠, 7♥
      And South does not accept it
      And East bids 8♥
      And South passes before the ruling
      Then the withdrawn 7♥ is unauthorized information for West to the end of play
      And the law is unsettled on "above seven too"
      When everyone passes
      And East has specified no suit in the legal auction
      Then declarer may forbid West to lead any one suit
      And no score adjustment is in prospect

    Example: The table hears that a bid of eight cannot be accepted
      Given North is the dealer
      When North opens 7NT
      And East bids 8♣
      Then the table hears that East's 8♣ is above seven and cannot be accepted; East's 8♣ is cancelled with every call since
      And the table hears that East must pass now and throughout; West must pass throughout

    Example: The turn goes back after a bid of eight out of turn
      Given North is the dealer
      When North opens 7NT
      And South bids 8♣ at East's turn
      Then the table hears that South's 8♣ is cancelled with every call since; East calls; South must pass throughout; North must pass throughout

  Rule: 38C Both partners pass throughout

    Example: A pass takes the place of the bid
      Given North is the dealer
      When the auction begins 1♠, 2♥, 7♠
      And West bids 8♥
      Then West calls next
      And West must pass throughout
      And East must pass throughout
      And the withdrawn 8♥ is unauthorized information for East to the end of play
      And a lead restriction may follow
      And the score may be adjusted if West could have foreseen the damage
      And nothing else applies

    Example: The offender hears of one pass, and not of two
      Given North is the dealer
      When North opens 7♠
      And East bids 8♣
      Then the table hears that East must pass now and throughout
      And the table does not hear that a pass has taken the place of East's 8♣

  Rule: 38D The lead and the score, unless LHO has called

    Example: The offender's partner is on lead, and declarer may forbid a suit
      Given North is the dealer
      When the auction begins 1♠, 2♥, 7♠
      And West bids 8♥
      And everyone passes
      And West has specified no suit in the legal auction
      Then the contract is 7♠ by North
      And declarer may forbid East to lead any one suit

    Example: The next player has called: both partners still pass, but the lead is free
      Given North is the dealer
      When the auction begins 1♠, 2♥, 7♠
      And West bids 8♥
      And North doubles
      Then West must pass throughout
      And East must pass throughout
      And the withdrawn 8♥ is unauthorized information for East to the end of play
      And the withdrawn double is unauthorized information for East and West to the end of play
      And nothing else applies
      And the law is unsettled on "cancelled information"
