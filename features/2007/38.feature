Feature: Law 38: bid of more than seven
  A bid at the eight level, or higher. It can never be accepted.

  Background:
    Given the 2007 Laws apply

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

  Rule: 38D The lead and the score, unless LHO has called

    Example: An insufficient bid is replaced by a bid of eight, and only the first restricts the lead
      Given North is the dealer
      When the auction begins 7♠, 7♥
      And South does not accept it
      And East bids 8♥
      And South passes before the ruling
      And everyone passes
      And the withdrawn 7♥ related only to hearts
      And East has specified no suit in the legal auction
      Then declarer may require or forbid West to lead hearts
      And the law is unsettled on "above seven too"

    Example: The offender's partner is on lead, and declarer may require or forbid the suit
      Given North is the dealer
      When the auction begins 1♠, 2♥, 7♠
      And West bids 8♥
      And everyone passes
      And the withdrawn 8♥ related only to hearts
      And West has specified no suit in the legal auction
      Then the contract is 7♠ by North
      And declarer may require or forbid East to lead hearts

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
