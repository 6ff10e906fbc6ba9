import pytest

from site_assets.guide.worked import Page

PAGE = Page("guide/mistakes/")


def test_an_example_gives_the_ruling_with_links_from_its_page():
    html = PAGE.example("dealer N, W X", "duty")
    assert "East must pass for the rest of the auction" in html
    assert 'href="../../laws/2017/36/#law-36B4"' in html
    assert 'href="../../check/#' in html
    assert "calls next" not in html


def test_an_example_under_the_old_edition_says_so():
    html = PAGE.example("edition 2007, dealer N, S 1S refused", "duty")
    assert "2007 Laws, no longer in force" in html
    assert "laws/2007/31/" in html


def test_an_example_whose_point_has_gone_fails_the_build():
    with pytest.raises(LookupError, match="duty"):
        PAGE.example("dealer N, S 1S accepted", "duty")


def test_a_wording_has_no_abbreviations():
    html = PAGE.wording("29A", "31A1")
    assert "The left-hand opponent may" in html
    assert "If the right-hand opponent" in html
    assert "HO" not in html
