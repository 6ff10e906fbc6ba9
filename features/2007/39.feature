Feature: Law 39: call after the final pass
  A player calls when the auction is over. The contract stands, and at most a lead is restricted.

  Background:
    Given the 2007 Laws apply

  Rule: 39 What makes a call late

    Example: A bid after three passes
      Given West is the dealer
      When the auction goes 1NT, pass, pass, pass
      And East bids 3NT
      Then the director must decide whether East's 3NT corrects a slip
      When it is a change of mind
      Then East's 3NT is cancelled

  Rule: 39A A late call is cancelled

    Example: The contract and declarer do not change
      Given West is the dealer
      When the auction goes 1♥, pass, 2♥, pass, pass, pass
      And East bids 4♥
      Then East's 4♥ is cancelled
      And the contract is 2♥ by West

  Rule: 39B Most late calls bring nothing more

    Example: A defender passes once too often
      Given West is the dealer
      When the auction goes 1NT, pass, pass, pass
      And North passes
      Then the contract is 1NT by West
      And nothing else applies

    Example: Dummy bids on
      Given West is the dealer
      When the auction goes 1♥, pass, 2♥, pass, pass, pass
      And East bids 4♥
      Then the withdrawn 4♥ is unauthorized information for West to the end of play
      And nothing else applies
      And the law is unsettled on "cancelled information"

    Example: A defender doubles, but the next player calls before the ruling
      Given West is the dealer
      When the auction goes 1NT, pass, pass, pass
      And North doubles
      And East passes
      Then the contract is 1NT by West
      And there is no lead restriction

  Rule: 39C A defender's late bid or double restricts partner's lead

    Example: A defender's late bid may have asked for a lead
      Given West is the dealer
      When the auction goes 1NT, pass, 3NT, pass, pass, pass
      And South bids 4♠
      And the withdrawn 4♠ related only to spades
      And South has specified no suit in the legal auction
      Then the contract is 3NT by West
      And declarer may require or forbid North to lead spades
      And the withdrawn 4♠ is unauthorized information for North to the end of play
      And nothing else applies
