"""What an editor does in the workbench."""

from rulecore.editing.drafts import read_source

ADDRESS = "editors/workbench/"


def sections(page):
    page.goto(ADDRESS)
    return [page.locator(f"[data-section={name}]") for name in ("wording", "draft", "scenarios")]


def press(section, name):
    section.get_by_role("button", name=name, exact=True).click()


def open_file(section, text, encoding="utf-8"):
    section.locator("input[type=file]").last.set_input_files(
        {"name": "mine.txt", "mimeType": "text/plain", "buffer": text.encode(encoding)}
    )


def saved(page, draft):
    with page.expect_download() as download:
        press(draft, "Save the draft")
    return read_source(download.value.path().read_text(encoding="utf-8"))


def choose(page, section, name, data):
    with page.expect_file_chooser() as chooser:
        press(section, name)
    chooser.value.set_files({"name": "mine", "mimeType": "application/octet-stream", "buffer": data})
