Feature: Law 24: card shown during the auction
  A card that partner could have seen, between the first call and the final pass. Nobody has a choice to make.

  Background:
    Given the 2017 Laws apply

  Rule: 24A One small card leaves partner free

    Example: A four falls on the table
      Given North is the dealer
      When North opens 1♠
      And East drops the ♥4
      Then East calls next
      And nobody is bound
      And a card is unauthorized information for West
      And after the play the director considers Law 16C
      And the table hears that East leaves the ♥4 face up; East calls; West must take no advantage of seeing the ♥4
      And the table hears that the ♥4 will be a minor penalty if East defends; the score may be adjusted against East-West
      And the table hears nothing else

  Rule: 24B An honour, or any card led, silences partner for one turn

    Example: A ten is an honour
      Given North is the dealer
      When North opens 1♠
      And East drops the ♥10
      Then West must pass at their next turn
      And East may make any legal call
      And a card is unauthorized information for West
      And there is no lead restriction
      And after the play the director considers Laws 72C and 16C
      And the table hears that East leaves the ♥10 face up; East calls; West must pass once
      And the table hears that West must take no advantage of seeing the ♥10
      And the table hears that the ♥10 will be a major penalty if East defends; the score may be adjusted against East-West
      And the table hears nothing else

    Example: A small card is led before the final pass
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT, pass
      And East leads the ♥4
      Then North calls next
      And West must pass at their next turn
      And Law 54 does not apply

    Example: The next player need not wait for the enforced pass
      Given North is the dealer
      When North opens 1♠
      And West drops the ♥K
      And South bids 2♠
      Then Law 28A applies
      And the calls that stand are North 1♠, East pass, South 2♠
      And nobody is bound

    Example: The barred player bids all the same
      Given North is the dealer
      When North opens 1♠
      And East drops the ♥K
      And the auction continues pass, 2♠, 3♥
      Then Law 37B applies
      And East must pass throughout
      And West must pass throughout

    Example: A card bars the player who had to repeat a bid
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North passes
      And West drops the ♦A
      Then East must pass at their next turn
      And the law is unsettled on "card bars offender"
      When East passes, which is not comparable
      Then Law 31A2(b) applies
      And West must pass at their next turn

    Example: A card bars the player who had to correct an insufficient bid
      Given North is the dealer
      When the auction begins 1♠, 1♥
      And South does not accept it
      And West drops the ♦A
      Then the table hears that East must pass now and once only
      And the table does not hear that a double that fails the test is cancelled

    Example: One pass meets two duties
      Given North is the dealer
      When East passes at North's turn
      And the pass is not artificial
      And South does not accept it
      And West drops the ♦A
      And the auction continues 1♣, pass, 1♥
      Then nobody is bound

    Example: A card falls while the next player is deciding on a call
      Given North is the dealer
      When East bids 1♠ at North's turn
      And East drops the ♦A
      Then the director must ask whether South accepts the 1♠
      When South accepts the 1♠
      Then West must pass at their next turn
      And the law is unsettled on "card and call"

    Example: Partner has made a last call already
      Given North is the dealer
      When the auction begins 1NT, pass, 3NT, pass, pass
      And East drops the ♠K
      And East passes
      Then the auction is over
      And the law is unsettled on "card no turn"

    Example: The auction is reopened after a card was shown
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East drops the ♠K
      And East doubles, which is a change after misinformation
      Then West must pass at their next turn
      And there is no penalty card
      And the law is unsettled on "card then change"

    Example: A card falls while its owner is deciding on a call out of rotation
      Given North is the dealer
      When North opens 1♥
      And South bids 2♥ at East's turn
      And West drops the ♠K
      Then the table hears that either way, West leaves the ♠K face up
      And the table hears that if accepted, East must pass once
      And the table hears that if refused, East must pass now and once only; South must repeat 2♥
      And the table does not hear that East calls
      And the table does not hear that South may make any legal call
      When West does not accept South's 2♥
      Then East must pass at their next turn

    Example: A player whom the card bars hears of one pass
      Given North is the dealer
      When East bids 1♥ at North's turn
      And South does not accept it
      And West drops the ♠K
      Then the table hears that East must pass once
      And the table does not hear that East must then pass once

    Example: The pass that the card enforces is the last
      Given North is the dealer
      When the auction begins 1♥, pass, 4♥, pass, pass
      And West leads the ♠K
      Then the table hears that the auction is not over; East must make the final pass
      And the table hears that West has the ♠K as a major penalty; East must not lead yet
      And the table does not hear that the ♠K will be a major penalty if West defends

    Example: A player leads instead of making the last pass
      Given North is the dealer
      When the auction begins 1♥, pass, 4♥, pass, pass
      And East leads the ♠K
      Then the table hears that the auction is not over; East leaves the ♠K face up; East calls

    Example: Partner bids all the same, and the warning about the lead takes in the card
      Given North is the dealer
      When North opens 1♥
      And East drops the ♠K
      And the auction continues 1♠, 2♥, 2♠
      Then the table hears that declarer may forbid East a suit; the ♠K will be a major penalty if East defends

  Rule: 24C Two or more cards silence partner for one turn

    Example: Two small cards fall together
      Given North is the dealer
      When North opens 1♠
      And East drops the ♥4 and the ♣3
      Then West must pass at their next turn
      And a card is unauthorized information for West
      And after the play the director considers Laws 72C and 16C
      And the table hears that East leaves the ♥4 and the ♣3 face up; East calls; West must pass once
      And the table hears that West must take no advantage of seeing the ♥4 and the ♣3
      And the table hears that the ♥4 and the ♣3 will be a major penalty if East defends; the score may be adjusted against East-West
      And the table hears nothing else

    Example: A second small card falls a round later
      Given North is the dealer
      When North opens 1♠
      And East drops the ♥4
      And the auction continues pass, 2♠, pass
      And East drops the ♣3
      Then West must pass at their next turn
      And the law is unsettled on "cards add up"

  Rule: 24D Declarer or dummy picks the cards up

    Example: The offender wins the auction
      Given North is the dealer
      When North opens 1NT
      And North drops the ♠K
      And everyone passes
      Then the contract is 1NT by North
      And there is no penalty card
      And the table hears that the contract is 1NT by North; North picks up the ♠K; East leads
      And the table hears that the score may be adjusted against North-South
      And the table hears nothing else

  Rule: 24E A defender's cards become penalty cards

    Example: The honour restricts partner's opening lead
      Given North is the dealer
      When the auction begins 1NT, pass
      And West drops the ♠K
      And South bids 3NT
      And everyone passes
      Then West's ♠K is a major penalty card
      And declarer may require or forbid East to lead spades
      And no card is unauthorized information
      And the table hears that the contract is 3NT by North; West has the ♠K as a major penalty
      And the table hears that East must not lead yet; North has options for the lead
      And the table hears that one option is to require spades; one option is to forbid spades; one option is to leave the lead free
      And the table hears that the score may be adjusted against East-West; North is asked to choose an option
      And the table hears nothing else
