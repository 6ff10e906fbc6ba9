Feature: Law 26: lead restrictions
  Come back to the table when the auction ends. If the offender defends, declarer may have a choice to make.

  Background:
    Given the 2017 Laws apply

  Rule: 26A No lead restriction after a comparable call

    Example: After a change of call, the call that stands is comparable
      South's jump overcall shows a sound hand with six spades, which is one of the hands that 1♠ could show.
      Given East is the dealer
      When the auction begins 1♦, 2♠
      And South bids 1♠, which is a change of mind
      And West does not accept it
      And West bids 3♦
      And everyone passes
      And the call that stands is comparable to the withdrawn 1♠
      Then the contract is 3♦ by East
      And there is no lead restriction

  Rule: 26B Declarer may forbid one suit

    Example: Declarer may forbid a suit that the offender did not show legally
      Given South is the dealer
      When West bids 1♦ at South's turn
      And North does not accept it
      And South opens 1♥
      And West bids 1♠, which is not comparable
      And North bids 2NT
      And East passes
      And South bids 3NT
      And everyone passes
      Then the director must decide which suits West has specified
      When West has specified spades in the legal auction
      Then the contract is 3NT by North
      And declarer may forbid East to lead hearts, diamonds or clubs
      And the withdrawn 1♦ is unauthorized information for East to the end of play
      And the score may be adjusted if West could have foreseen the damage
      And nothing else applies

    Example: What counts is the suits shown, not the suits named
      East's 2♠ shows hearts and clubs. Declarer may therefore forbid spades, but not hearts.
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And North opens 1♠
      And East bids 2♠, which is not comparable
      And South bids 4♠
      And everyone passes
      And East has specified hearts and clubs in the legal auction
      Then the contract is 4♠ by North
      And declarer may forbid West to lead spades or diamonds

    Example: An offender who has specified every suit leaves nothing to forbid
      South's double shows the three other suits and a shortage in hearts, and shortage specifies a suit too.
      Given East is the dealer
      When South bids 1♣ at East's turn
      And West does not accept it
      And East opens 1♥
      And South doubles, which is not comparable
      And West bids 4♥
      And everyone passes
      And South has specified spades, hearts, diamonds and clubs in the legal auction
      Then the contract is 4♥ by East
      And there is no lead restriction

    Example: The auction ends before the offender can replace the call
      Given East is the dealer
      When the auction begins 1NT, pass, pass
      And South bids 2♥ at North's turn
      And it is a change of mind
      And West does not accept it
      Then the director warns that South may get no further turn
      When North passes
      And South has specified no suit in the legal auction
      Then the contract is 1NT by East
      And declarer may forbid North to lead any one suit
      And the law is unsettled on "ended early"

    Example: The leader waits until declarer has been asked
      Given North is the dealer
      When West bids 1♠ at North's turn
      And North does not accept it
      And the auction continues 1NT, pass, 3NT
      And West passes, which is not comparable
      And North passes
      Then the table hears that East must make the final pass
      When East passes
      Then the table hears that the contract is 3NT by North; East must not lead yet; the table is asked which suits West showed
      And the table hears nothing else
      When West has specified no suit in the legal auction
      Then the table hears that the contract is 3NT by North; East must not lead yet; declarer may forbid East to lead any suit
      And the table hears that East must take no advantage of the 1♠; the score may be adjusted against East-West; North is asked to choose a suit
      And the table does not hear that East leads
      And the table hears nothing else
