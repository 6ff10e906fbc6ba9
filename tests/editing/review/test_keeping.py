"""An editor's signatures and reports are kept, and kept apart."""

import json
import os
from dataclasses import replace
from datetime import date
from pathlib import Path

import pytest

from rulecore.cli import main
from rulecore.editing.review.files import open_file
from rulecore.editing.review.report import report
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.view import to_dict
from rulecore.editing.review.work import Work

OLD = "Law 9\nA. Any player may draw attention to it."
NEW = OLD.replace("draw", "call")
OTHER = "Law 12\nA. The Director may award a score."
SAMPLE = Path(__file__).with_name("report-format-2.html")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"old": OLD, "new": NEW, "other": OTHER, "other2": OTHER.replace("may", "must")}.items():
        Path(f"{name}.txt").write_text(text, encoding="utf-8")
    assert sign("Ann", "ann.html", "old.txt", "new.txt") == 0
    return tmp_path


def sign(name, path, *texts):
    return main(["review", *texts, "--sign", "9A", name, "The same", "--report", path])


def signers(path):
    return [each.name for each in open_file(Path(path).read_bytes())[0].signatures]


def test_a_signature_lapses_in_its_own_review_and_is_absent_from_another():
    signatures = review(Work(OLD, NEW)).signed("9A", "Ann", "The same").work.signatures
    assert review(Work(OLD, NEW.replace("may", "must"), signatures=signatures)).lapsed == list(signatures)
    assert "Ann" not in report(review(Work(OTHER, OTHER.replace("may", "must"), signatures=signatures)))


def test_two_editors_signatures_are_combined(folder, capsys):
    assert sign("Bob", "bob.html", "old.txt", "new.txt") == sign("Cy", "bob.html", "bob.html") == 0
    capsys.readouterr()
    assert main(["review", "ann.html", "bob.html", "--report", "ann.html", "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert [each["name"] for each in printed["changes"][0]["signatures"]] == signers("ann.html") == ["Ann", "Bob", "Cy"]
    assert not printed["lapsed"]
    assert sign("Ann", "ann.html", "ann.html") == 2


@pytest.mark.parametrize("texts", [("other.txt", "other2.txt"), ("old.txt", "new.txt")])
def test_a_report_is_not_written_over_signatures_that_it_lacks(folder, capsys, texts):
    assert main(["review", *texts, "--report", "ann.html"]) == 2
    assert "signed by Ann" in capsys.readouterr().err
    assert signers("ann.html") == ["Ann"]


def test_a_write_that_fails_leaves_the_old_report_and_nothing_else(folder, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    before = {path: path.read_bytes() for path in folder.iterdir()}
    monkeypatch.setattr(os, "fsync", full)
    assert sign("Bob", "ann.html", "ann.html") == 2
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_report_has_its_dates_and_names_its_files(folder):
    page = Path("ann.html").read_text(encoding="utf-8")
    work, _ = open_file(page.encode())
    signed = work.signatures[0].date
    assert 0 <= (date.today() - date.fromisoformat(signed)).days <= 1
    assert f"</strong> on {signed}" in page
    assert f"Report of {signed[:2]}" in page
    assert "Old text: old.txt. New text: new.txt." in page
    assert "new.txt, edited since" in report(review(replace(work, new=f"{NEW} More.")))


def test_a_report_in_format_2_opens_for_ever():
    opened = to_dict(review(open_file(SAMPLE.read_bytes())[0]))
    assert opened["changes"][0]["signatures"] == [{"name": "An editor", "note": "The same", "date": "2026-12-24"}]
    assert opened["files"]["new"] == {"name": "new.html", "edited": False, "not_read": ["programs"]}
