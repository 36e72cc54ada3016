PACKAGE_METADATA = """
---
$schema: "https://avpr.nfdi4plants.org/schemas/v1/validation-package-frontmatter.schema.json"
Name: arc-file-names
MajorVersion: 0
MinorVersion: 1
PatchVersion: 0
Summary: Checks that the files of an ARC can be checked out on Windows and macOS.
Description: |
  Finds file and folder names that work on Linux but break a checkout on Windows or macOS.

  **Critical**

  - No name holds a reserved character or bytes that are not UTF-8, or ends in a dot or a space.
  - No name is a Windows device, such as `CON`, `NUL` or `COM1`, with or without an extension.
  - No two names in a folder differ only by case or by how an accent is encoded.

  **Non-critical**

  - With `--max-path-length`, no path is longer than that.

  `.git` and `.arc-validate-results` are skipped. This is a preview: its cases may change.
Publish: false
Authors:
  - FullName: The accession maintainers
Tags:
  - Name: ARC
  - Name: file names
  - Name: portability
ReleaseNotes: First preview.
Inputs:
  - id: max-path-length
    type: int?
    label: Longest path allowed
    doc: >-
      The most characters a path may have, counted from the top of the ARC. By default Windows allows 259,
      including the folder of the checkout. Without this input, lengths are not checked.
    inputBinding:
      prefix: --max-path-length
---
"""

# /// script
# requires-python = ">=3.9"
# dependencies = []
# ///

import argparse
import json
import os
import re
import textwrap
import unicodedata
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Optional

SKIPPED = {".git", ".arc-validate-results"}
# Python turns bytes that are not UTF-8 into surrogates; macOS refuses such names.
RESERVED = re.compile(r'[<>:"\\|?*\x00-\x1f\ud800-\udfff]|[. ]\Z')
DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9\xb9\xb2\xb3]) *(\.|\Z)", re.IGNORECASE)


class Case(NamedTuple):
    name: str
    critical: bool
    outcome: str = "passed"  # Otherwise "failure" or "error", as JUnit names its elements.
    message: str = ""


def verdict(name: str, critical: bool, offenders: list[str], advice: str, outcome: str = "failure") -> Case:
    if not offenders:
        return Case(name, critical)
    return Case(name, critical, outcome, f"{advice}: {'; '.join(sorted(offenders))}")


def validate(arc: Path, limit: Optional[int]) -> Iterator[Case]:
    paths: dict[str, str] = {}
    spellings: dict[tuple[str, str], list[str]] = {}
    errors: list[OSError] = []
    for folder, folders, files in os.walk(arc, onerror=errors.append):
        folders[:] = set(folders) - SKIPPED
        for name in set(folders + files) - SKIPPED:
            path = (Path(folder).relative_to(arc) / name).as_posix()
            paths[path] = name
            spellings.setdefault((folder, unicodedata.normalize("NFD", name).casefold()), []).append(path)

    unread = [os.path.relpath(error.filename, arc) for error in errors]
    yield verdict("Every folder can be listed", True, unread, "Check the permissions of these folders", "error")

    reserved = [path for path, name in paths.items() if RESERVED.search(name)]
    advice = 'Rename these in UTF-8, without <>:"\\|?*, control characters or a final dot or space'
    yield verdict("No name has a reserved character", True, reserved, advice)

    devices = [path for path, name in paths.items() if DEVICE.match(name)]
    yield verdict("No name is a Windows device", True, devices, "Rename these, which Windows takes for devices")

    clashes = [" and ".join(sorted(group)) for group in spellings.values() if len(group) > 1]
    advice = "Rename all but one of each group, which Windows or macOS takes for a single name"
    yield verdict("No names differ only by case", True, clashes, advice)

    if limit is not None:
        # Windows counts UTF-16 units, so an emoji takes two.
        too_long = [path for path in paths if len(path.encode("utf-16-le", "surrogatepass")) // 2 > limit]
        advice = f"Shorten these paths to at most {limit} characters"
        yield verdict(f"No path is longer than {limit} characters", False, too_long, advice)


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
    parser.add_argument("--max-path-length", type=int, help="the most characters a path may have")
    args = parser.parse_args()
    if args.max_path_length is not None and args.max_path_length < 1:
        parser.error("--max-path-length must be 1 or more.")
    if not args.arc.is_dir():
        parser.error(f"{args.arc} is not a folder. Give the top folder of an ARC after -i.")
    cases = list(validate(args.arc, args.max_path_length))
    try:
        write_results(args.out, cases)
    except OSError as error:
        parser.error(f"cannot write the results ({error}). Give a writable folder after -o.")


if __name__ == "__main__":
    main()
