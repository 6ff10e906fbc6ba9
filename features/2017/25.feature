Feature: Law 25: change of call
  A player has called twice running. First ask whether the earlier call was a slip or a change of mind.

  Background:
    Given the 2017 Laws apply

  Rule: 25A1 A slip may be corrected until partner calls

    Example: The wrong card comes out of the bidding box
      Given West is the dealer
      When West opens 1♦
      And West bids 1♥ at North's turn
      Then the director must decide whether West's 1♥ corrects a slip
      When it corrects a slip
      Then the calls that stand are West 1♥
      And North calls next
      And there is no penalty

    Example: A slip can still be corrected after the next player has called, who may keep that call
      Given South is the dealer
      When the auction begins 1♣, pass
      And South bids 1♠ at North's turn
      Then the director must decide whether South's 1♠ corrects a slip
      When it corrects a slip
      And West keeps their call
      Then the calls that stand are South 1♠, West pass
      And North calls next
      And Law 31 does not apply
      And there is no penalty

    Example: An opponent's call out of turn does not end the time for correcting a slip
      Given West is the dealer
      When West opens 1♣
      And South passes at North's turn
      And the pass is not artificial
      And West does not accept it
      And West bids 1♠, which corrects a slip
      Then West's 1♠ stands
      And North calls next

    Example: Even the final pass can be a slip
      Given East is the dealer
      When the auction begins 1NT, pass, 3NT, pass, pass, pass
      And South doubles, which corrects a slip
      Then the auction is not over
      And West calls next
      And there is no penalty

    Example: A double of partner that was meant as a pass is no offence
      Given South is the dealer
      When the auction begins 1♥, pass
      And North doubles
      And North passes, which corrects a slip
      Then East calls next
      And Law 36 does not apply
      And there is no penalty

    Example: A slip is asked about in private, and costs nothing
      Given North is the dealer
      When North opens 1♥
      And North bids 1♠
      Then the table hears that everyone waits for the ruling on North's 1♠; North is asked away from the table
      And the table hears nothing else
      When it corrects a slip
      Then the table hears that North's 1♠ replaces a slip; East calls; there is no penalty
      And the table hears nothing else

  Rule: 25A4 Too late to correct a slip

    Example: Opener sees the wrong card only after partner has responded
      Given North is the dealer
      When the auction begins 1♣, pass, 1♦
      And North bids 1♠, which corrects a slip
      Then it is too late for North to change a call
      And the director has nothing to ask
      And the calls that stand are North 1♣, East pass, South 1♦
      And West calls next
      And the withdrawn 1♠ is unauthorized information for South to the end of play
      And a lead restriction may follow
      And nothing else applies
      And the law is unsettled on "late change"
      When West bids 2♥
      And everyone passes
      And the call that stands is not comparable to the withdrawn 1♠
      And North has specified clubs in the legal auction
      Then declarer may forbid South to lead spades, hearts or diamonds

    Example: The attempt comes at the player's own turn, which is still to be taken
      Given North is the dealer
      When the auction begins 1♣, pass, 1♦, 2♥
      And North bids 1♠, which corrects a slip
      Then it is too late for North to change a call
      And North's 1♠ is cancelled
      And Law 27 does not apply
      And North calls next
      And North may make any legal call

    Example: The next player has already called over the new bid, which then stands as a second bid
      Given North is the dealer
      When the auction begins 1♣, pass, 1♦
      And North bids 1♠, which corrects a slip
      And East bids 2♥
      Then it is too late for North to change a call
      And the calls that stand are North 1♣, East pass, South 1♦, North 1♠, East 2♥
      And Law 29A applies

  Rule: 25A6 LHO may take back a call made over a slip

    Example: The next player takes back an overcall, and the side that slipped must not use it
      Given East is the dealer
      When the auction begins 1♣, 1♥
      And East bids 1♠, which corrects a slip
      Then the director must ask whether South takes back their call
      When South takes back their call
      Then the calls that stand are East 1♠
      And South calls next
      And the withdrawn 1♥ is unauthorized information for East and West to the end of play
      And nothing else applies

    Example: East hears that keeping the bid would leave it too low
      Given North is the dealer
      When the auction begins 1♥, 1♠
      And North bids 2♥, which corrects a slip
      Then the table hears that North's 2♥ replaces a slip; East may take back 1♠
      And the table hears that if taken back, North and South must take no advantage of the 1♠
      And the table hears that if kept, East's 1♠ is insufficient; South may then accept or refuse East's 1♠
      When East takes back their call
      Then the table hears that East calls

  Rule: 25B1 An accepted change replaces the first call

    Example: An accepted change replaces the first call: it does not add one
      Given South is the dealer
      When South opens 1♦
      And South bids 1NT, which is a change of mind
      Then the director must ask whether West accepts the change
      When West accepts it
      Then the calls that stand are South 1NT
      And West calls next
      And the withdrawn 1♦ is unauthorized information for North to the end of play
      And a lead restriction may follow
      And nothing else applies
      When West bids 2♠
      And everyone passes
      And South's 1NT is not comparable
      And South has specified no suit in the legal auction
      Then the contract is 2♠ by West
      And declarer may forbid North to lead any one suit

    Example: A change to a comparable call leaves the lead free, but not the information
      South's jump overcall shows a sound hand with six spades, which is one of the hands that 1♠ could show.
      Given East is the dealer
      When the auction begins 1♦, 1♠
      And South bids 2♠, which is a change of mind
      And West accepts it
      And West bids 3♦
      And everyone passes
      And South's 2♠ is comparable
      Then the contract is 3♦ by East
      And there is no lead restriction
      And the withdrawn 1♠ is unauthorized information for North to the end of play
      And the law is unsettled on "comparable change"

  Rule: 25B2 A change that is not accepted is cancelled

    Example: A raise is changed to game, and the first raise stands
      Given North is the dealer
      When the auction begins 1♥, pass, 2♥
      And South bids 4♥, which is a change of mind
      And West does not accept it
      Then South's 2♥ stands
      And West calls next
      And the withdrawn 4♥ is unauthorized information for North to the end of play
      And a lead restriction may follow
      And nothing else applies
      When West bids 2♠
      And everyone passes
      And the call that stands is not comparable to the withdrawn 4♥
      And South has specified hearts in the legal auction
      Then the contract is 2♠ by West
      And declarer may forbid North to lead spades, diamonds or clubs

    Example: A change to a bid that is too low is refused, and Law 27 never arises
      Given North is the dealer
      When the auction begins 1♠, pass
      And East bids 1♥, which is a change of mind
      And South does not accept it
      Then the calls that stand are North 1♠, East pass
      And nobody is bound
      And Law 27 does not apply
      And the law is unsettled on "insufficient change"

    Example: The table hears that a slip was corrected too late
      Given North is the dealer
      When the auction begins 1♣, pass, 1♦
      And North bids 1NT, which corrects a slip
      Then the table hears that North's 1NT comes too late to change a call; North's 1NT is cancelled and the first call stands; West calls
      And the table does not hear that East may accept it; East may accept it with no penalty
