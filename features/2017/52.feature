Feature: Law 52: penalty card not led
  The opening leader has a penalty card, and leads another card where Law 50 does not allow it.

  Background:
    Given the 2017 Laws apply

  Rule: 52B Declarer chooses when a penalty card was passed over

    Example: A major penalty card had to be led
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠K
      And East leads the ♥2
      Then the director must ask what declarer chooses
      And the table hears that East had to lead a penalty card; North may accept the ♥2 or have the penalty card led
      And the table hears that North is asked to choose an option
      And the table hears nothing else

    Example: A small card is led ahead of a minor penalty card of its suit
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠4
      And East leads the ♠2
      Then the director must ask what declarer chooses
      And the table hears that East had to play the ♠4 first; North may accept the ♠2 or have the penalty card led

  Rule: 52B1 Declarer may accept the other card

    Example: The king stays on the table
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠K
      And East leads the ♥2
      And declarer accepts the lead
      Then the opening lead is East's ♥2
      And East's ♠K is a major penalty card
      And the table hears that East's lead stands; North declares and dummy plays next; East must play the ♠K at the first chance

    Example: A minor penalty card stays minor
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠4
      And East leads the ♠2
      And declarer accepts the lead
      Then the opening lead is East's ♠2
      And East's ♠4 is a minor penalty card

  Rule: 52B2 Otherwise the penalty card takes its place

    Example: The king is led, and declarer does not pick between the two
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠K
      And East leads the ♥2
      And declarer refuses the lead
      Then no lead stands
      And Law 51A does not apply
      And the table hears that East's lead is refused; East must lead the ♠K
      When East leads the ♠K
      Then the opening lead is East's ♠K
      And East's ♥2 is a major penalty card

    Example: The minor penalty card is led, and the other is major
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠4
      And East leads the ♠2
      And declarer refuses the lead
      Then the table hears that East must lead the ♠4
      When East leads the ♠4
      Then East's ♠2 is a major penalty card
