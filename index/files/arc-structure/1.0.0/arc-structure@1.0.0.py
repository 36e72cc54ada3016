PACKAGE_METADATA = """
---
Name: arc-structure
MajorVersion: 1
MinorVersion: 0
PatchVersion: 0
Summary: Checks that an ARC has the folders and files that version 2.0 of the ARC specification asks for.
Description: |
  Checks the layout of an ARC against version 2.0 of the ARC specification.

  **Critical**

  - `isa.investigation.xlsx` is at the top of the ARC and is an XLSX workbook.
  - Every study, assay, workflow and run that the investigation names has its description:
    `isa.study.xlsx`, `isa.assay.xlsx`, `workflow.cwl` or `run.cwl`.
  - Every such description that is present is an XLSX workbook or, for CWL, a file that is not empty.

  **Non-critical**

  - No other folder of `studies/`, `assays/`, `workflows/` or `runs/` lacks its description. The
    specification allows such a folder as *additional payload*, but tools pass over it.
  - `arc.cwl` is at the top of the ARC.
  - Every assay, and every study with files in `resources/`, has an `isa.datamap.xlsx`.

  Names must match in case. ISA tables, CWL syntax and the Git history are not checked.
Publish: true
Authors:
  - FullName: The accession maintainers
Tags:
  - Name: ARC
  - Name: ISA
  - Name: structure
ReleaseNotes: First release.
---
"""

# /// script
# requires-python = ">=3.9"
# dependencies = []
# ///

import argparse
import json
import re
import textwrap
import xml.etree.ElementTree as ET
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

INVESTIGATION = "isa.investigation.xlsx"
DESCRIPTIONS = {
    "studies": "isa.study.xlsx",
    "assays": "isa.assay.xlsx",
    "workflows": "workflow.cwl",
    "runs": "run.cwl",
}


class Case(NamedTuple):
    name: str
    critical: bool
    outcome: str = "passed"  # Otherwise "failure" or "error", as JUnit names its elements.
    message: str = ""


class Invalid(Exception):
    """What is wrong with a file, and how to mend it."""


def is_present(path: Path) -> bool:
    # Path.exists ignores case on Windows and macOS, so the verdict would depend on the machine.
    return path.parent.is_dir() and any(entry.name == path.name for entry in path.parent.iterdir())


def workbook_parts(path: Path) -> Iterator[ET.Element]:
    """Yield the XML of a workbook's sheets and shared strings."""
    try:
        with zipfile.ZipFile(path) as archive:
            # The workbook may have any name in the archive; the root relationships give it.
            link = next(
                link
                for link in ET.fromstring(archive.read("_rels/.rels"))
                if link.get("Type", "").endswith("/officeDocument")
            )
            workbook = ET.fromstring(archive.read(link.attrib["Target"].lstrip("/")))
            if workbook.find("{*}sheets/{*}sheet") is None:
                raise ValueError("no sheets")
            for name in archive.namelist():
                if re.search(r"/(worksheets/[^/]+|sharedStrings)\.xml$", name, re.IGNORECASE):
                    yield ET.fromstring(archive.read(name))
    except (
        zipfile.BadZipFile, zlib.error, ET.ParseError,
        EOFError, LookupError, RuntimeError, StopIteration, ValueError,
    ) as error:
        with path.open("rb") as file:
            if file.read(23) == b"version https://git-lfs":
                raise Invalid("is only a Git LFS pointer. Run 'git lfs pull' to get the workbook.") from error
        raise Invalid(
            "is not a readable XLSX workbook. Save it from a spreadsheet program in the .xlsx format, "
            "without a password; changing the extension does not convert a file."
        ) from error


def check_file(arc: Path, relative: str, critical: bool, if_missing: str) -> Case:
    path = arc / relative
    is_workbook = path.suffix == ".xlsx"
    name = f"{relative} is {'an XLSX workbook' if is_workbook else 'a file with content'}"
    try:
        if not is_present(path):
            for entry in sorted(path.parent.iterdir()) if path.parent.is_dir() else []:
                if entry.name.lower() == path.name:
                    raise Invalid(f"is missing. Rename {entry.name} to {path.name}: case matters.")
            raise Invalid(f"is missing. {if_missing}")
        if not path.is_file():
            raise Invalid("is not a regular file. Move it away and put the file in its place.")
        if is_workbook:
            # Reading one part is enough to run the format checks.
            next(workbook_parts(path), None)
        elif path.stat().st_size == 0:
            raise Invalid("is empty. Write the description in CWL 1.2 or later.")
    except Invalid as problem:
        return Case(name, critical, "failure", f"{relative} {problem}")
    except OSError as error:
        return unreadable(name, relative, critical, error)
    return Case(name, critical)


def unreadable(name: str, relative: str, critical: bool, error: OSError) -> Case:
    return Case(name, critical, "error", f"{relative} cannot be read ({error.strerror}). Check its permissions.")


def named_folders(investigation: Path) -> set[tuple[str, str]]:
    """Find the (section, folder) pairs whose description a cell of the investigation names."""
    shared: list[str] = []
    cells: list[ET.Element] = []
    for part in workbook_parts(investigation):
        shared += map(cell_text, part.findall("{*}si"))
        cells += part.findall("{*}sheetData/{*}row/{*}c")
    # The table of shared strings may keep text that no cell uses any more.
    used = {cell.findtext("{*}v") for cell in cells if cell.get("t") == "s"}
    texts = [text for index, text in enumerate(shared) if str(index) in used]
    texts += [cell.findtext("{*}v") or cell_text(cell) for cell in cells if cell.get("t") != "s"]

    found = set()
    for section, description in DESCRIPTIONS.items():
        # Investigations give these paths both with and without the section.
        pattern = re.compile(rf"(?:\./)?(?:{section}/)?([^/]+)/{re.escape(description)}")
        for text in texts:
            match = pattern.fullmatch(text.strip().replace("\\", "/"))
            if match and match[1] not in (".", ".."):
                found.add((section, match[1]))
    return found


def cell_text(element: ET.Element) -> str:
    return "".join(run.text or "" for run in element.findall(".//{*}t"))


def check_folder(arc: Path, section: str, name: str, is_named: bool) -> Iterator[Case]:
    folder = f"{section}/{name}"
    description = f"{folder}/{DESCRIPTIONS[section]}"
    if is_named or is_present(arc / description):
        advice = f"{INVESTIGATION} names it: add the file, or correct or remove that entry."
        yield check_file(arc, description, True, advice)
    else:
        advice = f"Without it {folder} is only additional payload: add the file, or move the folder out of {section}/."
        yield check_file(arc, description, False, advice)
        return

    # Hidden files such as .gitkeep only hold an empty folder in Git.
    resources = (arc / folder / "resources").rglob("[!.]*")
    has_data = section == "assays" or (section == "studies" and any(path.is_file() for path in resources))
    if has_data and is_present(arc / description):
        yield check_file(arc, f"{folder}/isa.datamap.xlsx", False, "Add a datamap that explains the data files.")


def validate(arc: Path) -> Iterator[Case]:
    investigation = check_file(arc, INVESTIGATION, True, "Add the investigation workbook at the top of the ARC.")
    named: set[tuple[str, str]] = set()
    if investigation.outcome == "passed":
        try:
            named = named_folders(arc / INVESTIGATION)
        except Invalid as problem:
            investigation = investigation._replace(outcome="failure", message=f"{INVESTIGATION} {problem}")
    yield investigation
    yield check_file(arc, "arc.cwl", False, "Add a CWL workflow that says which runs to execute, and in what order.")

    for section in DESCRIPTIONS:
        names = {name for owner, name in named if owner == section}
        try:
            if (arc / section).is_dir():
                names |= {entry.name for entry in (arc / section).iterdir() if entry.is_dir() and entry.name[0] != "."}
        except OSError as error:
            yield unreadable(f"{section} can be listed", section, True, error)
        for name in sorted(names):
            try:
                yield from check_folder(arc, section, name, (section, name) in named)
            except OSError as error:
                yield unreadable(f"{section}/{name} can be listed", f"{section}/{name}", True, error)


def field(key: str) -> str:
    """Read a one-line or block value of the frontmatter; the standard library has no YAML parser."""
    value, block = re.findall(rf"^{key}: (.*)\n((?:  .*\n|\n)*)", PACKAGE_METADATA, re.MULTILINE)[0]
    return textwrap.dedent(block) if value == "|" else str(value)


def printable(text: str) -> str:
    # File names may hold control characters and stray bytes, which XML cannot carry even escaped.
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def count(cases: list[Case], outcome: str) -> int:
    return sum(case.outcome == outcome for case in cases)


def totals(cases: list[Case]) -> dict[str, int]:
    return {
        "HasFailures": count(cases, "passed") < len(cases),
        "Total": len(cases),
        "Passed": count(cases, "passed"),
        "Failed": count(cases, "failure"),
        "Errored": count(cases, "error"),
    }


def junit(package: str, groups: dict[str, list[Case]]) -> bytes:
    def add_counts(element: ET.Element, cases: list[Case]) -> None:
        element.set("tests", str(len(cases)))
        element.set("failures", str(count(cases, "failure")))
        element.set("errors", str(count(cases, "error")))

    root = ET.Element("testsuites", name=package)
    add_counts(root, [case for cases in groups.values() for case in cases])
    for group, cases in groups.items():
        suite = ET.SubElement(root, "testsuite", name=group)
        add_counts(suite, cases)
        for case in cases:
            element = ET.SubElement(suite, "testcase", name=printable(case.name), classname=group)
            if case.outcome != "passed":
                ET.SubElement(element, case.outcome, message=printable(case.message))
    ET.indent(root)
    return bytes(ET.tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"


def badge(package: str, cases: list[Case]) -> str:
    unmet = [case for case in cases if case.outcome != "passed"]
    colour = "#c62828" if any(case.critical for case in unmet) else "#9a6700" if unmet else "#2e7d32"
    status = f"{len(cases) - len(unmet)}/{len(cases)} passed"
    left, right = 7 * len(package) + 12, 7 * len(status) + 12
    return f"""\
<svg xmlns="http://www.w3.org/2000/svg" width="{left + right}" height="20" role="img">
  <title>{package}: {status}</title>
  <rect width="{left}" height="20" fill="#444"/>
  <rect x="{left}" width="{right}" height="20" fill="{colour}"/>
  <g fill="#fff" font-family="Verdana,sans-serif" font-size="11" text-anchor="middle">
    <text x="{left // 2}" y="14">{package}</text>
    <text x="{left + right // 2}" y="14">{status}</text>
  </g>
</svg>
"""


def write_results(out: Path, cases: list[Case]) -> None:
    version = ".".join(field(f"{part}Version") for part in ("Major", "Minor", "Patch"))
    package = f"{field('Name')}@{version}"
    groups = {
        "Critical": [case for case in cases if case.critical],
        "NonCritical": [case for case in cases if not case.critical],
    }
    summary: dict[str, object] = {
        "Critical": totals(groups["Critical"]),
        "NonCritical": totals(groups["NonCritical"]),
        "ValidationPackage": {
            "Name": field("Name"),
            "Version": version,
            "Summary": field("Summary"),
            "Description": field("Description"),
        },
    }
    folder = out / ".arc-validate-results" / package
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "validation_report.xml").write_bytes(junit(package, groups))
    (folder / "badge.svg").write_text(badge(package, cases), encoding="utf-8")
    (folder / "validation_summary.json").write_text(json.dumps(summary, indent=2) + "\n", encoding="utf-8")
    print(f"{package}: {count(cases, 'passed')}/{len(cases)} passed")


def main() -> None:
    parser = argparse.ArgumentParser(description=field("Summary"), allow_abbrev=False)
    parser.add_argument("-i", dest="arc", type=Path, required=True, help="the ARC to validate")
    parser.add_argument("-o", dest="out", type=Path, required=True, help="where to put .arc-validate-results")
    parser.add_argument("--source-branch", help="accepted and ignored")
    parser.add_argument("--source-commit-hash", help="accepted and ignored")
    args = parser.parse_args()
    if not args.arc.is_dir():
        parser.error(f"{args.arc} is not a folder. Give the top folder of an ARC after -i.")
    cases = list(validate(args.arc))
    try:
        write_results(args.out, cases)
    except OSError as error:
        parser.error(f"cannot write the results ({error}). Give a writable folder after -o.")


if __name__ == "__main__":
    main()
