"""The conditions on which a ruling hangs. Each is a subordinate clause, to which a result is joined."""

from collections.abc import Iterable, Sequence

from rulecore.language import Message, _, all_of, in_context, one_of
from rulecore.seats import Seat
from rulecore.statements import Choice, Condition, NewCall, Put, RhoCalls, Tests, Timing
from rulecore.terms import Topic

_CHOICES = {
    Choice.ACCEPTS: in_context("condition", "if you accept"),
    Choice.REFUSES: in_context("condition", "if you refuse"),
    Choice.REFUSES_AGAIN: in_context("condition", "if you also refuse that bid, which is insufficient too"),
    Choice.EITHER: in_context("condition", "either way"),
    Choice.TAKES_BACK: in_context("condition", "if you take it back"),
    Choice.KEEPS: in_context("condition", "if you keep it"),
}
_RHO = {
    "passes": in_context("condition", "if {seat} passes"),
    "acts": in_context("condition", "if {seat} bids, doubles or redoubles"),
    "bids": in_context("condition", "if {seat} bids"),
    "doubles": in_context("condition", "if {seat} doubles or redoubles"),
}
_KINDS = {
    "bid": in_context("the new call is", "a sufficient bid"),
    "pass": in_context("the new call is", "a pass"),
    "double": in_context("the new call is", "a double or redouble"),
    "insufficient": in_context("the new call is", "another insufficient bid, and is not accepted"),
}
_TESTS = {
    Topic.COMPARABLE: in_context("the new call is", "*comparable* to {withdrawn:the}"),
    Topic.AS_PRECISE: in_context("the new call is", "the same or more precise in meaning"),
    Topic.CHEAPEST: in_context("the new call is", "the cheapest bid that shows the same suit"),
    Topic.CHEAPEST_NATURAL: in_context(
        "the new call is", "the cheapest bid in the same denomination, with both bids natural"
    ),
    Topic.SAME_DENOMINATION: in_context("the new call is", "in the denomination that {withdrawn:the} showed"),
}


def condition(when: Condition, put: Put = Put.NAMED, caller: Seat | None = None) -> Message:
    """`caller` is the player whose new call has just been spoken of, so that "that call" will do."""
    match when, put:
        case Choice.REFUSES, Put.OTHERWISE:
            return in_context("condition", "if not")
        case _, Put.OTHERWISE:
            return in_context("condition", "otherwise")
        case _, Put.ANY_OTHER_CALL:
            return in_context("condition", "after any other call")
        case NewCall() as new, Put.UNLESS:
            tests = _either([_explained(name, new) for name in new.tests(False)])
            if new.seat is caller:
                return in_context("condition", "unless that call is {tests}", tests=tests)
            return in_context("condition", "unless {call} is {tests}", call=_whose(new), tests=tests)
        case NewCall() as new, _:
            return _new_call(new, just_named=new.seat is caller)
        case RhoCalls(seat, how), _:
            ways = ("acts",) if set(how) == {"bids", "doubles"} else how
            either = one_of(_RHO[way].fill(seat=seat) for way in ways) if ways else None
            return either if isinstance(either, Message) else in_context("condition", "whatever the call")
        case Timing(seat, call, True), _:
            return in_context("condition", "if {seat}'s {call} came before my ruling", seat=seat, call=call)
        case Timing(), _:
            return in_context("condition", "if it came after")
    assert isinstance(when, Choice)
    return _CHOICES[when]


def _new_call(new: NewCall, just_named: bool) -> Message:
    """Alternatives are heard in order, so one that passes a test need not name those that it fails."""
    if not any(new.any_of):
        return in_context("condition", "whatever the call")
    descriptions: list[object] = []
    for passed in dict.fromkeys(_passed(tests) for tests in new.any_of):
        kinds = _kinds(tests for tests in new.any_of if _passed(tests) == passed)
        descriptions.append(_described(new, passed, kinds))
    if just_named:
        return in_context("condition", "if that call is {tests}", tests=_either(descriptions))
    return in_context("condition", "if {call} is {tests}", call=_whose(new), tests=_either(descriptions))


def _whose(new: NewCall) -> Message:
    return _("{seat}'s {call}", seat=new.seat, call=new.made) if new.made else _("{seat}'s new call", seat=new.seat)


def _either(descriptions: Sequence[object]) -> object:
    first, *rest = descriptions
    return in_context("the new call is", "{one}, or is {other}", one=first, other=_either(rest)) if rest else first


def _passed(tests: Tests) -> tuple[str, ...]:
    return tuple(name for name, value in tests if value is True)


def _kinds(alternatives: Iterable[Tests]) -> list[str]:
    return list(dict.fromkeys(str(value) for tests in alternatives for name, value in tests if name == "substitute"))


def _described(new: NewCall, passed: tuple[str, ...], kinds: list[str]) -> object:
    kind = one_of(_KINDS[each] for each in kinds) if kinds else None
    if passed:
        tests = all_of(_explained(name, new) for name in passed)
        only_a_bid_can = not {Topic.CHEAPEST, Topic.CHEAPEST_NATURAL}.isdisjoint(passed)
        if kind is None or only_a_bid_can or {"bid", "pass", "double"} <= set(kinds):
            return tests
        return in_context("the new call is", "{kind}, and {tests}", kind=kind, tests=tests)
    failed = [_test(name, new) for name in new.tests(False)]
    if not failed:
        return kind
    if kind is None:
        return in_context("the new call is", "not {tests}", tests=one_of(failed))
    return in_context("the new call is", "{kind}, but not {tests}", kind=kind, tests=one_of(failed))


def _test(name: str, new: NewCall) -> Message:
    if name == Topic.CHEAPEST and new.withdrawn[0].denomination == "NT":
        return in_context("the new call is", "the cheapest bid that shows the same denomination")
    return _TESTS[Topic(name)].fill(withdrawn=all_of(new.withdrawn))


def _explained(name: str, new: NewCall) -> Message:
    """A test, with what it means or the bid that would pass it."""
    test = _test(name, new)
    if name == Topic.COMPARABLE:
        return _("{test} (much the same meaning, or more precise)", test=test)
    if name == Topic.CHEAPEST and new.cheapest:
        return _("{test} ({bid}, if both are natural)", test=test, bid=new.cheapest)
    if name == Topic.CHEAPEST_NATURAL and new.cheapest:
        return in_context("the new call is", "{bid}, with both bids natural", bid=new.cheapest)
    return test
