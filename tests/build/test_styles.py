"""The theme's styles lose only what no page can use."""

from site_assets.build.styles import with_theme_cut, without_unused

STYLES = (
    '@charset "UTF-8";.tabbed-set>*,p:not(.keys,.grid){top:0}@media print{.keys kbd{top:1px}a[href=".keys,"]{top:2px}}'
)


def test_only_selectors_that_need_an_unused_feature_are_cut():
    kept = '@charset "UTF-8";p:not(.keys,.grid){top:0}@media print{a[href=".keys,"]{top:2px}}'
    assert without_unused(STYLES, {"md-typeset"}) == kept
    assert without_unused(STYLES, {"tabbed-labels", "keys"}) == STYLES


def test_a_page_with_tabs_brings_their_styles_back_under_a_new_address():
    links = b"".join(b'<link rel="stylesheet" href="../assets/stylesheets/%s.css">' % name for name in (b"a", b"b"))
    sheets = {"assets/stylesheets/a.css": STYLES.encode(), "assets/stylesheets/b.css": b"b{top:3px}"}
    addresses = set()
    for body in (b"", b'<div class="tabbed-set tabbed-alternate">'):
        site = with_theme_cut(sheets | {"law/index.html": links + body})
        (address,) = site.keys() - {"law/index.html"}
        assert site["law/index.html"] == f'<link rel="stylesheet" href="../{address}">'.encode() + body
        assert (b".tabbed-set" in site[address]) == bool(body)
        assert site[address].endswith(b"b{top:3px}")
        addresses.add(address)
    assert len(addresses) == 2
