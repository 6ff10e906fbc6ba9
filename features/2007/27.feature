Feature: Law 27: insufficient bid
  A bid does not outrank the one before it.

  Background:
    Given the 2007 Laws apply

  Rule: 27 An insufficient bid

    Example: A bid in turn that is too low
      Given East is the dealer
      When East opens 1NT
      And South bids 1♠
      Then Law 27 takes over

  Rule: 27A2 A bid that is both insufficient and out of rotation

    Example: A bid that is too low and out of turn
      Given South is the dealer
      When South opens 1♠
      And North bids 1♥ at West's turn
      And East does not accept it
      Then West calls next
      And Law 31A applies
      And no other law takes over
