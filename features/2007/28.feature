Feature: Law 28: calls that count as in turn
  Two calls that look out of turn are not treated as such. Rule them out first.

  Background:
    Given the 2007 Laws apply

  Rule: 28A A call is in rotation if RHO had to pass anyway

    Example: A player need not wait for an opponent who has to pass
      Given South is the dealer
      When West passes at South's turn
      And the pass is not artificial
      And North does not accept it
      And South opens 1♣
      And North bids 1♥ at West's turn
      Then the calls that stand are South 1♣, West pass, North 1♥
      And East calls next
      And nobody is bound
      And Law 31 does not apply
      And the law is unsettled on "skipped pass"

  Rule: 28B The rightful opponent calls first

    Example: The dealer opens before the director arrives
      Given West is the dealer
      When North bids 1♠ at West's turn
      And West bids 1♥ before the ruling
      Then North's 1♠ is cancelled
      And North calls next
      And the withdrawn 1♠ is unauthorized information for South to the end of play
      And nothing else applies

    Example: If the dealer is also the next player, ask what the call meant
      Given East is the dealer
      When North bids 1♦ at East's turn
      And East bids 1♥
      Then the director must ask whether East was accepting the 1♦ or taking their own turn
      When East was taking their own turn
      Then the calls that stand are East 1♥
      And South calls next
      And the withdrawn 1♦ is unauthorized information for South to the end of play
      And Law 31 does not apply
      And nothing else applies
