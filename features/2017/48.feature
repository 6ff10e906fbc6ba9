Feature: Law 48: card shown by declarer or dummy
  After the final pass, and before the opening lead.

  Background:
    Given the 2017 Laws apply

  Rule: 48A Declarer and dummy have no penalty cards

    Example: Declarer drops an ace
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And North drops the ♠A
      Then there is no penalty
      And Law 24 does not apply
      And the table hears that North picks up the ♠A; there is no penalty; East leads
      And the table hears nothing else
