Feature: Law 21: a call based on misinformation
  An explanation was wrong, or an alert came late or not at all. An opponent may be able to change a call.

  Background:
    Given the 2007 Laws apply

  Rule: 21B1(a) A misinformed player may change a call until partner calls

    Example: After a late alert, the next player changes a pass
      North alerts South's 2♦ only after West has passed.
      Given North is the dealer
      When the auction begins 1NT, pass, 2♦, pass
      And West doubles, which is a change after misinformation
      Then the calls that stand are North 1NT, East pass, South 2♦, West double
      And North calls next
      And nothing else applies

    Example: The final pass can be changed until the opening lead is faced
      Before the lead, South corrects North's explanation of 2♥.
      Given North is the dealer
      When the auction goes 1NT, pass, 2♥, pass, pass, pass
      And East bids 2♠, which is a change after misinformation
      Then the auction is not over
      And South calls next
      And Law 39 does not apply

  Rule: 21B2 LHO may then change a call made since

    Example: The side that misinformed takes back a call, and the score is looked at afterwards
      Given North is the dealer
      When the auction begins 1NT, pass, 2♦, pass, 2♥
      And West doubles, which is a change after misinformation
      Then the director must ask whether North takes back their call
      And if North keeps their call, the calls that stand are North 1NT, East pass, South 2♦, West double, North 2♥
      When North takes back their call
      Then North calls next
      And the score may be adjusted if North's withdrawn call told that side something
      And nothing else applies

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
