Feature: Law 37: a barred player does not pass
  A player who was told to pass has bid, doubled or redoubled. Find out whether the next player has already called.

  Background:
    Given the 2017 Laws apply

  Rule: 37A LHO calls over a barred player

    Example: The next player has called, so the bid stands and a one-turn duty is spent
      Given West is the dealer
      When North passes at West's turn
      And the pass is not artificial
      And East does not accept it
      And West opens 1♦
      And North bids 1♥
      And East bids 1♠
      Then the calls that stand are West 1♦, North 1♥, East 1♠
      And South calls next
      And nobody is bound
      And North's 1♥ is not unauthorized information for South

    Example: A duty to pass throughout goes on
      Given East is the dealer
      When North doubles at East's turn
      And East opens 1♣ after the ruling
      And South bids 1♠
      And West bids 2♣
      Then South's 1♠ stands
      And North calls next
      And South must pass throughout

    Example: The table hears why a barred player's bid stands
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North opens 1NT
      And East passes, which is not comparable
      And the auction continues 2NT, 3♠
      And North bids 3NT before the ruling
      Then the table hears that West's 3♠ stands because LHO has called; East calls

  Rule: 37B Breaking a duty to pass silences both partners

    Example: A pass replaces the bid, and both partners pass throughout
      Given East is the dealer
      When South passes at East's turn
      And the pass is not artificial
      And West does not accept it
      And East opens 1♥
      And South bids 2♣
      Then South's 2♣ is cancelled
      And South must pass throughout
      And North must pass throughout
      And the withdrawn 2♣ is unauthorized information for North to the end of play
      And a lead restriction may follow
      And the score may be adjusted if South could have foreseen the damage
      When South passes
      And West bids 2♥
      And everyone passes
      And South has specified no suit in the legal auction
      Then the contract is 2♥ by East
      And declarer may forbid North to lead any one suit

    Example: Partner, silenced for one turn, raises anyway
      Given South is the dealer
      When West bids 1♥ at South's turn
      And North does not accept it
      And South opens 1♣
      And West bids 1♥, which is not comparable
      And North passes
      And East bids 2♥
      Then East calls next
      And East must pass throughout
      And West must pass throughout
      And the withdrawn 2♥ is unauthorized information for West to the end of play
      And the withdrawn 1♥ is unauthorized information for East to the end of play
      And a lead restriction may follow
      And the score may be adjusted if West could have foreseen the damage
      And the score may be adjusted if East could have foreseen the damage
      And nothing else applies

    Example: Both partners hear that they are silenced
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North opens 1NT
      And East passes, which is not comparable
      And the auction continues 2NT, 3♠
      Then the table hears that West's 3♠ is cancelled because a pass was due; West must pass now and throughout; East must pass throughout
      And the table hears that West must take no advantage of the 1♠; East must take no advantage of the 3♠
      And the table hears that declarer may forbid West a suit; declarer may forbid East a suit; the score may be adjusted against East-West
      And the table hears nothing else

    Example: A barred player who also calls out of turn is offered no acceptance
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North opens 1NT
      And East passes, which is not comparable
      And West bids 2♠ at South's turn
      Then the table hears that West's 2♠ is cancelled because a pass was due; South calls; West must pass throughout; East must pass throughout
      And the table does not hear that North may accept it; North may accept it with no penalty

    Example: The pass that takes the place of the bid is spoken of once
      Given North is the dealer
      When North opens 1♥
      And East drops the ♠K
      And the auction continues 1♠, 2♥, 2♠
      Then the table hears that West's 2♠ is cancelled because a pass was due; West must pass now and throughout
      And the table does not hear that a pass has taken the place of West's 2♠
      When West passes
      Then the table hears that a pass has taken the place of West's 2♠; West must pass throughout; North calls
