/**
 * The code of a Python script that reads the ARC with arctrl and runs its cases with arcexpect.
 *
 * arcexpect claims Python 3.11, but is written in the syntax of 3.12. fable-library is compiled, and the pinned release
 * lacks wheels for 3.15. arcexpect would read the script's own file in the system's encoding, so it is given the text.
 */
export const ARCEXPECT = String.raw`
# arcexpect does not start with a later fable-library.
# /// script
# requires-python = ">=3.12,<3.15"
# dependencies = ["arcexpect==0.0.4", "arctrl==3.1.1", "fable-library==5.6.0"]
# ///

import argparse
import re
from pathlib import Path

from arcexpect import Execute, Expect, Setup, test_case, to_json, to_junit_xml
from arctrl import ARC

parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
parser.add_argument("-i", dest="arc", type=Path, default=Path("."))
parser.add_argument("-o", dest="out", type=Path, default=Path("."))
# Add each of your Inputs like this. A case then reads options.fewest.
# parser.add_argument("--fewest", type=int, default=1)
options, _ = parser.parse_known_args()

# A validation case is a function that states what it expects of arc. What it returns is ignored.
# A case runs only if you list it in critical or non_critical below. Nothing warns of one left out.


def has_a_title():
    Expect.is_true(bool(arc.Title), "The investigation has no title. Add one in isa.investigation.xlsx")


def has_a_contact():
    Expect.is_true(len(arc.Contacts) > 0, "The investigation has no contact. Add one in isa.investigation.xlsx")


critical = [test_case("has a title", has_a_title)]
non_critical = [test_case("has a contact", has_a_contact)]

# The rest reads the ARC, runs the cases and writes the three result files.

try:
    arc = ARC.load(str(options.arc))
except Exception as error:
    problem = str(error)
    critical, non_critical = [test_case("can be read", lambda: Expect.is_true(False, problem))], []

metadata = Setup.metadata_from_frontmatter(f'"""{PACKAGE_METADATA}"""')
summary = Execute.validation(Setup.validation_package(metadata, critical=critical, non_critical=non_critical))
release = f"{summary.validation_package.name}@{summary.validation_package.version}"
folder = options.out / ".arc-validate-results" / release
folder.mkdir(parents=True, exist_ok=True)
# Execute.validation_pipeline would leave a failed case's colour codes in the report, and XML forbids those.
report = re.sub(r"\x1b\[\d+m|[\x00-\x08\x0b-\x1f]", "", to_junit_xml(summary))
(folder / "validation_report.xml").write_text(report, encoding="utf-8")
(folder / "validation_summary.json").write_text(to_json(summary), encoding="utf-8")
Execute.badge_creation(str(folder / "badge.svg"), release, summary)
`;
