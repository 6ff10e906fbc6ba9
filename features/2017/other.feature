Feature: Other laws that rulings cite
  These laws decide no branch of a ruling, but rulings rest on them.

  Background:
    Given the 2017 Laws apply

  Rule: 10C1 The director explains every option

    Example: The next player hears what each choice leads to
      Given West is the dealer
      When North bids 1♥ at West's turn
      Then the director must ask whether East accepts it
      And the director explains that if East accepts it, there is no penalty
      And the director explains that if East does not accept it and West passes, North must repeat 1♥
      And the director explains that if East does not accept it and West bids 1♠ and North passes, which is not comparable, South must pass once
      And East needs no warning

  Rule: 16C Information from a withdrawn call

    Example: Only the offender's partner is kept from using the withdrawn call
      Given East is the dealer
      When West bids 1♠ at East's turn
      And North does not accept it
      Then the withdrawn 1♠ is unauthorized information for East
      And it is not unauthorized information for North
      And it is not unauthorized information for South

  Rule: 19 When a double or redouble is admissible

    Example: A redouble needs an opponent's double
      Given West is the dealer
      When West opens 1♣
      And North redoubles
      Then North's redouble is cancelled
      And Law 36B2 applies

  Rule: 22 The end of the auction

    Example: Declarer is the first of the side to bid the denomination
      Given North is the dealer
      When the auction goes 1♣, pass, 1♥, pass, 2♥, pass, 4♥, double
      And everyone passes
      Then the contract is 4♥ doubled by South
      And there is no penalty

    Example: Four passes end the deal
      Given South is the dealer
      When everyone passes
      Then the deal is passed out

  Rule: 72C Damage that the offender could have foreseen

    Example: An enforced pass may turn out well for the offenders
      Given South is the dealer
      When West passes at South's turn
      And the pass is not artificial
      And North does not accept it
      Then West must pass at their next turn
      And the score may be adjusted if West could have foreseen the damage

  Rule: 12C1 An adjusted score restores the likely result

    Example: The director may be called back after a comparable call
      Given North is the dealer
      When East bids 1♠ at North's turn
      And South does not accept it
      And North bids 1♦
      And East bids 1♠, which is comparable
      And everyone passes
      Then after the play the director considers Law 23C

  Rule: 16D2 A card seen before the first call

    Example: An ace falls while the players are sorting their hands
      Given North is the dealer
      When East drops the ♠A
      Then nobody is bound
      And Law 24 does not apply
      And after the play the director considers Law 16D2
      And the table hears that East picks up the ♠A because the auction had not begun; North calls

    Example: Either side may have gained
      Given North is the dealer
      When West drops the ♠K
      Then the table hears that the score may be adjusted against East-West; the score may be adjusted against North-South

  Rule: 41 Declarer's left-hand opponent leads

    Example: Once the lead is faced, no call can be changed
      Given North is the dealer
      When the auction goes 1NT, pass, 3NT
      And everyone passes
      And East leads the ♥4
      Then the opening lead is East's ♥4
      And there is no penalty
      And the table hears that East's lead stands; North declares and dummy plays next
      And the table hears nothing else
      When East doubles, which is a change after misinformation
      Then it is too late for East to change a call
