Feature: Law 17: three passes after a skipped turn
  Three passes normally end the auction. Look again if one of them was out of turn.

  Background:
    Given the 2017 Laws apply

  Rule: 17D3 Three passes do not end the auction if a player was skipped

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

    Example: A bid that runs on from the three passes goes with them
      Given North is the dealer
      When the auction begins 1♥, pass
      And West passes at South's turn
      And North passes
      And East bids 2♣
      Then East's 2♣ is cancelled
      And the turn goes back to South
      And the withdrawn 2♣ is unauthorized information for West to the end of play
      And the law is unsettled on "bid after passes"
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

    Example: North is warned before accepting, and the table hears the turn go back
      Given North is the dealer
      When the auction begins 1♥, pass
      And West passes at South's turn, which is not artificial
      Then the table hears that if accepted, a pass by North sends the turn back to South
      When North accepts it
      And North passes
      Then the table hears that West's pass is cancelled and the auction is not over; South calls

  Rule: 17D2 A passed-out deal closes when the cards go back

    Example: Four passes with a player skipped: act before the cards go back
      Given East is the dealer
      When the auction begins pass, pass
      And North passes at West's turn
      And East passes
      Then the turn goes back to West
      And the calls that stand are East pass, South pass
      And the withdrawn pass is unauthorized information for South to the end of play
      And the director bears in mind Law 17D2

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
      And Law 17D3 does not apply
      And there is no penalty
