Feature: Scenarios as editors wrote and exported them under the first release
  This file is frozen. Each scenario passed when the guide stopped short, and must pass for ever.

  Background:
    Given North is the dealer

  Rule: 27 An insufficient bid

    Example: Nothing is said of the next player's choice
      When the auction begins 1♠, 1♥
      Then Law 27 takes over
      And the calls that stand are North 1♠
      And nothing else applies

    Example: The auction goes on over it
      When the auction begins 1♠, 1♥
      And South bids 2♠
      Then Law 27 takes over
      And the calls that stand are North 1♠
      And nothing else applies

  Rule: Other stops

    Example: A defender bids after the final pass
      When the auction goes 1NT, pass, pass, pass
      And East bids 2♠, which is a change of mind
      Then Law 39 takes over
      And the calls that stand are North 1NT, East pass, South pass, West pass
      And nothing else applies

    Example: A second call out of turn
      When West passes at North's turn, which is not artificial
      And North does not accept it
      And West bids 1♥ at North's turn
      Then Law 25 does not apply
      And there is no ruling
      And the law is unsettled on "cancelled call"
      And the law is unsettled on "second offence"

    Example: A point that has since been split
      When North opens 1♥
      And South bids 2♥ at East's turn
      And West does not accept it
      And North bids 1♦, which corrects a slip
      Then there is no ruling
      And the law is unsettled on "tangle"

    @2007
    Example: A forbidden double
      When North opens 1♣
      And West passes at East's turn, which is not artificial
      And North does not accept it
      And East doubles
      Then there is no ruling
      And the withdrawn pass is unauthorized information for East
      And the withdrawn double is not unauthorized information for West

    Example: No stop
      When North opens 1♠
      And South bids 1♥ at East's turn
      And West does not accept it
      Then no other law takes over
      And there is a ruling
