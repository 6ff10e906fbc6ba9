"""The parts of a Word file, found by its own relationships and unpacked within limits."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rulecore.errors import InputError

# A parsed part takes many times its size in memory, so a file that is too large is refused before it is parsed.
MOST_UNPACKED = 15_000_000
MOST_ELEMENTS = 500_000

ON = ("", "1", "true", "on")  # The values of a setting that is on.

_TOO_LARGE = "Save only the laws, or save them in parts."
_LINKS = ("embed", "link", "id", "dm")  # The attributes by which a picture, a chart or an object names its own file.


@dataclass(frozen=True)
class Parts:
    """Each is a tree with no namespaces. One that the file lacks is empty."""

    document: Element
    numbering: Element
    styles: Element
    notes: list[Element]  # Footnotes and endnotes.
    margins: list[Element]  # Page headers and footers.
    comments: Element


def read_parts(data: bytes) -> Parts:
    with zipfile.ZipFile(io.BytesIO(data), metadata_encoding="cp437") as archive:  # Named, so that the site ships it.
        package = _Package(archive)
        main = next(package.related("", "officeDocument"), "word/document.xml")
        document = package.part(main)
        if document.tag != "document":
            raise InputError("This is not a Word file. Save it as .docx, or as plain text.")

        def one(kind: str) -> Element:
            return package.part(next(package.related(main, kind), f"word/{kind}.xml"))

        margins = [package.part(path) for kind in ("header", "footer") for path in package.related(main, kind)]
        notes = [one("footnotes"), one("endnotes")]
        return Parts(document, one("numbering"), one("styles"), notes, margins, one("comments"))


class _Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self.entries = {entry.filename.replace("\\", "/").lower(): entry for entry in archive.infolist()}
        self.trees: dict[str, Element] = {}
        self.size = self.elements = 0

    def related(self, path: str, kind: str) -> Iterator[str]:
        return (target for link, target in self._links(path) if link.get("Type", "").endswith(f"/{kind}"))

    def part(self, path: str) -> Element:
        """The part, in which each link to another file has become that file's checksum."""
        part = self._tree(path)
        if any(element.tag in ("altChunk", "subDoc") for element in part.iter()):
            raise InputError("The Word file has another document inside it. Copy its text into a new file.")
        targets = {link.get("Id"): target for link, target in self._links(path)}
        for element in part.iter() if targets else ():
            for target in (targets[element.get(name)] for name in _LINKS if element.get(name, "") in targets):
                entry = self.entries.get(target.lower())
                element.set("checksum", f"{element.get('checksum', '')}{entry.CRC if entry else target}")
        return part

    def _links(self, path: str) -> Iterator[tuple[Element, str]]:
        folder, name = posixpath.split(path)
        for link in self._tree(posixpath.join(folder, "_rels", f"{name}.rels")):
            yield link, posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))).lstrip("/")

    def _tree(self, path: str) -> Element:
        if path not in self.trees:
            entry = self.entries.get(path.lower())
            self.trees[path] = _parsed(self._unpacked(entry)) if entry else Element("absent")
        return self.trees[path]

    def _unpacked(self, entry: zipfile.ZipInfo) -> bytes:
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        self.size += entry.file_size
        if self.size > MOST_UNPACKED:
            raise InputError(f"The Word file's text unpacks to more than {MOST_UNPACKED // 10**6} MB. {_TOO_LARGE}")
        with self.archive.open(entry) as part:  # The stated size may be false, so no more than that is unpacked.
            xml = part.read(entry.file_size)
        self.elements += xml.count(b"<") - xml.count(b"</")
        if self.elements > MOST_ELEMENTS:
            raise InputError(f"The Word file has more than {MOST_ELEMENTS:,} pieces of text and layout. {_TOO_LARGE}")
        return xml


def _parsed(xml: bytes) -> Element:
    """Word writes no document type, and one could define entities without end."""
    if b"<!DOCTYPE" in xml.replace(b"\0", b""):
        raise ElementTree.ParseError
    root = ElementTree.fromstring(xml)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        if attributes := element.items():
            element.attrib = {name.rpartition("}")[2]: value for name, value in attributes}
    return root


def value(element: Element | None, path: str) -> str | None:
    """A setting of Word's. It is "" if it is given with no value, and None if it is not given."""
    found = None if element is None else element.find(path)
    return None if found is None else found.get("val", "")


class Styles:
    def __init__(self, styles: Element) -> None:
        self._named = {each.get("styleId"): each for each in styles.iter("style")}
        plain = (each for each in self._named.values() if each.get("type") == "paragraph" and each.get("default"))
        self._plain = next((each.get("styleId") for each in plain), None)
        self.defaults = styles.find("docDefaults/rPrDefault")

    def based_on(self, name: str | None) -> list[Element]:
        """A style, the one that it is based on, and so on."""
        found: list[Element] = []
        while name and (style := self._named.get(name)) is not None and style not in found:
            found.append(style)
            name = value(style, "basedOn")
        return found

    def of_paragraph(self, properties: Element | None) -> list[Element]:
        return self.based_on(value(properties, "pStyle") or self._plain)
