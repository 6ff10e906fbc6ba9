Feature: Law 33: simultaneous calls
  Two players call at the same moment, and it was the turn of one of them. Nobody need decide who was quicker.

  Background:
    Given the 2007 Laws apply

  Rule: 33 Of two calls at once, the one in turn comes first
    That call is then judged from the turn after.

    Example: The dealer and the next player bid together, and both bids stand
      Given North is the dealer
      When East bids 1♠
      And North bids 1♥, which is simultaneous
      Then the calls that stand are North 1♥, East 1♠
      And South calls next
      And Law 28B does not apply
      And there is no penalty

    Example: The next player's bid is too low for the one that counts as first
      Given North is the dealer
      When East bids 1♥
      And North bids 1♠, which is simultaneous
      Then East's 1♥ is insufficient
      And the director must ask whether South accepts the 1♥

    Example: Partners bid together, so the second bid was made at RHO's turn
      Given North is the dealer
      When North bids 1♣
      And South bids 1♥, which is simultaneous
      And West does not accept it
      Then North's 1♣ stands
      And Law 31A applies
      When East passes
      Then South must repeat 1♥

    Example: Fourth hand bids together with the dealer, whose bid accepts nothing
      West's bid counts as made after North's, and so at East's turn.
      Given North is the dealer
      When West bids 1♠
      And North bids 1♦, which is simultaneous
      Then the director must ask whether North accepts the 1♠
      When North does not accept the 1♠
      Then the calls that stand are North 1♦
      And Law 31B applies
      And East must pass throughout
