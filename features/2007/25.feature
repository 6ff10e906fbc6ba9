Feature: Law 25: change of call
  A player has called twice running. First ask whether the earlier call was a slip or a change of mind.

  Background:
    Given the 2007 Laws apply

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

  Rule: 25A2 Too late to correct a slip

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
      And the withdrawn 1♠ related only to spades
      And North has specified clubs in the legal auction
      Then declarer may require or forbid South to lead spades

  Rule: 25A4 LHO may take back a call made over a slip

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
      And the withdrawn 1♦ related only to diamonds
      And South has specified no suit in the legal auction
      Then the contract is 2♠ by West
      And declarer may require or forbid North to lead diamonds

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
      And the withdrawn 4♥ related only to hearts
      And South has specified hearts in the legal auction
      Then the contract is 2♠ by West
      And there is no lead restriction

  Rule: 25 A second call at LHO's turn is a change of call

    Example: A pass is changed to a double
      Given West is the dealer
      When the auction begins 1♠, pass
      And North doubles at East's turn
      And it is a change of mind
      And East does not accept it
      Then North's pass stands
      And Law 31 does not apply
      And East calls next
      And the withdrawn double is unauthorized information for South to the end of play
      And a lead restriction may follow
      And nothing else applies
