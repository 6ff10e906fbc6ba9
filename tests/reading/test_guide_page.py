"""The guide's examples read as it says."""

import re
from pathlib import Path

from rulecore.reading import read, write

PAGE = (Path(__file__).parents[2] / "docs/guide/typing.md").read_text(encoding="utf-8")


def test_each_example():
    in_tables = re.findall(r"^\| `(.+)` \| `(.+)` \|$", PAGE, re.MULTILINE)
    in_blocks = re.findall(r"```text\n([^`]+)```\s+It is read as `(.+)`", PAGE)
    assert len(in_tables + in_blocks) == PAGE.count("`dealer ") > 0
    for typed, expected in in_tables + in_blocks:
        assert write(read(typed)) == expected


def test_each_fact_that_can_be_added():
    table = PAGE.partition("| You can add |")[2].partition("\n\n")[0]
    phrases = re.findall("`(.+?)`", table)
    assert phrases
    for words in phrases:
        assert write(read(f"dealer N, S pass {words}")) == f"dealer N, S pass {words}"


def test_each_language_s_example():
    examples = re.findall(r"^\| (?:German|French|Dutch) \|.*\| (.+) \|$", PAGE, re.MULTILINE)
    for language, typed in zip(("de", "fr", "nl"), examples, strict=True):
        assert write(read(typed, language=language)) == "dealer N, E 1S refused, N pass"
