Feature: Law 39: call after the final pass
  A player calls when the auction is over. The contract stands, and at most a lead is restricted.

  Background:
    Given the 2017 Laws apply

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

    Example: The final pass cannot be changed on second thoughts
      Given West is the dealer
      When the auction goes 1NT, pass, pass, pass
      And South bids 2♠, which is a change of mind
      And South has specified no suit in the legal auction
      Then the contract is 1NT by West
      And Law 25B does not apply
      And the law is unsettled on "final pass changed"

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

    Example: The next player's call counts, even if another came first
      Given West is the dealer
      When the auction goes 1NT, pass, pass, pass
      And North bids 2♠
      And South passes, which is a change of mind
      And East passes
      Then there is no lead restriction

    Example: The table hears that dummy's late bid changes nothing
      Given North is the dealer
      When the auction begins 1♥, pass, pass, pass
      And South bids 2♥, which is a change of mind
      And West passes
      Then the table hears that South's 2♥ is cancelled because the auction was over; West's pass is cancelled because the auction was over
      And the table hears that the contract is 1♥ by North; East leads
      And the table does not hear that North must take no advantage of it

  Rule: 39C A defender's late bid or double restricts partner's lead

    Example: A defender's late bid may have asked for a lead
      Given West is the dealer
      When the auction goes 1NT, pass, 3NT, pass, pass, pass
      And South bids 4♠
      And South has specified no suit in the legal auction
      Then the contract is 3NT by West
      And declarer may forbid North to lead any one suit
      And the withdrawn 4♠ is unauthorized information for North to the end of play
      And nothing else applies

    Example: Both defenders call late, and each call is judged on its own
      Given West is the dealer
      When the auction goes 1NT, pass, 3NT, pass, pass, pass
      And South doubles
      And North bids 4♣, which is a change of mind
      And South has specified no suit in the legal auction
      And North has specified no suit in the legal auction
      Then declarer may forbid North to lead any one suit
      And declarer may forbid South to lead any one suit
      And the law is unsettled on "several late"

    Example: A defender who has led is not told to wait
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East leads the ♥2
      And East bids 4♠
      Then the table does not hear that East must not lead yet
