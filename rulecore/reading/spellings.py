"""The notation: each entry lists the spellings of one thing, and a language's catalogue gives its own list.

Commas divide the spellings. The first is the one that messages show. Capitals do not matter, nor do accents, and a
space also matches a hyphen or an apostrophe. No spelling may stand for two things.
"""

from typing import Any

from rulecore.calls import DOUBLE, PASS, REDOUBLE
from rulecore.language import Message, in_context
from rulecore.reading.vocabulary import Kind
from rulecore.record import Fact
from rulecore.seats import Seat

SEATS: dict[Seat, Message] = {
    # Translators: list all that a director may type, with commas. Messages show the first.
    Seat.NORTH: in_context("notation", "N, North"),
    Seat.EAST: in_context("notation", "E, East"),
    Seat.SOUTH: in_context("notation", "S, South"),
    Seat.WEST: in_context("notation", "W, West"),
}
SUITS: dict[str, Message] = {
    # Translators: a suit's letter, then its name, then any other spellings.
    "S": in_context("notation", "S, spades, spade, sp"),
    "H": in_context("notation", "H, hearts, heart, hts, ht"),
    "D": in_context("notation", "D, diamonds, diamond, dia"),
    "C": in_context("notation", "C, clubs, club, cl"),
}
# Translators: what follows the level in a bid of no trump.
NO_TRUMP = in_context("notation", "NT, nts, n.t, no trump, no trumps, notrump, notrumps")
RANKS: dict[str, Message] = {
    # Translators: a card's letter, then its name. Numbers need no entry.
    "A": in_context("notation", "A, ace"),
    "K": in_context("notation", "K, king"),
    "Q": in_context("notation", "Q, queen"),
    "J": in_context("notation", "J, jack"),
    "T": in_context("notation", "10, T, ten"),
}
FACTS: dict[tuple[str, Fact], Message] = {
    # Translators: a fact, typed after the call that it concerns. List each negation in full, in its own entry.
    ("response", "accepted"): in_context(
        "notation", "accepted, accepts, accept, acc, condoned, condones, accepted by lho, lho accepts, lho accepted"
    ),
    ("response", "refused"): in_context(
        "notation",
        "refused, refuses, refuse, rejected, rejects, declined, declines, unaccepted, not accepted, not acc, not "
        "condoned, does not accept, doesn't accept, did not accept, didn't accept, wasn't accepted, isn't "
        "accepted, refused by lho, not accepted by lho, lho refuses, lho refused, lho does not accept, lho did not "
        "accept, cancelled, canceled, withdrawn, disallowed, not allowed",
    ),
    # Translators: the opponent whose turn it was called before the ruling (Law 28B).
    ("response", "own-turn"): in_context("notation", "opponent took own turn, own turn, took own turn, takes own turn"),
    ("comparable", True): in_context("notation", "comparable, comp, comparable call, a comparable call"),
    ("comparable", False): in_context(
        "notation",
        "not comparable, not comp, non comp, non comparable, noncomparable, incomparable, isn't comparable, wasn't "
        "comparable, not a comparable call, non comparable call",
    ),
    ("artificial", True): in_context("notation", "artificial, art, conventional"),
    ("artificial", False): in_context("notation", "not artificial, natural, nat, non artificial, not conventional"),
    # Translators: of a pass over an opponent's artificial call.
    ("over_artificial", True): in_context("notation", "over artificial, over an artificial call"),
    ("over_artificial", False): in_context(
        "notation", "not over artificial, not over an artificial call, over natural"
    ),
    # Translators: Law 25A. The first spelling is said of the second call; the others may be said of either.
    ("unintended", True): in_context(
        "notation",
        "correcting a slip, unintended, unintended call, unintentional, unintentionally, inadvertent, "
        "inadvertently, not intended, slip, a slip, slip of the hand, slip of the tongue, mispull, mis pull, "
        "mispulled, misclick, mechanical, mechanical error, mechanical slip, wrong card, pulled the wrong card, "
        "accidentally, by accident",
    ),
    ("unintended", False): in_context(
        "notation",
        "not correcting a slip, intended, intended call, not unintended, not a slip, change of mind, deliberate, "
        "deliberately",
    ),
    ("misinformed", True): in_context(
        "notation",
        "misinformed, misinformation, after misinformation, after mi, after being misinformed, after a late alert, "
        "after late alert, after the late alert, after a missing alert, after a wrong explanation, after a "
        "corrected explanation",
    ),
    ("misinformed", False): in_context("notation", "not misinformed"),
    # Translators: the left-hand opponent takes back a call made over the one that was changed.
    ("lho_withdraws", True): in_context("notation", "LHO withdraws, lho withdrew"),
    ("lho_withdraws", False): in_context(
        "notation", "LHO does not withdraw, lho doesn't withdraw, lho did not withdraw, not lho withdraws"
    ),
    ("before_ruling", True): in_context(
        "notation",
        "before ruling, before the ruling, before a ruling, before any ruling, premature, prematurely, before the "
        "director came, before the director arrived, before the td came, before the td arrived, before the "
        "director was called, before the td was called",
    ),
    ("before_ruling", False): in_context(
        "notation", "after ruling, after the ruling, not before ruling, not before the ruling"
    ),
    ("same_denomination", True): in_context("notation", "same denomination, same denom, same suit, same strain"),
    ("same_denomination", False): in_context(
        "notation",
        "different denomination, different denom, different suit, different strain, other denomination, another "
        "denomination, not same denomination, not the same denomination",
    ),
    ("simultaneous", True): in_context(
        "notation",
        "simultaneous, simultaneously, at the same time, same time, at the same moment, simultaneous call, "
        "simultaneous calls",
    ),
    ("simultaneous", False): in_context("notation", "not simultaneous, not simultaneously, not at the same time"),
    # Translators: this and the next three are declarer's answers to an opening lead out of turn.
    ("response", "dummy"): in_context("notation", "declarer is dummy, declarer becomes dummy"),
    ("response", "require"): in_context("notation", "suit required"),
    ("response", "forbid"): in_context("notation", "suit forbidden"),
    ("response", "free"): in_context("notation", "lead free, free lead"),
    # Translators: declarer neither requires nor forbids a suit.
    ("choice", "free"): in_context("notation", "no suit chosen"),
    ("told_to_lead", True): in_context("notation", "told to lead"),
    ("told_to_lead", False): in_context("notation", "not told to lead"),
    ("dummy_seen", True): in_context("notation", "dummy seen"),
    ("dummy_seen", False): in_context("notation", "dummy not seen"),
}
PHRASES: dict[tuple[Kind, Any], Message] = {
    # Translators: add "-" if players write a dash for a pass.
    (Kind.CALL, PASS): in_context("notation", "pass, P, no, pa, pas, passes, passed, nb, no bid, nobid"),
    (Kind.CALL, DOUBLE): in_context("notation", "double, X, d, db, dbl, dble, doubles, doubled"),
    (Kind.CALL, REDOUBLE): in_context(
        "notation", "redouble, XX, r, rd, rdb, rdbl, rdble, redbl, redble, redoubles, redoubled, re dbl, re double"
    ),
    (Kind.ALL_PASS, None): in_context(
        "notation",
        "all pass, AP, allpass, all passed, all passes, passed out, pass out, passout, everyone passes, everyone "
        "passed, everybody passes, end",
    ),
    (Kind.OUT_OF_TURN, ""): in_context("notation", "out of turn, OOT, oor, ofr, coot, coor, out of rotation"),
    (Kind.INSUFFICIENT, None): in_context("notation", "insufficient, insufficiently, insuff, ib"),
    # Translators: between two calls by one player: "1H changed to 1S".
    (Kind.CHANGE, None): in_context("notation", "changed to, substitutes, substituted"),
    # Translators: words between calls. The first also joins suits.
    (Kind.STOP, None): in_context("notation", "and, then, but, now, so, next, whereupon, followed by"),
    (Kind.ALERT, "!"): in_context("notation", "alert, alerted, announced"),
    # Translators: words that add nothing, as in "North opens 1H". Never list a negation.
    (Kind.FILLER, None): in_context(
        "notation",
        "auction, bidding, seat, player, bid, bid of, bids, call, calls, called, open, opens, opened, opening, "
        "overcalls, overcalled, responds, responded, rebids, rebid, replies, replied, answers, answered, raises "
        "to, raised to, jumps to, jumped to, makes a, makes an, made a, made an, repeats, says, said, goes, went, "
        "with, the, a, an, it, this, is, was, which, immediately, at once, deemed, ruled, judged, by the director, "
        "by director, by the td, by td",
    ),
    # Translators: harmless remarks that may stand among the calls without brackets.
    (Kind.NOTE, True): in_context(
        "notation",
        "weak, strong, forcing, non forcing, gf, game forcing, invitational, balanced, preempt, takeout, take out, "
        "negative, penalty, stayman, transfer, relay, splinter, multi, michaels, blackwood, rkcb, gerber, "
        "precision, could be short, may be short, pass or correct, accepts transfer, accepts the transfer, no "
        "alert, not alerted, slow, hesitation, stop, nv, no vul, non vul, not vul, not vulnerable, love all, game "
        "all, favourable, favorable, unfavourable, unfavorable, imps, imp, mps, mp, matchpoints, pairs, teams",
    ),
}

# Translators: before a seat: "dealer N".
DEALER = in_context("notation", "dealer, dlr")
# Translators: after a seat: "North deals".
DEALS = in_context("notation", "deals, dealt, to deal")
# Translators: before a number: "board 7".
BOARD = in_context("notation", "board, brd, bd, deal, hand")
# Translators: before a year: "edition 2007".
EDITION = in_context("notation", "edition, laws")
# Translators: before the seat that made a call or a choice: "refused by West".
BY = in_context("notation", "by, from")
# Translators: beside a side: "NS vul".
VULNERABLE = in_context("notation", "vul, vuln, vulnerable, vulnerability")
# Translators: in place of a side: "both vul".
BOTH_OR_NEITHER = in_context("notation", "none, neither, nobody, nil, both, all")
# Translators: before the suits that the offender specified (Law 26): "specified hearts and clubs".
SPECIFIED = in_context("notation", "specified, specified to")
# Translators: before the suits to which a call related (2007's Law 26).
RELATED = in_context("notation", "related to, related")
# Translators: in place of those suits.
NO_SUIT = in_context("notation", "no suit, no suits, none, nothing")
# Translators: after the suit that declarer requires to be led: "spades required".
REQUIRED = in_context("notation", "required")
# Translators: after the suits that declarer forbids: "spades and hearts forbidden".
FORBIDDEN = in_context("notation", "forbidden, prohibited, banned")
# Translators: between a seat and the cards that the player exposed: "E shows HK".
SHOWS = in_context("notation", "shows")
# Translators: between a seat and the card led: "W leads SK".
LEADS = in_context("notation", "leads")

# Translators: words that show a remark to be harmless: alerts, descriptions of a hand, titles. Any other warns.
HARMLESS = in_context(
    "notation",
    "natural, nat, artificial, art, conventional, points, point, pts, hcp, total points, high card points, tp, "
    "losers, tricks, controls, control, bal, unbal, unbalanced, semi, semibalanced, major, majors, minor, minors, m, "
    "om, suit, suits, suited, suiter, trump, trumps, shortage, shortness, singleton, doubleton, void, long, longer, "
    "length, fit, support, raise, limit, mixed, inverted, jump, shift, reverse, cue, cuebid, cue bid, stopper, "
    "stoppers, values, extras, minimum, min, maximum, max, intermediate, constructive, competitive, preemptive, "
    "pre emptive, pre empt, solid, positive, waiting, invite, inv, invitation, game, slam, interest, force, nf, fg, "
    "f, sign off, signoff, to play, asking, asks, ask, enquiry, inquiry, query, quantitative, ace, aces, king, "
    "kings, queen, key card, key cards, keycard, keycards, rkc, roman, exclusion, xfer, transfers, puppet, "
    "checkback, nmf, new minor, fourth suit, fsf, help suit, lead directing, lead directional, t/o, p/c, penalties, "
    "responsive, reopening, balancing, protective, optional, unusual, rebiddable, biddable, one over one, "
    "two over one, super accept, superaccept, accepts the invitation, accepts the invite, intended as, meant as, "
    "could be, may be, can be, jacoby, texas, smolen, lebensohl, rubensohl, ogust, drury, bergen, landy, "
    "cappelletti, astro, aspro, ghestem, flannery, gambling, namyats, benji, acol, sayc, standard, polish, lucas, "
    "muiderberg, gazzilli, feature, agreement, system, tempo, monday, tuesday, wednesday, thursday, friday, "
    "saturday, sunday, morning, afternoon, evening, session, match, swiss, butler, remarks, remark, notes, note, "
    "comments, comment, shape, distribution, distributional, preference, agrees, agreeing, completes, completing, "
    "first round, second round, first or second round, second suit, second negative, twice rebiddable, game try, "
    "trial, trial bid, honours, honors, guard, strength, range, shapely, sound, sacrifice, obstructive, courtesy, "
    "dont, lightner, rosenkranz, minorwood, kickback, serious, last train, walsh, wolff, xyz, scrambling, sos, "
    "rescue, escape, garbage, leaping, woolsey, meckwell, suction, crash, truscott, jordan, baron, sharples, "
    "herbert, short, four cards, five cards, six cards, seven cards",
)
# Translators: words that may join harmless ones, but are not harmless alone.
SMALL_WORDS = in_context(
    "notation",
    "a, an, the, and, or, of, in, with, without, to, for, at, least, most, no, not, non, any, either, both, one, "
    "two, three, four, five, six, seven, more, less, fewer, than, plus, up, exactly, usually, often, possibly, very, "
    "may, could, can, be, is, has, have, hold, holds, shows, showing, promises, promising, denies, denying, forces, "
    "as, if, style, way, hand, opening, overcall, response, rebid, bid, good, bad, better, best, light, other, red, "
    "black, try, partial, forced, table, round, does, promise, show, deny, guarantee, contain, include, about, "
    "around, some, only, but, side, new, same, equal, simple, high, st, nd, rd, th",
)
# Translators: after a length: "5 cards".
CARDS_HELD = in_context("notation", "cards, card, carder")
# Translators: before a bid that is only spoken of: "transfer to 2H".
SPEAKS_OF = in_context("notation", "to, for, of, over, forces, shows, showing, denies")
# Translators: words that put a fact beside them in doubt: "accepted, I think".
DOUBTS = in_context("notation", "if, unless, whether, maybe, perhaps, probably, think, or, no, not")
# Translators: this and the next two name what the guide does not cover.
STOP_CARD = in_context("notation", "stop, stop card")
# Translators: cards taken from the wrong board.
WRONG_BOARD = in_context(
    "notation",
    "wrong board, wrong hand, wrong cards, next board, previous board, last board, another board, other board, "
    "different board",
)
# Translators: a failure to follow suit.
REVOKE = in_context("notation", "revoke, revokes, revoked, revoking, renege, reneges, reneged")
