Feature: Law 48: card shown by declarer or dummy
  After the final pass, and before the opening lead.

  Background:
    Given the 2017 Laws apply

  Rule: 48A Declarer and dummy have no penalty cards

    Example: Dummy goes down after the opening lead
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And South drops the ♦2
      Then there is no penalty
      When East leads the ♥4
      And South shows the ♠A
      Then the table hears that East's lead stands; North declares and dummy plays next
      And the table hears nothing else

    Example: Declarer drops an ace
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And North drops the ♠A
      Then there is no penalty
      And Law 24 does not apply
      And the table hears that North picks up the ♠A; there is no penalty; East leads
      And the table hears nothing else

    Example: Declarer drops a card after accepting a lead out of turn
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And declarer accepts the lead
      And North drops the ♥2
      Then the table hears that West's lead stands; North declares and plays next; North picks up the ♥2
