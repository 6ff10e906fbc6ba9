Feature: Law 29: accepting a call out of turn
  The player on the offender's left chooses first. Explain what each choice leads to, and only then ask.

  Background:
    Given the 2017 Laws apply

  Rule: 29A LHO may accept the call

    Example: The next player accepts, and the auction goes on from there
      Given West is the dealer
      When East bids 1NT at West's turn
      Then the director must ask whether South accepts it
      When South accepts it
      Then the calls that stand are East 1NT
      And South calls next
      And there is no penalty

    Example: Calling over it is accepting it
      Given North is the dealer
      When North opens 1♦
      And South bids 1♥ at East's turn
      And West bids 2♣
      Then the calls that stand are North 1♦, South 1♥, West 2♣
      And North calls next
      And there is no penalty

    Example: The dealer was overcalling, so the bid is accepted
      Given East is the dealer
      When North bids 1♦ at East's turn
      And East bids 1♥
      And East was accepting the 1♦
      Then the calls that stand are North 1♦, East 1♥
      And South calls next
      And there is no penalty

    Example: A double can be accepted too
      Given South is the dealer
      When South opens 1♠
      And East doubles at West's turn
      And South redoubles
      Then the calls that stand are South 1♠, East double, South redouble
      And West calls next
      And there is no penalty

    Example: Once it is accepted, the skipped player's call is itself out of turn
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South accepts it
      And North bids 1NT at South's turn
      And East does not accept it
      Then the calls that stand are East 1♠
      And South calls next
      And Law 31B applies
      And the law is unsettled on "both call"

    Example: Partner's early call is taken into account in the offer
      Given North is the dealer
      When South bids 1♥ at North's turn
      And North bids 1♠
      Then the table hears that if refused, North's 1♠ stands; East calls
      And the table hears that if accepted, North's 1♠ came at West's turn; East may then accept or refuse North's 1♠
      When West accepts the 1♥
      Then the table hears that South's 1♥ is accepted; North's 1♠ came at West's turn

    Example: A second call out of turn waits for the first choice
      Given North is the dealer
      When East bids 1♥ at North's turn
      And West bids 2♥
      Then the table hears that South may accept East's 1♥ with no penalty; West's 2♥ is ruled on next
      When South accepts the 1♥
      Then the table hears that East's 1♥ is accepted; West's 2♥ came at South's turn

  Rule: 29B A call that is not accepted is cancelled

    Example: The call is cancelled, and the turn goes back
      Given South is the dealer
      When West bids 1♥ at South's turn
      And North does not accept it
      Then no call stands
      And the turn goes back to South
      And Law 31 applies

    Example: A second irregularity, later on, is ruled like the first
      Given North is the dealer
      When East bids 1♣ at North's turn
      And South does not accept it
      And the auction continues pass, 1♣, 1♥
      And North bids 2♥ at West's turn
      And East does not accept it
      And West passes
      Then North must repeat 2♥
      And the withdrawn 2♥ is unauthorized information for South until it is repeated
      And nothing else applies

    Example: A player whose only call was cancelled is not changing a call
      Given North is the dealer
      When West passes at North's turn
      And the pass is not artificial
      And North does not accept it
      And West bids 1♥ at North's turn
      And North does not accept it
      Then Law 25 does not apply
      And Law 31B applies
      And the law is unsettled on "cancelled call"

    Example: A slip comes to light only after partner has bid out of turn
      Given North is the dealer
      When North opens 1♥
      And South bids 2♥ at East's turn
      And West does not accept it
      And North bids 1♦, which corrects a slip
      And East does not accept it
      Then the calls that stand are North 1♥
      And Law 25B2 applies
      And the law is unsettled on "slip too late"

    Example: The table hears that passes could end the auction first
      Given North is the dealer
      When the auction begins 1♥, pass
      And North bids 2♣ at South's turn, which is a change of mind
      And East does not accept it
      Then the table hears that North may get no further turn

    Example: The table hears that one pass would end the auction
      Given North is the dealer
      When the auction begins 1♥, pass, pass
      And North bids 2♥ at West's turn
      And East does not accept it
      Then the table hears that if West passes, the auction ends
      And the table does not hear that North must repeat 2♥

  Rule: 29C An artificial call counts for what it showed

    Example: A transfer counts as the suit that it showed
      South's 2♥ was a transfer to spades, and 2♠ is natural.
      Given North is the dealer
      When North opens 1NT
      And South bids 2♥ at East's turn
      And West does not accept it
      And East bids 2♦
      And South bids 2♠
      Then the director bears in mind Law 29C
      When it is comparable
      Then there is no further rectification
