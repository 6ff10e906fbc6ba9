Feature: Law 26: lead restrictions
  The restriction turned on what the withdrawn call showed, and declarer could require a lead as well as forbid one.

  Background:
    Given the 2007 Laws apply

  Rule: 26 No lead restriction if the offender makes the same call again

    Example: The offender makes the same bid in turn
      Given West is the dealer
      When East bids 1♠ at West's turn
      And South does not accept it
      And the auction continues pass, 1♦, 1♠, 2♦
      And everyone passes
      Then the contract is 2♦ by North
      And there is no lead restriction
      And the withdrawn 1♠ is unauthorized information for West to the end of play

  Rule: 26A1 No lead restriction if the suits were shown legally

    Example: The offender shows the suit at a higher level
      Given South is the dealer
      When North bids 1♥ at South's turn
      And East does not accept it
      And the auction continues pass, 1♠, 2♥, 2♠
      And everyone passes
      Then the director must decide to which suits the withdrawn 1♥ related
      When the withdrawn 1♥ related only to hearts
      And North has specified hearts in the legal auction
      Then the contract is 2♠ by West
      And there is no lead restriction

  Rule: 26A2 Declarer may require or forbid a suit that was not shown legally

    Example: The suit is never shown again
      Given East is the dealer
      When South bids 1♣ at East's turn
      And West does not accept it
      And East opens 1NT
      And South passes, which does not repeat the denomination
      And West bids 3NT
      And everyone passes
      And the withdrawn 1♣ related only to clubs
      And South has specified no suit in the legal auction
      Then the contract is 3NT by East
      And declarer may require or forbid North to lead clubs

    Example: Only one suit of a two-suiter is shown again
      West's 2♠ showed spades and diamonds.
      Given East is the dealer
      When West bids 2♠ at East's turn
      And North does not accept it
      And the auction continues pass, 2NT, 3♠, 3NT
      And everyone passes
      And the withdrawn 2♠ related only to spades and diamonds
      And West has specified spades in the legal auction
      Then the contract is 3NT by South
      And declarer may require or forbid East to lead diamonds

  Rule: 26B After any other call, declarer may forbid any one suit

    Example: A no-trump opening related to no suit
      Given North is the dealer
      When South bids 1NT at North's turn
      And West does not accept it
      And the auction continues pass, 1♠, pass, 2♠
      And everyone passes
      And the withdrawn 1NT related to no particular suit
      Then the contract is 2♠ by East
      And declarer may forbid North to lead any one suit
      And the withdrawn 1NT is unauthorized information for North to the end of play
      And the score may be adjusted if South could have foreseen the damage
      And nothing else applies
