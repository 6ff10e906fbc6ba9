Feature: Law 17: three passes after a skipped turn
  Three passes normally end the auction. Look again if one of them was out of turn.

  Background:
    Given the 2007 Laws apply

  Rule: 17E2 Three passes do not end the auction if a player was skipped

    Example: A pass out of turn, accepted with another pass, gives the skipped player the turn back
      Given North is the dealer
      When the auction begins 1♠, pass
      And West passes at South's turn
      And the pass is not artificial
      Then North is warned that a pass will not end the auction
      When North accepts it
      And North passes
      Then the turn goes back to South
      And the calls that stand are North 1♠, East pass
      And the withdrawn pass is unauthorized information for East to the end of play
      And nothing else applies
      When South bids 2♠
      And West passes
      Then the withdrawn pass is unauthorized information for East to the end of play

    Example: The players pass on before the director comes, and all those passes go
      Given North is the dealer
      When the auction begins 1♥, pass
      And West passes at South's turn
      And North passes
      And East passes
      Then the calls that stand are North 1♥, East pass
      And the turn goes back to South
      And Law 25 does not apply
      And the withdrawn pass is unauthorized information for East to the end of play
      And nothing else applies

    Example: A pass out of turn that would be the third is cancelled at once
      Given South is the dealer
      When the auction begins 1NT, pass, pass
      And South passes at East's turn
      Then South's pass is cancelled
      And the turn goes back to East
      And the withdrawn pass is unauthorized information for North to the end of play
      And the law is unsettled on "third pass"

    Example: A pass made over that third pass goes too
      Given East is the dealer
      When the auction begins 1♦, pass, pass
      And East passes at North's turn
      And South passes
      Then the turn goes back to North
      And the calls that stand are East 1♦, South pass, West pass
      And the withdrawn pass is unauthorized information for West to the end of play
      And nothing else applies

    Example: If two players were skipped, the first of them calls
      Given North is the dealer
      When North opens 1♥
      And West passes at East's turn
      And North passes
      And East passes
      Then the turn goes back to East
      And the calls that stand are North 1♥
      And the law is unsettled on "two skipped"

  Rule: 17C Players call in turn

    Example: The turn moves clockwise from the dealer
      Given West is the dealer
      When the auction begins 1♣, pass
      Then East calls next
      And nobody is bound

    Example: A bid over an accepted pass keeps the auction going, and the skipped turn stays lost
      Given East is the dealer
      When the auction begins pass, pass
      And North passes at West's turn
      And East opens 1♣
      Then South calls next
      And Law 17E2 does not apply
      And there is no penalty
