Feature: Law 47: lead on an opponent's word
  Of Law 47, the guide rules only on an opening lead that an opponent asked for.

  Background:
    Given the 2017 Laws apply

  Rule: 47E1 A player who was told to lead takes the card back

    Example: Declarer said "your lead" to the wrong defender
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And an opponent had told them to lead
      Then there is no penalty card
      And no lead stands
      And the contract is 3NT by North
      And there is no lead restriction
      And a card is unauthorized information for North
      And the law is unsettled on "told to lead"
      And the table hears that West picks up the ♠K after being told to lead; there is no penalty; East leads
      And the table hears that North must take no advantage of seeing the ♠K; the score may be adjusted against North-South
      And the table hears nothing else

    Example: The card goes back even though dummy has begun to go down
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And West leads the ♠K
      And declarer could have seen a card of dummy's
      And an opponent had told them to lead
      Then no lead stands
