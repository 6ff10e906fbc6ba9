Feature: Law 39: call after the final pass
  A player calls when the auction is over.

  Background:
    Given the 2017 Laws apply

  Rule: 39 A call after the final pass

    Example: A bid after three passes
      Given West is the dealer
      When the auction goes 1NT, pass, pass, pass
      And East bids 3NT, which is a change of mind
      Then Law 39 takes over
