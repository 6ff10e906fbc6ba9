Feature: Law 27: insufficient bid
  Rule out a slip first.

  Background:
    Given the 2017 Laws apply

  Rule: 27 What makes a bid insufficient

    Example: A bid in turn that is too low
      Given East is the dealer
      When East opens 1NT
      And South bids 1♠
      Then South's 1♠ is insufficient
      And the director must ask whether West accepts it

    Example: The wrong card out of the box is no insufficient bid
      Given East is the dealer
      When the auction begins 1NT, 1♠
      Then South's 1♠ is insufficient
      When South bids 2♠, which corrects a slip
      Then the calls that stand are East 1NT, South 2♠
      And there is no penalty

    Example: South hears every option before choosing
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      Then the table hears that East's 1♥ is insufficient; South may accept it with no penalty
      And the table hears that if refused, East's 1♥ is cancelled; East must make a legal call instead; a double that fails the test is cancelled
      And the table hears that if refused and East's call is 2♥ for the same suit or comparable, nothing restricts West
      And the table hears that if refused and East makes any other call, West must pass throughout; declarer may forbid West a suit
      And the table hears that the score may be adjusted against East-West; South is asked to choose and may ask about methods
      And the table hears nothing else

  Rule: 27A1 LHO may accept an insufficient bid

    Example: An accepted bid counts as legal, and can be the contract
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And South accepts it
      Then South calls next
      And there is no penalty
      When South doubles
      And everyone passes
      Then the contract is 1♥ doubled by East
      And there is no penalty

    Example: Calling over the bid accepts it
      Given North is the dealer
      When the auction begins 1♠, 1♥, 2♠
      Then the calls that stand are North 1♠, East 1♥, South 2♠
      And there is no penalty

    Example: Once the next player has called, it is too late to make the bid good
      Given North is the dealer
      When the auction begins 1♠, 1♥, pass
      And East bids 2♥, which is a change of mind
      Then the calls that stand are North 1♠, East 1♥, South pass
      And West calls next
      And the withdrawn 2♥ is unauthorized information for West to the end of play
      And nothing else applies
      And the law is unsettled on "late correction"

    Example: A later bid need only beat the last one that stands
      Given North is the dealer
      When the auction begins 2♠, 1♥
      And South bids 1♠
      Then South's 1♠ is not insufficient
      And West calls next

    Example: What the table hears when a low bid is accepted
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South accepts it
      Then the table hears that East's 1♥ is insufficient; East's 1♥ is accepted; South calls; there is no penalty
      And the table hears nothing else

    Example: The table hears that the correction came too late
      Given North is the dealer
      When the auction begins 1♠, 1♥, 1NT
      And East bids 2♥, which is a change of mind
      Then the table hears that East's 2♥ is cancelled because the bid was accepted; West calls

    Example: The table hears that a second low bid stands
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East bids 1♦
      And South accepts it
      Then the table hears that East's 1♦ is accepted; East's 1♦ replaces the withdrawn call; South calls
      And the table does not hear that West must pass throughout

  Rule: 27A2 A bid that is both insufficient and out of rotation

    Example: A bid that is too low and out of turn
      Given South is the dealer
      When South opens 1♠
      And North bids 1♥ at West's turn
      And East does not accept it
      Then West calls next
      And Law 31A applies
      And Law 27B does not apply

    Example: One acceptance cures both faults
      Given South is the dealer
      When South opens 1♠
      And North bids 1♥ at West's turn
      Then North's 1♥ is insufficient
      When East accepts it
      Then the calls that stand are South 1♠, North 1♥
      And there is no penalty

    Example: South hears that a repeated bid would still be too low
      Given West is the dealer
      When West opens 1♠
      And East bids 1♥ at North's turn
      Then the table hears that East's 1♥ is insufficient; East's 1♥ came at North's turn; South may accept it with no penalty
      And the table hears that if refused and North passes, East must repeat 1♥; South may refuse the repeated bid as insufficient

  Rule: 27B A bid that is not accepted must be corrected
    Away from the table, find out what the offender meant, and say which calls would leave partner free.

    Example: The bid is withdrawn, and the turn stays with the offender
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And South does not accept it
      Then the calls that stand are North 1♠
      And East calls next
      And East must correct the bid
      And the withdrawn 1♥ is unauthorized information for West for now
      And nothing else applies yet

    Example: East hears which calls leave partner free
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      Then the table hears that East's 1♥ is insufficient; East's 1♥ is cancelled; East must make a legal call instead
      And the table hears that if East's call is 2♥ for the same suit or comparable, nothing restricts West
      And the table hears that if East makes any other call, West must pass throughout; declarer may forbid West a suit
      And the table hears that a double that fails the test is cancelled; East may ask the director away from the table
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 27B1(a) The cheapest bid for the same denomination ends the matter

    Example: 1♥ becomes 2♥, whatever strength each shows
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And South does not accept it
      And East bids 2♥
      Then the director must decide whether it is the cheapest bid for the same denomination
      When it is the cheapest bid for the same denomination
      Then East's 2♥ stands
      And there is no further rectification

    Example: A transfer is corrected by the cheapest bid that shows its suit
      South's 2♦ was a transfer to hearts, and 3♥ is natural.
      Given North is the dealer
      When the auction begins 1NT, 2♠, 2♦
      And West does not accept it
      And South bids 3♥, which is the cheapest bid for the same denomination
      Then there is no further rectification

    Example: Partner is free, but the score is still open
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East bids 2♥, which is the cheapest bid for the same denomination
      Then the table hears that East's 2♥ replaces the withdrawn call; nothing restricts West; South calls
      And the table hears that the score may be adjusted against East-West
      And the table does not hear that there is no penalty
      And the table hears nothing else

  Rule: 27B1(b) A comparable call ends the matter

    Example: A negative double replaces a response
      South's 1♥ showed four or more hearts, and so does the double.
      Given North is the dealer
      When the auction begins 1♣, 1♠, 1♥
      And West does not accept it
      And South doubles
      Then the director must decide whether it is comparable
      When it is comparable
      Then South's double stands
      And the score may be adjusted if the infraction helped
      And nothing else applies

    Example: A pass can be comparable
      North's 5♣ showed one key card or four. Over 5♦, a pass shows one.
      Given North is the dealer
      When the auction begins 1♠, pass, 4NT, 5♦, 5♣
      And East does not accept it
      And North passes, which is comparable
      Then there is no further rectification

    Example: One asking bid replaces another
      South's 2♣ was Stayman. So is 3♣. Neither specifies a denomination, but they have the same purpose.
      Given North is the dealer
      When the auction begins 2NT, pass, 2♣
      And West does not accept it
      And South bids 3♣, which is not the cheapest bid for the same denomination
      And it is comparable
      Then there is no further rectification

    Example: The table hears that a double has put it right
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East doubles, which is comparable
      Then the table hears that East's double replaces the withdrawn call; nothing restricts West; South calls
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 27B2 Any other bid, or a pass, silences partner throughout

    Example: The offender passes instead, and ends up defending
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And South does not accept it
      And East passes, which is not comparable
      Then East's pass stands
      And West must pass throughout
      And the withdrawn 1♥ is unauthorized information for West to the end of play
      And a lead restriction may follow
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies
      When South bids 4♠
      And everyone passes
      And East has specified no suit in the legal auction
      Then declarer may forbid West to lead any one suit

    Example: The offender guesses the final contract, and stays free to call
      Given North is the dealer
      When the auction begins 1♣, 1♠, 1♥
      And West does not accept it
      And South bids 3NT, which is not the cheapest bid for the same denomination
      And it is not comparable
      Then North must pass throughout
      And South may make any legal call

    Example: Partner hears of the bar, the information and the lead
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East passes, which is not comparable
      Then the table hears that East's pass replaces the withdrawn call; South calls
      And the table hears that West must pass throughout; West must take no advantage of the 1♥; declarer may forbid West a suit
      And the table hears that the score may be adjusted against East-West
      And the table hears nothing else
      When South bids 2♠
      Then the table hears that West must pass now and throughout
      And the table does not hear that West calls

  Rule: 27B3 Any other double is cancelled, and silences partner throughout

    Example: A take-out double cannot replace an opening bid, and 2♥ then comes too late
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And South does not accept it
      And East doubles, which is not comparable
      Then East's double is cancelled
      And East must correct the bid
      And West must pass throughout
      And the withdrawn 1♥ is unauthorized information for West to the end of play
      And the withdrawn double is unauthorized information for West to the end of play
      And a lead restriction may follow
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies
      When East bids 2♥
      Then West must pass throughout

    Example: Two withdrawn calls give declarer one choice of lead
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And South does not accept it
      And East doubles, which is not comparable
      And the auction continues 2♥, 4♠
      And everyone passes
      Then the director must decide whether East's 2♥ is comparable
      When East's 2♥ is not comparable
      And East has specified hearts in the legal auction
      Then declarer may forbid West to lead spades, diamonds or clubs
      And the law is unsettled on "two withdrawn"

    Example: The table hears that the double may go, and then that it has
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East doubles
      Then the table hears that everyone waits for the ruling on East's double; East is asked away from the table
      And the table hears that if East makes any other call, East's new call is cancelled too; West must pass throughout; declarer may forbid West a suit
      And the table hears nothing else
      When it is not comparable
      Then the table hears that East's double is cancelled; East must make a legal call instead; West must pass throughout
      And the table hears that West must take no advantage of the 1♥; West must take no advantage of the double
      And the table hears that declarer may forbid West a suit; the score may be adjusted against East-West
      And the table hears nothing else

    Example: South hears that the call over the double goes with it
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East doubles, which is not comparable
      And South bids 2♠ before the ruling
      Then the table hears that East's double is cancelled; South's 2♠ is cancelled with the call before it

  Rule: 27B4 A second insufficient bid, if refused, silences partner throughout

    Example: The second try is still too low, and is refused
      Given North is the dealer
      When the auction begins 2♠, 1♥
      And South does not accept it
      And East bids 2♥
      Then the director must ask whether South accepts the 2♥
      When South does not accept it
      Then East must correct the bid
      And West must pass throughout
      And the withdrawn 1♥ is unauthorized information for West to the end of play
      And the withdrawn 2♥ is unauthorized information for West to the end of play
      And a lead restriction may follow
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies
      When East bids 3♥, which is comparable
      Then West must pass throughout
      When South bids 4♠
      And everyone passes
      Then there is no lead restriction

    Example: The second try is accepted, so nobody has to pass
      Given North is the dealer
      When the auction begins 2♠, 1♥
      And South does not accept it
      And East bids 2♦
      And South accepts it
      Then East's 2♦ stands
      And the withdrawn 1♥ is unauthorized information for West to the end of play
      And a lead restriction may follow
      And nothing else applies
      And the law is unsettled on "second accepted"
      When South bids 4♠
      And everyone passes
      And East's 2♦ is not comparable
      And East has specified diamonds in the legal auction
      Then declarer may forbid West to lead spades, hearts or clubs

    Example: The second try is accepted, and whether it is comparable decides the lead
      East's 2♦ is a transfer to hearts.
      Given North is the dealer
      When the auction begins 3♠, 1♥
      And South does not accept it
      And East bids 2♦
      And South accepts it
      And South bids 4♠
      And everyone passes
      Then the director must decide whether East's 2♦ is comparable
      When East's 2♦ is comparable
      Then there is no penalty

    Example: South is offered the second low bid, and refuses it too
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And South does not accept it
      And East bids 1♦
      Then the table hears that East's 1♦ is insufficient; South may accept it; South is asked to choose
      And the table hears that if refused, East's 1♦ is cancelled; West must pass throughout
      And the table does not hear that if accepted, West must pass throughout
      When South does not accept it
      Then the table hears that East's 1♦ is insufficient; East's 1♦ is cancelled; East must make a legal call instead
      And the table hears that West must pass throughout; West must take no advantage of the 1♥; West must take no advantage of the 1♦
      And the table hears that declarer may forbid West a suit; the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 27C A replacement made before the ruling binds the offender

    Example: The offender is held to a hasty pass
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And East passes before the ruling, which is a change of mind
      Then the director must ask whether South accepts the 1♥
      When South does not accept the 1♥
      And East's pass is not comparable
      Then East's pass stands
      And West must pass throughout

    Example: The next player may still accept the first bid
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And East bids 2♥ before the ruling, which is a change of mind
      And South accepts the 1♥
      Then the calls that stand are North 1♠, East 1♥
      And South calls next
      And the withdrawn 2♥ is unauthorized information for West to the end of play
      And a lead restriction may follow
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies
      And the law is unsettled on "premature accepted"
      When South bids 4♠
      And everyone passes
      And the call that stands is comparable to the withdrawn 2♥
      Then there is no lead restriction

    Example: A call over the replacement refuses the first bid
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And East bids 2♥ before the ruling, which is a change of mind
      And South bids 2♠
      And East's 2♥ is the cheapest bid for the same denomination
      Then the calls that stand are North 1♠, East 2♥, South 2♠
      And there is no further rectification
      And the law is unsettled on "over replacement"

    Example: The replacement is cancelled, and the call over it goes too
      South did nothing wrong, so only East and West must not use South's call.
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And East doubles before the ruling, which is a change of mind
      And South bids 2♠
      And East's double is not comparable
      Then South's 2♠ is cancelled
      And East calls next
      And West must pass throughout
      And the withdrawn 2♠ is unauthorized information for East and West to the end of play
      And the law is unsettled on "over replacement"
      When East bids 3♥
      And everyone passes
      Then the withdrawn 2♠ is unauthorized information for East and West
      And the withdrawn 1♥ is unauthorized information for West
      And the withdrawn double is unauthorized information for West
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies

    Example: South hears that East has no fresh choice
      Given North is the dealer
      When North opens 1♠
      And East bids 1♥
      And East bids 2♥, which is a change of mind
      Then the table hears that East's 1♥ is insufficient; South may accept East's 1♥
      And the table hears that if accepted, East's 2♥ is cancelled; West must take no advantage of the 2♥; declarer may forbid West a suit
      And the table hears that if refused, East's 1♥ is cancelled; East is held to 2♥
      And the table hears that if refused and East's call is 2♥ for the same suit or comparable, nothing restricts West
      And the table hears that if refused and East makes any other call, West must pass throughout; declarer may forbid West a suit
      And the table hears that the score may be adjusted against East-West; South is asked to choose and may ask about methods
      And the table does not hear that East must make a legal call instead
      And the table hears nothing else
      When the 2♥ comes before the ruling
      And South accepts the 1♥
      Then the table hears that East's 1♥ is accepted; East's 2♥ is cancelled; South calls

  Rule: 27D Damage after a correction without penalty

    Example: A free correction may reach a contract that was otherwise out of reach
      South's 1NT showed at most nine points. North may use that, and stops in 2NT.
      Given North is the dealer
      When the auction begins 1♦, 2♣, 1NT
      And West does not accept it
      And South bids 2NT, which is the cheapest bid for the same denomination
      And everyone passes
      Then the contract is 2NT by South
      And the score may be adjusted if the infraction helped
      And the director bears in mind Law 27D
      And nothing else applies

    Example: Nothing is listed that the open question may remove
      Given North is the dealer
      When the auction begins 1NT, pass, 2NT, 2♥
      And North does not accept it
      And West bids 3♥, which is comparable
      Then after the play there is nothing to consider
