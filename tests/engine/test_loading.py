import pytest

from rulecore import EditionError, rule
from rulecore.engine import load_edition
from rulecore.engine.loading import build_edition, edition_data
from rulecore.engine.unsettled import build_point


def changed(number, /, **fields):
    data = edition_data("2017")
    next(clause for clause in data["clause"] if clause["number"] == number).update(fields)
    return data


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (changed("31B", when={"call": "bid", "turn": "partner"}), "a gap: .* before the offender has called"),
        (changed("31C", when={"call": "bid"}), "an overlap: 31A and 31C each apply .* at RHO's turn"),
        (changed("32A1", when={"call": "double"}), "an overlap: 32A1 and 32A2"),
        (changed("37A", when={"called_over": False}), "a gap"),
        (changed("30A", when={"turn": "dummy"}), '30A: "turn" cannot be "dummy"'),
        (changed("30A", when={"artificial": 0}), '30A: "artificial" cannot be 0'),
        (changed("30A", when={"comparable": True}), '30A: "when" cannot have "comparable"'),
        (changed("30A", then={"partner": "pass-twice"}), '30A: "partner" cannot be "pass-twice"'),
        (changed("30A", then={"lead": "any-suit"}), "make no such distinction"),
        (changed("30A", then={"treat_as": "change-of-call"}), "cannot apply to a pass, at RHO's turn"),
        (changed("31B", then={"information": "unauthorized"}), 'both set "information"'),
        (changed("29A", then={}), "whether the call stands"),
        (changed("29A", then={"call": "stands", "partner": "pass-once"}), "no other effect"),
        (changed("31B1", beside="31Z"), "no branch"),
        (changed("31B1", number="31B2"), "Two clauses have the number 31B2"),
        (changed("16C", role="options"), "the same role"),
        (changed("30A", wording=" "), 'needs some text for "wording"'),
        ({**edition_data("2017"), "format": 2}, "this release reads format 1"),
    ],
)
def test_a_faulty_edition_is_refused_with_its_cause(data, message):
    with pytest.raises(EditionError, match=message):
        build_edition(data)


@pytest.mark.parametrize("name", ["2017", "2007"])
def test_every_branch_of_laws_30_to_32_lies_on_a_route(name):
    edition = load_edition(name)
    taken = {branch.number for route in edition.routes for branch in route.branches}
    moments = ("cancelled", "rho-calls", "replacement")
    assert taken == {clause.number for clause in edition.clauses.values() if clause.at in moments}


def test_the_ruling_follows_the_data():
    stricter = build_edition(changed("30A", then={"offender": "pass-throughout"}))
    record = {"dealer": "N", "calls": [{"seat": "E", "call": "P", "artificial": False, "response": "refused"}]}
    assert rule(record, stricter).to_dict()["duties"] == [{"seat": "E", "must": "pass-throughout"}]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"then": {"partner": "pass-once"}}, 'cannot set "partner"'),
        ({"then": {"lead": "banned"}}, 'to "banned"'),
        ({"effects": {}}, 'cannot have "effects"'),
        ({"reason": None}, 'some text for "reason"'),
    ],
)
def test_a_malformed_reading_is_refused(change, cause):
    with pytest.raises(EditionError, match=cause):
        build_point("a-point", {"point": "A point", "ruling": "A ruling.", "reason": "A reason."} | change)
