Feature: Law 23: comparable call
  The offender has chosen a call to replace the withdrawn one. Whether it is comparable is your judgement.
  Ask yourself whether the withdrawn call tells partner anything substantial that the legal one does not.
  The verdicts below follow the WBF Laws Committee's Commentary. National practice varies.

  Background:
    Given the 2017 Laws apply

  Rule: 23A What makes a call comparable

    Example: The same meaning, or nearly: an opening bid becomes a two-level overcall
      The opening shows 11 to 20 points with hearts, and the overcall 9 to 16.
      Given East is the dealer
      When South bids 1♥ at East's turn
      And West does not accept it
      And East opens 1♠
      And South bids 2♥
      Then the director must decide whether it is comparable
      When it is comparable
      Then there is no further rectification

    Example: A subset: a Multi becomes a weak jump in one major
      The 2♦ shows a weak two in either major. Every hand that bids 2♠ would have opened it, so partner learns nothing more.
      Given West is the dealer
      When North bids 2♦ at West's turn
      And East does not accept it
      And West opens 1♣
      And North bids 2♠
      Then the director must decide whether it is comparable
      When it is comparable
      Then there is no further rectification

    Example: The same purpose: one inquiry becomes another
      Both 2♣ and 3♣ ask opener for a major, so their strength need not match.
      Given South is the dealer
      When South opens 1NT
      And North bids 2♣ at West's turn
      And East does not accept it
      And West bids 2♦
      And North bids 3♣
      Then the director must decide whether it is comparable
      When it is comparable
      Then there is no further rectification

    Example: Not comparable: a weak no-trump becomes a strong overcall
      The opening shows 12 to 14 points and the overcall 15 to 18. Partner would know that the overcall is too weak.
      Given North is the dealer
      When East bids 1NT at North's turn
      And South does not accept it
      And North opens 1♦
      And East bids 1NT
      Then the director must decide whether it is comparable
      When it is not comparable
      Then West must pass at their next turn
      And the withdrawn 1NT is unauthorized information for West to the end of play

    Example: Not comparable: the withdrawn call showed a second suit
      The 2♠ opening shows spades and a minor, and the overcall only spades. Partner would know of the minor.
      Given South is the dealer
      When West bids 2♠ at South's turn
      And North does not accept it
      And South opens 1NT
      And West bids 2♠
      Then the director must decide whether it is comparable
      When it is not comparable
      Then East must pass at their next turn
      And the withdrawn 2♠ is unauthorized information for East to the end of play

  Rule: 23C Damage after a comparable call

    Example: A comparable call ends the rectification, but look at the result afterwards
      Given West is the dealer
      When North bids 1♣ at West's turn
      And East does not accept it
      And West opens 1♠
      And North bids 2♣, which is comparable
      And the auction continues pass, 3NT
      And everyone passes
      Then the contract is 3NT by South
      And the score may be adjusted if the infraction helped
      And nothing else applies

    Example: After the auction the table hears that it may call the director back
      Given North is the dealer
      When South bids 1♥ at North's turn
      And West does not accept it
      And the auction continues 1♠, pass
      And South bids 2♠, which is comparable
      And everyone passes
      Then the table hears that the contract is 2♠ by North; East leads; there is no lead restriction; the score may be adjusted against North-South
      And the table hears nothing else
