Feature: Law 21: a call based on misinformation
  An explanation was wrong, or an alert came late or not at all. An opponent may be able to change a call.

  Background:
    Given the 2017 Laws apply

  Rule: 21B1(a) A misinformed player may change a call until partner calls

    Example: After a late alert, the next player changes a pass
      North alerts South's 2♦ only after West has passed.
      Given North is the dealer
      When the auction begins 1NT, pass, 2♦, pass
      And West doubles, which is a change after misinformation
      Then the calls that stand are North 1NT, East pass, South 2♦, West double
      And North calls next
      And the withdrawn pass is unauthorized information for North and South to the end of play
      And nothing else applies

    Example: The final pass can be changed until the opening lead is faced
      Before the lead, South corrects North's explanation of 2♥.
      Given North is the dealer
      When the auction goes 1NT, pass, 2♥, pass, pass, pass
      And East bids 2♠, which is a change after misinformation
      Then the auction is not over
      And South calls next
      And Law 39 does not apply

    Example: The change can leave the next player's double inadmissible
      Given North is the dealer
      When the auction begins 1♣, 2♣, 2♥, double
      And South passes, which is a change after misinformation
      And West keeps their call
      Then Law 36B2 applies
      And East must pass throughout
      And the law is unsettled on "kept call"

    Example: The table hears the change, and South is offered a fresh call
      Given West is the dealer
      When the auction begins 1♥, 2NT, 3♥, 4♣
      And East bids 4♥, which is a change after misinformation
      Then the table hears that East's 4♥ replaces a misinformed call; South may take back 4♣
      And the table hears that if taken back, South calls; North and South must take no advantage of the 4♣; declarer may forbid North a suit
      And the table hears that if kept, South's 4♣ is insufficient; West may then accept or refuse South's 4♣
      And the table hears that South is asked whether they take back their call
      When South takes back their call
      Then the table hears that South's 4♣ is taken back; the score may be adjusted against North-South

  Rule: 21B2 LHO may then change a call made since

    Example: The side that misinformed takes back a call, and may use neither withdrawn call
      Given North is the dealer
      When the auction begins 1NT, pass, 2♦, pass, 2♥
      And West doubles, which is a change after misinformation
      Then the director must ask whether North takes back their call
      And if North keeps their call, the calls that stand are North 1NT, East pass, South 2♦, West double, North 2♥
      When North takes back their call
      Then North calls next
      And the withdrawn 2♥ is unauthorized information for North and South to the end of play
      And the withdrawn pass is unauthorized information for North and South to the end of play
      And a lead restriction may follow
      And nothing else applies

    Example: That side defends, and the lead is restricted unless the new call was comparable
      Given North is the dealer
      When the auction begins 1NT, pass, 2♦, pass, 2♥
      And West bids 2♠, which is a change after misinformation
      And North takes back their call
      And North passes
      And everyone passes
      Then the director must decide whether North's pass is comparable
      And the law is unsettled on "misinformation lead"
      When North's pass is not comparable
      And North has specified no suit in the legal auction
      Then declarer may forbid South to lead any one suit

  Rule: 21B3 Too late to change the call

    Example: Once partner has called, only the score can be put right
      Given North is the dealer
      When the auction goes 1NT, pass, 2♥, pass, pass, pass
      And West doubles, which is a change after misinformation
      Then it is too late for West to change a call
      And the director bears in mind Law 21B3

    Example: A double is tried after partner has called, and the pass stands
      Given North is the dealer
      When the auction begins 1NT, pass, 2♥, pass
      And East doubles, which is a change after misinformation
      Then it is too late for East to change a call
      And the director has nothing to ask
      And the calls that stand are North 1NT, East pass, South 2♥, West pass
      And North calls next
      And the withdrawn double is unauthorized information for West to the end of play
      And Law 32 does not apply
      And the law is unsettled on "late change"

    Example: The table hears that it is too late, and nobody is offered the call
      Given North is the dealer
      When the auction begins 1NT, pass, 2♥, pass
      And East doubles, which is a change after misinformation
      Then the table hears that East's double comes too late to change a call; East's double is cancelled and the first call stands
      And the table hears that the score may be adjusted against North-South
      And the table does not hear that South may accept it; South may accept it with no penalty
