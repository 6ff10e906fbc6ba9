Feature: Law 28: calls that count as in turn
  Two calls that look out of turn are not treated as such. Rule them out first.

  Background:
    Given the 2017 Laws apply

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

    Example: The table hears why a call is in turn after all
      Given North is the dealer
      When East passes at North's turn, which is not artificial
      And South does not accept it
      And North opens 1♥
      And South bids 1♠
      Then the table hears that South's 1♠ is in rotation because RHO had to pass; West calls
      And the table does not hear that South's 1♠ came at East's turn

  Rule: 28B The rightful opponent calls first

    Example: The dealer opens before the director arrives
      Given West is the dealer
      When North bids 1♠ at West's turn
      And West bids 1♥ before the ruling
      Then North's 1♠ is cancelled
      And North calls next
      And the withdrawn 1♠ is unauthorized information for South to the end of play
      And nothing else applies
      When North passes
      And East bids 2♥
      And everyone passes
      Then the contract is 2♥ by West
      And there is no lead restriction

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

    Example: The dealer is said to have called first, but the next call is someone else's
      Given West is the dealer
      When North bids 1♠ at West's turn
      And the player whose turn it was calls before the ruling
      And East passes
      Then the law is unsettled on "missing call"

    Example: The timing is settled before South is offered anything
      Given North is the dealer
      When East bids 1♥ at North's turn
      And North bids 1♣
      Then the table hears that East's 1♥ came at North's turn; the table is asked when North's 1♣ came
      And the table hears that if North's 1♣ came before the ruling, East's 1♥ is cancelled by the rightful player's call; East calls
      And the table hears that if North's 1♣ came before the ruling, West must take no advantage of the 1♥
      And the table hears that if North's 1♣ came after the ruling, South may then accept or refuse East's 1♥
      And the table hears nothing else
      When North's 1♣ comes before the ruling
      Then the table hears that East's 1♥ is cancelled by the rightful player's call; East calls

    Example: A player who could have been doing either is asked which
      Given North is the dealer
      When West bids 1♥ at North's turn
      And North bids 2♣
      Then the table hears that West's 1♥ came at North's turn; North is asked whether they were accepting
      And the table hears nothing else
      When North was taking their own turn
      Then the table hears that West's 1♥ is cancelled by the rightful player's call

    Example: The director is told only that the dealer has called
      Given North is the dealer
      When East bids 1♥ at North's turn
      And the player whose turn it was calls before the ruling
      Then the table hears that the auction goes on from North's call
      And the table does not hear that North calls
