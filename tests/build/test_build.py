"""What the build promises of every page, and what makes it fail."""

import io
import json
import re
import subprocess
import tarfile
from html import escape

import pytest

from rulecore import __version__
from rulecore.language import speaking
from site_assets.build.runtime.archives import CAN_COMPILE
from site_assets.build.site import build
from site_assets.languages.pages import SETTINGS


def test_every_page_shows_the_release_and_that_the_law_book_governs(site):
    pages = [page.read_text(encoding="utf-8") for page in site.rglob("*.html")]
    assert len(pages) > 5
    for page in pages:
        assert f"<span data-release>{__version__} (" in page
        with speaking(re.search('<html lang="(.*?)"', page)[1]):
            assert escape(str(SETTINGS["copyright"])) in page


def test_the_checker_gets_compiled_rules_without_the_parser_or_unused_modules(site):
    names = set()
    listing = next(site.glob("app/*/shell/downloads.js")).read_text()
    _script, _interpreter, *archives = json.loads(listing.removeprefix("export default ").removesuffix(";\n"))["rules"]
    for pieces in archives:
        with tarfile.open(fileobj=io.BytesIO(b"".join((site / piece).read_bytes() for piece in pieces))) as opened:
            names.update(opened.getnames())
    suffix = ".pyc" if CAN_COMPILE else ".py"
    assert {f"rulecore/ruling{suffix}", f"json/decoder{suffix}", "rulecore/editions/2017.json"} <= names
    assert not [name for name in names if name.startswith(("gherkin/", "unittest/", "email/", "argparse"))]
    assert not [name for name in names if name.endswith(".po")]


@pytest.mark.parametrize(
    ("page", "python", "complaint"),
    [
        ('```python exec="true"\nraise ValueError("a renderer failed")\n```', "", "a renderer failed"),
        ('<div data-widget="missing"></div>', "", "site_assets/missing/index.js does not exist"),
        ("", "import yaml", "imports yaml, which is not shipped"),
        ("", "import rulecore.editing", "must not lead to rulecore.editing"),
    ],
)
def test_a_fault_in_the_sources_fails_the_build(copy_project, capfd, page, python, complaint):
    project = copy_project({"index.md": f"# Home\n\n{page}\n"})
    if python:
        (project / "site_assets/checker/browser.py").write_text(python)
    with pytest.raises(subprocess.CalledProcessError):
        build(project / "site", project)
    assert complaint in capfd.readouterr().err
